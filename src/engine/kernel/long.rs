//! The kernel for long rows of different items, in the orders that a counter drives. A
//! [`BlockWriter`] makes the rows of a block, and the order's own step leads to the next block.

use std::ops::Range;

use fearless_simd::{Level, dispatch, prelude::*};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{
    source::Source,
    vector::{PaddedRow, Vector},
};
use crate::engine::{
    listing::Listing,
    order::{
        Order,
        odometer::{carry, to_digits},
    },
};

/// Makes the rows of a block from its first row.
pub(super) trait BlockWriter: Send + Sync {
    /// How many of a rank's lowest digits count the rows of a block.
    fn digits(&self) -> usize;

    /// Fills `out` with these `rows` of a block, which is an odd or an even one.
    fn write<S: Simd>(
        &self,
        simd: S,
        first: &PaddedRow,
        odd: bool,
        rows: Range<usize>,
        out: &mut [Vector],
    );
}

pub(super) struct Long<W> {
    writer: W,
    order: Order,
    radices: Vec<u8>,
    /// The rows in a block.
    length: usize,
    /// The digits of the rank of the present block's last row.
    digits: Vec<u8>,
    /// The present block's first row.
    first: PaddedRow,
    /// Whether an odd number of blocks come before it.
    odd: bool,
    /// The rows of the present block that have been made.
    offset: usize,
}

impl<W: BlockWriter> Long<W> {
    pub(super) fn new(listing: &Listing, writer: W) -> Self {
        let (order, first) = (listing.order(), listing.multiset().sorted());
        let radices = order.method().nesting(first.len()).radices;
        let length = radices[..writer.digits()].iter().map(|&radix| usize::from(radix)).product();
        let first = PaddedRow::new(&first);
        Self { writer, order, radices, length, digits: Vec::new(), first, odd: false, offset: 0 }
    }

    /// Moves on from the block whose last row is `last`, unless the listing ends there.
    fn next_block(&mut self, last: &[Vector]) {
        let Some(level) = carry(&self.digits, &self.radices) else { return };
        self.first.copy_from(last);
        self.order.method().step(self.first.items_mut(), &self.digits, level);
        self.digits[level] += 1;
        self.digits[self.writer.digits()..level].fill(0);
        (self.odd, self.offset) = (!self.odd, 0);
    }

    #[inline(always)]
    fn write<S: Simd>(&mut self, simd: S, mut out: &mut [Vector]) {
        let stride = self.first.vectors().len();
        let mut left = out.len() / stride;
        while left > 0 {
            let rows = self.offset..self.length.min(self.offset + left);
            let slots = out.split_off_mut(..rows.len() * stride).expect("the rows fit");
            (self.offset, left) = (rows.end, left - rows.len());
            self.writer.write(simd, &self.first, self.odd, rows, slots);
            if self.offset == self.length {
                self.next_block(&slots[slots.len() - stride..]);
            }
        }
    }
}

impl<W: BlockWriter> Source for Long<W> {
    fn seek(&mut self, listing: &Listing, rank: &BigUint) {
        self.offset = (rank % self.length).to_usize().expect("a block is short");
        let start = rank - self.offset;
        self.first = PaddedRow::new(&listing.unrank(&start).expect("a bulk checks its range"));
        self.odd = (rank / self.length).bit(0);
        self.digits = to_digits(&(start + (self.length - 1)), &self.radices);
    }

    fn fill(&mut self, out: &mut [Vector]) {
        dispatch!(Level::new(), simd => self.write(simd, out));
    }
}
