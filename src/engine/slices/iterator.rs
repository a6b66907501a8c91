//! Permutations as an ordinary iterator of vectors.

use std::iter::FusedIterator;

use num_bigint::BigUint;

use super::walk::Walk;
use crate::engine::{big::Countdown, error::ListingError, order::Order};

/// Skipping up to this many permutations one by one is faster than unranking.
const MOST_STEPS: usize = 64;

/// The distinct permutations of `items`, in lexicographic order.
///
/// The slice may have any length, need not be sorted, and may hold equal items. An empty slice has
/// one permutation, the empty one.
///
/// ```
/// let words: Vec<String> = permutarium::permutations(&['b', 'a', 'b']).map(String::from_iter).collect();
/// assert_eq!(words, ["abb", "bab", "bba"]);
/// ```
pub fn permutations<T: Ord + Clone>(items: &[T]) -> Permutations<T> {
    let mut sorted = items.to_vec();
    sorted.sort();
    let walk = Walk::lex(sorted.chunk_by(T::eq).map(<[T]>::len));
    Permutations::new(sorted, walk)
}

/// The distinct permutations of `items` in `order`, starting from the sorted one.
///
/// For any order but [`Order::Lex`], it fails if two items are equal, or if there are more than
/// [`MAX_ITEMS`](crate::MAX_ITEMS).
///
/// ```
/// use permutarium::{Order, permutations_in};
///
/// let first_three = permutations_in(Order::Sjt, &[30, 10, 20])?.take(3);
/// assert!(first_three.eq([[10, 20, 30], [10, 30, 20], [30, 10, 20]]));
/// assert!(permutations_in(Order::Sjt, &[1, 1, 2]).is_err());
/// # Ok::<(), permutarium::ListingError>(())
/// ```
pub fn permutations_in<T: Ord + Clone>(
    order: Order,
    items: &[T],
) -> Result<Permutations<T>, ListingError> {
    if order == Order::Lex {
        return Ok(permutations(items));
    }
    let mut sorted = items.to_vec();
    sorted.sort();
    if !sorted.is_sorted_by(T::lt) {
        return Err(ListingError::Repeats(order));
    }
    Ok(Permutations::new(sorted, Walk::distinct(order, items.len())?))
}

/// All n! rearrangements of `items` in `order`, starting from the slice as it stands.
///
/// The items are never compared, so they need not be [`Ord`], and equal items count as different.
/// For any order but [`Order::Lex`], it fails if there are more than [`MAX_ITEMS`](crate::MAX_ITEMS).
///
/// ```
/// use permutarium::{Order, permutations_by_position};
///
/// assert!(permutations_by_position(Order::Lex, &[2.5, 0.5])?.eq([[2.5, 0.5], [0.5, 2.5]]));
/// # Ok::<(), permutarium::ListingError>(())
/// ```
pub fn permutations_by_position<T: Clone>(
    order: Order,
    items: &[T],
) -> Result<Permutations<T>, ListingError> {
    Ok(Permutations::new(items.to_vec(), Walk::distinct(order, items.len())?))
}

/// An iterator over permutations, each in a vector of its own. [`permutations`] makes one.
///
/// [`nth`](Iterator::nth), and so [`skip`](Iterator::skip) and [`step_by`](Iterator::step_by), jump
/// by unranking, and [`last`](Iterator::last) and [`count`](Iterator::count) generate nothing that
/// they pass over. [`size_hint`](Iterator::size_hint) is exact whenever the number fits a `usize`.
///
/// ```
/// let mut all = permutarium::permutations(b"0123456789");
/// assert_eq!(all.size_hint(), (3_628_800, Some(3_628_800)));
/// assert_eq!(all.nth(999_999).unwrap(), b"2783915460");
/// ```
#[derive(Clone, Debug)]
pub struct Permutations<T> {
    /// The first permutation of the whole listing.
    items: Vec<T>,
    /// It stands on the permutation that comes next, if any is left.
    walk: Walk,
    /// The rank at which the iterator ends, and the permutations still to come before it.
    end: BigUint,
    left: Countdown,
}

impl<T> Permutations<T> {
    fn new(items: Vec<T>, walk: Walk) -> Self {
        let end = walk.count().clone();
        Self { items, walk, left: Countdown::new(end.clone()), end }
    }

    /// The number of permutations still to come, however large it is.
    ///
    /// ```
    /// let all = permutarium::permutations(b"abcdefghijklmnopqrstuvwxyz");
    /// assert_eq!(all.remaining().to_string(), "403291461126605635584000000");
    /// ```
    pub fn remaining(&self) -> BigUint {
        self.left.get()
    }

    /// Moves forwards or back, so that the permutation of `rank` comes next. The rank may be of
    /// any integer type. Fails, and stays where it is, if no permutation has that rank.
    ///
    /// ```
    /// let mut all = permutarium::permutations(b"abcdefghijklmnopqrstuvwxyz");
    /// all.seek(all.remaining() / 2u32)?;
    /// assert_eq!(all.next().unwrap(), b"nabcdefghijklmopqrstuvwxyz");
    /// all.seek(1)?;
    /// assert_eq!(all.next().unwrap(), b"abcdefghijklmnopqrstuvwxzy");
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn seek(&mut self, rank: impl TryInto<BigUint>) -> Result<(), ListingError> {
        let rank = rank.try_into().ok().filter(|rank| rank < &self.end);
        let rank = rank.ok_or_else(|| ListingError::Rank { last: &self.end - 1u32 })?;
        self.keep_last(&self.end - rank);
        Ok(())
    }

    /// Moves to where `count` permutations are left.
    fn keep_last(&mut self, count: BigUint) {
        if count != BigUint::ZERO {
            self.walk.seek(&self.end - &count);
        }
        self.left = Countdown::new(count);
    }

    /// Cuts what is left in half, unless there are fewer than two permutations.
    #[cfg(feature = "rayon")]
    pub(crate) fn halve(mut self) -> (Self, Option<Self>)
    where
        T: Clone,
    {
        let half = self.remaining() / 2u32;
        if half == BigUint::ZERO {
            return (self, None);
        }
        let mut second = self.clone();
        self.end -= &half;
        self.left = Countdown::new(self.remaining() - &half);
        second.keep_last(half);
        (self, Some(second))
    }
}

impl<T: Clone> Iterator for Permutations<T> {
    type Item = Vec<T>;

    #[inline]
    fn next(&mut self) -> Option<Vec<T>> {
        if self.left.take(1) == 0 {
            return None;
        }
        let permutation = self.walk.arrange(&self.items);
        self.walk.advance();
        Some(permutation)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.left.to_usize();
        (left.unwrap_or(usize::MAX), left)
    }

    fn nth(&mut self, skipped: usize) -> Option<Vec<T>> {
        if skipped <= MOST_STEPS {
            for _ in 0..skipped {
                self.left.take(1);
                self.walk.advance();
            }
        } else {
            self.keep_last(self.remaining().max(skipped.into()) - skipped);
        }
        self.next()
    }

    /// # Panics
    /// If the number does not fit a `usize`. [`Permutations::remaining`] has no such limit.
    fn count(self) -> usize {
        self.left.to_usize().expect("there are more permutations than a usize can count")
    }

    fn last(mut self) -> Option<Vec<T>> {
        self.keep_last(self.remaining().min(1u32.into()));
        self.next()
    }
}

impl<T: Clone> FusedIterator for Permutations<T> {}
