//! Zaks, "A new algorithm for generation of permutations" (1984): every step reverses a prefix.
//! Digit k − 2 counts the reversals of the first k items.
//!
//! A whole listing of k − 1 items leaves them reversed. Reversing k items after that has the net
//! effect of rotating those k items one place to the right, which is how a row is unranked.

use super::odometer::{Rule, mirror, place_of};

#[derive(Clone, Copy)]
pub(crate) struct Zaks;

impl Rule for Zaks {
    #[inline]
    fn radix(self, _: usize, level: usize) -> u8 {
        level as u8 + 2
    }

    fn arrange(self, row: &mut [u8], digits: &[u8]) {
        for (level, &reversals) in digits.iter().enumerate().rev() {
            row[..level + 2].rotate_right(reversals.into());
        }
    }

    fn digits(self, target: &mut [u8]) -> Vec<u8> {
        let mut row: Vec<u8> = (0..target.len() as u8).collect();
        let mut digits = vec![0; row.len() - 1];
        for (level, digit) in digits.iter_mut().enumerate().rev() {
            let last = level + 1;
            let reversals = last - place_of(&row, target[last].into());
            row[..=last].rotate_right(reversals);
            *digit = reversals as u8;
        }
        digits
    }

    #[inline]
    fn step(self, row: &mut [u8], _: &[u8], level: usize) {
        step(row, level);
    }
}

/// [`Rule::step`], for items of any type.
#[inline(always)]
pub(crate) fn step<T>(row: &mut [T], level: usize) {
    mirror(&mut row[..level + 2]);
}
