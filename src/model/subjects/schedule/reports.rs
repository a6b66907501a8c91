//! What the workers have reported during one run, and what follows from it.

use super::{
    Findings, Problem, SearchPlan,
    job::{SearchReport, SolveReport},
};
use crate::model::words::{duration, large, ratio};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reports {
    /// One for each worker of an exhaustive search.
    pub searches: Vec<SearchReport>,
    pub solver: SolveReport,
}

/// A shorter run says too little about the machine's speed.
const MIN_TIMED_SECONDS: f64 = 0.5;

/// Browsers' clocks are too coarse to time less than a millisecond.
fn time_taken(seconds: f64) -> String {
    if seconds < 1e-3 { "under 1 ms".into() } else { duration(seconds) }
}

impl Reports {
    /// The findings of all workers together.
    pub fn findings(&self) -> Findings {
        let mut findings = Findings::default();
        self.searches.iter().for_each(|search| findings.absorb(&search.findings));
        findings
    }

    /// The best schedule so far. It is empty until there is one.
    pub fn best(&self, problem: &Problem) -> Vec<usize> {
        problem.read_schedule(&self.solver.schedule).unwrap_or_else(|_| self.findings().schedule())
    }

    /// The schedules that one of `cores` cores has scored in a second, if the run was long enough.
    pub fn measured_rate(&self, cores: usize) -> Option<f64> {
        let timed: Vec<_> =
            self.searches.iter().filter(|search| search.seconds > MIN_TIMED_SECONDS).collect();
        let scored: u64 = timed.iter().map(|search| search.findings.scored).sum();
        let seconds: f64 = timed.iter().map(|search| search.seconds).sum();
        let workers_per_core = f64::max(timed.len() as f64 / cores as f64, 1.0);
        (scored > 0).then(|| scored as f64 / seconds * workers_per_core)
    }

    /// How much of a search is done, from 0 to 1, and a few words about it.
    pub fn search_progress(&self, plan: &SearchPlan, is_running: bool) -> (f64, String) {
        // The search ends with its slowest worker.
        let (mut seconds, mut left) = (0.0, 0.0);
        for (search, size) in
            self.searches.iter().zip(plan.sizes()).filter(|share| share.0.findings.scored > 0)
        {
            seconds = search.seconds.max(seconds);
            left = f64::max(
                search.seconds * (ratio(&size, &search.findings.scored.into()) - 1.0),
                left,
            );
        }
        let scored = self.findings().scored;
        let words = match is_running {
            true if scored == 0 => "starting".into(),
            true => format!(
                "{} a second, {} left",
                large(scored as f64 / seconds.max(1e-3)),
                duration(left)
            ),
            false => format!("{} in {}", large(scored as f64), time_taken(seconds)),
        };
        (ratio(&scored.into(), &plan.sizes().into_iter().sum()), words)
    }

    /// The same for the solver.
    pub fn solver_progress(&self) -> (f64, String) {
        let SolveReport { schedule, fraction, seconds } = &self.solver;
        let words = match *fraction {
            _ if !schedule.is_empty() => format!("solved in {}", time_taken(*seconds)),
            0.0 => "starting".into(),
            _ => format!("{} so far", duration(*seconds)),
        };
        (*fraction, words)
    }
}
