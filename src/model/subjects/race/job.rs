//! Timing one whole listing, with every permutation stored and digested.

use std::ops::Range;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::{
    Bulk, Digest,
    model::job::{Clock, Job, JobError, ListingRange, Task},
};

/// A sample repeats the listing until it has lasted this long, since browsers' clocks are coarse.
const SAMPLE_MS: f64 = 16.0;
/// The first sample is a warm-up. Of the others the median counts.
const SAMPLES: usize = 4;
/// A listing that takes this long needs neither warm-up nor repeats.
const LONG_MS: f64 = 400.0;
/// Reading the clock costs as much as a short listing, so it is read once in this many rows.
const ROWS_BETWEEN_READINGS: u64 = 100_000;
/// A call to the generator counts as this many rows, on top of those that it makes.
const ROWS_PER_CALL: u64 = 100;

#[derive(Serialize, Deserialize)]
pub struct TimeListing {
    pub portion: ListingRange,
    /// Whether to use the order's plain algorithm in place of a kernel.
    pub plain: bool,
}

/// What the first pass over the listing has made so far, and in the end the time for one pass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Timing {
    pub rows: u64,
    pub digest: Digest,
    pub seconds: f64,
}

#[derive(Debug, thiserror::Error)]
#[error("Two passes over one listing gave different permutations.")]
struct PassesDiffer;

impl Job for TimeListing {
    const KIND: &str = "time";
    type Report = Timing;

    fn start(self, clock: Clock) -> Result<Box<dyn Task<Timing>>, JobError> {
        let (listing, ranks) = self.portion.open()?;
        let generator = if self.plain { Bulk::plain } else { Bulk::new };
        let bulk = generator(&listing, ranks.clone())?;
        Ok(Box::new(Sampler {
            bulk,
            ranks,
            clock,
            first: Timing::default(),
            digest: Digest::default(),
            passes: 0,
            spent: 0.0,
            samples: Vec::new(),
        }))
    }
}

struct Sampler {
    bulk: Bulk,
    ranks: Range<BigUint>,
    clock: Clock,
    first: Timing,
    /// The digest of the pass under way.
    digest: Digest,
    /// The passes of the sample under way, and the milliseconds spent working on them.
    passes: u32,
    spent: f64,
    samples: Vec<f64>,
}

impl Sampler {
    /// Works until about a millisecond has gone, or a sample is complete, and says whether one is.
    fn sample_ends(&mut self) -> Result<bool, JobError> {
        let started = (self.clock)();
        loop {
            let mut rows = 0;
            while rows < ROWS_BETWEEN_READINGS {
                let made = self.digest.absorb_some(&mut self.bulk);
                let is_first = self.passes == 0 && self.samples.is_empty();
                if is_first {
                    (self.first.rows, self.first.digest) = (self.first.rows + made, self.digest);
                }
                rows += made + ROWS_PER_CALL;
                if made > 0 {
                    continue;
                }
                if std::mem::take(&mut self.digest) != self.first.digest {
                    return Err(PassesDiffer.into());
                }
                self.passes += 1;
                self.bulk.seek(self.ranks.clone())?;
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

impl Task<Timing> for Sampler {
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

    fn report(&mut self) -> Timing {
        self.first
    }
}
