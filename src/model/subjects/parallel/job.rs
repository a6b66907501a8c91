//! Generating a range of permutations, and adding each to a digest.

use serde::{Deserialize, Serialize};

use crate::{
    Bulk, Digest, DigestFormat,
    model::job::{Clock, Job, JobError, ListingRange, Task},
};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Generate {
    portion: ListingRange,
    /// Whether to use the order's plain algorithm in place of a kernel.
    plain: bool,
    /// Whether to do all the work twice, and so run at half speed.
    #[serde(default)]
    slow: bool,
    #[serde(default)]
    format: DigestFormat,
    /// What an earlier worker had made of the range when it died.
    #[serde(default)]
    made: Generated,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Generated {
    pub rows: u64,
    pub digest: Digest,
    /// The permutation made last.
    #[serde(with = "serde_bytes")]
    pub row: Vec<u8>,
    /// The time spent on the range.
    pub seconds: f64,
}

impl Generate {
    pub fn new(portion: ListingRange) -> Self {
        Self {
            portion,
            plain: false,
            slow: false,
            format: DigestFormat::First,
            made: Generated::default(),
        }
    }

    #[must_use]
    pub fn slowed(self, slow: bool) -> Self {
        Self { slow, ..self }
    }

    #[must_use]
    pub fn with_format(self, format: DigestFormat) -> Self {
        Self { format, ..self }
    }

    /// A generator of the permutations that are still to be made.
    fn bulk(&self) -> Result<Bulk, JobError> {
        let (listing, ranks) = self.portion.open()?;
        let generator = if self.plain { Bulk::plain } else { Bulk::new };
        Ok(generator(&listing, ranks.start + self.made.rows..ranks.end)?)
    }
}

impl Job for Generate {
    const KIND: &str = "generate";
    /// Shorter than usual, because replacing a worker by mistake loses nothing.
    const TIMEOUT_SECONDS: u32 = 5;
    type Report = Generated;

    fn start(self, clock: Clock) -> Result<Box<dyn Task<Generated>>, JobError> {
        let started = clock() - 1000.0 * self.made.seconds;
        let (bulk, ballast) = (self.bulk()?, self.slow.then(|| self.bulk()).transpose()?);
        Ok(Box::new(Generating {
            bulk,
            ballast,
            format: self.format,
            made: self.made,
            clock,
            started,
        }))
    }

    fn remainder(&self, report: Option<&Generated>) -> Option<Self> {
        Some(Self { made: report.unwrap_or(&self.made).clone(), ..self.clone() })
    }
}

struct Generating {
    bulk: Bulk,
    /// A slow worker's second generator, whose permutations are thrown away.
    ballast: Option<Bulk>,
    format: DigestFormat,
    made: Generated,
    clock: Clock,
    started: f64,
}

impl Task<Generated> for Generating {
    fn work(&mut self) -> Result<bool, JobError> {
        if let Some(ballast) = &mut self.ballast {
            let mut digest = Digest::default();
            self.format.absorb_some(&mut digest, ballast);
            std::hint::black_box(digest);
        }
        let rows = self.format.absorb_some(&mut self.made.digest, &mut self.bulk);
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
