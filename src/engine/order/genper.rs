//! The order in which GENPER outputs its rows, with the ranking of section 4 of
//! Lin, "Parallel algorithm for generating permutations on linear array".
//!
//! A row of m items is a row of m − 1 items with m appended, and a digit added to all, modulo m.

use super::{method::Pattern, odometer::Rule};

#[derive(Clone, Copy)]
pub(crate) struct Genper;

/// Adds `amount`, which is at most the row's length, to every symbol, modulo that length.
#[inline]
pub(crate) fn shift(row: &mut [u8], amount: usize) {
    // The sum could overflow a byte, so the test for wrapping round comes before it.
    let gap = (row.len() - amount) as u8;
    for symbol in row {
        *symbol = if *symbol < gap { *symbol + amount as u8 } else { *symbol - gap };
    }
}

/// Shifts `row` back until its largest symbol is last, and says by how much.
pub(crate) fn unshift(row: &mut [u8]) -> u8 {
    let m = row.len();
    let digit = (usize::from(row[m - 1]) + 1) % m;
    shift(row, m - digit);
    digit as u8
}

impl Rule for Genper {
    const PATTERN: Pattern = Pattern::Symbols;

    fn arrange(self, row: &mut [u8], digits: &[u8]) {
        for (m, &digit) in (2..).zip(digits.iter().rev()) {
            shift(&mut row[..m], digit.into());
        }
    }

    fn digits(self, row: &mut [u8]) -> Vec<u8> {
        (2..=row.len()).rev().map(|m| unshift(&mut row[..m])).collect()
    }

    #[inline]
    fn step(self, row: &mut [u8], _: &[u8], level: usize) {
        let n = row.len();
        for carry in 0..=level {
            shift(&mut row[..n - carry], 1);
        }
    }
}
