//! The lexicographic order, on slices of anything that can be compared.
//!
//! Algorithms 2.1 and 3.1 of Thanh, Loan and Ham, "From Permutations to Iterative Permutations",
//! with both scans bounded: as printed they run off the array.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Generator, Method, Nesting, Pattern};
use crate::engine::multiset::arrangements;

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
pub fn retreat<T: Ord>(row: &mut [T]) -> bool {
    step(row, T::gt).is_some()
}

/// One step in the order that `less` defines. Gives the first place that changed.
#[inline]
pub(crate) fn step<T>(row: &mut [T], less: impl Fn(&T, &T) -> bool) -> Option<usize> {
    let p = row.windows(2).rposition(|pair| less(&pair[0], &pair[1]))?;
    // The tail never rises, so its items above row[p] come first, and the last is the smallest.
    let above = row[p + 1..].iter().take_while(|item| less(&row[p], item)).count();
    row.swap(p, p + above);
    row[p + 1..].reverse();
    Some(p)
}

/// `row` in rising order.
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

pub(crate) struct Lex;

impl Method for Lex {
    fn rank(&self, row: &[u8]) -> BigUint {
        rank_terms(row).sum()
    }

    fn unrank(&self, sorted: &[u8], rank: &BigUint) -> Vec<u8> {
        let (mut row, mut rank, mut count) = (sorted.to_vec(), rank.clone(), arrangements(sorted));
        // row[place..] is sorted, and has `count` arrangements, of which we want number `rank`.
        for place in 0..row.len() {
            let rest = &mut row[place..];
            let left = rest.len() as u32;
            let share = (&rank * left / &count).to_usize().expect("the rank is below the count");
            let smaller = rest.partition_point(|&s| s < rest[share]);
            let equal = rest.partition_point(|&s| s <= rest[share]) - smaller;
            rank -= &count * smaller as u32 / left;
            count = count * equal as u32 / left;
            rest[..=smaller].rotate_right(1);
        }
        row
    }

    fn generator(&self, row: Vec<u8>) -> Box<dyn Generator> {
        Box::new(Row(row))
    }

    fn nesting(&self, n: usize) -> Nesting {
        Nesting { radices: (2..=n as u8).collect(), pattern: Pattern::Places }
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
