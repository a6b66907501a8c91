//! The jobs of one run and the listener for their reports, with the jobs' type erased.

use std::{cell::RefCell, rc::Rc};

use permutarium::model::job::Job;
use wasm_bindgen::JsValue;

use super::{RunError, WorkerUpdate};
use crate::messages::encode;

/// Jobs are given out in their encoded form.
pub trait Workload {
    fn workers(&self) -> usize;

    /// The [`Job::KIND`] of the jobs.
    fn kind(&self) -> &'static str;

    /// The [`Job::TIMEOUT_SECONDS`] of the jobs.
    fn timeout_seconds(&self) -> u32;

    /// A new job for `worker`, if one is left.
    fn next_job(&self, worker: usize) -> Option<JsValue>;

    /// What is left of the job of `worker`, if another worker can take it over.
    fn remainder(&self, worker: usize) -> Option<JsValue>;

    /// Decodes a report, and passes it to the listener.
    fn deliver(&self, update: WorkerUpdate<JsValue>) -> Result<(), RunError>;
}

pub struct PreparedJob<J> {
    encoded: JsValue,
    remainder: Option<J>,
}

impl<J: Job> PreparedJob<J> {
    pub fn new(job: &J) -> Self {
        Self { encoded: encode(job), remainder: job.remainder(None) }
    }
}

pub struct TypedWorkload<J: Job> {
    next_job: Box<dyn Fn(usize) -> Option<PreparedJob<J>>>,
    listen: Box<dyn Fn(WorkerUpdate<J::Report>)>,
    /// For each worker, what was left of its job at its latest report.
    remainders: RefCell<Vec<Option<J>>>,
}

impl<J: Job> TypedWorkload<J> {
    pub fn new(
        workers: usize,
        next_job: impl Fn(usize) -> Option<PreparedJob<J>> + 'static,
        listen: impl Fn(WorkerUpdate<J::Report>) + 'static,
    ) -> Rc<Self> {
        let remainders = RefCell::new((0..workers).map(|_| None).collect());
        Rc::new(Self { next_job: Box::new(next_job), listen: Box::new(listen), remainders })
    }
}

impl<J: Job> Workload for TypedWorkload<J> {
    fn workers(&self) -> usize {
        self.remainders.borrow().len()
    }

    fn kind(&self) -> &'static str {
        J::KIND
    }

    fn timeout_seconds(&self) -> u32 {
        J::TIMEOUT_SECONDS
    }

    fn next_job(&self, worker: usize) -> Option<JsValue> {
        let PreparedJob { encoded, remainder } = (self.next_job)(worker)?;
        self.remainders.borrow_mut()[worker] = remainder;
        Some(encoded)
    }

    fn remainder(&self, worker: usize) -> Option<JsValue> {
        self.remainders.borrow().get(worker)?.as_ref().map(encode)
    }

    fn deliver(&self, update: WorkerUpdate<JsValue>) -> Result<(), RunError> {
        let WorkerUpdate { index, report, done, all_done } = update;
        let report = serde_wasm_bindgen::from_value(report).map_err(|_| RunError::Unreadable)?;
        if !done {
            let remainder = &mut self.remainders.borrow_mut()[index];
            *remainder = remainder.take().and_then(|job| job.remainder(Some(&report)));
        }
        (self.listen)(WorkerUpdate { index, report, done, all_done });
        Ok(())
    }
}
