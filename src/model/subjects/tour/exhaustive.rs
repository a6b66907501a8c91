//! The exhaustive search, which measures every tour of a range in dictionary order.
//!
//! A tour keeps the length of the start that it shares with the tour before. The 24 tours that
//! differ only in their last four cities are measured together, from distances that are read once.

use super::{Distances, Tour};
use crate::lex;

/// The room in the table of distances. A power of two spares the checks of the indices.
const MAX_CITIES: usize = 16;
/// The cities at the end of a tour whose orders make one block, and the number of those orders.
const TAIL: usize = 4;
const BLOCK: u64 = 24;

pub(super) struct Exhaustive {
    distances: [[u32; MAX_CITIES]; MAX_CITIES],
    /// The next tour to measure.
    tour: Vec<u8>,
    /// `lengths[i]` is the length of the path up to `tour[i]`, for each `i` below `measured`.
    lengths: [u32; MAX_CITIES],
    measured: usize,
    left: u64,
    pub tried: u64,
    /// The first of the shortest tours so far.
    pub best: Option<Tour>,
}

impl Exhaustive {
    /// The search of `count` tours, from `first` on.
    pub fn new(distances: &Distances, first: Vec<u8>, count: u64) -> Self {
        let mut table = [[0; MAX_CITIES]; MAX_CITIES];
        for (a, b) in first.iter().flat_map(|&a| first.iter().map(move |&b| (a, b))) {
            table[usize::from(a)][usize::from(b)] = distances.between(a, b);
        }
        let (lengths, best) = ([0; MAX_CITIES], None);
        Self { distances: table, tour: first, lengths, measured: 1, left: count, tried: 0, best }
    }

    /// Makes up to `turns` turns, each of a tour or a block, and says whether any tour is left.
    pub fn work(&mut self, turns: usize) -> bool {
        let n = self.tour.len();
        for _ in 0..turns {
            if self.left == 0 {
                break;
            }
            let best = self.best.as_ref().map_or(u32::MAX, |best| best.length);
            let starts_block = n > TAIL && self.left >= BLOCK && self.tour[n - TAIL..].is_sorted();
            // A block that holds a better tour is gone through again, one tour at a time.
            let tours = if starts_block && self.shortest_of_block() >= best {
                self.tour[n - TAIL..].reverse();
                BLOCK
            } else {
                let length = self.length_up_to(n - 1) + self.between(self.tour[n - 1], 0);
                if length < best {
                    self.best = Some(Tour { length, cities: self.tour.clone() });
                }
                1
            };
            (self.tried, self.left) = (self.tried + tours, self.left - tours);
            let changed = 1 + lex::step(&mut self.tour[1..], u8::lt).unwrap_or(0);
            self.measured = self.measured.min(changed);
        }
        self.left > 0
    }

    #[inline(always)]
    fn between(&self, a: u8, b: u8) -> u32 {
        self.distances[usize::from(a) % MAX_CITIES][usize::from(b) % MAX_CITIES]
    }

    #[inline(always)]
    fn length_up_to(&mut self, place: usize) -> u32 {
        for i in self.measured..=place {
            self.lengths[i] = self.lengths[i - 1] + self.between(self.tour[i - 1], self.tour[i]);
        }
        self.measured = place + 1;
        self.lengths[place]
    }

    #[inline(always)]
    fn shortest_of_block(&mut self) -> u32 {
        let place = self.tour.len() - TAIL - 1;
        let start = self.length_up_to(place);
        let [from, a, b, c, d] = self.tour[place..] else {
            unreachable!("the tail has four cities")
        };
        let ending = |a, b, c, d| {
            let middle = self.between(a, b) + self.between(b, c) + self.between(c, d);
            self.between(from, a) + middle + self.between(d, 0)
        };
        let of_two = |a, b, c, d| ending(a, b, c, d).min(ending(a, b, d, c));
        let of_six =
            |a, b, c, d| of_two(a, b, c, d).min(of_two(a, c, b, d)).min(of_two(a, d, b, c));
        let of_twelve = |a, b, c, d| of_six(a, b, c, d).min(of_six(b, a, c, d));
        start + of_twelve(a, b, c, d).min(of_twelve(c, d, a, b))
    }
}
