//! What lies behind the three starter-set listings: the tree of starters, and each one's two columns.

pub mod trace;
mod tree;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::{Listing, Order, engine::order::starters::Starters, lex};
pub use tree::{Branch, Tree};

/// The orders that are made from starters.
pub const ORDERS: [Order; 3] = [Order::Pgues, Order::Permut1, Order::Permut2];

/// The rows that one starter makes. Fewer than three items fall outside the paper's formula.
pub fn rows_per_starter(n: usize) -> usize {
    if n < 3 { n } else { 2 * n }
}

/// Where a row stands in the paper's tables. Starters and lines count from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Seat {
    pub starter: BigUint,
    pub line: usize,
    /// Whether it is in column B.
    pub mirrored: bool,
}

impl Seat {
    pub fn of(n: usize, rank: &BigUint) -> Self {
        let offset = (rank % rows_per_starter(n)).to_usize().expect("a remainder is small");
        Self { starter: rank / rows_per_starter(n), line: offset / 2, mirrored: offset % 2 == 1 }
    }

    pub fn rank(&self, n: usize) -> BigUint {
        &self.starter * rows_per_starter(n) + 2 * self.line + usize::from(self.mirrored)
    }
}

/// Column A for any `starter`: by EP its first item slides right, and by CP the row rotates.
pub fn column_a(order: Order, starter: &[u8]) -> Vec<Vec<u8>> {
    let line = |moves: usize| {
        let mut row = starter.to_vec();
        Starters::of(order).shift(&mut row, 0, moves);
        row
    };
    (0..rows_per_starter(starter.len()).div_ceil(2)).map(line).collect()
}

/// The equivalent starter, which is left out because it would make the same rows again.
pub fn twin(starter: &[u8]) -> Vec<u8> {
    starter[..1].iter().chain(starter[1..].iter().rev()).copied().collect()
}

/// For each permutation in lexicographic order, the ranks at which a small `listing` puts it out.
pub fn coverage(listing: &Listing) -> Vec<Vec<usize>> {
    let rows: Vec<_> = listing.rows(&BigUint::ZERO).into_iter().flatten().collect();
    let mut hits = vec![Vec::new(); rows.len()];
    for (rank, row) in rows.iter().enumerate() {
        hits[lex::rank_terms(row).sum::<BigUint>().to_usize().expect("the listing is small")]
            .push(rank);
    }
    hits
}
