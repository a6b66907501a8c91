//! A position in a listing, as indices into a slice, so that the items need not be compared.

use std::cmp::Ordering;

use num_bigint::BigUint;

use crate::engine::{
    cursor::Cursor,
    error::ListingError,
    listing::Listing,
    order::{Order, lex},
};

#[derive(Clone, Debug)]
pub(super) enum Walk {
    /// The lexicographic order, which takes any number of items, equal or not.
    Lex { row: Vec<Entry>, count: BigUint },
    /// Any other order. Its symbols are the indices.
    Other { listing: Listing, cursor: Cursor },
}

/// An item of a sorted slice. Equal items share a symbol, and only symbols are compared, but each
/// item keeps its own index: items that compare equal may still differ in other ways.
#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    symbol: usize,
    index: usize,
}

impl Walk {
    /// The lexicographic order of a sorted slice whose runs of equal items have these lengths.
    pub(super) fn lex(multiplicities: impl Iterator<Item = usize>) -> Self {
        let (mut row, mut count) = (Vec::new(), BigUint::from(1u32));
        for (symbol, multiplicity) in multiplicities.enumerate() {
            for copies in 1..=multiplicity {
                row.push(Entry { symbol, index: row.len() });
                count = count * row.len() / copies;
            }
        }
        Self::Lex { row, count }
    }

    /// Any order of `n` different items.
    pub(super) fn distinct(order: Order, n: usize) -> Result<Self, ListingError> {
        // A `Listing` has at least one item, and all orders agree on the empty slice.
        if order == Order::Lex || n == 0 {
            return Ok(Self::lex(std::iter::repeat_n(1, n)));
        }
        let listing = Listing::distinct(order, n)?;
        Ok(Self::Other { cursor: listing.cursor_at(0)?, listing })
    }

    /// The number of rows in the whole listing.
    pub(super) fn count(&self) -> &BigUint {
        match self {
            Self::Lex { count, .. } => count,
            Self::Other { listing, .. } => listing.count(),
        }
    }

    /// Moves to the next row, if there is one.
    #[inline]
    pub(super) fn advance(&mut self) {
        match self {
            Self::Lex { row, .. } => lex::advance(row),
            Self::Other { cursor, .. } => cursor.advance(),
        };
    }

    /// Moves to the row of `rank`, which is in range.
    pub(super) fn seek(&mut self, rank: BigUint) {
        match self {
            Self::Lex { row, count } => {
                row.sort_unstable_by_key(|entry| entry.index);
                lex::unrank_in_place(row, rank, count.clone());
            }
            Self::Other { listing, cursor } => {
                *cursor = listing.cursor(&rank).expect("the rank is in range");
            }
        }
    }

    /// The present row, made of `items`.
    #[inline]
    pub(super) fn arrange<T: Clone>(&self, items: &[T]) -> Vec<T> {
        match self {
            Self::Lex { row, .. } => row.iter().map(|entry| items[entry.index].clone()).collect(),
            Self::Other { cursor, .. } => {
                cursor.row().iter().map(|&symbol| items[usize::from(symbol)].clone()).collect()
            }
        }
    }
}

impl Ord for Entry {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.symbol.cmp(&other.symbol)
    }
}

impl PartialOrd for Entry {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        self.symbol == other.symbol
    }
}

impl Eq for Entry {}
