//! A web worker: a job comes in, and progress and a result go out.

mod jobs;
mod messages;
mod task;

use std::{cell::RefCell, error::Error};

use messages::{BUILD, Reply, Request, buffers, encode};
use permutarium::model::job::JobError;
use task::{AnyTask, WorkerError};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent, Performance};

/// How long to work before returning to the event loop. A browser takes seconds to terminate a
/// worker that never returns to it.
const SLICE_MS: f64 = 12.0;
/// The time between two reports of progress.
const REPORT_INTERVAL_MS: f64 = 50.0;

thread_local! {
    static SCOPE: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    static CLOCK: Performance = SCOPE.with(|scope| scope.performance()).unwrap_throw();
    /// A message on this channel starts the next slice, without the 4 ms delay of a timer.
    static NEXT_SLICE: MessageChannel = MessageChannel::new().unwrap_throw();
    static RUNNING: RefCell<Option<RunningJob>> = const { RefCell::new(None) };
}

struct RunningJob {
    task: AnyTask,
    /// Whether to wait for the page after each report.
    takes_turns: bool,
}

impl RunningJob {
    fn start(message: JsValue) -> Result<Self, JobError> {
        let Request { kind, job, takes_turns } =
            serde_wasm_bindgen::from_value(message).map_err(WorkerError::from)?;
        let job_type = jobs::JOBS.iter().find(|job_type| job_type.kind == kind);
        let start = job_type.ok_or(WorkerError::UnknownJob(kind))?.start;
        Ok(Self { task: start(job, now)?, takes_turns })
    }

    /// Works for one slice, and says whether work is left.
    fn work(&mut self) -> Result<bool, JobError> {
        let end = now() + SLICE_MS;
        while now() < end && !self.task.is_full() {
            if !self.task.work()? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn now() -> f64 {
    CLOCK.with(Performance::now)
}

fn send(reply: &Reply) {
    let message = encode(reply);
    SCOPE
        .with(|scope| scope.post_message_with_transfer(&message, &buffers(&message)))
        .unwrap_throw();
}

fn send_error(error: &dyn Error) {
    send(&Reply::Failed(error.to_string()));
}

/// Runs one slice of the job under way. The next report of progress is due at `report_at`.
fn run_slice(mut report_at: f64) {
    let Some(mut running) = RUNNING.take() else { return };
    match running.work() {
        Ok(true) => {}
        Ok(false) => return send(&Reply::Done(running.task.report())),
        Err(error) => return send_error(&*error),
    }
    let is_report_due = running.task.is_full() || now() >= report_at;
    if is_report_due {
        send(&Reply::Progress(running.task.report()));
        report_at = now() + REPORT_INTERVAL_MS;
    }
    if !(is_report_due && running.takes_turns) {
        NEXT_SLICE.with(|channel| channel.port2().post_message(&report_at.into())).unwrap_throw();
    }
    RUNNING.set(Some(running));
}

/// The page sends a [`Request`] for a new job, or null to continue the one under way.
fn on_page_message(event: MessageEvent) {
    let message = event.data();
    if !message.is_null() {
        match RunningJob::start(message) {
            Ok(running) => RUNNING.set(Some(running)),
            Err(error) => return send_error(&*error),
        }
    }
    run_slice(now() + REPORT_INTERVAL_MS);
}

fn on_next_slice(event: MessageEvent) {
    run_slice(event.data().as_f64().unwrap_throw());
}

fn main() {
    std::panic::set_hook(Box::new(|panic| send_error(&WorkerError::Panicked(panic.to_string()))));
    let [on_page_message, on_next_slice] = [on_page_message, on_next_slice]
        .map(|handler| Closure::<dyn Fn(MessageEvent)>::new(handler).into_js_value());
    SCOPE.with(|scope| scope.set_onmessage(Some(on_page_message.unchecked_ref())));
    NEXT_SLICE.with(|channel| channel.port1().set_onmessage(Some(on_next_slice.unchecked_ref())));
    send(&Reply::Ready(BUILD.into()));
}
