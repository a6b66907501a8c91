//! The inner loop for short rows: one shuffle and one store for each row, or for two or four.

use fearless_simd::{Level, dispatch, prelude::*, u8x16};
use num_bigint::BigUint;

use super::{
    source::{BATCH, Source},
    sums::Sums,
    vector::{LANES, Vector, load, shuffle, store},
};
use crate::engine::listing::Listing;

/// A listing as a sequence of blocks, each of which is a vector and a table of its shuffles.
pub(super) trait BlockSource: Send + Sync {
    /// Moves to the block that holds `rank`, and gives its offset there.
    fn seek(&mut self, listing: &Listing, rank: &BigUint) -> usize;
    fn next_block<S: Simd>(&mut self, simd: S);
    /// The present block's first row.
    fn first_row<S: Simd>(&self, simd: S) -> u8x16<S>;
    /// One shuffle for each row of the present block.
    fn table(&self) -> &[Vector];
    /// Whether a table renames symbols, where otherwise it moves places.
    fn renames(&self) -> bool {
        false
    }
}

/// Makes two or four rows with each shuffle, where the processor's vectors are that wide. Gives the
/// number of rows made, which leaves fewer than four.
#[inline(always)]
fn write_wide<S: Simd>(
    simd: S,
    first: u8x16<S>,
    renames: bool,
    table: &[Vector],
    out: &mut [Vector],
) -> usize {
    let width = S::u8s::LEN;
    let Some(entry) = table.first().filter(|_| width > LANES) else { return 0 };
    // A wide shuffle leaves anything in the lanes that hold no item.
    let has_item =
        shuffle(u8x16::splat(simd, 0xff), if renames { first } else { load(simd, entry) });
    let (first, has_item) = (S::u8s::block_splat(first), S::u8s::block_splat(has_item));
    let entries = bytemuck::cast_slice(table).chunks_exact(width).map(
        #[inline(always)]
        |bytes| S::u8s::from_slice(simd, bytes),
    );
    let slots = bytemuck::cast_slice_mut(out).chunks_exact_mut(width);
    if renames {
        for (slot, names) in slots.zip(entries) {
            (names.swizzle_dyn_within_blocks(first) & has_item).store_slice(slot);
        }
    } else {
        for (slot, places) in slots.zip(entries) {
            (first.swizzle_dyn_within_blocks(places) & has_item).store_slice(slot);
        }
    }
    table.len() - table.len() % (width / LANES)
}

/// A position in a sequence of blocks.
pub(super) struct Shuffled<B> {
    blocks: B,
    /// The rows of the present block that have been made.
    offset: usize,
}

impl<B: BlockSource> Shuffled<B> {
    pub(super) fn new(blocks: B) -> Self {
        Self { blocks, offset: 0 }
    }

    pub(super) fn move_to(&mut self, listing: &Listing, rank: &BigUint) {
        self.offset = self.blocks.seek(listing, rank);
    }

    /// Takes at `most` that many rows, all from one block. Gives that block, and their shuffles.
    #[inline(always)]
    pub(super) fn take<S: Simd>(&mut self, simd: S, most: usize) -> (&B, &[Vector]) {
        if self.offset == self.blocks.table().len() {
            self.blocks.next_block(simd);
            self.offset = 0;
        }
        let (table, start) = (self.blocks.table(), self.offset);
        self.offset = table.len().min(start + most);
        (&self.blocks, &table[start..self.offset])
    }

    #[inline(always)]
    fn write<S: Simd>(&mut self, simd: S, mut out: &mut [Vector]) {
        while !out.is_empty() {
            let (block, table) = self.take(simd, out.len());
            let first = block.first_row(simd);
            let slots = out.split_off_mut(..table.len()).expect("no more rows were taken");
            let done = write_wide(simd, first, block.renames(), table, slots);
            let rest = slots[done..].iter_mut().zip(&table[done..]);
            if block.renames() {
                for (slot, names) in rest {
                    store(shuffle(load(simd, names), first), slot);
                }
            } else {
                for (slot, places) in rest {
                    store(shuffle(first, load(simd, places)), slot);
                }
            }
        }
    }

    /// A batch ends where its block does, so that the inner loop is seldom left.
    #[inline(always)]
    fn write_and_sum<S: Simd>(
        &mut self,
        simd: S,
        mut rows: usize,
        out: &mut [Vector],
        sums: &mut Sums,
    ) -> usize {
        loop {
            let (block, table) = self.take(simd, rows.min(BATCH));
            let first = block.first_row(simd);
            if block.renames() {
                sums.write_all(
                    simd,
                    table,
                    out,
                    #[inline(always)]
                    |names| shuffle(names, first),
                );
            } else {
                sums.write_all(
                    simd,
                    table,
                    out,
                    #[inline(always)]
                    |places| shuffle(first, places),
                );
            }
            rows -= table.len();
            if rows == 0 {
                return table.len();
            }
        }
    }
}

impl<B: BlockSource> Source for Shuffled<B> {
    fn seek(&mut self, listing: &Listing, rank: &BigUint) {
        self.move_to(listing, rank);
    }

    fn fill(&mut self, out: &mut [Vector]) {
        dispatch!(Level::new(), simd => self.write(simd, out));
    }

    fn fill_and_sum(&mut self, rows: usize, out: &mut [Vector], sums: &mut Sums) -> usize {
        dispatch!(Level::new(), simd => self.write_and_sum(simd, rows, out, sums))
    }
}
