//! The real run, and the measurement against a single worker.

use leptos::prelude::*;
use permutarium::{
    BigUint, Digest,
    model::{
        job::Portion,
        parallel::job::{Generate, Generated},
        words::{counted, large, ratio},
    },
};

use super::plan::{Lane, Plan};
use crate::{
    browser::{cores, now},
    pool::{Pool, Status},
    reactive::{Derived, effect},
    route::Route,
};

/// The least time between two redraws, however many workers report.
const REDRAW_MS: f64 = 60.0;
/// The same where the workers fill every core, so that each redraw takes time from them.
const CROWDED_REDRAW_MS: f64 = 250.0;
/// The rows that each worker makes before a measurement, so that none is timed starting up.
const WARM_UP: u32 = 2_000_000;

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    WarmUp,
    Single,
    /// With the seconds that a single worker took, if that was measured.
    Split(Option<f64>),
}

#[derive(Clone)]
struct Run {
    phase: Phase,
    reports: Vec<Generated>,
    started: f64,
    seconds: f64,
    /// When the page was last told.
    shown: f64,
}

/// Seconds for one worker and for all, with the balanced split and with the paper's.
pub type Measured = [Option<(f64, f64)>; 2];

#[derive(Clone, Copy)]
pub struct Runner {
    pub pool: Pool,
    pub measured: RwSignal<Measured>,
    plan: Derived<Plan>,
    run: RwSignal<Option<Run>>,
}

impl Runner {
    pub fn new(route: Route, plan: Derived<Plan>) -> Self {
        let runner = Self {
            pool: Pool::new(route),
            measured: RwSignal::default(),
            plan,
            run: RwSignal::new(None),
        };
        let mut subject = None;
        effect(move || {
            let plan = plan.get();
            runner.forget();
            // A measurement stays while only the split changes, so that the two can be compared.
            let new = Some((plan.listing.clone(), plan.shares.len()));
            if std::mem::replace(&mut subject, new.clone()) != new {
                runner.measured.set(Measured::default());
            }
        });
        runner
    }

    fn forget(self) {
        self.pool.reset();
        self.run.set(None);
    }

    /// Gives the lanes back to the walkthrough.
    pub fn forget_unless_running(self) {
        if !matches!(self.pool.status(), Status::Running | Status::Idle) {
            self.forget();
        }
    }

    pub fn start(self, measure: bool) {
        self.enter(if measure { Phase::WarmUp } else { Phase::Split(None) });
    }

    fn enter(self, phase: Phase) {
        let plan = self.plan.get();
        let (listing, count) = (&plan.listing, plan.listing.count().clone());
        let ranges = match phase {
            Phase::WarmUp => vec![BigUint::ZERO..count.min(WARM_UP.into()); plan.shares.len()],
            Phase::Single => vec![BigUint::ZERO..count; 1],
            Phase::Split(_) => plan.shares.iter().map(|share| share.ranks.clone()).collect(),
        };
        let jobs: Vec<_> = ranges
            .iter()
            .map(|ranks| Generate { portion: Portion::new(listing, ranks), plain: false })
            .collect();
        let reports = vec![Generated::default(); jobs.len()];
        self.run.set(Some(Run { phase, reports, started: now(), seconds: 0.0, shown: 0.0 }));
        let paper = plan.paper;
        let pause = if jobs.len() < cores() { REDRAW_MS } else { CROWDED_REDRAW_MS };
        self.pool.run(&jobs, move |news| {
            let (now, mut seconds) = (now(), 0.0);
            self.run.maybe_update(|run| {
                let Some(run) = run else { return false };
                seconds = (now - run.started) / 1000.0;
                (run.reports[news.lane], run.seconds) = (news.report, seconds);
                let is_due = news.all_done || now - run.shown >= pause;
                run.shown = if is_due { now } else { run.shown };
                is_due
            });
            match phase {
                Phase::WarmUp if news.all_done => self.enter(Phase::Single),
                Phase::Single if news.all_done => self.enter(Phase::Split(Some(seconds))),
                Phase::Split(Some(single)) if news.all_done => self
                    .measured
                    .update(|measured| measured[usize::from(paper)] = Some((single, seconds))),
                _ => {}
            }
        });
    }

    /// The rows made so far, their digest, and the seconds since the start.
    pub fn totals(self) -> (u64, Digest, f64) {
        let Some(run) = self.run.get().filter(|run| run.phase != Phase::WarmUp) else {
            return Default::default();
        };
        run.reports.iter().fold((0, Digest::default(), run.seconds), |sum, made| {
            (sum.0 + made.rows, sum.1 + made.digest, sum.2)
        })
    }

    /// The workers' lanes, while they show a run of the split.
    pub fn lanes(self) -> Option<Vec<Lane>> {
        let plan = self.plan.get();
        let run = self.run.get().filter(|run| matches!(run.phase, Phase::Split(_)))?;
        let lane = |(made, share): (Generated, &super::plan::Share)| {
            let done = ratio(&made.rows.into(), &share.size);
            // The browser's clock is too coarse for the rate of a shorter run.
            let note = if made.seconds < 0.005 {
                counted(&made.rows, "row")
            } else {
                format!("{} a second", large(made.rows as f64 / made.seconds))
            };
            Lane { done: (done, done), row: Some(made.row).filter(|row| !row.is_empty()), note }
        };
        // For a moment after the plan has changed, the run is still the old plan's.
        let fits = |made: &Generated| {
            made.row.iter().all(|&symbol| usize::from(symbol) < plan.items.labels().len())
        };
        (run.reports.len() == plan.shares.len() && run.reports.iter().all(fits))
            .then(|| run.reports.into_iter().zip(&plan.shares).map(lane).collect())
    }

    pub fn says(self) -> Option<String> {
        let sentence =
            match (self.pool.status(), self.run.with(|run| run.as_ref().map(|run| run.phase))?) {
                (Status::Running, Phase::Split(_)) => {
                    "Every worker is generating its range, and folding each row into the digest."
                }
                (Status::Running, _) => {
                    "First a single worker makes the whole listing, to be timed against."
                }
                (Status::Done, _) => {
                    "Done. Any split and any number of workers give this same digest."
                }
                _ => "The run ended early, so it has no digest.",
            };
        Some(sentence.into())
    }
}
