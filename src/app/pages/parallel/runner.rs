//! The real run, and the measurement against one worker.

use std::{cell::Cell, sync::Arc};

use leptos::prelude::*;
use permutarium::model::parallel::{
    Division,
    run::{Measurements, Outcome, Phase, Run},
};

use crate::{
    browser::{cores, now},
    player::Player,
    state::{Pool, Status, WorkerUpdate},
};

/// The least time between two redraws, however many workers report.
const REDRAW_MS: f64 = 60.0;
/// The same where the workers fill every core, so that each redraw takes time from them.
const CROWDED_REDRAW_MS: f64 = 250.0;

#[derive(Clone, Copy)]
pub struct Runner {
    pub pool: Pool,
    /// The run that the page shows in place of the walkthrough.
    pub run: RwSignal<Option<Run>>,
    pub measurements: RwSignal<Measurements>,
    division: Memo<Arc<Division>>,
    player: Player,
}

impl Runner {
    pub fn new(division: Memo<Arc<Division>>, player: Player, is_valid: Memo<bool>) -> Self {
        let (run, measurements) = (RwSignal::default(), RwSignal::default());
        let runner = Self { pool: Pool::new(), run, measurements, division, player };
        // A change of input ends the run.
        Effect::watch(
            move || (division.get(), is_valid.get()),
            move |_, _, _| runner.clear(),
            false,
        );
        // Once a run is over, a step brings the walkthrough back.
        let on_step = move || {
            if !matches!(runner.pool.status(), Status::Running | Status::Idle) {
                runner.clear();
            }
        };
        Effect::watch(move || player.rank(), move |_, _, _| untrack(on_step), false);
        runner
    }

    fn clear(self) {
        self.pool.reset();
        self.run.set(None);
    }

    pub fn start(self) {
        self.run_phase(Phase::Shared { alone: None });
    }

    pub fn measure(self) {
        self.run_phase(Phase::WarmUp);
    }

    fn run_phase(self, phase: Phase) {
        self.player.pause();
        let run = Run::new(self.division.get_untracked(), phase);
        let workers = run.workers();
        self.run.set(Some(run));

        let next_job = move |worker| self.run.write_untracked().as_mut()?.next_job(worker);
        let redraw_gap = if workers < cores() { REDRAW_MS } else { CROWDED_REDRAW_MS };
        let (started, redraw_at) = (now(), Cell::new(0.0));
        self.pool.run_on_demand(workers, next_job, move |update| {
            let WorkerUpdate { index, report, done, all_done } = update;
            let time = now();
            let seconds = (time - started) / 1000.0;
            if let Some(run) = self.run.write_untracked().as_mut() {
                run.record(index, report, done, seconds);
            }
            if all_done || time >= redraw_at.get() {
                redraw_at.set(time + redraw_gap);
                self.run.notify();
            }
            if all_done {
                self.finish_phase(phase, seconds);
            }
        });
    }

    fn finish_phase(self, phase: Phase, seconds: f64) {
        if let Some(measurement) = phase.measurement(seconds) {
            self.measurements.write().insert(&self.division.get_untracked().params, measurement);
        }
        if let Some(next) = phase.next(seconds) {
            self.run_phase(next);
        }
    }

    pub fn outcome(self) -> Outcome {
        match self.pool.status() {
            Status::Running => Outcome::Running,
            Status::Done => Outcome::Finished,
            Status::Idle | Status::Stopped | Status::Failed => Outcome::EndedEarly,
        }
    }

    /// The sentence for the run, if the page shows one.
    pub fn narration(self) -> Option<String> {
        Some(self.run.read().as_ref()?.narration(self.outcome(), &self.pool.replaced_workers()))
    }
}
