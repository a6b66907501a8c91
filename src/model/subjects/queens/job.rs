//! Counting all solutions on the workers.

use std::iter::Sum;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::{
    MAX_QUEENS,
    board::Attacks,
    count::{Counter, Openings},
};
use crate::model::job::{Clock, Job, JobError, Task};

/// The batches of queens that make one short call.
const BATCHES_PER_CALL: usize = 3000;

/// One worker's share of the count. The openings are dealt out like cards, which gives every
/// worker about the same number of nodes.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Count {
    n: usize,
    worker: usize,
    workers: usize,
}

impl Count {
    /// A job for each worker. `n` must be from 1 to [`MAX_QUEENS`].
    pub fn all(n: usize, workers: usize) -> Vec<Self> {
        assert!((1..=MAX_QUEENS).contains(&n), "the board has a size that can be counted");
        (0..workers).map(|worker| Self { n, worker, workers }).collect()
    }
}

/// What one worker has counted, or the sum for several.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    /// The solutions that were found, and their mirror images.
    pub solutions: u64,
    /// The queens that were placed.
    pub nodes: u64,
    /// The share of the whole count that is done, from 0 to 1.
    pub fraction: f64,
    pub seconds: f64,
}

impl Sum for Tally {
    fn sum<I: Iterator<Item = Self>>(tallies: I) -> Self {
        tallies.fold(Self::default(), |sum, tally| Self {
            solutions: sum.solutions + tally.solutions,
            nodes: sum.nodes + tally.nodes,
            fraction: sum.fraction + tally.fraction,
            seconds: sum.seconds.max(tally.seconds),
        })
    }
}

impl Tally {
    /// The nodes of the whole tree, given a finished count for `n` queens. Only a first queen in
    /// the middle column is its own mirror image.
    pub fn whole_tree(&self, n: usize) -> u64 {
        2 * self.nodes - n as u64 % 2
    }
}

/// The boards that a search with no pruning would check: nⁿ with one queen in each row, and n! with
/// one in each column too.
pub fn boards_to_check(n: usize) -> [BigUint; 2] {
    [BigUint::from(n).pow(n as u32), (1..=n).map(BigUint::from).product()]
}

impl Job for Count {
    const KIND: &str = "queens";
    type Report = Tally;

    fn start(self, clock: Clock) -> Result<Box<dyn Task<Tally>>, JobError> {
        let (started, Openings { boards, nodes }) = (clock(), Openings::new(self.n));
        let mut counter = Counter::new(self.n);
        if self.worker == 0 {
            counter.nodes = nodes;
        }
        let share = boards.iter().copied().skip(self.worker).step_by(self.workers).collect();
        let (n, openings) = (self.n, boards.len());
        Ok(Box::new(Counting { n, counter, share, begun: 0, openings, clock, started }))
    }

    /// The worker that takes over starts the share again.
    fn remainder(&self, _: Option<&Tally>) -> Option<Self> {
        Some(self.clone())
    }
}

struct Counting {
    n: usize,
    counter: Counter,
    /// This worker's openings, and how many of them it has begun.
    share: Vec<Attacks>,
    begun: usize,
    /// The number of openings of all workers.
    openings: usize,
    clock: Clock,
    started: f64,
}

impl Task<Tally> for Counting {
    fn work(&mut self) -> Result<bool, JobError> {
        for _ in 0..BATCHES_PER_CALL {
            if self.counter.is_idle() {
                let Some(&opening) = self.share.get(self.begun) else { return Ok(false) };
                self.counter.begin(opening);
                self.begun += 1;
            }
            self.counter.place_queens();
        }
        Ok(true)
    }

    fn report(&mut self) -> Tally {
        let finished = self.begun - usize::from(!self.counter.is_idle());
        Tally {
            // The solution for one queen is the only one that is its own mirror image.
            solutions: self.counter.solutions * if self.n == 1 { 1 } else { 2 },
            nodes: self.counter.nodes,
            fraction: finished as f64 / self.openings.max(1) as f64,
            seconds: ((self.clock)() - self.started) / 1000.0,
        }
    }
}
