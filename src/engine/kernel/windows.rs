//! Blocks of long rows, for the orders that move places. The tables are learnt from the order.
//!
//! A shuffle can draw on only 16 neighbouring items of the block's first row: a *window*. The
//! orders move items a few at a time or in long runs, so however long a row is, each of its vectors
//! is put together from only a few windows.

use std::ops::Range;

use fearless_simd::{prelude::*, u8x16};

use super::{
    long::BlockWriter,
    source::block_size,
    vector::{LANES, NO_ITEM, PaddedRow, Vector, load, shuffle, shuffle_of, store, vectors_for},
};
use crate::engine::{listing::Listing, order::Pattern};

/// The most vectors in a block: enough for 400 rows of 200 items.
const MOST_VECTORS: usize = 5200;

pub(super) struct Windows {
    digits: usize,
    /// One table, or one for even blocks and one for odd.
    tables: Vec<Table>,
}

/// For each vector of each row of a block, the same number of windows and their shuffles.
struct Table {
    windows_per_vector: usize,
    starts: Vec<u8>,
    shuffles: Vec<Vector>,
}

impl Windows {
    pub(super) fn new(listing: &Listing) -> Self {
        let n = listing.multiset().size();
        let nesting = listing.order().method().nesting(n);
        let (digits, length) = block_size(&nesting.radices, MOST_VECTORS / vectors_for(n));
        let blocks = if nesting.pattern == Pattern::AlternatingPlaces { 2 } else { 1 };
        let tables = (0..blocks).map(|block| Table::learn(listing, block * length, length));
        Self { digits, tables: tables.collect() }
    }
}

/// The fewest windows that hold all of up to 16 `places`: each one's start, and its shuffle.
fn cover(places: &[u8]) -> Vec<(u8, Vector)> {
    let (mut windows, mut covered) = (Vec::new(), 0);
    while let Some(&start) = places.iter().filter(|&&place| place >= covered).min() {
        covered = start + LANES as u8;
        let mut indices = [NO_ITEM; LANES];
        for (index, place) in indices.iter_mut().zip(places) {
            if (start..covered).contains(place) {
                *index = place - start;
            }
        }
        windows.push((start, shuffle_of(&indices)));
    }
    windows
}

impl Table {
    /// The table of the block of `length` rows that starts at the rank `start`.
    fn learn(listing: &Listing, start: usize, length: usize) -> Self {
        let mut cursor = listing.cursor_at(start).expect("a long listing has many blocks");
        let mut place_in_first = vec![0; cursor.row().len()];
        for (place, &symbol) in cursor.row().iter().enumerate() {
            place_in_first[usize::from(symbol)] = place as u8;
        }
        let mut vectors = Vec::new();
        for _ in 0..length {
            let places: Vec<u8> =
                cursor.row().iter().map(|&symbol| place_in_first[usize::from(symbol)]).collect();
            vectors.extend(places.chunks(LANES).map(cover));
            cursor.advance();
        }
        let windows_per_vector = vectors.iter().map(Vec::len).max().unwrap_or(1);
        let padded = |mut windows: Vec<_>| {
            windows.resize(windows_per_vector, (0, shuffle_of(&[])));
            windows
        };
        let (starts, shuffles) = vectors.into_iter().flat_map(padded).unzip();
        Self { windows_per_vector, starts, shuffles }
    }

    /// Fills `out` with the block's vectors, from number `skipped` on. `count` is
    /// `windows_per_vector`, as an argument so that it can be a constant.
    #[inline(always)]
    fn write<S: Simd>(
        &self,
        simd: S,
        count: usize,
        first: &PaddedRow,
        skipped: usize,
        out: &mut [Vector],
    ) {
        let starts = self.starts[skipped * count..].chunks_exact(count);
        let shuffles = self.shuffles[skipped * count..].chunks_exact(count);
        for (slot, (starts, shuffles)) in out.iter_mut().zip(starts.zip(shuffles)) {
            let mut vector = u8x16::splat(simd, 0);
            for (&start, indices) in starts.iter().zip(shuffles) {
                vector |= shuffle(first.window(simd, start), load(simd, indices));
            }
            store(vector, slot);
        }
    }
}

impl BlockWriter for Windows {
    fn digits(&self) -> usize {
        self.digits
    }

    #[inline(always)]
    fn write<S: Simd>(
        &self,
        simd: S,
        first: &PaddedRow,
        odd: bool,
        rows: Range<usize>,
        out: &mut [Vector],
    ) {
        let table = &self.tables[usize::from(odd) % self.tables.len()];
        let skipped = rows.start * first.vectors().len();
        // A constant count lets the compiler unroll the innermost loop.
        match table.windows_per_vector {
            1 => table.write(simd, 1, first, skipped, out),
            2 => table.write(simd, 2, first, skipped, out),
            3 => table.write(simd, 3, first, skipped, out),
            count => table.write(simd, count, first, skipped, out),
        }
    }
}
