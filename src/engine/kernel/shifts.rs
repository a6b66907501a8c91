//! Blocks of long rows, for an order that renames symbols. Row d of a block of n rows is its first
//! row with d added to every symbol, modulo n.

use std::ops::Range;

use fearless_simd::{prelude::*, u8x16};

use super::{
    long::BlockWriter,
    vector::{PaddedRow, Vector, load, store},
};

pub(super) struct Shifts {
    /// 1 for each item of a row, and 0 in the spare lanes, which must stay zero.
    ones: PaddedRow,
}

impl Shifts {
    pub(super) fn new(n: usize) -> Self {
        Self { ones: PaddedRow::new(&vec![1; n]) }
    }
}

impl BlockWriter for Shifts {
    fn digits(&self) -> usize {
        1
    }

    #[inline(always)]
    fn write<S: Simd>(
        &self,
        simd: S,
        first: &PaddedRow,
        _: bool,
        rows: Range<usize>,
        out: &mut [Vector],
    ) {
        let (n, stride) = (u8x16::splat(simd, first.items().len() as u8), first.vectors().len());
        for (column, (symbols, ones)) in first.vectors().iter().zip(self.ones.vectors()).enumerate()
        {
            let (symbols, ones) = (load(simd, symbols), load(simd, ones));
            // The sum could overflow a byte, so the test for wrapping round comes before it.
            let amount = ones * rows.start as u8;
            let gap = n - amount;
            let mut symbols = symbols.simd_lt(gap).select(symbols + amount, symbols - gap);
            for row in out.chunks_exact_mut(stride) {
                store(symbols, &mut row[column]);
                // Subtracting n gives the smaller byte only where a symbol has reached n.
                symbols += ones;
                symbols = symbols.min(symbols - n);
            }
        }
    }
}
