//! What is listed: the permutations of all the items, the selections of some of them, or
//! those that pass some rules.

use std::sync::Arc;

use num_bigint::BigUint;

use super::{Ruled, scroll::saturating_sub};
use crate::{
    Listing, Multiset, Order,
    model::words::compact_number,
    rules::Shape,
    selection::{Pick, Selections},
};

/// Longer numbers are rounded in sentences and tables.
pub const MAX_DIGITS: usize = 21;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    Permutations(Listing),
    Selections(Selections),
    /// It has been counted, and has rows.
    Ruled(Arc<Ruled>),
}

impl Source {
    /// The number of rows in the list.
    pub fn count(&self) -> &BigUint {
        match self {
            Self::Permutations(listing) => listing.count(),
            Self::Selections(selections) => selections.count(),
            Self::Ruled(ruled) => &ruled.rows,
        }
    }

    pub fn ruled(&self) -> Option<&Arc<Ruled>> {
        match self {
            Self::Ruled(ruled) => Some(ruled),
            _ => None,
        }
    }

    /// The number of rows that there are. Of many circles, only the first are in the list.
    pub fn full_count(&self) -> &BigUint {
        self.ruled().and_then(|ruled| ruled.count()).unwrap_or(self.count())
    }

    pub fn shape(&self) -> Shape {
        self.ruled().map_or(Shape::Row, |ruled| ruled.shape())
    }

    pub fn multiset(&self) -> &Multiset {
        match self {
            Self::Permutations(listing) => listing.multiset(),
            Self::Selections(selections) => selections.multiset(),
            Self::Ruled(ruled) => ruled.selections().multiset(),
        }
    }

    pub fn order(&self) -> Order {
        match self {
            Self::Permutations(listing) => listing.order(),
            Self::Selections(_) | Self::Ruled(_) => Order::Lex,
        }
    }

    /// The kind of selection, unless these are permutations.
    pub fn pick(&self) -> Option<Pick> {
        match self {
            Self::Permutations(_) => None,
            Self::Selections(selections) => Some(selections.pick()),
            Self::Ruled(ruled) => ruled.pick(),
        }
    }

    /// The number of items in a row.
    pub fn row_length(&self) -> usize {
        match self {
            Self::Permutations(listing) => listing.multiset().size(),
            Self::Selections(selections) => selections.k(),
            Self::Ruled(ruled) => ruled.selections().k(),
        }
    }

    /// The rank of `row`, if it is listed. The items of a combination may come in any order, and
    /// a circle may start anywhere.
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
            Self::Ruled(ruled) => ruled.listing()?.rank(&ruled.as_listed(row)).ok(),
        }
    }

    /// The rows from `rank` on. There are none past the end.
    pub fn rows(&self, rank: &BigUint) -> Box<dyn Iterator<Item = Vec<u8>>> {
        match self {
            Self::Permutations(listing) => Box::new(listing.rows(rank).into_iter().flatten()),
            Self::Selections(selections) => Box::new(selections.rows(rank).into_iter().flatten()),
            Self::Ruled(ruled) => {
                let rows = ruled.listing().and_then(|listing| listing.rows(rank).ok());
                let left = usize::try_from(saturating_sub(&ruled.rows, rank));
                Box::new(rows.into_iter().flatten().take(left.unwrap_or(usize::MAX)))
            }
        }
    }

    /// The count with its noun, such as `3 distinct permutations` or `1 combination`.
    pub fn total(&self) -> String {
        if let Self::Ruled(ruled) = self {
            return ruled.total();
        }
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
