//! What a shuffle does, worked out exactly: in how many ways it reaches each permutation, and how
//! likely each item is to end in each place.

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

/// For each permutation of the places, in dictionary order, the sequences of draws that lead to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ways {
    pub method: Method,
    pub permutations: Vec<Vec<u8>>,
    pub counts: Vec<u32>,
}

impl Ways {
    /// There are none for more than [`MAX_COUNTED_ITEMS`].
    pub fn count(method: Method, n: usize) -> Option<Self> {
        let listing = Listing::distinct(Order::Lex, n).ok().filter(|_| n <= MAX_COUNTED_ITEMS)?;
        let permutations: Vec<_> = listing.rows(&BigUint::ZERO).ok()?.collect();
        let mut counts = vec![0; permutations.len()];
        counts[0] = 1;
        for round in method.rounds(n) {
            let mut next = vec![0; counts.len()];
            for (row, &ways) in permutations.iter().zip(&counts).filter(|(_, ways)| **ways > 0) {
                let mut row = row.clone();
                for drawn in 0..round.choices {
                    row.swap(round.place, drawn);
                    next[small_rank(&row)] += ways;
                    row.swap(round.place, drawn);
                }
            }
            counts = next;
        }
        Some(Self { method, permutations, counts })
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
                let branch = |drawn| {
                    let mut row = row.clone();
                    row.swap(round.place, drawn);
                    (row, [draws, &[drawn][..]].concat())
                };
                (0..round.choices).map(branch).collect::<Vec<_>>()
            };
            paths = paths.iter().flat_map(branches).collect();
        }
        let mut sequences = vec![Vec::new(); self.counts.len()];
        paths.into_iter().for_each(|(row, draws)| sequences[small_rank(&row)].push(draws));
        sequences
    }

    /// Whether the shuffle is fair, and why.
    pub fn verdict(&self) -> String {
        let (total, results) = (grouped(&self.total()), grouped(&self.counts.len()));
        let (fewest, most) =
            self.counts.iter().fold((u32::MAX, 0), |(a, b), &n| (a.min(n), b.max(n)));
        let never = grouped(&self.counts.iter().filter(|&&ways| ways == 0).count());
        if self.counts.len() == 1 {
            "A single item has one permutation, so every shuffle of it is fair.".into()
        } else if fewest == most {
            format!(
                "The draws can come out in {total} ways, which the {results} permutations share equally. This is fair."
            )
        } else if fewest == 0 {
            format!(
                "There are {results} permutations, but the draws can reach only {total}, and never the other {never}. This is not fair."
            )
        } else {
            format!(
                "The draws can come out in {total} ways, which {results} permutations cannot share equally: they get from {fewest} to {most}. This is not fair."
            )
        }
    }
}

/// How likely each item is to end in each place. Many items are put into equal groups.
#[derive(Clone, Debug, PartialEq)]
pub struct PlaceChances {
    pub n: usize,
    /// The number of groups, which is `n` for a few items.
    pub groups: usize,
    /// For each group of items by where they start, the share that ends in each group of places.
    pub chances: Vec<f64>,
}

impl PlaceChances {
    const MAX_GROUPS: usize = 12;

    pub(super) fn groups_for(n: usize) -> usize {
        n.min(Self::MAX_GROUPS)
    }

    /// The group of the item or place at `index`, of `n`.
    pub(super) fn group_of(index: usize, n: usize) -> usize {
        index * Self::groups_for(n) / n
    }

    /// The first index in `group`. The group after the last starts at `n`.
    pub fn start_of(&self, group: usize) -> usize {
        (group * self.n).div_ceil(self.groups)
    }

    pub fn size_of(&self, group: usize) -> usize {
        self.start_of(group + 1) - self.start_of(group)
    }

    pub fn new(method: Method, n: usize) -> Self {
        let groups = Self::groups_for(n);
        let mut table = Self { n, groups, chances: vec![0.0; groups * groups] };
        let rounds = method.rounds(n);
        for group in 0..groups {
            // The chance that an item picked from this group stands at each place.
            let share = 1.0 / table.size_of(group) as f64;
            let mut at: Vec<_> = (0..n)
                .map(|index| if Self::group_of(index, n) == group { share } else { 0.0 })
                .collect();
            for round in &rounds {
                let (each, stays) = (1.0 / round.choices as f64, at[round.place]);
                let arriving = at[..round.choices].iter().sum::<f64>() * each;
                at[..round.choices]
                    .iter_mut()
                    .for_each(|chance| *chance += (stays - *chance) * each);
                at[round.place] = arriving;
            }
            for (place, chance) in at.into_iter().enumerate() {
                table.chances[group * groups + Self::group_of(place, n)] += chance;
            }
        }
        table
    }

    /// The share of any group of items that a fair shuffle sends to this group of places.
    pub fn fair_chance(&self, place_group: usize) -> f64 {
        self.size_of(place_group) as f64 / self.n as f64
    }
}
