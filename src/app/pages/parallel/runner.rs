//! The real run, and the measurement against one worker.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::model::parallel::{
    Division, ParallelParams,
    run::{Measurement, Measurements, Outcome, Phase, Run as Progress},
    scaling,
};

use crate::{
    browser::now,
    player::Player,
    state::{Resetting, Run, Status, WorkerUpdate, use_run},
};

#[derive(Clone, Copy)]
pub struct Runner {
    pub run: Run,
    /// What the page shows in place of the walkthrough.
    pub progress: Resetting<Option<Progress>>,
    pub measurements: RwSignal<Measurements>,
    division: Memo<Arc<Division>>,
    player: Player,
}

impl Runner {
    pub fn new(
        params: Memo<ParallelParams>,
        division: Memo<Arc<Division>>,
        player: Player,
        is_valid: Memo<bool>,
    ) -> Self {
        let run = use_run(move || (params.get(), is_valid.get()));
        let workers = Memo::new(move |_| params.read().workers);
        // A run for the old number ends first, and takes its workers with it.
        Effect::new(move || {
            let workers = workers.get();
            request_animation_frame(move || run.prepare(workers));
        });
        // Once a run is over, a step brings the walkthrough back.
        let on_step = move || {
            if !run.is_running() {
                run.reset();
            }
        };
        Effect::watch(move || player.rank(), move |_, _, _| untrack(on_step), false);
        Self {
            run,
            progress: run.state(|| None),
            measurements: RwSignal::default(),
            division,
            player,
        }
    }

    pub fn start(self) {
        self.start_from(Phase::Shared { alone: None });
    }

    pub fn measure(self) {
        self.start_from(Phase::WarmUp);
    }

    /// Times one worker, and then each split with each number of workers in the chart.
    pub fn measure_all(self) {
        self.player.pause();
        let cases = scaling::cases(&self.division.get_untracked().params).concat();
        let divide = |params: &ParallelParams| Arc::new(Division::new(params));
        self.run.start_steps(async move {
            let widest = divide(&cases[cases.len() - 1]);
            self.time(widest.clone(), Phase::WarmUp).await;
            let alone = self.time(widest, Phase::Alone).await;
            for params in &cases {
                let together =
                    self.time(divide(params), Phase::Shared { alone: Some(alone) }).await;
                self.measurements.write().insert(params, Measurement { alone, together });
            }
            Ok(())
        });
    }

    fn start_from(self, first: Phase) {
        self.player.pause();
        self.run.start_steps(async move {
            let mut next = Some(first);
            while let Some(phase) = next {
                let seconds = self.time(self.division.get_untracked(), phase).await;
                if let Some(measurement) = phase.measurement(seconds) {
                    let division = self.division.get_untracked();
                    self.measurements.write().insert(&division.params, measurement);
                }
                next = phase.next(seconds);
            }
            Ok(())
        });
    }

    /// Runs one phase, and gives the seconds that it took.
    async fn time(self, division: Arc<Division>, phase: Phase) -> f64 {
        let progress = Progress::new(division, phase);
        let (workers, started) = (progress.workers(), now());
        self.progress.set(Some(progress));
        let seconds = move || (now() - started) / 1000.0;
        let next_job = move |worker| self.progress.write_untracked().as_mut()?.next_job(worker);
        let listen = move |WorkerUpdate { index, report, done, .. }| {
            self.run.record(self.progress, |progress| {
                progress.as_mut().map(|progress| progress.record(index, report, done, seconds()))
            });
        };
        self.run.step_on_demand(workers, next_job, listen).await;
        seconds()
    }

    pub fn outcome(self) -> Outcome {
        match self.run.status() {
            Status::Running => Outcome::Running,
            Status::Done => Outcome::Finished,
            Status::Idle | Status::Stopped | Status::Failed => Outcome::EndedEarly,
        }
    }

    /// The sentence for the run, if the page shows one.
    pub fn narration(self) -> Option<String> {
        Some(self.progress.read().as_ref()?.narration(self.outcome(), &self.run.replaced_workers()))
    }
}
