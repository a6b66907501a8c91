//! Whether a shuffle's results are too uneven to be chance.

use std::collections::BTreeMap;

use super::{Input, MAX_SIZE, ProgramLanguage};
use crate::permutations;

/// The chance that a fair shuffle is called unfair is below this, over all sizes together.
const FALSE_ALARMS: f64 = 5e-7;
/// Each size from 2 has one test of its permutations, and one of each item's places.
const TESTS: u8 = (MAX_SIZE - 1) * (MAX_SIZE + 4) / 2;

/// How many shuffles of `size` items are counted. Python is the slower.
pub(super) fn trials(size: u8, language: ProgramLanguage) -> u32 {
    let in_python = [10, 3_000, 15_000, 9_600, 4_800, 3_600][usize::from(size) - 1];
    if language == ProgramLanguage::Python { in_python } else { 2 * in_python }
}

/// A number s such that, if results have the `chances`, counts at least this far from them come
/// with a chance below e⁻ˢ.
///
/// This is the G-test. Its tail is bounded for every sample size, with no approximation, in Rohit
/// Agrawal's "Finite-Sample Concentration of the Multinomial in Relative Entropy" (2020).
pub fn surprise(counts: &[u32], chances: &[f64]) -> f64 {
    let total: f64 = counts.iter().copied().map(f64::from).sum();
    let seen = counts.iter().map(|&count| f64::from(count)).zip(chances).filter(|(c, _)| *c > 0.0);
    let distance: f64 = seen.map(|(count, chance)| count * (count / (total * chance)).ln()).sum();
    let freedom = counts.len() as f64 - 1.0;
    match distance > freedom && freedom > 0.0 {
        true => distance - freedom - freedom * (distance / freedom).ln(),
        false => 0.0,
    }
}

fn is_uneven(counts: &[u32]) -> bool {
    let chances = vec![1.0 / counts.len() as f64; counts.len()];
    surprise(counts, &chances) > (f64::from(TESTS) / FALSE_ALARMS).ln()
}

/// How often a shuffle of the numbers from 1 gave each permutation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tally {
    pub input: Input,
    pub counts: BTreeMap<Vec<u8>, u32>,
}

impl Tally {
    pub fn new(size: u8) -> Self {
        let input = Input::counting(size);
        Self { counts: permutations(&input.row).map(|row| (row, 0)).collect(), input }
    }

    /// `row` must be a permutation of the input.
    pub fn add(&mut self, row: &[u8], count: u32) {
        *self.counts.get_mut(row).expect("the row is a permutation") += count;
    }

    pub fn total(&self) -> u32 {
        self.counts.values().sum()
    }

    /// The permutations that came at all.
    pub fn seen(&self) -> impl Iterator<Item = &Vec<u8>> {
        self.counts.iter().filter(|entry| *entry.1 > 0).map(|entry| entry.0)
    }

    pub fn is_unfair(&self) -> bool {
        let places_of = |item: u8| {
            let mut places = vec![0; self.input.row.len()];
            for (row, count) in &self.counts {
                places[row.iter().position(|&symbol| symbol == item).unwrap_or(0)] += count;
            }
            places
        };
        is_uneven(&self.counts.values().copied().collect::<Vec<_>>())
            || self.input.row.iter().any(|&item| is_uneven(&places_of(item)))
    }

    /// Whether the counts are what `other`, which holds exact numbers of ways, would give.
    pub(super) fn fits(&self, other: &Self) -> bool {
        let share = |&ways: &u32| f64::from(ways) / f64::from(other.total());
        let chances: Vec<_> = other.counts.values().map(share).collect();
        surprise(&self.counts.values().copied().collect::<Vec<_>>(), &chances) < 1e4f64.ln()
    }
}
