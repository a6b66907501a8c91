//! The life of a run in web workers: idle, running, and then done, stopped or failed.

mod error;
mod handle;
mod scheduler;
mod workload;

use std::{
    cell::{Cell, RefCell},
    future::pending,
    rc::Rc,
};

use futures::{channel::oneshot, future::abortable};
use gloo_timers::callback::Interval;
use leptos::{prelude::*, task::spawn_local};
use permutarium::model::job::Job;

use super::{AlertMessage, Resetting, use_route};
use crate::browser::{cores, now};
use error::RunError;
use scheduler::Scheduler;
use workload::{PreparedJob, TypedWorkload};

/// The time between two redraws, however many workers report.
const REDRAW_MS: u32 = 60;
/// The same where the workers fill every core, so that each redraw takes time from them.
const CROWDED_REDRAW_MS: u32 = 250;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Status {
    #[default]
    Idle,
    Running,
    Done,
    Stopped,
    Failed,
}

impl Status {
    /// The value of the readout `status`, and its word for people.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Idle => ("idle", "Ready"),
            Self::Running => ("running", "Running"),
            Self::Done => ("done", "Done"),
            Self::Stopped => ("stopped", "Stopped"),
            Self::Failed => ("failed", "Failed"),
        }
    }
}

/// What one worker has reported.
pub struct WorkerUpdate<R> {
    /// The index of the worker. In [`Run::start`], that is also the index of its job.
    pub index: usize,
    pub report: R,
    /// Whether this is the job's result.
    pub done: bool,
    /// Whether every job is now done.
    pub all_done: bool,
}

/// How the run for the present input is going. The scheduler writes these, and the view reads them.
#[derive(Clone, Copy)]
struct RunSignals {
    status: Resetting<Status>,
    error: Resetting<Option<RunError>>,
    replaced: Resetting<Vec<usize>>,
}

#[derive(Clone, Copy)]
pub struct Run {
    signals: RunSignals,
    scheduler: StoredValue<Rc<Scheduler>, LocalStorage>,
    /// Notifies when the input has changed.
    input: Memo<()>,
    restarted: Trigger,
    /// Notifies when the input has changed, and at each start.
    attempt: Memo<()>,
    started_at: StoredValue<f64>,
    /// Fires at the pace of redraws while the run is under way, and when it ends.
    tick: Trigger,
    /// Counts the changes that [`Run::record`] has made.
    recorded: StoredValue<usize>,
}

/// A run for the value of `input`. When that changes, the workers end, and the run is idle again
/// with nothing found. A failure becomes the view's alert.
pub fn use_run<I: PartialEq + Send + Sync + 'static>(
    input: impl Fn() -> I + Send + Sync + 'static,
) -> Run {
    let input = Memo::new(move |_| input());
    Run::new(Memo::new_with_compare(move |_| input.with(|_| ()), |_, _| true))
}

impl Run {
    fn new(input: Memo<()>) -> Self {
        let signals = RunSignals {
            status: Resetting::following(input, Status::default),
            error: Resetting::following(input, || None),
            replaced: Resetting::following(input, Vec::new),
        };
        let restarted = Trigger::new();
        let attempt =
            Memo::new_with_compare(move |_| input.with(|()| restarted.track()), |_, _| true);
        let run = Self {
            signals,
            scheduler: StoredValue::new_local(Scheduler::new(signals)),
            input,
            restarted,
            attempt,
            started_at: StoredValue::new(0.0),
            tick: Trigger::new(),
            recorded: StoredValue::new(0),
        };
        use_route().report(move || signals.error.get().map(AlertMessage::new));
        // The effect's value is the timer, which stops when the next value replaces it.
        Effect::new(move |_: Option<Option<Interval>>| {
            let (status, scheduler) = (run.status(), run.scheduler.get_value());
            if status == Status::Idle {
                scheduler.abandon();
            }
            run.tick.notify();
            let gap = if scheduler.workers() < cores() { REDRAW_MS } else { CROWDED_REDRAW_MS };
            (status == Status::Running).then(|| Interval::new(gap, move || run.tick.notify()))
        });
        on_cleanup(move || run.scheduler.get_value().shut_down());
        run
    }

