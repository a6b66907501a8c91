//! Steinhaus–Johnson–Trotter, or plain changes: item m sweeps to and fro across the smaller
//! items, and they take one step whenever it turns. Digit n − m counts its steps in this sweep.

use super::{
    method::Pattern,
    odometer::{Rule, place_of},
};

#[derive(Clone, Copy)]
pub(crate) struct Sjt;

/// Whether the item of digit `level` sweeps leftwards: it does when the smaller items have taken
/// an even number of steps. Of two neighbouring radices one is even, so two digits settle that.
#[inline]
pub(crate) fn sweeps_left(digits: &[u8], level: usize) -> bool {
    let digit = |level| usize::from(digits.get(level).copied().unwrap_or(0));
    let next_radix = digits.len() - level;
    (digit(level + 1) + next_radix * digit(level + 2)).is_multiple_of(2)
}

/// Turns the steps taken by the item of `level` into its index among the items up to it, and back.
#[inline]
fn along_sweep(digits: &[u8], level: usize, steps: usize) -> usize {
    if sweeps_left(digits, level) { digits.len() - level - steps } else { steps }
}

impl Rule for Sjt {
    const PATTERN: Pattern = Pattern::AlternatingPlaces;

    fn arrange(self, row: &mut [u8], digits: &[u8]) {
        for (level, &steps) in digits.iter().enumerate().rev() {
            let index = along_sweep(digits, level, steps.into());
            row[index..=digits.len() - level].rotate_right(1);
        }
    }

    fn digits(self, row: &mut [u8]) -> Vec<u8> {
        let mut digits = vec![0; row.len() - 1];
        for symbol in 1..row.len() {
            let before = &row[..place_of(row, symbol)];
            let index = before.iter().filter(|&&s| usize::from(s) < symbol).count();
            let level = digits.len() - symbol;
            digits[level] = along_sweep(&digits, level, index) as u8;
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
    // Every larger item is at the end of its sweep, on one side or the other.
    let parked_left = (0..level).filter(|&larger| sweeps_left(digits, larger)).count();
    let at = parked_left + along_sweep(digits, level, digits[level].into());
    row.swap(at, if sweeps_left(digits, level) { at - 1 } else { at + 1 });
}
