//! The inner loop of every kernel: one shuffle and one store for each row.

use num_bigint::BigUint;

use super::{GROUP, LANES, Source, Vector};
use crate::Listing;

/// `indices` as a vector. The spare lanes hold an index out of range, which shuffles in a zero.
pub(super) fn vector(indices: &[u8]) -> Vector {
    let mut lanes = [0x80; LANES];
    lanes[..indices.len()].copy_from_slice(indices);
    bytemuck::cast(lanes)
}

/// One shuffle for each row of a block.
pub(super) struct Table(Vec<Vector>);

impl Table {
    pub(super) fn new(shuffles: impl Iterator<Item = Vector>) -> Self {
        Self(shuffles.chain([Vector::ZERO; GROUP]).collect())
    }

    pub(super) fn rows(&self) -> usize {
        self.0.len() - GROUP
    }

    pub(super) fn get(&self, row: usize) -> Vector {
        self.0[row]
    }
}

/// A listing as a sequence of blocks.
pub(super) trait BlockSource {
    /// Moves to the block that holds `rank`, and gives its offset there.
    fn seek(&mut self, listing: &Listing, rank: &BigUint) -> usize;
    fn next_block(&mut self);
    /// The present block's first row and table.
    fn block(&self) -> (Vector, &Table);
    /// Whether a table renames symbols, where otherwise it moves places.
    fn renames(&self) -> bool {
        false
    }
}

pub(super) struct Shuffled<B> {
    blocks: B,
    offset: usize,
}

impl<B> Shuffled<B> {
    pub(super) fn new(blocks: B) -> Self {
        Self { blocks, offset: 0 }
    }
}

impl<B: BlockSource> Source for Shuffled<B> {
    fn seek(&mut self, listing: &Listing, rank: &BigUint) {
        self.offset = self.blocks.seek(listing, rank);
    }

    fn fill(&mut self, out: &mut [Vector], rows: usize) {
        let mut done = 0;
        while done < rows {
            if self.offset == self.blocks.block().1.rows() {
                self.blocks.next_block();
                self.offset = 0;
            }
            let (first, table) = self.blocks.block();
            let run = (table.rows() - self.offset).min(rows - done);
            let padded = run.next_multiple_of(GROUP);
            let (shuffles, out) = (&table.0[self.offset..][..padded], &mut out[done..][..padded]);
            match self.blocks.renames() {
                true => write(shuffles, out, |names| names.swizzle(first)),
                false => write(shuffles, out, |places| first.swizzle(places)),
            }
            self.offset += run;
            done += run;
        }
    }
}

#[inline(always)]
fn write(shuffles: &[Vector], out: &mut [Vector], row: impl Fn(Vector) -> Vector) {
    for (out, shuffles) in
        out.as_chunks_mut::<GROUP>().0.iter_mut().zip(shuffles.as_chunks::<GROUP>().0)
    {
        for i in 0..GROUP {
            out[i] = row(shuffles[i]);
        }
    }
}

/// The same stores with nothing to compute.
pub(super) struct Constant(pub Vector);

impl Source for Constant {
    fn seek(&mut self, listing: &Listing, _: &BigUint) {
        self.0 = vector(&listing.multiset().sorted());
    }

    fn fill(&mut self, out: &mut [Vector], rows: usize) {
        for group in out[..rows.next_multiple_of(GROUP)].as_chunks_mut::<GROUP>().0 {
            *group = [self.0; GROUP];
        }
    }
}
