//! The blocks of the lexicographic order, with or without repeats. A block is every arrangement of
//! the last few items, its *tail*. Its table depends only on which of those items are equal.
//!
//! A tail with many equal items has few arrangements, so such a tail is made longer.

use fearless_simd::{prelude::*, u8x16};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{
    shuffle::BlockSource,
    vector::{LANES, PaddedRow, Vector, shuffle_of},
};
use crate::engine::{big::arrangements, listing::Listing, order::lex};

/// A tail of up to this many items makes a block, however many arrangements it has.
const USUAL_TAIL: usize = 7;
/// The most arrangements of a longer tail. This bounds the memory that the tables take.
const MOST_ROWS: u64 = 1024;

pub(super) struct Tails {
    /// The present block's first row, whose tail is sorted.
    row: PaddedRow,
    tail_start: usize,
    /// Where the last 16 items start, or 0 in a shorter row. The tables shuffle only those.
    window_start: usize,
    /// The tables made so far, after an empty one.
    tables: Vec<Vec<Vector>>,
    /// For each shape of a tail, its index in `tables`, or 0 if it has none yet.
    table_of_shape: Vec<u16>,
    /// The index of the present block's table.
    table: usize,
    /// Goes up whenever an item before the window may have changed.
    head_version: u64,
}

impl Tails {
    pub(super) fn new(listing: &Listing) -> Self {
        let width = listing.multiset().size();
        Self {
            row: PaddedRow::new(&listing.multiset().sorted()),
            tail_start: 0,
            window_start: width.saturating_sub(LANES),
            tables: vec![Vec::new()],
            table_of_shape: vec![0; 1 << width.min(LANES)],
            table: 0,
            head_version: 0,
        }
    }

    /// The whole of the present block's first row.
    #[inline(always)]
    pub(super) fn row(&self) -> &PaddedRow {
        &self.row
    }

    /// A number that stays the same for as long as the items before the last 16 do.
    #[inline(always)]
    pub(super) fn head_version(&self) -> u64 {
        self.head_version
    }

    /// Makes a block of the longest sorted tail that is allowed.
    fn choose_tail(&mut self) {
        let window = &self.row.items()[self.window_start..];
        let (length, shape) = sorted_tail(window);
        self.tail_start = self.row.items().len() - length;
        if self.table_of_shape[shape] == 0 {
            self.table_of_shape[shape] = self.tables.len() as u16;
            self.tables.push(make_table(window, window.len() - length));
        }
        self.table = self.table_of_shape[shape].into();
    }
}

/// The length of the longest sorted tail of `window` that may make a block, and its *shape*: a 1,
/// and then a bit for each pair of neighbours, which is set where they differ.
#[inline]
fn sorted_tail(window: &[u8]) -> (usize, usize) {
    let (mut length, mut shape, mut copies) = (1, 1, 1);
    // The tail has `orderings / repeats` arrangements. Multiplying is much faster than dividing.
    let (mut orderings, mut repeats) = (1, 1);
    for pair in window.windows(2).rev() {
        let differ = pair[0] != pair[1];
        copies = if differ { 1 } else { copies + 1 };
        orderings *= length as u64 + 1;
        repeats *= copies;
        if pair[0] > pair[1] || (length >= USUAL_TAIL && orderings > MOST_ROWS * repeats) {
            break;
        }
        (length, shape) = (length + 1, shape << 1 | usize::from(differ));
    }
    (length, shape)
}

/// Lists the tail of `window`, from `start` on, with each item named by the place of its first copy.
#[cold]
fn make_table(window: &[u8], start: usize) -> Vec<Vector> {
    let first_copy = |&item: &u8| start + window[start..].partition_point(|&other| other < item);
    let places = (0..start).chain(window[start..].iter().map(first_copy));
    let mut places: Vec<u8> = places.map(|place| place as u8).collect();
    let mut table = vec![shuffle_of(&places)];
    while lex::advance(&mut places[start..]) {
        table.push(shuffle_of(&places));
    }
    table.shrink_to_fit();
    table
}

impl BlockSource for Tails {
    fn seek(&mut self, listing: &Listing, rank: &BigUint) -> usize {
        let mut row = listing.unrank(rank).expect("a bulk checks its range");
        let allowed = |&start: &usize| {
            row.len() - start <= USUAL_TAIL || arrangements(&row[start..]) <= MOST_ROWS.into()
        };
        let start = (self.window_start..).find(allowed).expect("a short tail is allowed");
        let offset = lex::rank_terms(&row[start..]).sum::<BigUint>();
        let tail = lex::sorted(&row[start..]);
        row[start..].copy_from_slice(&tail);
        self.row = PaddedRow::new(&row);
        self.head_version += 1;
        self.choose_tail();
        offset.to_usize().expect("a block is short")
    }

    #[inline]
    fn next_block<S: Simd>(&mut self, _: S) {
        // The block's last row has its tail reversed, and the row after that starts the next block.
        let row = self.row.items_mut();
        row[self.tail_start..].reverse();
        if lex::step(row, u8::lt).is_some_and(|changed| changed < self.window_start) {
            self.head_version += 1;
        }
        self.choose_tail();
    }

    #[inline(always)]
    fn first_row<S: Simd>(&self, simd: S) -> u8x16<S> {
        self.row.window(simd, self.window_start as u8)
    }

    #[inline(always)]
    fn table(&self) -> &[Vector] {
        &self.tables[self.table]
    }
}
