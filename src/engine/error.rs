//! The errors of multisets and listings.

use num_bigint::BigUint;

use super::{
    big::grouped,
    order::{MAX_ITEMS, Order},
};

/// Why a listing cannot be made, or has no such row.
///
/// ```
/// use permutarium::{Listing, ListingError, Order};
///
/// let listing = Listing::distinct(Order::Lex, 3)?;
/// assert_eq!(listing.row_at(6), Err(ListingError::Rank { last: 5u32.into() }));
/// # Ok::<(), permutarium::ListingError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ListingError {
    /// There are no items or too many, or a multiplicity is 0.
    #[error("A multiset has 1 to {MAX_ITEMS} items, and each of its symbols at least once.")]
    Size,
    /// An item repeats, and this order cannot list repeats.
    #[error("{} needs items that all differ. Only the lexicographic order (lex) takes repeated items.", .0.name())]
    Repeats(Order),
    /// A rank is negative or too large.
    #[error("That rank is out of range: ranks run from 0 to {}.", grouped(.last))]
    Rank {
        /// The largest rank that there is.
        last: BigUint,
    },
    /// A row holds other symbols than the listing does.
    #[error("That row is not an arrangement of the items.")]
    Row,
}
