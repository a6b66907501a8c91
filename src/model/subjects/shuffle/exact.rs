//! In how many ways a shuffle reaches each permutation, worked out exactly.

use std::collections::BTreeMap;

use super::Method;
use crate::{BigUint, Listing, Order, model::words::grouped};

/// The most items whose permutations are counted one by one.
pub const MAX_COUNTED_ITEMS: usize = 7;

/// The lexicographic rank of a permutation of a few different symbols.
pub(super) fn small_rank(row: &[u8]) -> usize {
    let smaller_later =
        |index: usize| row[index..].iter().filter(|&&later| later < row[index]).count();
    (0..row.len()).fold(0, |rank, index| rank * (row.len() - index) + smaller_later(index))
}

/// For each result of a shuffle, the sequences of draws that lead to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ways {
    pub method: Method,
    /// For each result, the first permutation of the places that gives it, in dictionary order.
    pub permutations: Vec<Vec<u8>>,
    pub counts: Vec<u32>,
    /// For each permutation of the places, the index of its result.
    result_of: Vec<usize>,
}

impl Ways {
    /// The ways for `n` different items. There are none for more than [`MAX_COUNTED_ITEMS`].
    pub fn count(method: Method, n: usize) -> Option<Self> {
        let listing = Listing::distinct(Order::Lex, n).ok().filter(|_| n <= MAX_COUNTED_ITEMS)?;
        let permutations: Vec<_> = listing.rows(&BigUint::ZERO).ok()?.collect();
        let (mut counts, mut moved) = (vec![0; permutations.len()], vec![0; n]);
        counts[0] = 1;
        for round in method.rounds(n) {
            let mut next = vec![0; counts.len()];
            for (row, &ways) in permutations.iter().zip(&counts).filter(|(_, ways)| **ways > 0) {
                for drawn in round.ways() {
                    moved.copy_from_slice(row);
                    round.apply(&mut moved, drawn);
                    next[small_rank(&moved)] += ways;
                }
            }
            counts = next;
        }
        Some(Self { method, result_of: (0..counts.len()).collect(), permutations, counts })
    }

    /// The ways for the items `typed`. Permutations that differ only in equal items are one result.
    pub fn for_items(method: Method, typed: &[u8]) -> Option<Self> {
        let by_place = Self::count(method, typed.len())?;
        let (mut indices, mut permutations) = (BTreeMap::new(), Vec::new());
        let result = |places: Vec<u8>| {
            let row: Vec<_> = places.iter().map(|&place| typed[usize::from(place)]).collect();
            *indices.entry(row).or_insert_with(|| {
                permutations.push(places);
                permutations.len() - 1
            })
        };
        let result_of = by_place.permutations.into_iter().map(result).collect();
        let ways = Self { method, permutations, counts: Vec::new(), result_of };
        Some(Self { counts: ways.by_result(&by_place.counts), ..ways })
    }

    /// Adds up counts for each permutation of the places into counts for each result.
    pub(super) fn by_result(&self, by_place: &[u32]) -> Vec<u32> {
        let mut counts = vec![0; self.permutations.len()];
        self.result_of.iter().zip(by_place).for_each(|(&result, count)| counts[result] += count);
        counts
    }

    /// Whether some of the items are equal.
    pub fn has_repeats(&self) -> bool {
        self.permutations.len() < self.result_of.len()
    }

    /// The number of sequences of draws, all of which are equally likely.
    pub fn total(&self) -> u32 {
        self.counts.iter().sum()
    }

    /// The ways that each permutation would have in a fair shuffle.
    pub fn fair_share(&self) -> f64 {
        f64::from(self.total()) / self.counts.len() as f64
    }

    /// For each permutation, every sequence of draws that leads to it. It is meant for a few items.
    pub fn sequences(&self) -> Vec<Vec<Vec<usize>>> {
        let start = &self.permutations[0];
        let mut paths = vec![(start.clone(), Vec::new())];
        for round in self.method.rounds(start.len()) {
            let branches = |(row, draws): &(Vec<u8>, Vec<usize>)| {
                let branch = |(way, drawn)| {
                    let mut row = row.clone();
                    round.apply(&mut row, drawn);
                    (row, [draws, &[way][..]].concat())
                };
                round.ways().enumerate().map(branch).collect::<Vec<_>>()
            };
            paths = paths.iter().flat_map(branches).collect();
        }
        let mut sequences = vec![Vec::new(); self.counts.len()];
        for (row, draws) in paths {
            sequences[self.result_of[small_rank(&row)]].push(draws);
        }
        sequences
    }

    /// Whether the shuffle is fair, and why.
    pub fn verdict(&self) -> String {
        let (total, results) = (grouped(&self.total()), grouped(&self.counts.len()));
        let (fewest, most) =
            self.counts.iter().fold((u32::MAX, 0), |(a, b), &n| (a.min(n), b.max(n)));
        let never = self.counts.iter().filter(|&&ways| ways == 0).count();
        let (reached, never) = (grouped(&(self.counts.len() - never)), grouped(&never));
        let permutations =
            if self.has_repeats() { "distinct permutations" } else { "permutations" };
        if self.counts.len() == 1 {
            "These items have only one permutation, so every shuffle of them is fair.".into()
        } else if fewest == most && self.has_repeats() && self.method != Method::FisherYates {
            format!(
                "The draws can come out in {total} ways, which the {results} {permutations} share equally. This is fair for these items, but the method is not fair for all items."
            )
        } else if fewest == most {
            format!(
                "The draws can come out in {total} ways, which the {results} {permutations} share equally. This is fair."
            )
        } else if fewest == 0 {
            format!(
                "There are {results} {permutations}, but the draws can reach only {reached}, and never the other {never}. This is not fair."
            )
        } else {
            let (fewest, most) = (grouped(&fewest), grouped(&most));
            format!(
                "The draws can come out in {total} ways, which the {results} {permutations} do not share equally: they get from {fewest} to {most}. This is not fair."
            )
        }
    }
}
