//! A view's web workers. They run its jobs, and end with the view.

mod error;
mod handle;
mod scheduler;
mod workload;

use std::{cell::RefCell, rc::Rc};

use leptos::prelude::*;
use permutarium::model::job::Job;

use super::{AlertMessage, use_route};
use error::PoolError;
use scheduler::Scheduler;
use workload::{PreparedJob, TypedWorkload};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Idle,
    Running,
    Done,
    Stopped,
    Failed,
}

/// What one worker has reported.
pub struct WorkerUpdate<R> {
    /// The index of the worker. In [`Pool::run`], that is also the index of its job.
    pub index: usize,
    pub report: R,
    /// Whether this is the job's result.
    pub done: bool,
    /// Whether every job of the run is now done.
    pub all_done: bool,
}

/// How the latest run is going. The scheduler writes these, and the view reads them.
#[derive(Clone, Copy)]
struct RunSignals {
    status: RwSignal<Status>,
    error: RwSignal<Option<PoolError>>,
    replaced: RwSignal<Vec<usize>>,
}

#[derive(Clone, Copy)]
pub struct Pool {
    signals: RunSignals,
    scheduler: StoredValue<Rc<Scheduler>, LocalStorage>,
}

impl Pool {
    /// A failure becomes the alert of the view.
    pub fn new() -> Self {
        let signals = RunSignals {
            status: RwSignal::new(Status::Idle),
            error: RwSignal::default(),
            replaced: RwSignal::default(),
        };
        let pool = Self { signals, scheduler: StoredValue::new_local(Scheduler::new(signals)) };
        use_route().report(move || signals.error.get().map(AlertMessage::new));
        on_cleanup(move || pool.scheduler.get_value().terminate_all());
        pool
    }

    pub fn status(self) -> Status {
        self.signals.status.get()
    }

    /// The index of each worker that was lost and replaced in the latest run, the earliest first.
    pub fn replaced_workers(self) -> Vec<usize> {
        self.signals.replaced.get()
    }

    /// Gives each job a worker, in place of any run under way. `listen` may start another run.
    pub fn run<J: Job>(self, jobs: &[J], listen: impl Fn(WorkerUpdate<J::Report>) + 'static) {
        let prepared: Vec<_> = jobs.iter().map(|job| Some(PreparedJob::new(job))).collect();
        let prepared = RefCell::new(prepared);
        let next_job = move |worker: usize| prepared.borrow_mut()[worker].take();
        self.scheduler.get_value().start(TypedWorkload::new(jobs.len(), next_job, listen));
    }

    /// Like [`Pool::run`], but each worker asks `next_job` for work whenever it is free, until it
    /// gets none. So that it need not wait, it asks before `listen` is given its last result.
    pub fn run_on_demand<J: Job>(
        self,
        workers: usize,
        next_job: impl Fn(usize) -> Option<J> + 'static,
        listen: impl Fn(WorkerUpdate<J::Report>) + 'static,
    ) {
        let next_job = move |worker| next_job(worker).as_ref().map(PreparedJob::new);
        self.scheduler.get_value().start(TypedWorkload::new(workers, next_job, listen));
    }

    pub fn stop(self) {
        if self.signals.status.get_untracked() == Status::Running {
            self.scheduler.get_value().end_run(Status::Stopped, None);
        }
    }

    /// Ends any run, and forgets how the last one went.
    pub fn reset(self) {
        self.scheduler.get_value().end_run(Status::Idle, None);
    }
}
