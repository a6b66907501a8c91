//! Drawing an orbit of permutation numbers, and writing it out as text.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use crate::{
    Bulk, Items,
    model::{
        job::{Clock, Job, JobError, ListingRange, Task},
        numbers::{
            AT_ONCE, Camera, Chart, Coding, Orbit, Paper, Plot, Request, draw::Drawing,
            table::Table,
        },
        words::{grouped, large},
    },
};

/// A range of an orbit, in a form that can be sent.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Arc {
    portion: ListingRange,
    #[serde(with = "serde_bytes")]
    digits: Vec<u8>,
    base: u32,
    plot: usize,
}

impl Arc {
    fn new(orbit: &Orbit, ranks: &Range<BigUint>) -> Self {
        let Coding { digits, base } = orbit.coding.clone();
        Self {
            portion: ListingRange::new(&orbit.listing, ranks),
            digits,
            base,
            plot: orbit.plot as usize,
        }
    }

    fn open(self) -> Result<(Orbit, Range<BigUint>), JobError> {
        let (listing, ranks) = self.portion.open()?;
        let plot = *Plot::ALL.get(self.plot).ok_or("The worker does not know this plot.")?;
        if !listing.multiset().size().is_multiple_of(plot.parts()) {
            return Err(format!("These items cannot be cut into {}.", plot.key()).into());
        }
        Ok((
            Orbit { listing, coding: Coding { digits: self.digits, base: self.base }, plot },
            ranks,
        ))
    }
}

/// Reduces the points of a request to pixels.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Draw {
    arc: Arc,
    camera: Camera,
    mirror: bool,
    paper: Paper,
    draft: bool,
}

impl Draw {
    /// A `draft` of a solid plot takes only a sample of its points, to keep up with a drag.
    pub fn new(request: &Request, paper: Paper, draft: bool) -> Self {
        let Request { orbit, ranks, camera, mirror } = request;
        Self { arc: Arc::new(orbit, ranks), camera: *camera, mirror: *mirror, paper, draft }
    }
}

impl Job for Draw {
    const KIND: &str = "draw";
    type Report = Chart;

    fn start(self, clock: Clock) -> Result<Box<dyn Task<Chart>>, JobError> {
        let (orbit, ranks) = self.arc.open()?;
        let request = Request { orbit, ranks, camera: self.camera, mirror: self.mirror };
        Ok(Box::new(Drawing::new(request, self.paper, self.draft, clock)?))
    }
}

/// Writes a range of an orbit as CSV, or its left and right split as LaTeX.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Tabulate {
    arc: Arc,
    labels: Vec<String>,
    latex: bool,
}

impl Tabulate {
    pub fn new(items: &Items, orbit: &Orbit, ranks: &Range<BigUint>, latex: bool) -> Self {
        Self { arc: Arc::new(orbit, ranks), labels: items.labels().to_vec(), latex }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tabulated {
    /// From 0 to 1.
    pub progress: f64,
    /// The text since the last report.
    #[serde(with = "serde_bytes")]
    pub text: Vec<u8>,
}

/// About the largest file that browsers will hold for a download.
const MOST_BYTES: f64 = 2e9;

impl Job for Tabulate {
    const KIND: &str = "tabulate";
    type Report = Tabulated;

    fn start(self, _: Clock) -> Result<Box<dyn Task<Tabulated>>, JobError> {
        let (orbit, ranks) = self.arc.open()?;
        let rows = (&ranks.end - &ranks.start).to_u32().unwrap_or(u32::MAX);
        let rank = ranks.start.to_string().into_bytes();
        let bulk = Bulk::new(&orbit.listing, ranks).map_err(|error| error.to_string())?;
        let table = Table::new(orbit, self.labels, self.latex);
        let most = AT_ONCE.min((MOST_BYTES / table.line_length()) as u32);
        if rows > most {
            let most = if most == AT_ONCE { large(most.into()) } else { grouped(&most) };
            return Err(format!(
                "That is too much for one file: the limit here is {most} rows. Choose a shorter range of ranks."
            ).into());
        }
        let text = table.head().into_bytes();
        Ok(Box::new(Tabulating { bulk, table, rank, rows, written: 0, text }))
    }
}

struct Tabulating {
    bulk: Bulk,
    table: Table,
    /// The decimal digits of the next row's rank.
    rank: Vec<u8>,
    rows: u32,
    written: u32,
    text: Vec<u8>,
}

impl Task<Tabulated> for Tabulating {
    fn work(&mut self) -> Result<bool, JobError> {
        let Some(batch) = self.bulk.next_batch() else {
            self.text.extend(self.table.foot().bytes());
            return Ok(false);
        };
        for row in batch.rows() {
            self.table.line(&mut self.text, &self.rank, row);
            count_up(&mut self.rank);
            self.written += 1;
        }
        Ok(true)
    }

    fn report(&mut self) -> Tabulated {
        let progress = f64::from(self.written) / f64::from(self.rows.max(1));
        Tabulated { progress, text: std::mem::take(&mut self.text) }
    }

    fn is_full(&self) -> bool {
        self.text.len() > 1 << 21
    }
}

fn count_up(digits: &mut Vec<u8>) {
    for digit in digits.iter_mut().rev() {
        if *digit < b'9' {
            *digit += 1;
            return;
        }
        *digit = b'0';
    }
    digits.insert(0, b'1');
}
