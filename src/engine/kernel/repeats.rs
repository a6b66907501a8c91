//! The lexicographic kernel for multisets. A block is every arrangement of the last few items, and
//! its table depends only on which of them are equal.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{
    LANES, Vector,
    shuffle::{BlockSource, Table, vector},
};
use crate::{Listing, lex};

/// The items that a block arranges.
const TAIL: usize = 7;

pub(super) struct Repeats {
    /// The present block's first row, whose tail is sorted.
    row: [u8; LANES],
    width: usize,
    /// One bit for each pair of neighbours in the tail, set where they differ.
    pattern: usize,
    /// A table for each pattern met so far.
    tables: Vec<Option<Table>>,
}

impl Repeats {
    pub(super) fn new() -> Self {
        let tables = (0..1 << (TAIL - 1)).map(|_| None).collect();
        Self { row: [0; LANES], width: 0, pattern: 0, tables }
    }

    fn tail_start(&self) -> usize {
        self.width.saturating_sub(TAIL)
    }

    fn choose_table(&mut self) {
        let (row, start) = (&self.row[..self.width], self.tail_start());
        let differs = row[start..].windows(2).map(|pair| usize::from(pair[0] != pair[1]));
        self.pattern = differs.fold(0, |pattern, bit| pattern << 1 | bit);
        self.tables[self.pattern].get_or_insert_with(|| table(row, start));
    }
}

/// Lists the tail with each item named by the place of its first copy.
#[cold]
fn table(row: &[u8], start: usize) -> Table {
    let name = |place: usize| match place.checked_sub(start) {
        Some(_) => start + row[start..].partition_point(|&s| s < row[place]),
        None => place,
    };
    let first: Vec<u8> = (0..row.len()).map(|place| name(place) as u8).collect();
    let next = |places: &Vec<u8>| {
        let mut places = places.clone();
        lex::advance(&mut places[start..]).then_some(places)
    };
    Table::new(std::iter::successors(Some(first), next).map(|places| vector(&places)))
}

impl BlockSource for Repeats {
    fn seek(&mut self, listing: &Listing, rank: &BigUint) -> usize {
        let row = listing.unrank(rank).expect("a bulk checks its range");
        self.width = row.len();
        let (head, tail) = row.split_at(self.tail_start());
        self.row[..self.width].copy_from_slice(&[head, &lex::sorted(tail)].concat());
        self.choose_table();
        lex::rank_terms(tail).sum::<BigUint>().to_usize().expect("7! is small")
    }

    #[inline]
    fn next_block(&mut self) {
        // The block's last row has its tail reversed, and the row after that starts the next block.
        let start = self.tail_start();
        self.row[start..self.width].reverse();
        lex::advance(&mut self.row[..self.width]);
        self.choose_table();
    }

    #[inline]
    fn block(&self) -> (Vector, &Table) {
        let table = self.tables[self.pattern].as_ref().expect("the table was chosen");
        (bytemuck::cast(self.row), table)
    }
}
