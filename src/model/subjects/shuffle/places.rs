//! How likely each item is to end in each place, worked out exactly.

use super::Method;

/// How likely each item is to end in each place. Many items are put into groups, whose sizes differ
/// by at most one.
#[derive(Clone, Debug, PartialEq)]
pub struct PlaceChances {
    pub n: usize,
    /// The number of groups, which is `n` for a few items.
    pub groups: usize,
    /// For each group of items by where they start, the share that ends in each group of places.
    pub chances: Vec<f64>,
    /// For each group, the weight in it of the item that starts at each place. They add up to 1.
    weights: Vec<Vec<f64>>,
}

impl PlaceChances {
    /// A deck of 52 cards falls into this many equal groups.
    const MAX_GROUPS: usize = 13;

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

    /// The chances for `n` different items.
    pub fn new(method: Method, n: usize) -> Self {
        Self::for_items(method, &(0..=u8::MAX).take(n).collect::<Vec<_>>())
    }

    /// The chances for the items `typed`. Nobody can tell equal items apart, so each has the mean
    /// of their chances.
    pub fn for_items(method: Method, typed: &[u8]) -> Self {
        let (n, groups) = (typed.len(), Self::groups_for(typed.len()));
        let mut table =
            Self { n, groups, chances: vec![0.0; groups * groups], weights: Vec::new() };
        let rounds = method.rounds(n);
        for group in 0..groups {
            let members = &typed[table.start_of(group)..table.start_of(group + 1)];
            let weight = |item: &u8| {
                let copies = |row: &[u8]| row.iter().filter(|&other| other == item).count() as f64;
                copies(members) / copies(typed) / members.len() as f64
            };
            // The chance that an item picked from this group stands at each place.
            let mut at: Vec<_> = typed.iter().map(weight).collect();
            table.weights.push(at.clone());
            rounds.iter().for_each(|round| round.spread(&mut at));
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

    /// The mean count for `cell`, from each item's count for each group of places.
    pub(super) fn mean_count(&self, counts: &[u64], cell: usize) -> f64 {
        let column = counts.iter().skip(cell % self.groups).step_by(self.groups);
        self.weights[cell / self.groups]
            .iter()
            .zip(column)
            .map(|(w, &count)| w * count as f64)
            .sum()
    }
}
