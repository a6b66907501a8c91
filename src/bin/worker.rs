//! A worker: a job comes in, and progress and a result go out.

#[path = "shared/wire.rs"]
mod wire;

use std::cell::RefCell;

use js_sys::{Array, Object, Uint8Array};
use permutarium::job::{self, Job, Task};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent, Performance};
use wire::{BUILD, Reply, Request, encode};

/// How long to work before the browser gets a turn. It ends a busy worker only after seconds.
const SLICE_MS: f64 = 12.0;
/// How long to leave between reports of progress.
const REPORT_MS: f64 = 50.0;

type AnyTask = Box<dyn Task<JsValue>>;

thread_local! {
    static SCOPE: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    static CLOCK: Performance = SCOPE.with(|scope| scope.performance()).unwrap_throw();
    /// A message to ourselves brings the next slice without a timer's 4 ms delay.
    static AGAIN: MessageChannel = MessageChannel::new().unwrap_throw();
    /// The task under way, and when it last reported.
    static RUNNING: RefCell<Option<(AnyTask, f64)>> = const { RefCell::new(None) };
}

fn start(request: Request) -> Result<AnyTask, String> {
    let start = match request.kind.as_str() {
        job::export::Export::KIND => start_as::<job::export::Export>,
        job::generate::Generate::KIND => start_as::<job::generate::Generate>,
        job::plot::Draw::KIND => start_as::<job::plot::Draw>,
        job::plot::Tabulate::KIND => start_as::<job::plot::Tabulate>,
        job::registers::Record::KIND => start_as::<job::registers::Record>,
        job::schedule::Import::KIND => start_as::<job::schedule::Import>,
        job::schedule::Search::KIND => start_as::<job::schedule::Search>,
        job::schedule::Solve::KIND => start_as::<job::schedule::Solve>,
        job::time::Time::KIND => start_as::<job::time::Time>,
        kind => return Err(format!("The worker does not know the job “{kind}”.")),
    };
    start(request.job)
}

fn start_as<J: Job>(job: JsValue) -> Result<AnyTask, String> {
    let job: J = serde_wasm_bindgen::from_value(job).map_err(unreadable)?;
    Ok(Box::new(Encoded(job.start(now)?)))
}

fn unreadable(error: serde_wasm_bindgen::Error) -> String {
    format!("The worker could not read its job: {error}")
}

/// A task whose reports are ready to send.
struct Encoded<R>(Box<dyn Task<R>>);

impl<R: serde::Serialize> Task<JsValue> for Encoded<R> {
    fn work(&mut self) -> Result<bool, String> {
        self.0.work()
    }

    fn report(&mut self) -> JsValue {
        encode(&self.0.report())
    }

    fn is_full(&self) -> bool {
        self.0.is_full()
    }
}

fn now() -> f64 {
    CLOCK.with(Performance::now)
}

/// Adds the buffers of the byte arrays in `value` to `found`.
fn buffers(value: &JsValue, found: &Array) {
    if let Some(bytes) = value.dyn_ref::<Uint8Array>() {
        found.push(&bytes.buffer());
    } else if value.is_object() && !value.is_array() {
        Object::values(value.unchecked_ref::<Object>())
            .iter()
            .for_each(|field| buffers(&field, found));
    }
}

fn send(reply: &Reply) {
    let (message, transfer) = (encode(reply), Array::new());
    buffers(&message, &transfer);
    SCOPE.with(|scope| scope.post_message_with_transfer(&message, &transfer)).unwrap_throw();
}

fn work_a_slice() {
    let Some((mut task, mut reported)) = RUNNING.take() else { return };
    let end = now() + SLICE_MS;
    while now() < end && !task.is_full() {
        match task.work() {
            Ok(true) => {}
            Ok(false) => return send(&Reply::Done(task.report())),
            Err(cause) => return send(&Reply::Failed(cause)),
        }
    }
    if task.is_full() || now() - reported >= REPORT_MS {
        send(&Reply::Progress(task.report()));
        reported = now();
    }
    RUNNING.set(Some((task, reported)));
    AGAIN.with(|channel| channel.port2().post_message(&JsValue::NULL)).unwrap_throw();
}

fn take_job(event: MessageEvent) {
    match serde_wasm_bindgen::from_value(event.data()).map_err(unreadable).and_then(start) {
        Ok(task) => RUNNING.set(Some((task, now()))),
        Err(cause) => send(&Reply::Failed(cause)),
    }
    work_a_slice();
}

fn main() {
    std::panic::set_hook(Box::new(|panic| {
        send(&Reply::Failed(format!("A worker stopped because of a fault of its own: {panic}")));
    }));
    let take_job = Closure::<dyn Fn(MessageEvent)>::new(take_job).into_js_value();
    let work = Closure::<dyn Fn()>::new(work_a_slice).into_js_value();
    SCOPE.with(|scope| scope.set_onmessage(Some(take_job.unchecked_ref())));
    AGAIN.with(|channel| channel.port1().set_onmessage(Some(work.unchecked_ref())));
    send(&Reply::Ready(BUILD.into()));
}
