//! The one interface to every order: count, rank, unrank, advance and retreat.

use num_bigint::BigUint;
use num_traits::Zero;

use super::{Generator, Order, lex};
use crate::{MAX_ITEMS, Multiset, engine::big::grouped};

/// Why a listing cannot be made, or has no such row.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ListingError {
    #[error("A multiset has 1 to {MAX_ITEMS} items, and each of its symbols at least once.")]
    Size,
    #[error("{} needs items that all differ. Only the lexicographic order (lex) takes repeated items.", .0.name())]
    Repeats(Order),
    #[error("That rank is out of range: ranks run from 0 to {}.", grouped(.last))]
    Rank { last: BigUint },
    #[error("That row is not an arrangement of the items.")]
    Row,
}

/// All permutations of a multiset, in one order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Listing {
    order: Order,
    multiset: Multiset,
    count: BigUint,
}

impl Listing {
    /// Fails if `multiset` has repeats that `order` does not take.
    pub fn new(order: Order, multiset: Multiset) -> Result<Self, ListingError> {
        if !order.takes_repeats() && !multiset.is_set() {
            return Err(ListingError::Repeats(order));
        }
        Ok(Self { order, count: multiset.count(), multiset })
    }

    /// The listing of `n` different items.
    pub fn distinct(order: Order, n: usize) -> Result<Self, ListingError> {
        Self::new(order, Multiset::distinct(n)?)
    }

    /// The order of the rows.
    pub fn order(&self) -> Order {
        self.order
    }

    /// What is permuted.
    pub fn multiset(&self) -> &Multiset {
        &self.multiset
    }

    /// The number of rows.
    pub fn count(&self) -> &BigUint {
        &self.count
    }

    /// The number of rows before `row`.
    pub fn rank(&self, row: &[u8]) -> Result<BigUint, ListingError> {
        if lex::sorted(row) != self.multiset.sorted() {
            return Err(ListingError::Row);
        }
        Ok(self.order.method().rank(row))
    }

    /// The row with `rank` rows before it.
    pub fn unrank(&self, rank: &BigUint) -> Result<Vec<u8>, ListingError> {
        self.check(rank)?;
        Ok(self.order.method().unrank(&self.multiset.sorted(), rank))
    }

    /// A cursor that stands on the row of `rank`.
    pub fn cursor(&self, rank: &BigUint) -> Result<Cursor, ListingError> {
        let generator = self.order.method().generator(self.unrank(rank)?);
        Ok(Cursor { order: self.order, generator })
    }

    /// The rows from `rank` to the end, each in a vector of its own.
    pub fn rows(
        &self,
        rank: &BigUint,
    ) -> Result<impl Iterator<Item = Vec<u8>> + use<>, ListingError> {
        let mut cursor = self.cursor(rank)?;
        let first = cursor.row().to_vec();
        Ok(std::iter::successors(Some(first), move |_| {
            cursor.advance().then(|| cursor.row().to_vec())
        }))
    }

    pub(crate) fn check(&self, rank: &BigUint) -> Result<(), ListingError> {
        match rank < &self.count {
            true => Ok(()),
            false => Err(ListingError::Rank { last: &self.count - 1u32 }),
        }
    }
}

/// A place in a [`Listing`], moved by the order's own algorithm.
pub struct Cursor {
    order: Order,
    pub(crate) generator: Box<dyn Generator>,
}

impl Cursor {
    /// The present row.
    pub fn row(&self) -> &[u8] {
        self.generator.row()
    }

    /// Moves to the next row. On the last row it stays, and answers `false`.
    pub fn advance(&mut self) -> bool {
        self.generator.advance()
    }

    /// Moves to the row before, by way of its rank. On the first row it stays, and answers
    /// `false`. [`lex::retreat`] does the same in place.
    pub fn retreat(&mut self) -> bool {
        let method = self.order.method();
        let rank = method.rank(self.row());
        if rank.is_zero() {
            return false;
        }
        self.generator = method.generator(method.unrank(&lex::sorted(self.row()), &(rank - 1u32)));
        true
    }
}
