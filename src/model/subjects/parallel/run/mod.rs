//! A real run: which worker has which piece, and what they have reported.

mod measurement;

use std::sync::Arc;

use num_bigint::BigUint;

use super::{
    Division, Lane, PieceState, Snapshot, Split,
    job::{Generate, Generated},
};
use crate::{
    Digest,
    model::{
        job::ListingRange,
        words::{duration, grouped, large, ratio, time_left},
    },
};
pub use measurement::{Measurement, Measurements, Phase, SpeedUp};

/// The permutations that each worker makes before a measurement, so that none is timed starting up.
const WARM_UP_ROWS: u32 = 2_000_000;
/// A browser's clock is too coarse to give a rate for less time than this.
const SHORTEST_RATE_SECONDS: f64 = 0.005;

/// A piece that has been given to a worker.
#[derive(Clone, Debug)]
struct Assignment {
    /// The index of the piece.
    piece: usize,
    made: Generated,
    is_finished: bool,
}

#[derive(Clone, Debug)]
pub struct Run {
    pub division: Arc<Division>,
    phase: Phase,
    /// The time from the start to the latest report.
    seconds: f64,
    /// For each worker, the pieces that it has been given.
    assignments: Vec<Vec<Assignment>>,
}

impl Run {
    pub fn new(division: Arc<Division>, phase: Phase) -> Self {
        let workers = if phase == Phase::Alone { 1 } else { division.params.workers };
        Self { division, phase, seconds: 0.0, assignments: vec![Vec::new(); workers] }
    }

    pub fn workers(&self) -> usize {
        self.assignments.len()
    }

    /// Gives `worker` its next job, if one is left for it.
    pub fn next_job(&mut self, worker: usize) -> Option<Generate> {
        let Division { params, pieces, .. } = &*self.division;
        let piece = match params.split {
            Split::Dynamic if self.phase.is_shared() => self.all_assignments().count(),
            _ if self.assignments[worker].is_empty() => worker,
            _ => return None,
        };
        let total = params.listing.count().clone();
        let ranks = match self.phase {
            Phase::WarmUp => BigUint::ZERO..total.min(WARM_UP_ROWS.into()),
            Phase::Alone => BigUint::ZERO..total,
            Phase::Shared { .. } => pieces.get(piece)?.ranks.clone(),
        };
        let made = Generated::default();
        self.assignments[worker].push(Assignment { piece, made, is_finished: false });
        let job =
            Generate::new(ListingRange::new(&params.listing, &ranks)).with_format(params.digest);
        Some(job.slowed(self.phase.is_shared() && params.is_slow(worker)))
    }

    /// Records a report on the earliest job that `worker` has not finished.
    pub fn record(&mut self, worker: usize, made: Generated, is_finished: bool, seconds: f64) {
        self.seconds = seconds;
        if let Some(open) = self.assignments[worker].iter_mut().find(|given| !given.is_finished) {
            (open.made, open.is_finished) = (made, is_finished);
        }
    }

    fn all_assignments(&self) -> impl Iterator<Item = &Assignment> {
        self.assignments.iter().flatten()
    }

    /// The number of permutations of the listing that have been made.
    pub fn generated(&self) -> u64 {
        match self.phase {
            Phase::WarmUp => 0,
            Phase::Alone | Phase::Shared { .. } => {
                self.all_assignments().map(|given| given.made.rows).sum()
            }
        }
    }

    /// The part of the listing that has been made, from 0 to 1.
    pub fn fraction(&self) -> f64 {
        ratio(&self.generated().into(), self.division.total())
    }

    /// How fast the run is going, or how long it took.
    pub fn pace(&self, outcome: Outcome) -> Option<String> {
        let rate = self.generated() as f64 / self.seconds.max(SHORTEST_RATE_SECONDS);
        match outcome {
            Outcome::Running => Some(format!(
                "{} a second, {}",
                large(rate),
                time_left(self.fraction(), self.seconds)
            )),
            Outcome::Finished => Some(format!("in {}", duration(self.seconds))),
            Outcome::EndedEarly => None,
        }
    }

