//! Walkthroughs: an algorithm as a sequence of positions, each reached without the others.

mod call_tree;
mod mention;
mod params;
mod question;
mod quiz;
mod recorded;
mod step;
mod traced;

use num_bigint::BigUint;

use crate::Items;
pub use call_tree::{Branch, CallTree, Event, Label, Status, Visit};
pub(crate) use mention::mention;
pub use params::{PlayerParams, Speed};
pub use question::{Answer, Choice, Question, Verdict};
pub use quiz::{Quiz, Score, without_call_to_play};
pub use recorded::RecordedRun;
pub(crate) use step::Recorder;
pub use step::{Motion, Pointer, Span, Step};
pub use traced::{Neighbourhood, TracedListing};

/// A moment of a walkthrough: a rank (or a tick), and a step on the way to the next one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Position {
    pub rank: BigUint,
    pub step: usize,
}

impl From<BigUint> for Position {
    fn from(rank: BigUint) -> Self {
        Self { rank, step: 0 }
    }
}

/// One frame of an animation: part of the motion that ends at `position`.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub position: Position,
    /// How much of the motion is over, from 0 to 1.
    pub progress: f64,
    /// Whether the motion comes all the way from the rank before, without the steps between.
    pub is_leap: bool,
}

impl Frame {
    pub fn at_rest(position: Position) -> Self {
        Self { position, progress: 1.0, is_leap: false }
    }
}

/// What a walkthrough counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// Permutations, by rank.
    Rank,
    /// The ticks of a clock.
    Tick,
    /// Steps alone: the walkthrough has one rank, which the link leaves out.
    Step,
}

impl Unit {
    /// The unit's key in links, and the name of its readout.
    pub fn key(self) -> &'static str {
        match self {
            Self::Rank => "rank",
            Self::Tick => "tick",
            Self::Step => "step",
        }
    }
}

/// What the player plays.
pub trait Walkthrough: Send + Sync + 'static {
    fn unit(&self) -> Unit {
        Unit::Rank
    }

    /// The number of ranks or ticks.
    fn count(&self) -> BigUint;

    /// The number of rows that there are, which is more if only the first can be reached.
    fn total(&self) -> BigUint {
        self.count()
    }

    /// The rank of a link that names none.
    fn start(&self) -> BigUint {
        BigUint::ZERO
    }

    /// The number of steps before rank 0 is at rest. They are the first steps of that rank, and
    /// links number them below zero.
    fn lead_in(&self) -> usize {
        0
    }

    /// The position at which `rank` is at rest, which links call its step 0.
    fn at_rest(&self, rank: BigUint) -> Position {
        Position { step: if rank == BigUint::ZERO { self.lead_in() } else { 0 }, rank }
    }

    /// The first position after `position` at which a rank is at rest. It may lie past the end.
    fn next_at_rest(&self, position: &Position) -> Position {
        let resting = self.at_rest(position.rank.clone());
        if position.step < resting.step { resting } else { (resting.rank + 1u32).into() }
    }

    /// The number of steps at `rank`.
    fn steps(&self, _rank: &BigUint) -> usize {
        1
    }

    /// How long the motion into `position` lasts, where 1 is usual.
    fn duration(&self, _position: &Position) -> f64 {
        1.0
    }

    /// What to ask a learner before `position` is shown.
    fn question(&self, _position: &Position) -> Option<Question> {
        None
    }

    /// The items of the permutations that questions ask for.
    fn items(&self) -> &Items;

    /// Whether stepping stops at `position`. A link or a seek can still reach the others.
    fn stops_at(&self, _position: &Position) -> bool {
        true
    }

    fn contains(&self, position: &Position) -> bool {
        position.rank < self.count() && position.step < self.steps(&position.rank)
    }

    /// The next position at which stepping stops.
    fn after(&self, position: &Position) -> Option<Position> {
        let next = |Position { rank, step }: &Position| match step + 1 < self.steps(rank) {
            true => Some(Position { rank: rank.clone(), step: step + 1 }),
            false => Some(rank + 1u32).filter(|rank| *rank < self.count()).map(Position::from),
        };
        std::iter::successors(next(position), next).find(|position| self.stops_at(position))
    }

    /// The previous position at which stepping stops.
    fn before(&self, position: &Position) -> Option<Position> {
        let previous = |Position { rank, step }: &Position| match step {
            0 if *rank == BigUint::ZERO => None,
            0 => Some(Position { step: self.steps(&(rank - 1u32)) - 1, rank: rank - 1u32 }),
            _ => Some(Position { rank: rank.clone(), step: step - 1 }),
        };
        std::iter::successors(previous(position), previous).find(|position| self.stops_at(position))
    }
}
