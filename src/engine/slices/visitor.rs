//! Permutations made in place, and shown to a closure. Nothing here allocates or clones.

use std::ops::ControlFlow;

use super::orders::visit_in_order;
use crate::engine::{
    error::ListingError,
    order::{MAX_ITEMS, Order, lex},
};

/// What a closure that visits permutations may return: `()` to see them all, or a [`ControlFlow`]
/// to stop early. The visit then returns that value, and leaves the slice as the closure last saw it.
///
/// ```
/// use std::ops::ControlFlow::{Break, Continue};
///
/// let mut digits = [1, 2, 3, 4];
/// let found = permutarium::for_each_permutation(&mut digits, |row| {
///     if row[0] * row[1] == 12 { Break(row[2]) } else { Continue(()) }
/// });
/// assert_eq!((found, digits), (Break(1), [3, 4, 1, 2]));
/// ```
pub trait Flow {
    /// Whether the visit should stop.
    ///
    /// ```
    /// use permutarium::Flow;
    ///
    /// assert!(!().stops());
    /// ```
    fn stops(&self) -> bool;
}

impl Flow for () {
    #[inline]
    fn stops(&self) -> bool {
        false
    }
}

impl<B> Flow for ControlFlow<B> {
    #[inline]
    fn stops(&self) -> bool {
        self.is_break()
    }
}

/// Like `?` for a [`Flow`]: returns it from the enclosing function if it says to stop.
macro_rules! return_if_stopped {
    ($flow:expr) => {
        let flow = $flow;
        if flow.stops() {
            return flow;
        }
    };
}
pub(super) use return_if_stopped;

/// Sorts `items`, and shows `visit` each of their distinct permutations, in lexicographic order.
///
/// It works in place, and allocates nothing. The slice may have any length, and ends as the last
/// permutation visited. To stop early, see [`Flow`].
///
/// ```
/// let mut palindromes = 0;
/// permutarium::for_each_permutation(&mut [1, 2, 1, 2, 3], |row| {
///     palindromes += usize::from(row.iter().eq(row.iter().rev()));
/// });
/// assert_eq!(palindromes, 2);
/// ```
#[inline]
pub fn for_each_permutation<T: Ord, R: Flow>(
    items: &mut [T],
    mut visit: impl FnMut(&[T]) -> R,
) -> R {
    items.sort_unstable();
    let n = items.len();
    loop {
        // Three different items in rising order have six arrangements, which need no comparisons.
        if n >= 3 && items[n - 3] < items[n - 2] && items[n - 2] < items[n - 1] {
            let (a, b, c) = (n - 3, n - 2, n - 1);
            return_if_stopped!(visit(items));
            items.swap(b, c);
            return_if_stopped!(visit(items));
            items.swap(a, c);
            items.swap(b, c);
            return_if_stopped!(visit(items));
            items.swap(b, c);
            return_if_stopped!(visit(items));
            items.swap(a, b);
            items.swap(b, c);
            return_if_stopped!(visit(items));
            items.swap(b, c);
        }
        let flow = visit(items);
        if flow.stops() || !lex::advance(items) {
            return flow;
        }
    }
}

/// [`for_each_permutation`] in `order`. [`Order::Heap`] is the fastest.
///
/// For any order but [`Order::Lex`], it fails if two items are equal, or if there are more than
/// [`MAX_ITEMS`].
///
/// ```
/// use permutarium::{Order, for_each_permutation_in};
///
/// let mut words = Vec::new();
/// for_each_permutation_in(Order::Heap, &mut ["c", "a", "b"], |row| words.push(row.concat()))?;
/// assert_eq!(words, ["abc", "bac", "cab", "acb", "bca", "cba"]);
/// # Ok::<(), permutarium::ListingError>(())
/// ```
#[inline]
pub fn for_each_permutation_in<T: Ord, R: Flow>(
    order: Order,
    items: &mut [T],
    visit: impl FnMut(&[T]) -> R,
) -> Result<R, ListingError> {
    if order == Order::Lex {
        return Ok(for_each_permutation(items, visit));
    }
    items.sort_unstable();
    if !items.is_sorted_by(T::lt) {
        return Err(ListingError::Repeats(order));
    }
    for_each_permutation_by_position(order, items, visit)
}

/// Shows `visit` all n! rearrangements of `items` in `order`, starting from the slice as it stands.
///
/// Like [`for_each_permutation`], it works in place and allocates nothing. The items are never
/// compared, so they need not be [`Ord`], and equal items count as different. Fails if there are
/// more than [`MAX_ITEMS`].
///
/// ```
/// use permutarium::{Order, for_each_permutation_by_position};
///
/// let mut best = f64::MIN;
/// for_each_permutation_by_position(Order::Heap, &mut [0.5, 4.0, 2.0], |row| {
///     best = best.max(row[0] / row[1] - row[2]);
/// })?;
/// assert_eq!(best, 6.0);
/// # Ok::<(), permutarium::ListingError>(())
/// ```
#[inline]
pub fn for_each_permutation_by_position<T, R: Flow>(
    order: Order,
    items: &mut [T],
    mut visit: impl FnMut(&[T]) -> R,
) -> Result<R, ListingError> {
    match items.len() {
        0 | 1 => Ok(visit(items)),
        2 => {
            let flow = visit(items);
            if flow.stops() {
                return Ok(flow);
            }
            items.swap(0, 1);
            Ok(visit(items))
        }
        3..=MAX_ITEMS => Ok(visit_in_order(order, items, visit)),
        _ => Err(ListingError::Size),
    }
}
