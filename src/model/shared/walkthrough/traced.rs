//! The walkthrough of any order whose trace is a list of [`Step`]s.

use std::sync::{Arc, Mutex};

use num_bigint::BigUint;

use super::{Frame, Motion, Position, Question, Step, Walkthrough};
use crate::{Items, Listing, model::code::Numbering};

/// Gives the steps from a permutation to the next one.
type Tracer = fn(&TracedListing, &[u8]) -> Vec<Step>;

/// How many traces are kept. A frame needs those of two ranks at most.
const CACHED_TRACES: usize = 3;

/// A listing that is traced one permutation at a time, as each is needed.
pub struct TracedListing {
    pub items: Items,
    pub listing: Listing,
    pub numbering: Numbering,
    /// Whether stepping stops at a position.
    pub stops_at: fn(&TracedListing, &Position) -> bool,
    tracer: Tracer,
    cache: Mutex<Vec<(BigUint, Arc<Vec<Step>>)>>,
}

impl TracedListing {
    /// `listing` must be a listing of `items`.
    pub fn new(items: Items, listing: Listing, numbering: Numbering, tracer: Tracer) -> Self {
        Self { items, listing, numbering, stops_at: |_, _| true, tracer, cache: Mutex::default() }
    }

    /// The steps of `rank`, which must lie in the listing.
    pub fn trace(&self, rank: &BigUint) -> Arc<Vec<Step>> {
        let mut cache = self.cache.lock().expect("no tracer panics");
        if let Some((_, steps)) = cache.iter().find(|cached| cached.0 == *rank) {
            return steps.clone();
        }
        let row = self.listing.unrank(rank).expect("the rank lies in the listing");
        let steps = Arc::new((self.tracer)(self, &row));
        cache.truncate(CACHED_TRACES - 1);
        cache.insert(0, (rank.clone(), steps.clone()));
        steps
    }

    pub fn step(&self, position: &Position) -> Step {
        self.trace(&position.rank)[position.step].clone()
    }

    /// For each index, where its item stood when the motion of `frame` began.
    pub fn sources(&self, frame: &Frame) -> Vec<usize> {
        let Position { rank, step } = &frame.position;
        let trace = if frame.is_leap { self.trace(&(rank - 1u32)) } else { self.trace(rank) };
        let steps = if frame.is_leap { &trace[..] } else { &trace[*step..=*step] };
        let source = |index| steps.iter().rev().fold(index, |at, step| step.motion.source(at));
        (0..self.items.typed().len()).map(source).collect()
    }
}

impl Walkthrough for TracedListing {
    fn count(&self) -> BigUint {
        self.listing.count().clone()
    }

    fn start(&self) -> BigUint {
        self.listing.rank(self.items.typed()).unwrap_or_default()
    }

    fn steps(&self, rank: &BigUint) -> usize {
        self.trace(rank).len()
    }

    fn duration(&self, position: &Position) -> f64 {
        if self.trace(&position.rank)[position.step].motion == Motion::Still { 0.7 } else { 1.2 }
    }

    fn question(&self, position: &Position) -> Option<Question> {
        self.trace(&position.rank)[position.step].question.clone()
    }

    fn items(&self) -> &Items {
        &self.items
    }

    fn stops_at(&self, position: &Position) -> bool {
        (self.stops_at)(self, position)
    }
}

/// The few permutations round one rank of a listing.
pub struct Neighbourhood {
    /// Each with its rank.
    pub rows: Vec<(BigUint, Vec<u8>)>,
    /// The first index at which they do not all agree.
    pub first_change: usize,
}

impl Neighbourhood {
    const SIZE: u32 = 7;

    pub fn of(listing: &Listing, rank: &BigUint) -> Self {
        let back = |from: &BigUint, by: u32| from - from.min(&by.into());
        let first = back(rank, Self::SIZE / 2).min(back(listing.count(), Self::SIZE));
        let ranks = (0..Self::SIZE).map(|offset| &first + offset);
        let rows: Vec<_> = ranks.zip(listing.rows(&first).into_iter().flatten()).collect();
        let differs = |&index: &usize| rows.iter().any(|row| row.1[index] != rows[0].1[index]);
        let first_change = (0..listing.multiset().size()).find(differs).unwrap_or(0);
        Self { rows, first_change }
    }
}
