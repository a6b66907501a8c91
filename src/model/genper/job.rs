//! Recording GENPER's registers over a range of ticks, as a file.

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use crate::model::{
    genper::{
        Machine, Run,
        record::{Csv, Format, Vcd},
    },
    job::{Clock, Job, JobError, Task},
    words::{brief, grouped},
};

/// The most ticks × PEs in one file. The whole run of 9 PEs fits.
const MOST_STATES: u32 = 4_000_000;
const STATES_AT_ONCE: usize = 4096;
const FULL_BYTES: usize = 1 << 20;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Record {
    #[serde(with = "serde_bytes")]
    header: Vec<u8>,
    #[serde(with = "serde_bytes")]
    from: Vec<u8>,
    ticks: u32,
    vcd: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recorded {
    /// The ticks written so far.
    pub ticks: u32,
    /// The next piece of the file.
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}

impl Record {
    /// The trace of `count` ticks, or of all, from tick `from`. It stops at the end of the run. An
    /// error is a sentence for the user.
    pub fn new(
        run: &Run,
        from: &BigUint,
        count: Option<&BigUint>,
        vcd: bool,
    ) -> Result<Self, String> {
        if from > run.last_tick() {
            return Err(format!("The run ends at tick {}.", grouped(run.last_tick())));
        }
        let left = run.last_tick() - from + 1u32;
        let wanted = count.map_or(&left, |count| count.min(&left));
        let most = MOST_STATES / run.n() as u32;
        match wanted.to_u32().filter(|&ticks| ticks <= most) {
            Some(0) => Err("A trace needs at least 1 tick.".into()),
            Some(ticks) => {
                Ok(Self { header: run.header().to_vec(), from: from.to_bytes_le(), ticks, vcd })
            }
            None => Err(format!(
                "That is {} ticks, and the limit for {} PEs is {}. Choose a shorter range.",
                brief(wanted, 21),
                run.n(),
                grouped(&most)
            )),
        }
    }

    pub fn ticks(&self) -> u32 {
        self.ticks
    }
}

impl Job for Record {
    const KIND: &str = "record";
    type Report = Recorded;

    fn start(self, _: Clock) -> Result<Box<dyn Task<Recorded>>, JobError> {
        let (run, from) = (Run::from_header(&self.header)?, BigUint::from_bytes_le(&self.from));
        let mut made = Recorded::default();
        let (out, n) = (&mut made.bytes, run.n());
        let format: Box<dyn Format> = match self.vcd {
            true => Box::new(Vcd::begin(out, n, &from, self.ticks).map_err(unwritten)?),
            false => Box::new(Csv::begin(out, n, &from).map_err(unwritten)?),
        };
        Ok(Box::new(Recording { machine: run.at(&from), format, ticks: self.ticks, made }))
    }
}

fn unwritten(error: std::io::Error) -> String {
    format!("The trace could not be written: {error}.")
}

struct Recording {
    machine: Machine,
    format: Box<dyn Format>,
    ticks: u32,
    made: Recorded,
}

impl Task<Recorded> for Recording {
    fn work(&mut self) -> Result<bool, JobError> {
        for _ in 0..STATES_AT_ONCE / self.machine.n() {
            self.format.write(&mut self.made.bytes, &self.machine).map_err(unwritten)?;
            self.made.ticks += 1;
            if self.made.ticks >= self.ticks {
                self.format.finish(&mut self.made.bytes).map_err(unwritten)?;
                return Ok(false);
            }
            self.machine.tick();
        }
        Ok(true)
    }

    fn report(&mut self) -> Recorded {
        Recorded { ticks: self.made.ticks, bytes: std::mem::take(&mut self.made.bytes) }
    }

    fn is_full(&self) -> bool {
        self.made.bytes.len() >= FULL_BYTES
    }
}
