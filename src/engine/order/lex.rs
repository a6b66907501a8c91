//! The lexicographic order, on slices of anything that can be compared.
//!
//! Algorithms 2.1 and 3.1 of Thanh, Loan and Ham, "From Permutations to Iterative Permutations",
//! with both scans bounded: as printed they run off the array.
//!
//! ```
//! use permutarium::lex;
//!
//! let mut row = ["b", "a", "b"];
//! assert_eq!(lex::rank(&row), 1u32.into());
//! lex::advance(&mut row);
//! assert_eq!(row, ["b", "b", "a"]);
//! ```

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::method::{Generator, Method, Nesting, Pattern};
use crate::engine::big::arrangements;

/// Turns `row` into the next one. The last row stays as it is, and gives `false`.
///
/// ```
/// let mut row = *b"acbb";
/// assert!(permutarium::lex::advance(&mut row));
/// assert_eq!(&row, b"babc");
/// ```
#[inline]
pub fn advance<T: Ord>(row: &mut [T]) -> bool {
    step(row, T::lt).is_some()
}

/// Turns `row` into the one before. The first row stays as it is, and gives `false`.
///
/// ```
/// let mut row = *b"babc";
/// assert!(permutarium::lex::retreat(&mut row));
/// assert_eq!(&row, b"acbb");
/// ```
#[inline]
pub fn retreat<T: Ord>(row: &mut [T]) -> bool {
    step(row, T::gt).is_some()
}

/// The number of distinct permutations of the same items that come before `row`.
///
/// ```
/// assert_eq!(permutarium::lex::rank(b"MISSISSIPPI"), 13_736u32.into());
/// ```
pub fn rank<T: Ord>(row: &[T]) -> BigUint {
    let (mut rank, mut count) = (BigUint::ZERO, BigUint::from(1u32));
    // `count` is the number of arrangements of the items after `place`.
    for place in (0..row.len()).rev() {
        let rest = &row[place..];
        let smaller = rest.iter().filter(|&item| item < &rest[0]).count();
        let equal = rest.iter().filter(|&item| item == &rest[0]).count();
        rank += &count * smaller / equal;
        count = count * rest.len() / equal;
    }
    rank
}

/// One step in the order that `less` defines. Gives the first place that changed.
#[inline]
pub(crate) fn step<T>(row: &mut [T], less: impl Fn(&T, &T) -> bool) -> Option<usize> {
    // Up to half of all steps only swap the last two items.
    let [.., before, last] = row else { return None };
    if less(before, last) {
        std::mem::swap(before, last);
        return Some(row.len() - 2);
    }
    let p = (0..row.len() - 2).rfind(|&p| less(&row[p], &row[p + 1]))?;
    let (pivot, tail) = row[p..].split_first_mut()?;
    // The tail never rises, so the last of its items that is above the pivot is the smallest such.
    let successor = tail.iter_mut().rfind(|item| less(pivot, item))?;
    std::mem::swap(pivot, successor);
    // Most tails are a few items long, and for those `reverse` takes longer to start than to work.
    let mut rest = tail;
    while let [first, middle @ .., last] = rest {
        std::mem::swap(first, last);
        rest = middle;
    }
    Some(p)
}

/// `row` in rising order. An insertion sort keeps the standard library's sort out of the page.
pub(crate) fn sorted(row: &[u8]) -> Vec<u8> {
    let mut sorted = Vec::with_capacity(row.len());
    for &symbol in row {
        sorted.insert(sorted.partition_point(|&s| s <= symbol), symbol);
    }
    sorted
}

/// For each place, the number of rows that agree with `row` before it and have a smaller item
/// there. Their sum is the rank.
pub(crate) fn rank_terms(row: &[u8]) -> impl Iterator<Item = BigUint> {
    let mut count = arrangements(row);
    (0..row.len()).map(move |place| {
        // Each of the items left starts an equal share of the `count` rows with this prefix.
        let (rest, left) = (&row[place..], (row.len() - place) as u32);
        let smaller = rest.iter().filter(|&&s| s < rest[0]).count() as u32;
        let equal = rest.iter().filter(|&&s| s == rest[0]).count() as u32;
        let term = &count * smaller / left;
        count = &count * equal / left;
        term
    })
}

/// Turns a sorted `row`, which has `count` arrangements, into the one of `rank`.
pub(crate) fn unrank_in_place<T: Ord>(row: &mut [T], mut rank: BigUint, mut count: BigUint) {
    // row[place..] is sorted, and has `count` arrangements, of which we want number `rank`.
    for place in 0..row.len() {
        let rest = &mut row[place..];
        let left = rest.len();
        let chosen = (&rank * left / &count).to_usize().expect("the rank is below the count");
        let smaller = rest.partition_point(|item| item < &rest[chosen]);
        let equal = rest.partition_point(|item| item <= &rest[chosen]) - smaller;
        rank -= &count * smaller / left;
        count = count * equal / left;
        rest[..=smaller].rotate_right(1);
    }
}

pub(crate) struct Lex;

impl Method for Lex {
    fn rank(&self, row: &[u8]) -> BigUint {
        rank_terms(row).sum()
    }

    fn unrank(&self, sorted: &[u8], rank: &BigUint) -> Vec<u8> {
        let mut row = sorted.to_vec();
        unrank_in_place(&mut row, rank.clone(), arrangements(sorted));
        row
    }

    fn generator(&self, row: Vec<u8>) -> Box<dyn Generator> {
        Box::new(Row(row))
    }

    fn nesting(&self, n: usize) -> Nesting {
        Nesting { radices: (2..=n as u8).collect(), pattern: Pattern::Places }
    }

    fn step(&self, row: &mut [u8], _: &[u8], _: usize) {
        advance(row);
    }
}

/// The row is the algorithm's whole state.
struct Row(Vec<u8>);

impl Generator for Row {
    fn row(&self) -> &[u8] {
        &self.0
    }

    #[inline]
    fn advance(&mut self) -> bool {
        advance(&mut self.0)
    }
}
