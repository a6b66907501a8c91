//! The exact values of a dataset's points.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Coding, Plot};
use crate::{Listing, lex};

/// One function of the rows, over the whole lexicographic listing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dataset {
    pub listing: Listing,
    pub coding: Coding,
    pub plot: Plot,
}

impl Dataset {
    /// The number of points. A step has the rank of the row that it leaves, so the last row has
    /// none.
    pub fn points(&self) -> BigUint {
        self.listing.count() - u32::from(self.plot.is_step())
    }

    /// The values at `row`, as [`Plot::names`] lists them, or none if it has no point. For
    /// [`Plot::Log`] this is the difference, whose logarithm is plotted.
    pub fn values(&self, row: &[u8]) -> Vec<BigUint> {
        if self.plot.is_step() {
            let mut next = row.to_vec();
            let step =
                lex::advance(&mut next).then(|| self.coding.value(&next) - self.coding.value(row));
            return step.into_iter().collect();
        }
        let parts = row.chunks((row.len() / self.plot.parts()).max(1));
        parts.take(self.plot.names().len()).map(|part| self.coding.value(part)).collect()
    }

    /// The row of a rank that is known to be in the listing.
    pub(crate) fn row(&self, rank: &BigUint) -> Vec<u8> {
        self.listing.unrank(rank).expect("the rank is in the listing")
    }
}

/// The length of what lies left of the tail of `row`, its longest suffix that never rises.
pub fn split_at(row: &[u8]) -> usize {
    row.windows(2).rposition(|pair| pair[0] < pair[1]).map_or(0, |rise| rise + 1)
}

/// The natural logarithm, also of a number too large for a float.
pub fn ln(number: &BigUint) -> f64 {
    let dropped_bits = number.bits().saturating_sub(64);
    let leading = (number >> dropped_bits).to_f64().unwrap_or(f64::INFINITY);
    leading.ln() + dropped_bits as f64 * std::f64::consts::LN_2
}
