//! The one interface to every order: count, rank and unrank.

use num_bigint::BigUint;

use super::{
    cursor::Cursor,
    error::ListingError,
    multiset::Multiset,
    order::{Order, lex},
};

/// All permutations of a multiset, in one order.
///
/// ```
/// use permutarium::{Listing, Order};
///
/// let listing = Listing::distinct(Order::Heap, 20)?;
/// let row = listing.row_at(1_000_000_000_000u64)?;
/// assert_eq!(listing.rank(&row)?, 1_000_000_000_000u64.into());
/// # Ok::<(), permutarium::ListingError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Listing {
    order: Order,
    multiset: Multiset,
    count: BigUint,
}

impl Listing {
    /// The listing of `multiset` in `order`. Fails if `multiset` has repeats that `order` does not take.
    ///
    /// ```
    /// use permutarium::{Listing, Multiset, Order};
    ///
    /// assert!(Listing::new(Order::Lex, Multiset::new(&[2, 1])?).is_ok());
    /// assert!(Listing::new(Order::Heap, Multiset::new(&[2, 1])?).is_err());
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn new(order: Order, multiset: Multiset) -> Result<Self, ListingError> {
        if !order.takes_repeats() && !multiset.is_set() {
            return Err(ListingError::Repeats(order));
        }
        Ok(Self { order, count: multiset.count(), multiset })
    }

    /// The listing of `n` different items.
    ///
    /// ```
    /// use permutarium::{Listing, Order};
    ///
    /// assert_eq!(Listing::distinct(Order::Sjt, 3)?.row_at(2)?, [2, 0, 1]);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn distinct(order: Order, n: usize) -> Result<Self, ListingError> {
        Self::new(order, Multiset::distinct(n)?)
    }

    /// The order of the rows.
    ///
    /// ```
    /// use permutarium::{Listing, Order};
    ///
    /// assert_eq!(Listing::distinct(Order::Sjt, 3)?.order(), Order::Sjt);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn order(&self) -> Order {
        self.order
    }

    /// What is permuted.
    ///
    /// ```
    /// use permutarium::{Listing, Order};
    ///
    /// assert_eq!(Listing::distinct(Order::Lex, 3)?.multiset().size(), 3);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn multiset(&self) -> &Multiset {
        &self.multiset
    }

    /// The number of rows.
    ///
    /// ```
    /// use permutarium::{Listing, Order};
    ///
    /// assert_eq!(Listing::distinct(Order::Lex, 21)?.count().to_string(), "51090942171709440000");
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn count(&self) -> &BigUint {
        &self.count
    }

    /// The number of rows before `row`. Fails if it is not an arrangement of the multiset.
    ///
    /// ```
    /// use permutarium::{Listing, Order};
    ///
    /// let listing = Listing::distinct(Order::Lex, 3)?;
    /// assert_eq!(u64::try_from(listing.rank(&[1, 2, 0])?), Ok(3));
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn rank(&self, row: &[u8]) -> Result<BigUint, ListingError> {
        if lex::sorted(row) != self.multiset.sorted() {
            return Err(ListingError::Row);
        }
        Ok(self.order.method().rank(row))
    }

    /// The row with `rank` rows before it. Fails if there is none.
    ///
    /// ```
    /// use permutarium::{Listing, Order};
    ///
    /// let listing = Listing::distinct(Order::Lex, 3)?;
    /// assert_eq!(listing.unrank(&(listing.count() - 1u32))?, [2, 1, 0]);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn unrank(&self, rank: &BigUint) -> Result<Vec<u8>, ListingError> {
        self.check(rank)?;
        Ok(self.order.method().unrank(&self.multiset.sorted(), rank))
    }

    /// A cursor that stands on the row of `rank`.
    ///
    /// ```
    /// use permutarium::{Listing, Order};
    ///
    /// let listing = Listing::distinct(Order::Lex, 3)?;
    /// assert_eq!(listing.cursor(&(listing.count() / 2u32))?.row(), [1, 2, 0]);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn cursor(&self, rank: &BigUint) -> Result<Cursor, ListingError> {
        Ok(Cursor::new(self.order, self.unrank(rank)?))
    }

    /// The rows from `rank` to the end, each in a vector of its own.
    ///
    /// ```
    /// use permutarium::{Listing, Order};
    ///
    /// let listing = Listing::distinct(Order::Lex, 3)?;
    /// assert!(listing.rows(&listing.rank(&[2, 0, 1])?)?.eq([[2, 0, 1], [2, 1, 0]]));
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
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

    /// [`Listing::unrank`] for a rank of any integer type.
    ///
    /// ```
    /// use permutarium::{Listing, Order};
    ///
    /// let listing = Listing::distinct(Order::Lex, 3)?;
    /// assert_eq!(listing.row_at(3)?, [1, 2, 0]);
    /// assert!(listing.row_at(-1).is_err());
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn row_at(&self, rank: impl TryInto<BigUint>) -> Result<Vec<u8>, ListingError> {
        self.unrank(&self.widen(rank)?)
    }

    /// [`Listing::cursor`] for a rank of any integer type.
    ///
    /// ```
    /// use permutarium::{Listing, Order};
    ///
    /// assert_eq!(Listing::distinct(Order::Lex, 3)?.cursor_at(3)?.row(), [1, 2, 0]);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn cursor_at(&self, rank: impl TryInto<BigUint>) -> Result<Cursor, ListingError> {
        self.cursor(&self.widen(rank)?)
    }

    /// [`Listing::rows`] for a rank of any integer type.
    ///
    /// ```
    /// use permutarium::{Listing, Order};
    ///
    /// assert_eq!(Listing::distinct(Order::Heap, 4)?.rows_from(20)?.count(), 4);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn rows_from<R: TryInto<BigUint>>(
        &self,
        rank: R,
    ) -> Result<impl Iterator<Item = Vec<u8>> + use<R>, ListingError> {
        self.rows(&self.widen(rank)?)
    }

    /// `rank` as a big integer. Fails if it is negative.
    pub(crate) fn widen(&self, rank: impl TryInto<BigUint>) -> Result<BigUint, ListingError> {
        rank.try_into().map_err(|_| self.out_of_range())
    }

    /// Fails if no row has `rank`.
    pub(crate) fn check(&self, rank: &BigUint) -> Result<(), ListingError> {
        if rank < &self.count { Ok(()) } else { Err(self.out_of_range()) }
    }

    fn out_of_range(&self) -> ListingError {
        ListingError::Rank { last: &self.count - 1u32 }
    }
}
