//! Finding the shortest tour on the workers, and measuring how fast this device does it.

use std::{iter::Sum, ops::Range};

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use super::{
    Cities, Method, Tour, TourParams,
    exhaustive::Exhaustive,
    pruned::{Branching, Outcome, Pruned},
    table::Table,
};
use crate::{
    Listing, Order,
    model::{
        job::{Clock, Job, JobError, Task},
        link::Keyword,
        words::ratio,
    },
};

/// What makes one short call: blocks of tours, nodes of the tree, or rows of the table.
const BLOCKS_PER_CALL: usize = 20_000;
const NODES_PER_CALL: usize = 3000;
const SETS_PER_CALL: usize = 2048;

#[derive(Debug, thiserror::Error)]
enum SolveError {
    #[error("“{}” takes up to {} cities.", .0.label(), .0.limit())]
    PastLimit(Method),
    #[error("This device has too little memory for the table. Try branch and bound.")]
    NoMemory,
}

/// A search for the shortest tour, or one piece of an exhaustive search.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Solve {
    cities: Cities,
    method: Method,
    /// The ranks of the tours that an exhaustive search tries.
    ranks: Range<u64>,
}

impl Solve {
    /// The whole search, for one worker.
    pub fn whole(cities: Cities, method: Method) -> Self {
        let count = Tour::count(cities.count() - 1).to_u64().unwrap_or(u64::MAX);
        Self { cities, method, ranks: 0..count }
    }

    /// The first tour that an exhaustive search tries.
    pub fn pivot(&self) -> Vec<u8> {
        unrank(&listing(self.cities.count()), &self.ranks.start.into())
    }

    /// The jobs of a run. Only an exhaustive search has more than one.
    pub fn all(params: &TourParams) -> Vec<Self> {
        let whole = Self::whole(params.cities.clone(), params.method);
        if params.method != Method::Exhaustive || params.is_past_limit() {
            return vec![whole];
        }
        let small = |rank: BigUint| rank.to_u64().expect("the cities are within the limit");
        let piece =
            |Range { start, end }| Self { ranks: small(start)..small(end), ..whole.clone() };
        let ranges = params.split.ranges(&listing(params.cities.count()), params.workers);
        ranges.into_iter().filter(|ranks| !ranks.is_empty()).map(piece).collect()
    }
}

/// The orders of all cities but home, which are the tours of `cities` cities.
pub(super) fn listing(cities: usize) -> Listing {
    Listing::distinct(Order::Lex, cities - 1).expect("there are few enough cities")
}

/// The tour that has `rank` in `listing`, which must hold it.
pub(super) fn unrank(listing: &Listing, rank: &BigUint) -> Vec<u8> {
    let others = listing.unrank(rank).expect("the rank lies in the listing");
    [0].into_iter().chain(others.iter().map(|symbol| symbol + 1)).collect()
}

/// What one job has found, or the sum for several.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Findings {
    pub best: Option<Tour>,
    /// The tours that were tried, the nodes that were visited, or the paths that were compared.
    pub work: u64,
    /// The share of the whole search that is done, from 0 to 1.
    pub fraction: f64,
    /// The time that the job has taken. Of a sum, the longest such time.
    pub seconds: f64,
}

impl Sum for Findings {
    fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
        all.fold(Self::default(), |sum, findings| Self {
            best: sum.best.into_iter().chain(findings.best).min(),
            work: sum.work + findings.work,
            fraction: sum.fraction + findings.fraction,
            seconds: sum.seconds.max(findings.seconds),
        })
    }
}

impl Job for Solve {
    const KIND: &str = "tour";
    type Report = Findings;

    fn start(self, clock: Clock) -> Result<Box<dyn Task<Findings>>, JobError> {
        let (started, cities, distances) = (clock(), self.cities.count(), self.cities.distances());
        let solver = match self.method {
            method if cities > method.limit() => return Err(SolveError::PastLimit(method).into()),
            Method::Exhaustive => {
                let count = self.ranks.end - self.ranks.start;
                Solver::Exhaustive(Box::new(Exhaustive::new(&distances, self.pivot(), count)))
            }
            Method::Pruned => {
                let search = Pruned::new(distances, Branching::Nearest);
                Solver::Pruned { search, visited: 0, ended: vec![0; cities] }
            }
            Method::Table => Solver::Table(Table::new(distances).or(Err(SolveError::NoMemory))?),
        };
        Ok(Box::new(Solving { solver, cities, clock, started }))
    }

