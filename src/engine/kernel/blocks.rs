//! The kernel for every order of different items. It learns its tables from the order itself.
//!
//! Rows come in blocks, and blocks in runs. A run's first row is unranked, a block's first row is
//! one shuffle of that, and a row is one shuffle of its block's first.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{
    Vector,
    shuffle::{BlockSource, Table, vector},
};
use crate::{
    Listing,
    engine::order::{Pattern, odometer::place_of},
};

/// The most rows in a block. A table that spills from the first-level cache costs less than a
/// block of only a few hundred rows.
const MOST_ROWS: usize = 3500;
/// The most blocks in a run. The first row of each is unranked to learn its shuffle.
const MOST_BLOCKS: usize = 1400;

pub(super) struct Blocks {
    listing: Listing,
    pattern: Pattern,
    /// The rows of a block: one table, or one for even blocks and one for odd.
    rows: Vec<Table>,
    /// The first rows of a run's blocks, likewise.
    firsts: Vec<Table>,
    /// Zero in the lanes that hold items, and an index out of range in the others.
    spare: Vector,
    run: u64,
    run_first: Vector,
    block: usize,
    block_first: Vector,
    /// Which of `rows` the present block follows.
    variant: usize,
}

/// The product of as many of the next radices as stay within `most`.
fn table_length(
    radices: &mut std::iter::Peekable<impl Iterator<Item = usize>>,
    most: usize,
) -> usize {
    let mut length = 1;
    while let Some(radix) = radices.next_if(|radix| length * radix <= most) {
        length *= radix;
    }
    length
}

fn unrank(listing: &Listing, rank: u64) -> Vec<u8> {
    listing.unrank(&rank.into()).expect("blocks lie within the listing")
}

/// The tables for `length` rows that lie `gap` ranks apart.
fn tables(listing: &Listing, pattern: Pattern, length: usize, gap: usize) -> Vec<Table> {
    let span = (length * gap) as u64;
    let alternates =
        pattern == Pattern::AlternatingPlaces && &BigUint::from(span) < listing.count();
    let table = |start: u64| {
        let first = unrank(listing, start);
        // From the sorted row, the places that a row draws on are also the names that it gives.
        let shuffle = |row: Vec<u8>| {
            vector(&row.iter().map(|&s| place_of(&first, s.into()) as u8).collect::<Vec<_>>())
        };
        match listing.rows(&start.into()) {
            Ok(rows) if gap == 1 => Table::new(rows.take(length).map(shuffle)),
            _ => Table::new(
                (0..length).map(|at| shuffle(unrank(listing, start + (at * gap) as u64))),
            ),
        }
    };
    (0..=u64::from(alternates)).map(|variant| table(variant * span)).collect()
}

impl Blocks {
    pub(super) fn new(listing: &Listing) -> Self {
        let n = listing.multiset().size();
        let nesting = listing.order().method().nesting(n);
        let mut radices = nesting.radices.into_iter().map(usize::from).peekable();
        let (rows, blocks) =
            (table_length(&mut radices, MOST_ROWS), table_length(&mut radices, MOST_BLOCKS));
        Self {
            listing: listing.clone(),
            pattern: nesting.pattern,
            rows: tables(listing, nesting.pattern, rows, 1),
            firsts: tables(listing, nesting.pattern, blocks, rows),
            spare: vector(&vec![0; n]),
            run: 0,
            run_first: Vector::ZERO,
            block: 0,
            block_first: Vector::ZERO,
            variant: 0,
        }
    }

    fn enter_run(&mut self, run: u64) {
        let length = (self.rows[0].rows() * self.firsts[0].rows()) as u64;
        (self.run, self.run_first) = (run, vector(&unrank(&self.listing, run * length)));
    }

    fn enter_block(&mut self, block: usize) {
        // There are one or two tables, so a mask picks among them.
        let odd_run = self.run as usize & 1;
        let firsts = &self.firsts[odd_run & (self.firsts.len() - 1)];
        let first = match self.renames() {
            true => firsts.get(block).swizzle(self.run_first),
            false => self.run_first.swizzle(firsts.get(block)),
        };
        self.variant = (odd_run * firsts.rows() + block) & (self.rows.len() - 1);
        (self.block, self.block_first) = (block, first | self.spare);
    }
}

impl BlockSource for Blocks {
    fn seek(&mut self, _: &Listing, rank: &BigUint) -> usize {
        let rank = rank.to_u64().expect("16! is below 2⁶⁴");
        let (rows, blocks) = (self.rows[0].rows() as u64, self.firsts[0].rows() as u64);
        self.enter_run(rank / rows / blocks);
        self.enter_block((rank / rows % blocks) as usize);
        (rank % rows) as usize
    }

    #[inline]
    fn next_block(&mut self) {
        if self.block + 1 < self.firsts[0].rows() {
            self.enter_block(self.block + 1);
        } else {
            self.enter_run(self.run + 1);
            self.enter_block(0);
        }
    }

    #[inline]
    fn block(&self) -> (Vector, &Table) {
        (self.block_first, &self.rows[self.variant])
    }

    #[inline]
    fn renames(&self) -> bool {
        self.pattern == Pattern::Symbols
    }
}
