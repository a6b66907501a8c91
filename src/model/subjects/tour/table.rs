//! The dynamic programme of Held and Karp, and of Bellman.
//!
//! For each set of cities and each last city in it, the table holds the length of the shortest path
//! that leaves home, visits just that set, and ends at that city. A set has one bit for each city,
//! and never holds home. Sets are filled in the order of their numbers, so that every set comes
//! after its subsets.

use std::collections::TryReserveError;

use num_bigint::BigUint;

use super::{Distances, Tour, cities::members};

pub struct Table {
    distances: Distances,
    /// A row for each set that is filled, with a column for each city but home.
    lengths: Vec<u32>,
    /// The next set to fill.
    next_set: u32,
    /// The paths that have been compared.
    pub(super) compared: u64,
}

impl Table {
    pub(super) fn new(distances: Distances) -> Result<Self, TryReserveError> {
        let (columns, mut lengths) = (distances.cities() - 1, Vec::new());
        lengths.try_reserve_exact(columns << columns)?;
        Ok(Self { distances, lengths, next_set: 0, compared: 0 })
    }

    /// The set of all cities but home.
    pub fn all(&self) -> u32 {
        (1 << self.distances.cities()) - 2
    }

    /// The number of paths that are compared for a whole table of `cities`.
    pub(super) fn comparisons(cities: usize) -> BigUint {
        (BigUint::from((cities - 1) * (cities - 2)) << (cities - 3)) + (cities - 1)
    }

    /// The entry for `last`, which must be in `set`.
    #[inline(always)]
    pub fn entry(&self, set: u32, last: u8) -> u32 {
        self.lengths[set as usize / 2 * (self.distances.cities() - 1) + usize::from(last) - 1]
    }

    /// The length of the shortest path through `set` and on to `city`, for each city of the set
    /// that it may come from.
    #[inline(always)]
    pub fn ways(&self, set: u32, city: u8) -> impl Iterator<Item = (u32, u8)> {
        members(set).map(move |via| (self.entry(set, via) + self.distances.between(city, via), via))
    }

    /// Fills up to `sets` more rows, and says whether any is left.
    pub(super) fn fill(&mut self, sets: usize) -> bool {
        for set in (self.next_set..=self.all()).step_by(2).take(sets) {
            let row = self.lengths.len();
            self.lengths.resize(row + self.distances.cities() - 1, 0);
            for last in members(set) {
                let shortest = self.ways(set ^ 1 << last, last).map(|(length, _)| length).min();
                self.lengths[row + usize::from(last) - 1] =
                    shortest.unwrap_or_else(|| self.distances.between(0, last));
            }
            let size = u64::from(set.count_ones());
            self.compared += size * size.saturating_sub(1).max(1);
            self.next_set = set + 2;
        }
        self.next_set <= self.all()
    }

    /// The cities, from home on, of the shortest path through `set` that goes on to `city`.
    pub fn path_before(&self, mut set: u32, mut city: u8) -> Vec<u8> {
        let mut path = Vec::new();
        while let Some((_, via)) = self.ways(set, city).min() {
            path.push(via);
            (set, city) = (set ^ 1 << via, via);
        }
        path.push(0);
        path.reverse();
        path
    }

    /// A shortest tour, once the table is full.
    pub fn best(&self) -> Option<Tour> {
        let all = Some(self.all()).filter(|&all| self.next_set > all)?;
        Some(Tour { length: self.ways(all, 0).min()?.0, cities: self.path_before(all, 0) })
    }
}
