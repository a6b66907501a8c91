//! Branch and bound, as an iterator over the nodes of its tree.
//!
//! The rest of a tour must leave the end of the path, join up the unvisited cities, and come home.
//! So it is no shorter than the shortest road out, a minimum spanning tree of those cities, and the
//! shortest road home. With the length of the path, these three make its bound.

use super::{Distances, Tour, cities::members};

/// The spanning trees whose lengths are remembered. Many paths leave the same cities unvisited.
const REMEMBERED_BITS: u32 = 16;

/// The order in which the branches of a node are tried.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Branching {
    /// The nearest city first, which soon finds a short tour and so cuts more.
    Nearest,
    /// By number, which meets the tours in the order of the exhaustive search.
    Numbered,
}

/// What the search does with a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The bound is below the best length, so its branches will be tried.
    Extended,
    Cut,
    /// The path is a whole tour, and the best so far.
    Improved,
}

/// One node of the tree: a path that is `depth` roads long and ends at `city`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Visit {
    pub depth: usize,
    pub city: u8,
    pub bound: u32,
    pub outcome: Outcome,
}

/// A node on the present path.
struct Level {
    city: u8,
    length: u32,
    /// The cities that have not been tried after it, one bit for each.
    untried: u32,
}

pub(super) struct Pruned {
    distances: Distances,
    branching: Branching,
    path: Vec<Level>,
    unvisited: u32,
    /// Sets of unvisited cities, each with the length of its spanning tree and its road home.
    remembered: Vec<(u32, u32)>,
    pub best: Option<Tour>,
}

impl Pruned {
    /// There may be up to 32 cities.
    pub fn new(distances: Distances, branching: Branching) -> Self {
        let unvisited = u32::MAX >> (32 - distances.cities()) & !1;
        let path = vec![Level { city: 0, length: 0, untried: unvisited }];
        let remembered = vec![(0, 0); 1 << REMEMBERED_BITS];
        Self { distances, branching, path, unvisited, remembered, best: None }
    }

    /// A length that no way from `city` through all of `unvisited` and home can beat.
    fn least_rest(&mut self, city: u8, unvisited: u32) -> u32 {
        let distances = &self.distances;
        let road = |from| nearest(distances, from, unvisited).map(|to| distances.between(from, to));
        let Some(out) = road(city) else { return distances.between(city, 0) };
        let slot = unvisited.wrapping_mul(0x9e37_79b9) >> (32 - REMEMBERED_BITS);
        let known = &mut self.remembered[slot as usize];
        if known.0 != unvisited {
            let mut length = road(0).unwrap_or(0);
            spanning_tree(distances, unvisited, |a, b| length += distances.between(a, b));
            *known = (unvisited, length);
        }
        out + known.1
    }
}

impl Iterator for Pruned {
    type Item = Visit;

    fn next(&mut self) -> Option<Visit> {
        while let Some(finished) = self.path.pop_if(|level| level.untried == 0) {
            self.unvisited |= 1 << finished.city;
        }
        let (depth, level) = (self.path.len(), self.path.last_mut()?);
        let city = match self.branching {
            Branching::Nearest => nearest(&self.distances, level.city, level.untried)?,
            Branching::Numbered => members(level.untried).next()?,
        };
        level.untried ^= 1 << city;
        let length = level.length + self.distances.between(level.city, city);
        let unvisited = self.unvisited ^ 1 << city;
        let bound = length + self.least_rest(city, unvisited);
        let outcome = if self.best.as_ref().is_some_and(|best| bound >= best.length) {
            Outcome::Cut
        } else if unvisited == 0 {
            let cities = self.path.iter().map(|level| level.city).chain([city]).collect();
            self.best = Some(Tour { length: bound, cities });
            Outcome::Improved
        } else {
            self.path.push(Level { city, length, untried: unvisited });
            self.unvisited = unvisited;
            Outcome::Extended
        };
        Some(Visit { depth, city, bound, outcome })
    }
}

/// The city of `set` that is nearest to `from`. Of equals it is the first.
pub(super) fn nearest(distances: &Distances, from: u8, set: u32) -> Option<u8> {
    members(set).min_by_key(|&city| distances.between(from, city))
}

/// Gives `add_road` each road of a minimum spanning tree of `set`, by Prim's algorithm.
pub(super) fn spanning_tree(distances: &Distances, set: u32, mut add_road: impl FnMut(u8, u8)) {
    let Some(mut newest) = members(set).next() else { return };
    // For each city outside the tree, its shortest road into the tree, and where that road ends.
    let mut links = [(u32::MAX, 0); 32];
    let mut outside = set ^ 1 << newest;
    while outside != 0 {
        let mut closest = (u32::MAX, 0);
        for city in members(outside) {
            let link = &mut links[usize::from(city)];
            *link = (*link).min((distances.between(newest, city), newest));
            closest = closest.min((link.0, city));
        }
        newest = closest.1;
        outside ^= 1 << newest;
        add_road(links[usize::from(newest)].1, newest);
    }
}