    /// The worker that takes over starts the job again.
    fn remainder(&self, _: Option<&Findings>) -> Option<Self> {
        Some(self.clone())
    }
}

enum Solver {
    Exhaustive(Box<Exhaustive>),
    /// `ended` counts, for each depth, the nodes there whose tours need no more work.
    Pruned {
        search: Pruned,
        visited: u64,
        ended: Vec<u64>,
    },
    Table(Table),
}

struct Solving {
    solver: Solver,
    cities: usize,
    clock: Clock,
    started: f64,
}

impl Task<Findings> for Solving {
    fn work(&mut self) -> Result<bool, JobError> {
        Ok(match &mut self.solver {
            Solver::Exhaustive(search) => search.work(BLOCKS_PER_CALL),
            Solver::Pruned { search, visited, ended } => {
                let before = *visited;
                for visit in search.take(NODES_PER_CALL) {
                    *visited += 1;
                    ended[visit.depth] += u64::from(visit.outcome != Outcome::Extended);
                }
                *visited - before == NODES_PER_CALL as u64
            }
            Solver::Table(table) => table.fill(SETS_PER_CALL),
        })
    }

    fn report(&mut self) -> Findings {
        let tours_below = |depth: usize| Tour::count(self.cities - 1 - depth);
        let (best, work, fraction) = match &self.solver {
            Solver::Exhaustive(search) => {
                (search.best.clone(), search.tried, ratio(&search.tried.into(), &tours_below(0)))
            }
            Solver::Pruned { search, visited, ended } => {
                let done =
                    ended.iter().enumerate().map(|(depth, nodes)| tours_below(depth) * nodes);
                (search.best.clone(), *visited, ratio(&done.sum(), &tours_below(0)))
            }
            Solver::Table(table) => (
                table.best(),
                table.compared,
                ratio(&table.compared.into(), &Table::comparisons(self.cities)),
            ),
        };
        let seconds = ((self.clock)() - self.started) / 1000.0;
        Findings { best: best.map(Tour::forwards), work, fraction, seconds }
    }
}

/// Times the exhaustive search and the table, each for a moment.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Measure;

/// What one worker does in a second.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rates {
    /// The tours that the exhaustive search tries.
    pub tours: f64,
    /// The paths that the table compares.
    pub paths: f64,
}

impl Job for Measure {
    const KIND: &str = "tour-rates";
    type Report = Rates;

    fn start(self, clock: Clock) -> Result<Box<dyn Task<Rates>>, JobError> {
        let start = |cities, method| Solve::whole(Cities::random(cities, 1)?, method).start(clock);
        let tasks = [start(14, Method::Exhaustive)?, start(19, Method::Table)?];
        Ok(Box::new(Measuring { tasks, rates: [0.0; 2], samples: 0, clock }))
    }
}

/// The two tasks take turns. The fastest sample of each counts, since the first ones run before the
/// browser has optimised the code.
struct Measuring {
    tasks: [Box<dyn Task<Findings>>; 2],
    rates: [f64; 2],
    samples: usize,
    clock: Clock,
}

impl Task<Rates> for Measuring {
    fn work(&mut self) -> Result<bool, JobError> {
        const SAMPLES: usize = 12;
        const SAMPLE_MS: f64 = 20.0;
        let (task, rate) = (&mut self.tasks[self.samples % 2], &mut self.rates[self.samples % 2]);
        let (before, started) = (task.report().work, (self.clock)());
        while task.work()? && (self.clock)() - started < SAMPLE_MS {}
        let seconds = ((self.clock)() - started).max(1.0) / 1000.0;
        *rate = rate.max((task.report().work - before) as f64 / seconds);
        self.samples += 1;
        Ok(self.samples < SAMPLES)
    }

    fn report(&mut self) -> Rates {
        Rates { tours: self.rates[0], paths: self.rates[1] }
    }
}
