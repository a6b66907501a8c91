//! From a job in a message to a task whose reports are messages, whatever the job's type.

use permutarium::model::job::{Clock, Job, JobError, Task};
use serde::Serialize;
use wasm_bindgen::JsValue;

use crate::messages::encode;

pub type AnyTask = Box<dyn Task<JsValue>>;

/// Why a worker fails, apart from the errors of its job.
#[derive(Debug, thiserror::Error)]
pub enum WorkerError {
    #[error("The worker does not know the job “{0}”.")]
    UnknownJob(String),
    #[error("The worker could not read its job: {0}")]
    Unreadable(#[from] serde_wasm_bindgen::Error),
    #[error("A worker stopped because of a fault of its own: {0}")]
    Panicked(String),
}

/// One type of [`Job`]: its name in messages, and how to start it.
pub struct JobType {
    pub kind: &'static str,
    pub start: fn(JsValue, Clock) -> Result<AnyTask, JobError>,
}

impl JobType {
    pub const fn of<J: Job>() -> Self {
        Self { kind: J::KIND, start: start::<J> }
    }
}

fn start<J: Job>(job: JsValue, clock: Clock) -> Result<AnyTask, JobError> {
    let job: J = serde_wasm_bindgen::from_value(job).map_err(WorkerError::from)?;
    Ok(Box::new(Encoded(job.start(clock)?)))
}

/// A task whose reports are ready to send.
struct Encoded<R>(Box<dyn Task<R>>);

impl<R: Serialize> Task<JsValue> for Encoded<R> {
    fn work(&mut self) -> Result<bool, JobError> {
        self.0.work()
    }

    fn report(&mut self) -> JsValue {
        encode(&self.0.report())
    }

    fn is_full(&self) -> bool {
        self.0.is_full()
    }
}
