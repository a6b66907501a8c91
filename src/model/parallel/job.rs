//! Generating a range of rows, and folding each into a digest.

use std::ops::Range;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::{
    Bulk, Digest,
    model::job::{Clock, Job, JobError, ListingRange, Task},
};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Generate {
    pub portion: ListingRange,
    /// Use the order's plain algorithm where a kernel would do.
    pub plain: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Generated {
    pub rows: u64,
    pub digest: Digest,
    /// The row made last.
    #[serde(with = "serde_bytes")]
    pub row: Vec<u8>,
    /// The time since the job started.
    pub seconds: f64,
}

impl Generate {
    pub(crate) fn bulk(&self) -> Result<(Bulk, Range<BigUint>), JobError> {
        let (listing, ranks) = self.portion.open()?;
        let make = if self.plain { Bulk::plain } else { Bulk::new };
        Ok((make(&listing, ranks.clone()).map_err(|error| error.to_string())?, ranks))
    }
}

impl Job for Generate {
    const KIND: &str = "generate";
    type Report = Generated;

    fn start(self, clock: Clock) -> Result<Box<dyn Task<Generated>>, JobError> {
        let started = clock();
        let (bulk, _) = self.bulk()?;
        Ok(Box::new(Generating { bulk, made: Generated::default(), clock, started }))
    }
}

struct Generating {
    bulk: Bulk,
    made: Generated,
    clock: Clock,
    started: f64,
}

impl Task<Generated> for Generating {
    fn work(&mut self) -> Result<bool, JobError> {
        let rows = self.made.digest.absorb_some(&mut self.bulk);
        self.made.rows += rows;
        if rows > 0 {
            self.made.row = self.bulk.last_row().to_vec();
        }
        Ok(rows > 0)
    }

    fn report(&mut self) -> Generated {
        self.made.seconds = ((self.clock)() - self.started) / 1000.0;
        self.made.clone()
    }
}
