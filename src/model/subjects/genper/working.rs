//! The rank and unrank of section 4 of Lin's paper, with the working shown.

use num_bigint::BigUint;

use super::{Simulation, run::remainder};
use crate::{
    engine::order::genper::{shift, unshift},
    model::{walkthrough::mention, words::compact_number},
};

/// The most digits of a rank that a sentence spells out.
const MAX_DIGITS: usize = 27;

/// What the reader has asked to have worked out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Query {
    RankOf(Vec<u8>),
    Unrank(BigUint),
}

impl Query {
    /// The levels, from 1 item up. A rank is taken among the permutations of `n` items.
    pub fn levels(&self, n: usize) -> Vec<Level> {
        match self {
            Self::RankOf(row) => rank(row),
            Self::Unrank(rank) => unrank(n, rank),
        }
    }
}

/// The answer to a [`Query`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Working {
    pub levels: Vec<Level>,
    pub sentence: String,
    /// The rank and the permutation, as in `11: 2 4 1 3`.
    pub readout: String,
    /// The tick that completes the permutation, if the run has it.
    pub tick: Option<BigUint>,
}

impl Working {
    pub fn new(Simulation { run, items, .. }: &Simulation, query: &Query) -> Self {
        let levels = query.levels(run.n());
        let Level { row, rank, .. } = &levels[levels.len() - 1];
        let is_of_run = row.len() == run.n();
        let permutation = if is_of_run { mention(items, row) } else { numbers(row) };
        Self {
            sentence: format!("{permutation} has rank {}.", compact_number(rank, MAX_DIGITS)),
            readout: format!("{rank}: {}", numbers(row)),
            tick: run.tick_of(rank).filter(|_| is_of_run),
            levels,
        }
    }
}

/// Lines of working, under the instruction that they follow.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stage {
    pub instruction: &'static str,
    pub lines: Vec<String>,
}

/// `row` as the numbers from 1 that the registers hold.
pub fn numbers(row: &[u8]) -> String {
    row.iter().map(|symbol| (symbol + 1).to_string()).collect::<Vec<_>>().join(" ")
}

/// From a permutation to its rank: down through the levels for the digits, and then back up.
pub fn ranking_stages(levels: &[Level]) -> [Stage; 2] {
    let digit = |Level { row, header, digit, .. }: &Level| {
        let (m, row, header) = (row.len(), numbers(row), numbers(header));
        format!("{row} has the digit {digit}. Subtracting it gives {header}. Drop the {m}.")
    };
    let sum = |pair: &[Level]| {
        let [inner, outer] =
            [&pair[0].rank, &pair[1].rank].map(|rank| compact_number(rank, MAX_DIGITS));
        format!("{} × {inner} + {} = {outer}", pair[1].row.len(), pair[1].digit)
    };
    [
        Stage {
            instruction: "The digit of a permutation is its distance from the header of its \
                          cycle. That is its last item, or 0 for a header.",
            lines: levels[1..].iter().rev().map(digit).collect(),
        },
        Stage {
            instruction: "Start from 0. Multiply by each length, and add its digit.",
            lines: levels.windows(2).map(sum).collect(),
        },
    ]
}

/// From a rank to its permutation.
pub fn unranking_stages(levels: &[Level]) -> [Stage; 2] {
    let division = |pair: &[Level]| {
        let [inner, outer] =
            [&pair[0].rank, &pair[1].rank].map(|rank| compact_number(rank, MAX_DIGITS));
        format!("{outer} ÷ {} is {inner}, with remainder {}.", pair[1].row.len(), pair[1].digit)
    };
    let addition = |Level { row, header, digit, .. }: &Level| {
        format!("Adding {digit} to {} gives {}.", numbers(header), numbers(row))
    };
    [
        Stage {
            instruction: "Divide by each length. The remainders are the digits.",
            lines: levels.windows(2).rev().map(division).collect(),
        },
        Stage {
            instruction: "Start from 1. Append the next number, and add its digit to every item. \
                          After the greatest item comes 1.",
            lines: levels[1..].iter().map(addition).collect(),
        },
    ]
}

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
fn rank(row: &[u8]) -> Vec<Level> {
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
fn unrank(n: usize, rank: &BigUint) -> Vec<Level> {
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
