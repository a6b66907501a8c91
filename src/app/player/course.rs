//! What a player plays.

use permutarium::{BigUint, Items, model::walkthrough::Question};

/// A moment of a walkthrough: a row (or a tick), and a step on the way to the next.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Place {
    pub rank: BigUint,
    pub step: usize,
}

impl From<BigUint> for Place {
    fn from(rank: BigUint) -> Self {
        Self { rank, step: 0 }
    }
}

/// What to draw: the motion that ends at `place`, when `t` of it, from 0 to 1, is over.
#[derive(Clone, PartialEq)]
pub struct Frame {
    pub place: Place,
    pub t: f64,
    /// Whether the motion is the whole way from the row before, in one go.
    pub leap: bool,
}

/// A sequence of places, each of which can be reached without the others.
pub trait Course: Send + Sync + 'static {
    /// The number of ranks.
    fn count(&self) -> BigUint;

    /// The rank of a link that names none.
    fn start(&self) -> BigUint {
        BigUint::ZERO
    }

    /// The number of steps at `rank`.
    fn steps(&self, _rank: &BigUint) -> usize {
        1
    }

    /// How long the step into `place` lasts, where 1 is usual.
    fn length(&self, _place: &Place) -> f64 {
        1.0
    }

    /// What to ask a learner before `place` is shown.
    fn question(&self, _place: &Place) -> Option<Question> {
        None
    }

    /// The items of the rows that questions ask for.
    fn items(&self) -> &Items;

    /// Whether stepping stops at `place`. A link or a seek can still reach the others.
    fn stops_at(&self, _place: &Place) -> bool {
        true
    }
}

impl dyn Course {
    pub fn holds(&self, place: &Place) -> bool {
        place.rank < self.count() && place.step < self.steps(&place.rank)
    }

    pub fn after(&self, place: &Place) -> Option<Place> {
        let next = |Place { rank, step }: &Place| match step + 1 < self.steps(rank) {
            true => Some(Place { rank: rank.clone(), step: step + 1 }),
            false => Some(rank + 1u32).filter(|rank| *rank < self.count()).map(Place::from),
        };
        std::iter::successors(next(place), next).find(|place| self.stops_at(place))
    }

    pub fn before(&self, place: &Place) -> Option<Place> {
        let previous = |Place { rank, step }: &Place| match step {
            0 if *rank == BigUint::ZERO => None,
            0 => Some(Place { step: self.steps(&(rank - 1u32)) - 1, rank: rank - 1u32 }),
            _ => Some(Place { rank: rank.clone(), step: step - 1 }),
        };
        std::iter::successors(previous(place), previous).find(|place| self.stops_at(place))
    }
}

/// What a course counts, and the names that go with it.
pub struct Unit {
    /// The link's key, and the readout's name.
    pub key: &'static str,
    /// The names of the buttons that move by a whole rank.
    pub previous: &'static str,
    pub next: &'static str,
    /// Whether to show the count as the readout `total`. Otherwise the last rank is shown.
    pub total: bool,
}

pub const RANKS: Unit =
    Unit { key: "rank", previous: "Previous permutation", next: "Next permutation", total: true };
