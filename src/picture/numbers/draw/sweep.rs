//! One pass over a range of rows, batch by batch.

use std::ops::Range;

use num_bigint::BigUint;

use crate::{
    Bulk,
    model::{job::JobError, numbers::Dataset},
};

pub(super) struct Sweep {
    bulk: Bulk,
    /// Whether each batch is led by the last row of the one before, so that no step is missed.
    overlap: bool,
    previous: Vec<u8>,
    /// Only every so many rows are taken.
    stride: usize,
    /// The rows that have been generated.
    pub passed: u32,
}

impl Sweep {
    pub fn new(dataset: &Dataset, stride: usize) -> Result<Self, JobError> {
        let bulk = Bulk::new(&dataset.listing, BigUint::ZERO..BigUint::ZERO);
        let (bulk, overlap) = (bulk?, dataset.plot.is_step());
        Ok(Self { bulk, overlap, previous: Vec::new(), stride, passed: 0 })
    }

    /// Starts on the points of `ranks`.
    pub fn seek(&mut self, ranks: &Range<BigUint>) -> Result<(), JobError> {
        self.previous.clear();
        self.passed = 0;
        let rows = ranks.start.clone()..&ranks.end + u32::from(self.overlap);
        Ok(self.bulk.seek(rows)?)
    }

    /// Gives `visit` the next rows and the offset of the first, and says whether there were any.
    pub fn next(&mut self, visit: impl FnOnce(&[&[u8]], u32)) -> bool {
        let Some(batch) = self.bulk.next_batch() else { return false };
        let (mut offset, length) = (self.passed, batch.rows().len());
        let mut rows = Vec::with_capacity(length + 1);
        if !self.previous.is_empty() {
            rows.push(&self.previous[..]);
            offset -= 1;
        }
        if self.stride == 1 {
            rows.extend(batch.rows());
        } else {
            let skipped = (offset as usize).next_multiple_of(self.stride) - offset as usize;
            rows.extend(batch.rows().skip(skipped).step_by(self.stride));
        }
        if rows.len() > usize::from(self.overlap) {
            visit(&rows, offset);
        }
        if let Some(last) = batch.rows().next_back().filter(|_| self.overlap) {
            last.clone_into(&mut self.previous);
        }
        self.passed += length as u32;
        true
    }
}
