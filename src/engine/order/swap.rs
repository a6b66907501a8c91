//! The usual backtracking method: swap each item from place k onwards into place k, list the
//! places after k, and swap back. Digit n − 2 − k says how far right of k the swapped item stood.

use super::odometer::{Rule, place_of};

#[derive(Clone, Copy)]
pub(crate) struct Swap;

impl Rule for Swap {
    #[inline]
    fn radix(self, _: usize, level: usize) -> u8 {
        level as u8 + 2
    }

    fn arrange(self, row: &mut [u8], digits: &[u8]) {
        for (place, &distance) in digits.iter().rev().enumerate() {
            row.swap(place, place + usize::from(distance));
        }
    }

    fn digits(self, target: &mut [u8]) -> Vec<u8> {
        let mut row: Vec<u8> = (0..target.len() as u8).collect();
        let mut digits = vec![0; row.len() - 1];
        for (place, digit) in digits.iter_mut().rev().enumerate() {
            let distance = place_of(&row[place..], target[place].into());
            row.swap(place, place + distance);
            *digit = distance as u8;
        }
        digits
    }

    #[inline]
    fn step(self, row: &mut [u8], digits: &[u8], level: usize) {
        step(row, digits, level);
    }
}

/// [`Rule::step`], for items of any type.
#[inline(always)]
pub(crate) fn step<T>(row: &mut [T], digits: &[u8], level: usize) {
    let last = row.len() - 1;
    let place = last - 1 - level;
    // Each place further right has made its final swap, with the last place, and undoes it.
    for finished in (place + 1..last).rev() {
        row.swap(finished, last);
    }
    let partner = place + usize::from(digits[level]);
    row.swap(place, partner);
    row.swap(place, partner + 1);
}
