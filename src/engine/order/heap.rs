//! Heap, "Permutations by interchanges" (1963): list the first k − 1 items, swap another item
//! into place k, and repeat. Digit k − 2 counts the swaps made at place k.

use super::odometer::Rule;

#[derive(Clone, Copy)]
pub(crate) struct Heap;

/// The index that is swapped with index `last`, after `swaps` earlier swaps there.
#[inline]
pub(crate) fn partner(last: usize, swaps: u8) -> usize {
    if last.is_multiple_of(2) { 0 } else { swaps.into() }
}

/// Leaves `row` as a whole listing of it would.
fn run_through(row: &mut [u8]) {
    let k = row.len();
    if k == 2 || k % 2 == 1 {
        row.swap(0, k - 1);
    } else {
        row[1..k - 1].rotate_right(2);
        row.rotate_left(1);
    }
}

/// Skips the block of rows in which index `last` holds its present item.
fn skip_block(row: &mut [u8], last: usize, swaps: u8) {
    run_through(&mut row[..last]);
    row.swap(partner(last, swaps), last);
}

impl Rule for Heap {
    fn radix(self, _: usize, level: usize) -> u8 {
        level as u8 + 2
    }

    fn arrange(self, row: &mut [u8], digits: &[u8]) {
        for (level, &digit) in digits.iter().enumerate().rev() {
            (0..digit).for_each(|swaps| skip_block(row, level + 1, swaps));
        }
    }

    fn digits(self, target: &mut [u8]) -> Vec<u8> {
        let mut row: Vec<u8> = (0..target.len() as u8).collect();
        let mut digits = vec![0; row.len() - 1];
        for (level, swaps) in digits.iter_mut().enumerate().rev() {
            while row[level + 1] != target[level + 1] {
                skip_block(&mut row, level + 1, *swaps);
                *swaps += 1;
            }
        }
        digits
    }

    #[inline]
    fn step(self, row: &mut [u8], digits: &[u8], level: usize) {
        row.swap(partner(level + 1, digits[level]), level + 1);
    }
}
