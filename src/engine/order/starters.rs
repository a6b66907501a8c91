//! PGuES, PERMUT1 and PERMUT2, from Karim, Ibrahim, Omar and Ahmad, "New Permutation Generation
//! Under Exchange Strategy".
//!
//! Digit 0 picks column A or its mirror image B. Digit `place + 1` counts the moves made at index
//! `place`: those at index 0 make a starter's rows, and those further right make the starters.

use super::odometer::{Rule, mirror, place_of, turn_left, turn_right};

/// Whether rotation, and not exchange, makes the starters and the rows.
#[derive(Clone, Copy)]
pub(crate) struct Starters {
    rotates_starters: bool,
    rotates_rows: bool,
}

pub(crate) const PGUES: Starters = Starters { rotates_starters: false, rotates_rows: false };
pub(crate) const PERMUT1: Starters = Starters { rotates_starters: true, rotates_rows: true };
pub(crate) const PERMUT2: Starters = Starters { rotates_starters: false, rotates_rows: true };

impl Starters {
    /// Makes the first `moves` moves at `place`.
    pub(crate) fn shift(self, row: &mut [u8], place: usize, moves: usize) {
        match self.rotates(place) {
            true => row[place..].rotate_left(moves),
            false => row[place..][..=moves].rotate_left(1),
        }
    }

    /// Whether a move at `place` is a rotation.
    #[inline]
    pub(crate) fn rotates(self, place: usize) -> bool {
        if place == 0 { self.rotates_rows } else { self.rotates_starters }
    }

    /// Takes back the moves at every place, and gives their numbers. A row of column A ends up
    /// sorted, and a row of column B with its last two items the wrong way round.
    fn undo_moves(self, row: &mut [u8]) -> Vec<u8> {
        let n = row.len();
        let undo = |place: usize| {
            let suffix = &mut row[place..];
            let (at, length) = (place_of(suffix, place), suffix.len());
            if self.rotates(place) {
                suffix.rotate_left(at);
                ((length - at) % length) as u8
            } else {
                suffix[..=at].rotate_right(1);
                at as u8
            }
        };
        (0..n - 2).map(undo).collect()
    }
}

impl Rule for Starters {
    #[inline]
    fn radix(self, n: usize, level: usize) -> u8 {
        if level == 0 { 2 } else { (n + 1 - level) as u8 }
    }

    fn arrange(self, row: &mut [u8], digits: &[u8]) {
        let Some((&column, moves)) = digits.split_first() else { return };
        for (place, &count) in moves.iter().enumerate().rev() {
            self.shift(row, place, count.into());
        }
        if column == 1 {
            row.reverse();
        }
    }

    fn digits(self, row: &mut [u8]) -> Vec<u8> {
        if row.len() == 1 {
            return Vec::new();
        }
        let mut mirrored: Vec<u8> = row.iter().rev().copied().collect();
        let moves = self.undo_moves(row);
        match row.is_sorted() {
            true => [vec![0], moves].concat(),
            false => [vec![1], self.undo_moves(&mut mirrored)].concat(),
        }
    }

    #[inline]
    fn step(self, row: &mut [u8], digits: &[u8], level: usize) {
        self.step_items(row, digits, level);
    }
}

impl Starters {
    /// [`Rule::step`], for items of any type.
    #[inline(always)]
    pub(crate) fn step_items<T>(self, row: &mut [T], digits: &[u8], level: usize) {
        mirror(row);
        let Some(place) = level.checked_sub(1) else { return };
        for finished in 0..place {
            match self.rotates(finished) {
                true => turn_left(&mut row[finished..]),
                false => turn_right(&mut row[finished..]),
            }
        }
        if self.rotates(place) {
            turn_left(&mut row[place..]);
        } else {
            let at = place + usize::from(digits[level]);
            row.swap(at, at + 1);
        }
    }
}
