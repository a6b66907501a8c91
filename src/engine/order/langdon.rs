//! Langdon, "An algorithm for generating permutations" (1967): rotate the first k items left,
//! from k = n, and go on to k − 1 whenever item k is back in place k.

use super::odometer::{Rule, place_of, turn_left};

#[derive(Clone, Copy)]
pub(crate) struct Langdon;

impl Rule for Langdon {
    fn arrange(self, row: &mut [u8], digits: &[u8]) {
        for (k, &turns) in (2..).zip(digits.iter().rev()) {
            row[..k].rotate_left(turns.into());
        }
    }

    fn digits(self, row: &mut [u8]) -> Vec<u8> {
        let n = row.len();
        let rotate_back = |k: usize| {
            let turns = k - 1 - place_of(row, k - 1);
            row[..k].rotate_right(turns);
            turns as u8
        };
        (2..=n).rev().map(rotate_back).collect()
    }

    #[inline]
    fn step(self, row: &mut [u8], _: &[u8], level: usize) {
        step(row, level);
    }
}

/// [`Rule::step`], for items of any type.
#[inline(always)]
pub(crate) fn step<T>(row: &mut [T], level: usize) {
    let n = row.len();
    for carry in 0..=level {
        turn_left(&mut row[..n - carry]);
    }
}
