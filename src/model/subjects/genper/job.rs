//! Recording GENPER's registers over a range of ticks, as a file.

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use super::{
    Machine, Run,
    record::{Csv, TraceWriter, Vcd},
};
use crate::model::{
    job::{Clock, Job, JobError, Task},
    link::{InputError, Keyword, keywords},
    words::{compact_number, grouped},
};

/// The most ticks × PEs in one file. The whole run of 9 PEs fits.
const MAX_STATES: u32 = 4_000_000;
const STATES_PER_CALL: usize = 4096;
const CHUNK_BYTES: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TraceFormat {
    Csv,
    Vcd,
}

impl TraceFormat {
    pub fn media_type(self) -> &'static str {
        match self {
            Self::Csv => "text/csv",
            Self::Vcd => "application/x-vcd",
        }
    }
}

keywords!(TraceFormat in "format" {
    Csv => ("csv", "CSV"),
    Vcd => ("vcd", "VCD waveform"),
});

/// The ticks to save, and how.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TraceRequest {
    pub from: BigUint,
    /// Without a count, the trace goes on to the end of the run.
    pub count: Option<BigUint>,
    pub format: TraceFormat,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum TraceError {
    #[error("The run ends at tick {}.", grouped(.0))]
    PastTheEnd(BigUint),
    #[error("A trace needs at least 1 tick.")]
    Empty,
    #[error(
        "That is {} ticks, and the limit for {n} PEs is {}. Choose a shorter range.",
        compact_number(ticks, 21),
        grouped(limit)
    )]
    TooLong { ticks: BigUint, n: usize, limit: u32 },
}

impl InputError for TraceError {}

/// The job that writes a trace.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RecordRegisters {
    #[serde(with = "serde_bytes")]
    header: Vec<u8>,
    #[serde(with = "serde_bytes")]
    from: Vec<u8>,
    ticks: u32,
    format: TraceFormat,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recorded {
    /// The ticks written so far.
    pub ticks: u32,
    /// The next piece of the file.
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}

impl RecordRegisters {
    /// A range that passes the end of the run stops there.
    pub fn new(run: &Run, request: &TraceRequest) -> Result<Self, TraceError> {
        let TraceRequest { from, count, format } = request;
        if from > run.last_tick() {
            return Err(TraceError::PastTheEnd(run.last_tick().clone()));
        }
        let left = run.last_tick() - from + 1u32;
        let wanted = count.as_ref().map_or(&left, |count| count.min(&left));
        let limit = MAX_STATES / run.n() as u32;
        match wanted.to_u32().filter(|&ticks| ticks <= limit) {
            Some(0) => Err(TraceError::Empty),
            Some(ticks) => {
                let (header, from) = (run.header().to_vec(), from.to_bytes_le());
                Ok(Self { header, from, ticks, format: *format })
            }
            None => Err(TraceError::TooLong { ticks: wanted.clone(), n: run.n(), limit }),
        }
    }

    pub fn file_name(&self) -> String {
        format!("genper-{}.{}", self.header.len(), self.format.key())
    }

    pub fn ticks(&self) -> u32 {
        self.ticks
    }
}

impl Job for RecordRegisters {
    const KIND: &str = "record";
    type Report = Recorded;

    fn start(self, _: Clock) -> Result<Box<dyn Task<Recorded>>, JobError> {
        let (run, from) = (Run::from_header(&self.header)?, BigUint::from_bytes_le(&self.from));
        let mut written = Recorded::default();
        let (out, n) = (&mut written.bytes, run.n());
        let writer: Box<dyn TraceWriter> = match self.format {
            TraceFormat::Csv => Box::new(Csv::begin(out, n, &from)?),
            TraceFormat::Vcd => Box::new(Vcd::begin(out, n, &from, self.ticks)?),
        };
        Ok(Box::new(Recording { machine: run.at(&from), writer, ticks: self.ticks, written }))
    }
}

struct Recording {
    machine: Machine,
    writer: Box<dyn TraceWriter>,
    ticks: u32,
    written: Recorded,
}

impl Task<Recorded> for Recording {
    fn work(&mut self) -> Result<bool, JobError> {
        for _ in 0..STATES_PER_CALL / self.machine.n() {
            self.writer.write(&mut self.written.bytes, &self.machine)?;
            self.written.ticks += 1;
            if self.written.ticks >= self.ticks {
                self.writer.finish(&mut self.written.bytes)?;
                return Ok(false);
            }
            self.machine.tick();
        }
        Ok(true)
    }

    fn report(&mut self) -> Recorded {
        Recorded { ticks: self.written.ticks, bytes: std::mem::take(&mut self.written.bytes) }
    }

    fn is_full(&self) -> bool {
        self.written.bytes.len() >= CHUNK_BYTES
    }
}
