//! The inner loop of every kernel: one shuffle and one store for each row.

use num_bigint::BigUint;
use wide::{i16x8, i32x4};

use super::{LANES, Source, Vector, digest::write_and_weigh};
use crate::Listing;

/// `indices` as a vector. The spare lanes hold an index out of range, which shuffles in a zero.
/// It is 128, which a relaxed swizzle also turns into a zero.
pub(super) fn vector(indices: &[u8]) -> Vector {
    let mut lanes = [0x80; LANES];
    lanes[..indices.len()].copy_from_slice(indices);
    bytemuck::cast(lanes)
}

/// One shuffle for each row of a block.
pub(super) struct Table(Vec<Vector>);

impl Table {
    pub(super) fn new(shuffles: impl Iterator<Item = Vector>) -> Self {
        Self(shuffles.collect())
    }

    pub(super) fn rows(&self) -> usize {
        self.0.len()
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

impl<B: BlockSource> Shuffled<B> {
    pub(super) fn new(blocks: B) -> Self {
        Self { blocks, offset: 0 }
    }

    /// Hands the next `rows` rows to `write`, in runs that lie within a block: their place among
    /// those rows, their block's first row, and their shuffles.
    #[inline(always)]
    fn runs(&mut self, rows: usize, mut write: impl FnMut(usize, Vector, &[Vector])) {
        let mut done = 0;
        while done < rows {
            if self.offset == self.blocks.block().1.rows() {
                self.blocks.next_block();
                self.offset = 0;
            }
            let (first, table) = self.blocks.block();
            let run = (table.rows() - self.offset).min(rows - done);
            write(done, first, &table.0[self.offset..][..run]);
            self.offset += run;
            done += run;
        }
    }
}

impl<B: BlockSource> Source for Shuffled<B> {
    fn seek(&mut self, listing: &Listing, rank: &BigUint) {
        self.offset = self.blocks.seek(listing, rank);
    }

    fn fill(&mut self, out: &mut [Vector], rows: usize) {
        let renames = self.blocks.renames();
        self.runs(rows, |at, first, shuffles| {
            let pairs = out[at..].iter_mut().zip(shuffles);
            match renames {
                true => pairs.for_each(|(out, names)| *out = names.swizzle(first)),
                false => pairs.for_each(|(out, &places)| *out = first.swizzle(places)),
            }
        });
    }

    fn fill_and_weigh(&mut self, out: &mut [Vector], keys: &[i16x8]) -> i32x4 {
        let (renames, mut sum) = (self.blocks.renames(), i32x4::ZERO);
        self.runs(keys.len(), |at, first, shuffles| {
            let (out, keys) = (&mut out[at..], &keys[at..][..shuffles.len()]);
            sum += match renames {
                true => write_and_weigh(shuffles, out, keys, |names| names.swizzle(first)),
                false => write_and_weigh(shuffles, out, keys, |places| first.swizzle(places)),
            };
        });
        sum
    }
}

/// The same loop with nothing to load or shuffle.
pub(super) struct Constant(pub Vector);

impl Source for Constant {
    fn seek(&mut self, listing: &Listing, _: &BigUint) {
        self.0 = vector(&listing.multiset().sorted());
    }

    fn fill(&mut self, out: &mut [Vector], rows: usize) {
        out[..rows].fill(self.0);
    }

    fn fill_and_weigh(&mut self, out: &mut [Vector], keys: &[i16x8]) -> i32x4 {
        let row = self.0;
        write_and_weigh(bytemuck::cast_slice(keys), out, keys, |_| row)
    }
}
