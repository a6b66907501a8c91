//! What the picture shows at one moment, of the walkthrough or of a run.

use std::ops::Range;

use num_bigint::BigUint;

#[derive(Clone, Debug, PartialEq)]
pub struct Snapshot {
    /// One for each worker.
    pub lanes: Vec<Lane>,
    /// One for each piece of the division: `None` while it waits for a worker.
    pub pieces: Vec<Option<PieceState>>,
}

/// What one worker is doing.
#[derive(Clone, Debug, PartialEq)]
pub struct Lane {
    /// The number of permutations that fall to this worker.
    pub share: BigUint,
    /// The permutation that it made last, or else its pivot. A worker with no work has neither.
    pub row: Option<Vec<u8>>,
    /// Whether it has made `row` yet.
    pub has_started: bool,
    /// A few words on its progress.
    pub note: String,
}

/// A piece that a worker has taken.
#[derive(Clone, Debug, PartialEq)]
pub struct PieceState {
    pub worker: usize,
    /// Where it lies along its worker's lane, from 0 to 1.
    pub extent: Range<f64>,
    /// The part of it that was done before the latest tick, and the part that is done after it.
    pub done_before: f64,
    pub done: f64,
    /// Whether it was taken in the latest tick.
    pub is_new: bool,
}
