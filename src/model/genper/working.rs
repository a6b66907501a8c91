//! The rank and unrank of section 4 of Lin's paper, with the working shown.

use num_bigint::BigUint;

use super::run::remainder;
use crate::engine::order::genper::{shift, unshift};

/// A row of m items, as a row of m − 1 items with m appended and `digit` added to all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Level {
    pub row: Vec<u8>,
    /// `row` with `digit` taken off again. It ends in m.
    pub header: Vec<u8>,
    pub digit: u8,
    /// m times the rank of the level below, plus `digit`.
    pub rank: BigUint,
}

/// The levels of `row`, from 1 item up to all. `row` must be a permutation of 0 to n − 1.
pub fn rank(row: &[u8]) -> Vec<Level> {
    let (mut levels, mut rest) = (Vec::new(), row.to_vec());
    while !rest.is_empty() {
        let row = rest.clone();
        let digit = unshift(&mut rest);
        levels.insert(0, Level { row, header: rest.clone(), digit, rank: BigUint::ZERO });
        rest.pop();
    }
    let mut rank = BigUint::ZERO;
    for level in &mut levels {
        rank = rank * level.row.len() as u32 + u32::from(level.digit);
        level.rank = rank.clone();
    }
    levels
}

/// The levels of the row of `n` items that has `rank`, which must be below n!.
pub fn unrank(n: usize, rank: &BigUint) -> Vec<Level> {
    let (mut levels, mut rest) = (Vec::new(), rank.clone());
    for m in (1..=n).rev() {
        let digit = remainder(&rest, m) as u8;
        levels.insert(0, Level { row: Vec::new(), header: Vec::new(), digit, rank: rest.clone() });
        rest /= m as u32;
    }
    let mut row = Vec::new();
    for level in &mut levels {
        row.push(row.len() as u8);
        level.header = row.clone();
        shift(&mut row, level.digit.into());
        level.row = row.clone();
    }
    levels
}
