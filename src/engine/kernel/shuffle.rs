//! The inner loop of every kernel: one shuffle and one store for each row.

use num_bigint::BigUint;

use super::{BATCH, LANES, Source, Sums, Vector, in_batches};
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

    /// Takes at `most` that many rows, all from one block: the block's first row, and their
    /// shuffles.
    #[inline(always)]
    fn take(&mut self, most: usize) -> (Vector, &[Vector]) {
        if self.offset == self.blocks.block().1.rows() {
            self.blocks.next_block();
            self.offset = 0;
        }
        let (first, table) = self.blocks.block();
        let start = self.offset;
        self.offset = table.rows().min(start + most);
        (first, &table.0[start..self.offset])
    }
}

impl<B: BlockSource> Source for Shuffled<B> {
    fn seek(&mut self, listing: &Listing, rank: &BigUint) {
        self.offset = self.blocks.seek(listing, rank);
    }

    fn fill(&mut self, out: &mut [Vector], rows: usize) {
        let (renames, mut done) = (self.blocks.renames(), 0);
        while done < rows {
            let (first, shuffles) = self.take(rows - done);
            let pairs = out[done..].iter_mut().zip(shuffles);
            match renames {
                true => pairs.for_each(|(out, names)| *out = names.swizzle(first)),
                false => pairs.for_each(|(out, &places)| *out = first.swizzle(places)),
            }
            done += shuffles.len();
        }
    }

    /// A batch ends where its block does, so that the inner loop is seldom left.
    fn stream(&mut self, rows: usize, out: &mut [Vector], sums: &mut Sums) -> usize {
        let renames = self.blocks.renames();
        in_batches(rows, |most| {
            let (first, shuffles) = self.take(most);
            match renames {
                true => write(shuffles, out, sums, move |names| names.swizzle(first)),
                false => write(shuffles, out, sums, move |places| first.swizzle(places)),
            }
            shuffles.len()
        })
    }
}

/// Makes a row from each of `shuffles`, stores it in `out`, and has `sums` read it.
#[inline(always)]
fn write(
    shuffles: &[Vector],
    out: &mut [Vector],
    sums: &mut Sums,
    make: impl Fn(Vector) -> Vector,
) {
    sums.make_all(shuffles, out, |shuffle, slot| {
        *slot = make(shuffle);
        *slot
    });
}

/// The same loop with no shuffle and no blocks. Its rows are read from a table, because the
/// compiler would digest a constant row only once.
pub(super) struct ReadyMade(pub Vec<Vector>);

impl Source for ReadyMade {
    fn seek(&mut self, listing: &Listing, _: &BigUint) {
        self.0 = vec![vector(&listing.multiset().sorted()); BATCH];
    }

    fn fill(&mut self, out: &mut [Vector], rows: usize) {
        out[..rows].copy_from_slice(&self.0[..rows]);
    }

    fn stream(&mut self, rows: usize, out: &mut [Vector], sums: &mut Sums) -> usize {
        in_batches(rows, |most| {
            write(&self.0[..most], out, sums, |row| row);
            most
        })
    }
}
