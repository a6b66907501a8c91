//! The workers' job of writing a dataset out as text.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use crate::{
    Bulk, Items,
    model::{
        job::{Clock, Job, JobError, ListingRange, Task},
        numbers::{
            Coding, Dataset, MAX_AUTOMATIC_POINTS, Plot, PlotError,
            table::{Table, TableFormat},
        },
    },
};

/// A range of a dataset, in a form that can be sent.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct DatasetRange {
    rows: ListingRange,
    #[serde(with = "serde_bytes")]
    digits: Vec<u8>,
    base: u32,
    plot: Plot,
}

impl DatasetRange {
    pub(crate) fn new(dataset: &Dataset, ranks: &Range<BigUint>) -> Self {
        let Coding { digits, base } = dataset.coding.clone();
        Self { rows: ListingRange::new(&dataset.listing, ranks), digits, base, plot: dataset.plot }
    }

    pub(crate) fn open(self) -> Result<(Dataset, Range<BigUint>), JobError> {
        let (listing, ranks) = self.rows.open()?;
        let (plot, length) = (self.plot, listing.multiset().size());
        if !length.is_multiple_of(plot.parts()) {
            return Err(PlotError::Indivisible { length, plot }.into());
        }
        Ok((
            Dataset { listing, coding: Coding { digits: self.digits, base: self.base }, plot },
            ranks,
        ))
    }
}

/// Writes a range of a dataset as CSV, or its left and right split as LaTeX.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Tabulate {
    range: DatasetRange,
    labels: Vec<String>,
    format: TableFormat,
}

impl Tabulate {
    pub fn new(
        items: &Items,
        dataset: &Dataset,
        ranks: &Range<BigUint>,
        format: TableFormat,
    ) -> Self {
        Self { range: DatasetRange::new(dataset, ranks), labels: items.labels().to_vec(), format }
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
const MAX_BYTES: f64 = 2e9;

impl Job for Tabulate {
    const KIND: &str = "tabulate";
    type Report = Tabulated;

    fn start(self, _: Clock) -> Result<Box<dyn Task<Tabulated>>, JobError> {
        let (dataset, ranks) = self.range.open()?;
        let rows = (&ranks.end - &ranks.start).to_u32().unwrap_or(u32::MAX);
        let rank = ranks.start.to_string().into_bytes();
        let bulk = Bulk::new(&dataset.listing, ranks)?;
        let table = Table::new(dataset, self.labels, self.format);
        let most = MAX_AUTOMATIC_POINTS.min((MAX_BYTES / table.line_length()) as u32);
        if rows > most {
            return Err(PlotError::FileTooLarge { limit: most }.into());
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
