//! What the workers have found on one map, with each method.

use num_bigint::BigUint;

use super::{Method, Tour, job::Findings, table::Table};
use crate::model::words::{compact_number, duration};

/// What each worker of one run has done, over all the jobs that it has had.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shares(Vec<Share>);

#[derive(Clone, Debug, Default, PartialEq)]
struct Share {
    earlier_jobs: Findings,
    with_present_job: Findings,
}

impl Shares {
    /// Takes in a report on the present job of `worker`, which may be its last on that job.
    pub fn record(&mut self, worker: usize, report: Findings, is_last: bool) {
        self.0.resize(self.0.len().max(worker + 1), Share::default());
        let Share { earlier_jobs, with_present_job } = &mut self.0[worker];
        let seconds = earlier_jobs.seconds + report.seconds;
        *with_present_job =
            Findings { seconds, ..[earlier_jobs.clone(), report].into_iter().sum() };
        if is_last {
            earlier_jobs.clone_from(with_present_job);
        }
    }

    pub fn of_each_worker(&self) -> impl Iterator<Item = &Findings> {
        self.0.iter().map(|share| &share.with_present_job)
    }

    pub fn sum(&self) -> Findings {
        self.of_each_worker().cloned().sum()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    pub findings: Findings,
    pub is_done: bool,
}

/// The latest run of each method.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Results([Option<Outcome>; 3]);

impl Results {
    pub fn set(&mut self, method: Method, outcome: Outcome) {
        self.0[method as usize] = Some(outcome);
    }

    pub fn get(&self, method: Method) -> Option<&Outcome> {
        self.0[method as usize].as_ref()
    }

    pub fn has_run(&self, method: Method) -> bool {
        self.get(method).is_some()
    }

    pub fn best(&self, method: Method) -> Option<&Tour> {
        self.get(method)?.findings.best.as_ref()
    }

    /// The work that `method` has done, or else would do on `cities`, as a number and in words.
    pub fn work(&self, method: Method, cities: usize) -> (Option<BigUint>, String) {
        let count = match (self.get(method), method) {
            (Some(outcome), _) => outcome.findings.work.into(),
            (None, Method::Exhaustive) => Tour::count(cities - 1),
            (None, Method::Pruned) => return (None, "not run".into()),
            (None, Method::Table) => Table::comparisons(cities),
        };
        let number = compact_number(&count, 12);
        let words = match method {
            Method::Exhaustive => format!("{number} tours"),
            Method::Pruned => format!("{number} nodes"),
            Method::Table => format!("{number} paths"),
        };
        let time = self.get(method).map(|outcome| time_taken(outcome.findings.seconds));
        (Some(count), format!("{words}, {}", time.as_deref().unwrap_or("not run")))
    }
}

/// Browsers' clocks are too coarse to time less than a millisecond.
pub fn time_taken(seconds: f64) -> String {
    if seconds < 1e-3 { "< 1 ms".into() } else { duration(seconds) }
}
