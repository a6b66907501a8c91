//! How an exhaustive search is shared among workers, and how long it would take.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Problem;
use crate::{
    Listing, Order,
    model::{job::ListingRange, schedule::job::Search, words::grouped},
    split,
};

/// The schedules that one worker is taken to score in a second, until a run has been timed.
pub const ASSUMED_RATE: f64 = 400e6;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    tasks: String,
    listing: Listing,
    ranges: Vec<Range<BigUint>>,
}

impl Plan {
    /// The paper's pivot ranges, or ranges of equal length. Fails above 200 task-days.
    pub fn new(problem: &Problem, workers: usize, balanced: bool) -> Result<Self, String> {
        let listing = problem.multiset().and_then(|set| Listing::new(Order::Lex, set).ok());
        let listing = listing.ok_or_else(|| {
            let days = grouped(&problem.days());
            format!("An exhaustive search takes at most 200 task-days, and here there are {days}.")
        })?;
        let ranges = match balanced {
            true => split::balanced(listing.count(), workers),
            false => split::paper(listing.multiset(), workers),
        };
        Ok(Self { tasks: problem.tasks_text(), listing, ranges })
    }

    /// A job for each worker, in the order of the listing.
    pub fn jobs(&self) -> Vec<Search> {
        let portions = self.ranges.iter().map(|ranks| ListingRange::new(&self.listing, ranks));
        portions.map(|portion| Search { tasks: self.tasks.clone(), portion }).collect()
    }

    /// The number of schedules for each worker.
    pub fn sizes(&self) -> Vec<BigUint> {
        self.ranges.iter().map(|range| &range.end - &range.start).collect()
    }

    /// The first schedule of each range. It is empty if the range is.
    pub fn pivots(&self) -> Vec<Vec<usize>> {
        let pivot = |range: &Range<BigUint>| {
            let row = self.listing.unrank(&range.start).ok().filter(|_| !range.is_empty());
            row.unwrap_or_default().into_iter().map(usize::from).collect()
        };
        self.ranges.iter().map(pivot).collect()
    }

    /// The time that the search needs on `cores` cores, which each score `rate` schedules a second.
    pub fn seconds(&self, cores: usize, rate: f64) -> f64 {
        let speed_up = split::speed_up(&self.ranges).min(cores.max(1) as f64);
        self.listing.count().to_f64().unwrap_or(f64::INFINITY) / speed_up / rate
    }
}
