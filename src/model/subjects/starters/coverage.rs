//! Which of all n! permutations a listing has made so far.

use num_bigint::BigUint;

use crate::{Listing, lex};

/// Every permutation in lexicographic order, with the ranks at which a listing outputs it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Coverage {
    rows: Vec<Vec<u8>>,
    ranks: Vec<Vec<usize>>,
}

impl Coverage {
    /// The most items that are covered.
    pub const MAX_ITEMS: usize = 6;

    pub fn new(listing: &Listing) -> Option<Self> {
        if listing.multiset().size() > Self::MAX_ITEMS {
            return None;
        }
        let rows: Vec<_> = listing.rows(&BigUint::ZERO).ok()?.collect();
        let mut ranks = vec![Vec::new(); rows.len()];
        for (rank, row) in rows.iter().enumerate() {
            ranks[usize::try_from(lex::rank_terms(row).sum::<BigUint>()).ok()?].push(rank);
        }
        Some(Self { rows, ranks })
    }

    /// The permutations in lexicographic order, each with the first rank at which it is output.
    pub fn squares(&self) -> impl ExactSizeIterator<Item = (usize, &[u8])> {
        self.ranks.iter().map(|ranks| (ranks[0], &self.rows[ranks[0]][..]))
    }

    /// How many permutations have been output by `rank`, and how many of them more than once.
    pub fn tally(&self, rank: usize) -> String {
        let outputs = |ranks: &Vec<usize>| ranks.iter().filter(|&&output| output <= rank).count();
        let at_least = |times| self.ranks.iter().filter(|ranks| outputs(ranks) >= times).count();
        format!("Coverage: {} of {} hit, {} twice", at_least(1), self.ranks.len(), at_least(2))
    }
}
