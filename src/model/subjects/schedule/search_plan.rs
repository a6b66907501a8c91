//! How an exhaustive search is shared among workers, and how long it would take.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Problem, ScheduleError, Split};
use crate::{
    Listing, Order,
    model::words::{duration, large},
    split,
};

/// The schedules that one worker is taken to score in a second, until a run has been timed.
const ASSUMED_RATE: f64 = 400e6;
/// A search that would take longer gets a warning.
const LONG_SECONDS: f64 = 60.0;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SearchPlan {
    pub(super) tasks: String,
    pub(super) listing: Listing,
    pub(super) ranges: Vec<Range<BigUint>>,
}

impl SearchPlan {
    /// The paper's pivot ranges, or ranges of equal length. Fails above 200 task-days.
    pub fn new(problem: &Problem, workers: usize, split: Split) -> Result<Self, ScheduleError> {
        let listing = problem.multiset().and_then(|set| Listing::new(Order::Lex, set).ok());
        let listing = listing.ok_or(ScheduleError::TooLongToSearch(problem.days()))?;
        let ranges = match split {
            Split::Balanced => split::balanced(listing.count(), workers),
            Split::Paper => split::paper(listing.multiset(), workers),
        };
        Ok(Self { tasks: problem.tasks_text(), listing, ranges })
    }

    /// The number of schedules for each worker.
    pub fn sizes(&self) -> Vec<BigUint> {
        self.ranges.iter().map(|range| &range.end - &range.start).collect()
    }

    /// The first schedule of each range. It is empty if the range is.
    pub fn pivots(&self) -> Vec<Vec<usize>> {
        let pivot = |range: &Range<BigUint>| {
            let row = self.listing.unrank(&range.start).ok().filter(|_| !range.is_empty());
            row.unwrap_or_default().into_iter().map(usize::from).collect()
        };
        self.ranges.iter().map(pivot).collect()
    }

    /// The time that the search needs on `cores` cores, which each score `rate` schedules a second.
    pub fn seconds(&self, cores: usize, rate: f64) -> f64 {
        let speed_up = split::speed_up(&self.ranges).min(cores.max(1) as f64);
        self.listing.count().to_f64().unwrap_or(f64::INFINITY) / speed_up / rate
    }

    /// A warning, if the search would take more than a minute. `rate` has been measured, if it is there.
    pub fn warning(&self, cores: usize, rate: Option<f64>) -> Option<String> {
        let seconds = self.seconds(cores, rate.unwrap_or(ASSUMED_RATE));
        let (time, pace) = (duration(seconds), large(rate.unwrap_or(ASSUMED_RATE)));
        (seconds > LONG_SECONDS).then(|| match rate {
            Some(_) => format!("This search would take more than a minute: {time}, at the measured {pace} schedules a second on each core."),
            None => format!("This search would take more than a minute: {time}, at {pace} schedules a second on each core."),
        })
    }
}
