//! The lexicographic steps, under the names that other libraries give them.

use crate::engine::order::lex;

/// Rearranges `items` into the next permutation in lexicographic order.
///
/// The last permutation stays as it is, and gives `false`. Unlike C++'s `std::next_permutation`,
/// this does not wrap round to the first: to do so, reverse the slice.
///
/// ```
/// let mut items = [1, 2, 2];
/// assert!(permutarium::next_permutation(&mut items));
/// assert_eq!(items, [2, 1, 2]);
/// ```
#[inline]
pub fn next_permutation<T: Ord>(items: &mut [T]) -> bool {
    lex::advance(items)
}

/// Rearranges `items` into the previous permutation in lexicographic order.
///
/// The first permutation stays as it is, and gives `false`.
///
/// ```
/// let mut items = [2, 1, 2];
/// assert!(permutarium::prev_permutation(&mut items));
/// assert_eq!(items, [1, 2, 2]);
/// ```
#[inline]
pub fn prev_permutation<T: Ord>(items: &mut [T]) -> bool {
    lex::retreat(items)
}
