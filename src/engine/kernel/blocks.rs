//! The kernel for up to 16 different items, in any order. It learns its tables from the order.
//!
//! Rows come in blocks, and blocks in runs. A run's first row is unranked, a block's first row is
//! one shuffle of that, and a row is one shuffle of its block's first.

use fearless_simd::{Level, dispatch, prelude::*, u8x16};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{
    shuffle::BlockSource,
    source::block_size,
    vector::{Aligned, Vector, load, shuffle, shuffle_of, store},
};
use crate::engine::{
    listing::Listing,
    order::{Pattern, odometer::place_of},
};

/// The most rows in a block. A table that spills from the first-level cache costs less than a
/// block of only a few hundred rows.
const MOST_ROWS: usize = 3500;
/// The most blocks in a run. The first row of each is unranked to learn its shuffle.
const MOST_BLOCKS: usize = 1400;

type Table = Aligned;

pub(super) struct Blocks {
    listing: Listing,
    pattern: Pattern,
    /// The rows of a block: one table, or one for even blocks and one for odd.
    row_tables: Vec<Table>,
    /// The first rows of a run's blocks, likewise.
    block_tables: Vec<Table>,
    /// Zero in the lanes that hold items, and `NO_ITEM` in the others.
    spare_lanes: Vector,
    run: u64,
    run_first: Vector,
    block: usize,
    block_first: Vector,
    /// Which of `row_tables` the present block follows.
    row_table: usize,
}

fn unrank(listing: &Listing, rank: u64) -> Vec<u8> {
    listing.row_at(rank).expect("blocks lie within the listing")
}

/// For each of `rows`, the shuffle that makes it from the first of them. When that first row is
/// the sorted one, the places that a row draws on are also the names that it gives to the symbols.
fn learn(rows: impl Iterator<Item = Vec<u8>>) -> Table {
    let mut rows = rows.peekable();
    let first = rows.peek().cloned().unwrap_or_default();
    let places = |mut row: Vec<u8>| {
        row.iter_mut().for_each(|symbol| *symbol = place_of(&first, (*symbol).into()) as u8);
        shuffle_of(&row)
    };
    Aligned::new(&rows.map(places).collect::<Vec<_>>())
}

impl Blocks {
    pub(super) fn new(listing: &Listing) -> Self {
        let n = listing.multiset().size();
        let nesting = listing.order().method().nesting(n);
        let (digits, rows) = block_size(&nesting.radices, MOST_ROWS);
        let (_, blocks) = block_size(&nesting.radices[digits..], MOST_BLOCKS);
        // The ranks at which the first stretch of `length` rows starts, and a second if it differs.
        let starts = |length: usize| {
            let alternates = nesting.pattern == Pattern::AlternatingPlaces
                && &BigUint::from(length) < listing.count();
            std::iter::once(0).chain(alternates.then_some(length as u64))
        };
        let rows_from = |start: u64| listing.rows_from(start).expect("the block is in the listing");
        let blocks_from =
            |start| (0..blocks).map(move |block| unrank(listing, start + (block * rows) as u64));
        Self {
            listing: listing.clone(),
            pattern: nesting.pattern,
            row_tables: starts(rows).map(|start| learn(rows_from(start).take(rows))).collect(),
            block_tables: starts(rows * blocks).map(|start| learn(blocks_from(start))).collect(),
            spare_lanes: shuffle_of(&vec![0; n]),
            run: 0,
            run_first: 0,
            block: 0,
            block_first: 0,
            row_table: 0,
        }
    }

    fn enter_run(&mut self, run: u64) {
        let length = (self.row_tables[0].len() * self.block_tables[0].len()) as u64;
        (self.run, self.run_first) = (run, shuffle_of(&unrank(&self.listing, run * length)));
    }

    #[inline(always)]
    fn enter_block<S: Simd>(&mut self, simd: S, block: usize) {
        // There are one or two tables, so a mask picks among them.
        let odd_run = self.run as usize & 1;
        let table = &self.block_tables[odd_run & (self.block_tables.len() - 1)];
        let (run_first, entry) = (load(simd, &self.run_first), load(simd, &table[block]));
        let first =
            if self.renames() { shuffle(entry, run_first) } else { shuffle(run_first, entry) };
        self.row_table = (odd_run * table.len() + block) & (self.row_tables.len() - 1);
        self.block = block;
        store(first | load(simd, &self.spare_lanes), &mut self.block_first);
    }
}

impl BlockSource for Blocks {
    fn seek(&mut self, _: &Listing, rank: &BigUint) -> usize {
        let rank = rank.to_u64().expect("16! is below 2⁶⁴");
        let (rows, blocks) = (self.row_tables[0].len() as u64, self.block_tables[0].len() as u64);
        self.enter_run(rank / rows / blocks);
        dispatch!(Level::new(), simd => self.enter_block(simd, (rank / rows % blocks) as usize));
        (rank % rows) as usize
    }

    #[inline(always)]
    fn next_block<S: Simd>(&mut self, simd: S) {
        let mut block = self.block + 1;
        if block == self.block_tables[0].len() {
            self.enter_run(self.run + 1);
            block = 0;
        }
        self.enter_block(simd, block);
    }

    #[inline(always)]
    fn first_row<S: Simd>(&self, simd: S) -> u8x16<S> {
        load(simd, &self.block_first)
    }

    #[inline(always)]
    fn table(&self) -> &[Vector] {
        &self.row_tables[self.row_table]
    }

    #[inline(always)]
    fn renames(&self) -> bool {
        self.pattern == Pattern::Symbols
    }
}
