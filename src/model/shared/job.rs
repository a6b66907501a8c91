//! The work that the page gives its workers, and what they report.

use std::ops::Range;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::{Listing, Multiset, Order};

/// Milliseconds from any fixed moment.
pub type Clock = fn() -> f64;

/// Why a job failed. Its text is a sentence for the user.
pub type JobError = Box<dyn std::error::Error>;

/// Work for one worker, with the type of what it reports.
pub trait Job: Serialize + DeserializeOwned + 'static {
    /// The name by which a worker tells this job from the others.
    const KIND: &str;
    /// The seconds of silence after which the worker counts as dead.
    const TIMEOUT_SECONDS: u32 = 8;

    /// How far the job has come, or its result.
    type Report: Serialize + DeserializeOwned + 'static;

    /// Gets ready to work.
    fn start(self, clock: Clock) -> Result<Box<dyn Task<Self::Report>>, JobError>;

    /// The job with which another worker can take over, if this one's worker dies after sending
    /// `report`, or before sending any. Its reports must include the work that was already done.
    /// With `None`, the death of a worker fails the run.
    fn remainder(&self, _report: Option<&Self::Report>) -> Option<Self> {
        None
    }

    /// Does the whole job on this thread, and gives a report after each piece of it.
    fn reports(self, clock: Clock) -> Result<Vec<Self::Report>, JobError> {
        let (mut task, mut reports) = (self.start(clock)?, Vec::new());
        loop {
            let more = task.work()?;
            reports.push(task.report());
            if !more {
                return Ok(reports);
            }
        }
    }
}

/// A job under way.
pub trait Task<Report> {
    /// Works for about a millisecond, and says whether work is left. Calls must be short, because
    /// a browser moves only new calls to its optimising compiler, and ends a worker only between
    /// them.
    fn work(&mut self) -> Result<bool, JobError>;

    /// The state so far, or the result. Bulk output is handed over once, and not kept.
    fn report(&mut self) -> Report;

    /// Whether enough output has gathered that it should be reported at once.
    fn is_full(&self) -> bool {
        false
    }
}

#[derive(Debug, thiserror::Error)]
#[error("The worker does not know the order “{0}”.")]
struct UnknownOrder(String);

/// A range of a listing, in a form that can be sent.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ListingRange {
    order: String,
    #[serde(with = "serde_bytes")]
    multiplicities: Vec<u8>,
    #[serde(with = "serde_bytes")]
    start: Vec<u8>,
    #[serde(with = "serde_bytes")]
    end: Vec<u8>,
}

impl ListingRange {
    pub fn new(listing: &Listing, ranks: &Range<BigUint>) -> Self {
        Self {
            order: listing.order().key().into(),
            multiplicities: listing.multiset().multiplicities().iter().map(|&k| k as u8).collect(),
            start: ranks.start.to_bytes_le(),
            end: ranks.end.to_bytes_le(),
        }
    }

    pub fn open(&self) -> Result<(Listing, Range<BigUint>), JobError> {
        let order = Order::from_key(&self.order).ok_or_else(|| UnknownOrder(self.order.clone()))?;
        let multiplicities: Vec<usize> = self.multiplicities.iter().map(|&k| k.into()).collect();
        let listing = Multiset::new(&multiplicities).and_then(|set| Listing::new(order, set));
        let ranks = BigUint::from_bytes_le(&self.start)..BigUint::from_bytes_le(&self.end);
        Ok((listing?, ranks))
    }
}
