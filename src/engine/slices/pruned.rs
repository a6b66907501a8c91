//! Permutations whose prefixes all pass a test. A prefix that fails is never extended.
//!
//! This does the work of Algorithm X in section 7.2.1.2 of Knuth's "The Art of Computer
//! Programming". In place of its linked list, the unused items stay sorted behind the prefix, which
//! needs no memory and lets equal items be skipped.

use std::{iter::FusedIterator, ops::ControlFlow};

use super::Flow;

/// The distinct permutations of `items` whose prefixes all pass `test`, in lexicographic order.
///
/// `test` sees a prefix of one item or more, up to a whole permutation, and only after all shorter
/// ones have passed. So it need only look at the last item.
///
/// ```
/// let no_steps_of_one = permutarium::permutations_where(&[1i32, 2, 3, 4], |prefix| match prefix {
///     [.., a, b] => (a - b).abs() != 1,
///     _ => true,
/// });
/// assert!(no_steps_of_one.eq([[2, 4, 1, 3], [3, 1, 4, 2]]));
/// ```
#[doc(alias = "algorithm_x", alias = "backtracking")]
pub fn permutations_where<T: Ord + Clone, F: FnMut(&[T]) -> bool>(
    items: &[T],
    mut test: F,
) -> impl FusedIterator<Item = Vec<T>> + use<T, F> {
    let mut items = items.to_vec();
    items.sort();
    let (length, mut is_first) = (items.len(), true);
    let next = move || {
        next_prefix(&mut items, length, std::mem::take(&mut is_first), &mut test)
            .then(|| items.clone())
    };
    std::iter::from_fn(next).fuse()
}

/// Sorts `items`, and shows `visit` each permutation that [`permutations_where`] gives.
///
/// It works in place, and allocates nothing. If `visit` stops early (see [`Flow`]), its value is
/// returned and the slice stays as it saw it. Otherwise the slice ends sorted.
///
/// ```
/// let mut solutions = 0;
/// let is_safe = |queens: &[usize]| {
///     let (last, earlier) = queens.split_last().unwrap();
///     earlier.iter().rev().zip(1..).all(|(queen, rows)| queen.abs_diff(*last) != rows)
/// };
/// permutarium::for_each_permutation_where(&mut [0, 1, 2, 3, 4, 5, 6, 7], is_safe, |_| solutions += 1);
/// assert_eq!(solutions, 92);
/// ```
#[inline]
pub fn for_each_permutation_where<T: Ord, R: Flow>(
    items: &mut [T],
    mut test: impl FnMut(&[T]) -> bool,
    mut visit: impl FnMut(&[T]) -> R,
) -> Option<R> {
    items.sort_unstable();
    let mut visit = |items: &[T]| match visit(items) {
        flow if flow.stops() => ControlFlow::Break(flow),
        _ => ControlFlow::Continue(()),
    };
    // Nearly all the work is in the last four places, whose loops have fixed lengths.
    let has_tail = items.len() >= 4;
    let (length, mut is_first) = (items.len() - if has_tail { 4 } else { 0 }, true);
    while next_prefix(items, length, std::mem::take(&mut is_first), &mut test) {
        let flow = match has_tail {
            true => each_choice::<4, _, _, _>(items, &mut test, |items, test| {
                each_choice::<3, _, _, _>(items, test, |items, test| {
                    each_choice::<2, _, _, _>(items, test, |items, test| {
                        each_choice::<1, _, _, _>(items, test, |items, _| visit(items))
                    })
                })
            }),
            false => visit(items),
        };
        if flow.is_break() {
            return flow.break_value();
        }
    }
    None
}

/// The distinct permutations of `items` in which no place holds what it holds now, in
/// lexicographic order. To count or rank them, see [`Rule::Deranged`](crate::rules::Rule::Deranged).
///
/// ```
/// assert!(permutarium::derangements(&[1, 2, 3]).eq([[2, 3, 1], [3, 1, 2]]));
/// ```
pub fn derangements<T: Ord + Clone>(items: &[T]) -> impl FusedIterator<Item = Vec<T>> + use<T> {
    permutations_where(items, is_away_from(items.to_vec()))
}

/// Shows `visit` each of the [`derangements`] of `items`, as [`for_each_permutation_where`] does.
///
/// ```
/// let mut count = 0;
/// permutarium::for_each_derangement(&mut ['a', 'a', 'b', 'b', 'c', 'c'], |_| count += 1);
/// assert_eq!(count, 10);
/// ```
#[inline]
pub fn for_each_derangement<T: Ord + Clone, R: Flow>(
    items: &mut [T],
    visit: impl FnMut(&[T]) -> R,
) -> Option<R> {
    for_each_permutation_where(items, is_away_from(items.to_vec()), visit)
}

fn is_away_from<T: Eq>(homes: Vec<T>) -> impl Fn(&[T]) -> bool {
    move |prefix| prefix[prefix.len() - 1] != homes[prefix.len() - 1]
}

/// Moves on to the next prefix of `wanted` items that passes, or to the first. The items behind
/// the prefix are sorted, before and after.
#[inline]
fn next_prefix<T: Ord>(
    items: &mut [T],
    wanted: usize,
    is_first: bool,
    test: &mut impl FnMut(&[T]) -> bool,
) -> bool {
    let (mut length, mut passes) = if is_first { (0, true) } else { (wanted, false) };
    loop {
        if passes && length == wanted {
            return true;
        } else if passes {
            length += 1;
        } else {
            while length > 0 && !raise_first(&mut items[length - 1..]) {
                length -= 1;
            }
            if length == 0 {
                return false;
            }
        }
        passes = test(&items[..length]);
    }
}

/// Swaps the first item with the next greater one among the others, which are sorted. If there is
/// none, it sorts them all and gives `false`.
#[inline]
fn raise_first<T: Ord>(items: &mut [T]) -> bool {
    let greater = (1..items.len()).find(|&at| items[at] > items[0]);
    match greater {
        Some(at) => items.swap(0, at),
        None => (1..items.len()).for_each(|at| items.swap(at - 1, at)),
    }
    greater.is_some()
}

/// Puts each of the last `LEFT` items, which are sorted, in front of the others, and goes `deeper`
/// if that passes.
#[inline(always)]
fn each_choice<const LEFT: usize, T: Ord, F: FnMut(&[T]) -> bool, R>(
    items: &mut [T],
    test: &mut F,
    mut deeper: impl FnMut(&mut [T], &mut F) -> ControlFlow<R>,
) -> ControlFlow<R> {
    let place = items.len() - LEFT;
    for offset in 0..LEFT {
        if offset > 0 && items[place + offset] <= items[place] {
            continue;
        }
        items.swap(place, place + offset);
        if test(&items[..=place]) {
            deeper(items, test)?;
        }
    }
    (1..LEFT).for_each(|offset| items.swap(place + offset - 1, place + offset));
    ControlFlow::Continue(())
}
