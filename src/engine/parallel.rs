//! Listings as rayon's parallel iterators. A listing is cut by rank whenever a thread is idle.

use std::ops::Range;

use num_bigint::BigUint;
use rayon::iter::{FlatMapIter, IntoParallelIterator, ParallelIterator, Split, split};

use super::{kernel::Bulk, listing::Listing, slices::Permutations};

/// A range of fewer ranks than this is not cut: a second kernel would cost more than it saves.
const FEWEST_ROWS_TO_CUT: u32 = 1 << 18;

type Halve<T> = fn(T) -> (T, Option<T>);

/// With the feature `rayon`. The permutations keep their order when they are collected.
///
/// ```
/// use rayon::prelude::*;
///
/// let all = permutarium::permutations(&[0, 1, 2, 3, 4, 5]).into_par_iter();
/// let derangements = all.filter(|row| row.iter().zip(0..).all(|(&item, place)| item != place));
/// assert_eq!(derangements.count(), 265);
/// ```
impl<T: Clone + Send> IntoParallelIterator for Permutations<T> {
    type Item = Vec<T>;
    type Iter = FlatMapIter<Split<Self, Halve<Self>>, fn(Self) -> Self>;

    fn into_par_iter(self) -> Self::Iter {
        split(self, Self::halve as Halve<Self>).flat_map_iter(std::convert::identity)
    }
}

impl Bulk {
    /// With the feature `rayon`: the whole of `listing` as consecutive ranges, each with a `Bulk`.
    ///
    /// ```
    /// use permutarium::{Bulk, Digest, Listing, Order};
    /// use rayon::prelude::*;
    ///
    /// let listing = Listing::distinct(Order::Heap, 10)?;
    /// let digest: Digest = Bulk::par_split(&listing).map(Digest::of).sum();
    /// assert_eq!(digest, Digest::of(Bulk::whole(&listing)));
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn par_split(listing: &Listing) -> impl ParallelIterator<Item = Self> {
        split(BigUint::ZERO..listing.count().clone(), halve)
            .map(|ranks| Self::new(listing, ranks).expect("the ranks lie within the listing"))
    }
}

fn halve(ranks: Range<BigUint>) -> (Range<BigUint>, Option<Range<BigUint>>) {
    if &ranks.end - &ranks.start < FEWEST_ROWS_TO_CUT.into() {
        return (ranks, None);
    }
    let middle = (&ranks.start + &ranks.end) / 2u32;
    (ranks.start..middle.clone(), Some(middle..ranks.end))
}