    /// A signal for what the run finds. It is `initial` at each start, and for each new input.
    pub fn state<T: Send + Sync + 'static>(
        self,
        initial: impl Fn() -> T + Send + Sync + 'static,
    ) -> Resetting<T> {
        let state = Resetting::following(self.attempt, initial);
        Effect::new(move |shown: Option<usize>| {
            self.tick.track();
            let recorded = self.recorded.get_value();
            if shown.is_some_and(|shown| shown != recorded) {
                state.notify();
            }
            recorded
        });
        state
    }

    /// Changes a [`Run::state`] at once, but redraws it only at the next tick.
    pub fn record<T: Send + Sync, U>(
        self,
        state: Resetting<T>,
        change: impl FnOnce(&mut T) -> U,
    ) -> U {
        self.recorded.update_value(|recorded| *recorded = recorded.wrapping_add(1));
        state.update_untracked(change)
    }

    pub fn status(self) -> Status {
        self.signals.status.get()
    }

    pub fn is_running(self) -> bool {
        self.status() == Status::Running
    }

    pub fn is_done(self) -> bool {
        self.status() == Status::Done
    }

    /// The seconds since the latest start. What shows them is redrawn at each tick.
    pub fn seconds(self) -> f64 {
        self.tick.track();
        (now() - self.started_at.get_value()) / 1000.0
    }

    /// The index of each worker that was lost and replaced, the earliest first.
    pub fn replaced_workers(self) -> Vec<usize> {
        self.signals.replaced.get()
    }

    /// Starts workers ahead of time, so that a run on that many need not wait for them to load.
    pub fn prepare(self, workers: usize) {
        self.scheduler.try_get_value().inspect(|scheduler| scheduler.prepare(workers));
    }

    /// Calls `start` now and for each new input, for work that needs no button.
    pub fn on_input(self, start: impl Fn() + 'static) {
        Effect::new(move || {
            self.input.get();
            untrack(&start);
        });
    }

    /// Gives each job a worker, in place of any run under way.
    pub fn start<J: Job>(self, jobs: &[J], listen: impl Fn(WorkerUpdate<J::Report>) + 'static) {
        self.restart(Status::Running);
        self.give_out(jobs, listen);
    }

    /// Starts a run of several stages, each of which awaits a [`Run::step`]. It is running until
    /// `steps` ends, and fails with any sentence that they return. If it ends early, `steps` is
    /// dropped where it waits.
    pub fn start_steps(self, steps: impl Future<Output = Result<(), String>> + 'static) {
        self.restart(Status::Running);
        let (steps, handle) = abortable(async move {
            let outcome = steps.await;
            self.scheduler.get_value().finish_steps(outcome.err().map(RunError::Job));
        });
        self.scheduler.get_value().follow_steps(handle);
        spawn_local(async move { _ = steps.await });
    }

    /// Gives `job` to a worker at once, and waits for its result.
    pub fn step<J: Job, F: Fn(J::Report) + 'static>(
        self,
        job: J,
        on_progress: F,
    ) -> impl Future<Output = J::Report> + use<J, F> {
        let (finish, result) = promise();
        self.give_out(&[job], move |update| match update.done {
            true => finish(update.report),
            false => on_progress(update.report),
        });
        result
    }

    /// A step in which each worker asks `next_job` for work whenever it is free, until it gets
    /// none. So that it need not wait, it asks before `listen` is given its last result.
    pub async fn step_on_demand<J: Job>(
        self,
        workers: usize,
        next_job: impl Fn(usize) -> Option<J> + 'static,
        listen: impl Fn(WorkerUpdate<J::Report>) + 'static,
    ) {
        let (finish, result) = promise();
        let next_job = move |worker| next_job(worker).as_ref().map(PreparedJob::new);
        let listen = move |update: WorkerUpdate<J::Report>| {
            let all_done = update.all_done;
            listen(update);
            if all_done {
                finish(());
            }
        };
        self.scheduler.get_value().start(TypedWorkload::new(workers, next_job, listen));
        result.await;
    }

    pub fn stop(self) {
        if untrack(|| self.is_running()) {
            self.scheduler.get_value().end_run(Status::Stopped, None);
        }
    }

    /// Ends any run, and forgets how the last one went and what it found.
    pub fn reset(self) {
        self.restart(Status::Idle);
    }

    fn restart(self, status: Status) {
        self.scheduler.get_value().end_run(status, None);
        self.started_at.set_value(now());
        self.restarted.notify();
    }

    fn give_out<J: Job>(self, jobs: &[J], listen: impl Fn(WorkerUpdate<J::Report>) + 'static) {
        let prepared: Vec<_> = jobs.iter().map(|job| Some(PreparedJob::new(job))).collect();
        let prepared = RefCell::new(prepared);
        let next_job = move |worker: usize| prepared.borrow_mut()[worker].take();
        self.scheduler.get_value().start(TypedWorkload::new(jobs.len(), next_job, listen));
    }
}

/// A function, and the future of the value that it is called with.
fn promise<T>() -> (impl Fn(T), impl Future<Output = T>) {
    let (sender, receiver) = oneshot::channel();
    let sender = Cell::new(Some(sender));
    let resolve = move |value| _ = sender.take().map(|sender| sender.send(value));
    let value = async move {
        match receiver.await {
            Ok(value) => value,
            // The run has ended, and its steps are about to be dropped.
            Err(_) => pending().await,
        }
    };
    (resolve, value)
}
