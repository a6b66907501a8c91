//! Two sources that are no kernels, and against which the kernels are measured.

use fearless_simd::{Level, dispatch, prelude::*};
use num_bigint::BigUint;

use super::{
    source::{BATCH, Source, in_batches},
    sums::Sums,
    vector::{LANES, Vector, load, shuffle_of},
};
use crate::engine::{cursor::Cursor, listing::Listing};

/// The order's own algorithm, one row at a time.
#[derive(Default)]
pub(super) struct Plain(Option<Cursor>);

impl Source for Plain {
    fn seek(&mut self, listing: &Listing, rank: &BigUint) {
        self.0 = listing.cursor(rank).ok();
    }

    fn fill(&mut self, out: &mut [Vector]) {
        let cursor = self.0.as_mut().expect("a bulk seeks before it fills");
        let stride = cursor.row().len().next_multiple_of(LANES);
        cursor.generator.fill(bytemuck::cast_slice_mut(out), stride);
    }
}

/// The loop of a kernel for short rows, with no shuffle and no blocks. Its rows are read from a
/// table, because the compiler would digest a constant row only once.
#[derive(Default)]
pub(super) struct ReadyMade(Vec<Vector>);

impl Source for ReadyMade {
    fn seek(&mut self, listing: &Listing, _: &BigUint) {
        self.0 = vec![shuffle_of(&listing.multiset().sorted()); BATCH];
    }

    fn fill(&mut self, out: &mut [Vector]) {
        dispatch!(Level::new(), simd => self.store_only(simd, out));
    }

    fn fill_and_sum(&mut self, rows: usize, out: &mut [Vector], sums: &mut Sums) -> usize {
        in_batches(rows, |most| {
            dispatch!(Level::new(), simd => self.copy_and_sum(simd, &mut out[..most], sums));
            most
        })
    }
}

impl ReadyMade {
    /// The widest stores that the processor has, and nothing else.
    #[inline(always)]
    fn store_only<S: Simd>(&self, simd: S, out: &mut [Vector]) {
        let rows = S::u8s::block_splat(load(simd, &self.0[0]));
        let mut slots = bytemuck::cast_slice_mut(out).chunks_exact_mut(S::u8s::LEN);
        for slot in &mut slots {
            rows.store_slice(slot);
        }
        bytemuck::cast_slice_mut(slots.into_remainder()).fill(self.0[0]);
    }

    #[inline(always)]
    fn copy_and_sum<S: Simd>(&self, simd: S, out: &mut [Vector], sums: &mut Sums) {
        sums.write_all(simd, &self.0[..out.len()], out, |row| row);
    }
}
