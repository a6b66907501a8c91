//! Timing one whole listing, with every row stored and digested.

use std::ops::Range;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::{
    Bulk, Digest,
    model::{
        job::{Clock, Job, JobError, Task},
        parallel::job::{Generate, Generated},
    },
};

/// A sample repeats the listing until it has lasted this long, since browsers' clocks are coarse.
const SAMPLE_MS: f64 = 16.0;
/// The first sample is a warm-up. Of the others the median counts.
const SAMPLES: usize = 4;
/// A listing that takes this long needs neither warm-up nor repeats.
const LONG_MS: f64 = 400.0;

/// Its report is the rows so far of the first pass, and in the end the `seconds` for one pass.
#[derive(Serialize, Deserialize)]
pub struct Time(pub Generate);

impl Job for Time {
    const KIND: &str = "time";
    type Report = Generated;

    fn start(self, clock: Clock) -> Result<Box<dyn Task<Generated>>, JobError> {
        let (bulk, ranks) = self.0.bulk()?;
        Ok(Box::new(Timing {
            bulk,
            ranks,
            clock,
            first: Generated::default(),
            digest: Digest::default(),
            passes: 0,
            spent: 0.0,
            samples: Vec::new(),
        }))
    }
}

struct Timing {
    bulk: Bulk,
    ranks: Range<BigUint>,
    clock: Clock,
    first: Generated,
    /// Of the pass under way.
    digest: Digest,
    /// The passes of the sample under way, and the milliseconds spent working on them.
    passes: u32,
    spent: f64,
    samples: Vec<f64>,
}

impl Timing {
    /// Works until about a millisecond has gone, or a long enough sample ends. Says which.
    fn sample_ends(&mut self) -> Result<bool, JobError> {
        let started = (self.clock)();
        loop {
            // Reading the clock costs as much as a small listing, so short passes go in groups.
            let mut rows = 0;
            while rows < 100_000 {
                let made = self.digest.absorb_some(&mut self.bulk);
                let is_first = self.passes == 0 && self.samples.is_empty();
                if is_first {
                    (self.first.rows, self.first.digest) = (self.first.rows + made, self.digest);
                }
                rows += made + 100;
                if made > 0 {
                    continue;
                }
                if std::mem::take(&mut self.digest) != self.first.digest {
                    return Err("Two passes over one listing gave different rows.".into());
                }
                self.passes += 1;
                self.bulk.seek(self.ranks.clone()).map_err(|error| error.to_string())?;
                if self.spent >= SAMPLE_MS {
                    self.spent += (self.clock)() - started;
                    return Ok(true);
                }
            }
            let spent = (self.clock)() - started;
            if spent >= 1.0 {
                self.spent += spent;
                return Ok(false);
            }
        }
    }
}

impl Task<Generated> for Timing {
    fn work(&mut self) -> Result<bool, JobError> {
        if !self.sample_ends()? {
            return Ok(true);
        }
        let each = std::mem::take(&mut self.spent) / f64::from(std::mem::take(&mut self.passes));
        self.samples.push(each);
        match &mut self.samples[..] {
            [_] if each >= LONG_MS => self.first.seconds = each / 1000.0,
            [_, kept @ ..] if kept.len() + 1 == SAMPLES => {
                kept.sort_by(f64::total_cmp);
                self.first.seconds = kept[kept.len() / 2] / 1000.0;
            }
            _ => return Ok(true),
        }
        Ok(false)
    }

    fn report(&mut self) -> Generated {
        self.first.clone()
    }
}
