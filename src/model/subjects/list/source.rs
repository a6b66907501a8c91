//! What is listed: the permutations of all the items, or the selections of some of them.

use num_bigint::BigUint;

use crate::{
    Listing, Multiset, Order,
    model::words::compact_number,
    selection::{Pick, Selections},
};

/// Longer numbers are rounded in sentences and tables.
pub const MAX_DIGITS: usize = 21;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    Permutations(Listing),
    Selections(Selections),
}

impl Source {
    pub fn count(&self) -> &BigUint {
        match self {
            Self::Permutations(listing) => listing.count(),
            Self::Selections(selections) => selections.count(),
        }
    }

    pub fn multiset(&self) -> &Multiset {
        match self {
            Self::Permutations(listing) => listing.multiset(),
            Self::Selections(selections) => selections.multiset(),
        }
    }

    pub fn order(&self) -> Order {
        match self {
            Self::Permutations(listing) => listing.order(),
            Self::Selections(_) => Order::Lex,
        }
    }

    /// The kind of selection, unless these are permutations.
    pub fn pick(&self) -> Option<Pick> {
        match self {
            Self::Permutations(_) => None,
            Self::Selections(selections) => Some(selections.pick()),
        }
    }

    /// The number of items in a row.
    pub fn row_length(&self) -> usize {
        match self {
            Self::Permutations(listing) => listing.multiset().size(),
            Self::Selections(selections) => selections.k(),
        }
    }

    /// The rank of `row`, if it is listed. The items of a combination may come in any order.
    pub fn rank(&self, row: &[u8]) -> Option<BigUint> {
        match self {
            Self::Permutations(listing) => listing.rank(row).ok(),
            Self::Selections(selections) => {
                let mut row = row.to_vec();
                if selections.pick() == Pick::Combinations {
                    row.sort_unstable();
                }
                selections.rank(&row).ok()
            }
        }
    }

    /// The rows from `rank` on. There are none past the end.
    pub fn rows(&self, rank: &BigUint) -> Box<dyn Iterator<Item = Vec<u8>>> {
        match self {
            Self::Permutations(listing) => Box::new(listing.rows(rank).into_iter().flatten()),
            Self::Selections(selections) => Box::new(selections.rows(rank).into_iter().flatten()),
        }
    }

    /// The count with its noun, such as `3 distinct permutations` or `1 combination`.
    pub fn total(&self) -> String {
        let count = compact_number(self.count(), MAX_DIGITS);
        match (self.pick(), count == "1") {
            (None, true) => "1 permutation".into(),
            (None, false) if self.multiset().is_set() => format!("{count} permutations"),
            (None, false) => format!("{count} distinct permutations"),
            (Some(Pick::Arrangements), true) => "1 arrangement".into(),
            (Some(Pick::Arrangements), false) => format!("{count} arrangements"),
            (Some(Pick::Combinations), true) => "1 combination".into(),
            (Some(Pick::Combinations), false) => format!("{count} combinations"),
        }
    }
}