    /// The digest of the permutations that have been made.
    pub fn digest(&self) -> Digest {
        self.all_assignments().fold(Digest::default(), |sum, given| sum + given.made.digest)
    }

    /// The picture of the run, unless it is only preparing a measurement.
    pub fn snapshot(&self) -> Option<Snapshot> {
        if !self.phase.is_shared() {
            return None;
        }
        let lanes: Vec<_> = self.assignments.iter().map(|given| self.lane(given)).collect();
        // The lanes start on the walkthrough's scale, which gives way if a worker outruns it.
        let shares = lanes.iter().map(|lane| lane.share.clone());
        let expected = (0..lanes.len())
            .map(|worker| self.division.pieces_of(worker).map(|piece| &piece.size).sum());
        let longest = shares.chain(expected).max()?;
        let mut pieces = vec![None; self.division.pieces.len()];
        for (worker, assignments) in self.assignments.iter().enumerate() {
            let mut start = 0.0;
            for Assignment { piece, made, .. } in assignments {
                let size = &self.division.pieces[*piece].size;
                let (extent, done) =
                    (start..start + ratio(size, &longest), ratio(&made.rows.into(), size));
                start = extent.end;
                let state = PieceState { worker, extent, done_before: done, done, is_new: false };
                pieces[*piece] = (*size != BigUint::ZERO).then_some(state);
            }
        }
        Some(Snapshot { lanes, pieces })
    }

    fn lane(&self, assignments: &[Assignment]) -> Lane {
        let pieces = || assignments.iter().map(|given| &self.division.pieces[given.piece]);
        let reports = || assignments.iter().map(|given| &given.made);
        let rows: u64 = reports().map(|made| made.rows).sum();
        let seconds: f64 = reports().map(|made| made.seconds).sum();
        let latest = reports().rfind(|made| made.rows > 0).map(|made| made.row.clone());
        let pivot = || {
            let piece = pieces().find(|piece| !piece.ranks.is_empty())?;
            Some(self.division.unrank(&piece.ranks.start))
        };
        Lane {
            share: pieces().map(|piece| &piece.size).sum(),
            has_started: latest.is_some(),
            row: latest.or_else(pivot),
            note: match seconds < SHORTEST_RATE_SECONDS {
                true => format!("{} made", grouped(&rows)),
                false => format!("{} a second", large(rows as f64 / seconds)),
            },
        }
    }

    /// The sentence for the run. `replaced` has the index of each worker that had to be replaced.
    pub fn narration(&self, outcome: Outcome, replaced: &[usize]) -> String {
        match (outcome, replaced) {
            (Outcome::Running, [.., worker]) => format!(
                "Worker {} stopped working, so a new worker took over what was left of its range.",
                worker + 1
            ),
            (Outcome::Running, []) => self.activity().into(),
            (Outcome::Finished, []) => {
                "Done. Any split and any number of workers give this same digest.".into()
            }
            (Outcome::Finished, [worker]) => format!(
                "Done. Worker {} stopped working, and a new worker redid what was left of its \
                 range. The digest is the same.",
                worker + 1
            ),
            (Outcome::Finished, _) => format!(
                "Done. {} workers stopped working, and new workers redid what was left of their \
                 ranges. The digest is the same.",
                replaced.len()
            ),
            (Outcome::EndedEarly, _) => "The run ended early, so it has no digest.".into(),
        }
    }

    fn activity(&self) -> &'static str {
        match self.division.params.split {
            _ if !self.phase.is_shared() => {
                "First one worker makes the whole listing alone, so that the times can be compared."
            }
            Split::Paper | Split::Balanced => {
                "Every worker is making its range, and adding each permutation to the digest."
            }
            Split::Dynamic => {
                "Each worker takes a piece, adds its permutations to the digest, and takes the next."
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Running,
    Finished,
    EndedEarly,
}
