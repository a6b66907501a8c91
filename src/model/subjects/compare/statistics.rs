//! Exact figures for all n! − 1 steps of a listing, from about n²/2 of them.
//!
//! A listing nests in blocks that all follow one pattern, or two in turn (see `Nesting`). So the
//! steps that raise the same digit of the rank to the same value change the same number of places.
//! One step of each kind is read from the listing, and counted as often as it occurs.

use num_bigint::BigUint;

use crate::{
    Listing, ListingError, Order,
    engine::order::Pattern,
    model::{
        change::Change,
        words::{compact_number, ratio},
    },
};

/// What the steps of one listing change. It is taken a part at a time: see [`StepStatistics::work`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StepStatistics {
    listing: Listing,
    /// The radices of the digits that are still to count, most significant first.
    radices: Vec<u8>,
    alternates: bool,
    /// The number of ranks for which the next of those digits keeps its value.
    run_length: BigUint,
    /// Entry k is the number of steps that change k places.
    pub by_places: Vec<BigUint>,
    /// The number of steps that swap two neighbours.
    pub adjacent: BigUint,
}

impl StepStatistics {
    /// The most items that the page counts the steps of. More would keep it busy for seconds.
    pub const MAX_ITEMS: usize = 64;

    /// Empty statistics of the listing of `n` different items.
    pub fn new(order: Order, n: usize) -> Result<Self, ListingError> {
        let listing = Listing::distinct(order, n)?;
        let mut nesting = order.method().nesting(n);
        nesting.radices.reverse();
        Ok(Self {
            listing,
            radices: nesting.radices,
            alternates: nesting.pattern == Pattern::AlternatingPlaces,
            run_length: 1u32.into(),
            by_places: vec![BigUint::ZERO; n + 1],
            adjacent: BigUint::ZERO,
        })
    }

    pub fn order(&self) -> Order {
        self.listing.order()
    }

    pub fn is_done(&self) -> bool {
        self.radices.is_empty()
    }

    /// Counts the steps that raise one more digit, and says whether any digits are left.
    pub fn work(&mut self) -> bool {
        let Some(radix) = self.radices.pop().map(u32::from) else { return false };
        let block = &self.run_length * radix;
        // The number of blocks is even, until one block is the whole listing.
        let patterns = if self.alternates && !self.is_done() { 2u32 } else { 1 };
        let occurrences = self.listing.count() / &block / patterns;
        let row = |rank: &BigUint| self.listing.unrank(rank).expect("a block is in its listing");
        for pattern in 0..patterns {
            for digit in 1..radix {
                let rank = &block * pattern + &self.run_length * digit;
                let (after, before) = (row(&rank), row(&(rank - 1u32)));
                self.by_places[Change::places(&before, &after)] += &occurrences;
                if Change::between(&before, &after).is_adjacent_swap() {
                    self.adjacent += &occurrences;
                }
            }
        }
        self.run_length = block;
        !self.is_done()
    }

    /// The steps of the whole listing: one fewer than its permutations.
    pub fn steps(&self) -> BigUint {
        self.listing.count() - 1u32
    }

    /// The places changed by all steps together.
    pub fn changes(&self) -> BigUint {
        (0u32..).zip(&self.by_places).fold(BigUint::ZERO, |sum, (k, steps)| sum + steps * k)
    }

    /// The places that a step changes on average. Without steps it is 0.
    pub fn mean(&self) -> f64 {
        ratio(&self.changes(), &self.steps())
    }

    /// The most places that a step changes.
    pub fn worst(&self) -> usize {
        self.by_places.iter().rposition(|steps| *steps != BigUint::ZERO).unwrap_or(0)
    }

    /// The answer to "Does it only swap neighbours?".
    pub fn adjacent_summary(&self) -> String {
        match self.steps() {
            steps if steps == BigUint::ZERO => "No steps".into(),
            steps if steps == self.adjacent => "Yes, every step".into(),
            _ if self.adjacent == BigUint::ZERO => "No, never".into(),
            steps => format!(
                "No, only {} of {}",
                compact_number(&self.adjacent, 7),
                compact_number(&steps, 7)
            ),
        }
    }

    /// Each number of places changed that is common enough to draw, with its share of the steps.
    pub fn shares(&self) -> Vec<(usize, f64)> {
        const MIN_SHARE: f64 = 0.005;
        let shares = self.by_places.iter().map(|steps| ratio(steps, &self.steps()));
        shares.enumerate().filter(|&(_, share)| share >= MIN_SHARE).collect()
    }
}
