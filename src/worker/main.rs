//! A worker: a job comes in, and progress and a result go out.

#[path = "messages.rs"]
mod wire;

use std::cell::RefCell;

use permutarium::{
    model,
    model::job::{Job, JobError, Task},
};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent, Performance};
use wire::{BUILD, Reply, Request, buffers, encode};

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
    static RUNNING: RefCell<Option<Running>> = const { RefCell::new(None) };
}

struct Running {
    task: AnyTask,
    takes_turns: bool,
    /// When the next report is due.
    due: f64,
}

fn start(request: Request) -> Result<Running, JobError> {
    let start = match request.kind.as_str() {
        model::list::job::Export::KIND => start_as::<model::list::job::Export>,
        model::parallel::job::Generate::KIND => start_as::<model::parallel::job::Generate>,
        model::numbers::job::Draw::KIND => start_as::<model::numbers::job::Draw>,
        model::numbers::job::Tabulate::KIND => start_as::<model::numbers::job::Tabulate>,
        model::genper::job::Record::KIND => start_as::<model::genper::job::Record>,
        model::schedule::job::Import::KIND => start_as::<model::schedule::job::Import>,
        model::schedule::job::Search::KIND => start_as::<model::schedule::job::Search>,
        model::schedule::job::Solve::KIND => start_as::<model::schedule::job::Solve>,
        model::race::job::Time::KIND => start_as::<model::race::job::Time>,
        kind => return Err(format!("The worker does not know the job “{kind}”.")),
    };
    Ok(Running { task: start(request.job)?, takes_turns: request.takes_turns, due: 0.0 })
}

fn start_as<J: Job>(job: JsValue) -> Result<AnyTask, JobError> {
    let job: J = serde_wasm_bindgen::from_value(job).map_err(unreadable)?;
    Ok(Box::new(Encoded(job.start(now)?)))
}

fn unreadable(error: serde_wasm_bindgen::Error) -> String {
    format!("The worker could not read its job: {error}")
}

/// A task whose reports are ready to send.
struct Encoded<R>(Box<dyn Task<R>>);

impl<R: serde::Serialize> Task<JsValue> for Encoded<R> {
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

fn now() -> f64 {
    CLOCK.with(Performance::now)
}

fn send(reply: &Reply) {
    let message = encode(reply);
    SCOPE
        .with(|scope| scope.post_message_with_transfer(&message, &buffers(&message)))
        .unwrap_throw();
}

fn work_a_slice() {
    let Some(mut running) = RUNNING.take() else { return };
    let (task, end) = (&mut running.task, now() + SLICE_MS);
    while now() < end && !task.is_full() {
        match task.work() {
            Ok(true) => {}
            Ok(false) => return send(&Reply::Done(task.report())),
            Err(cause) => return send(&Reply::Failed(cause)),
        }
    }
    let reports = task.is_full() || now() >= running.due;
    if reports {
        send(&Reply::Progress(task.report()));
        running.due = now() + REPORT_MS;
    }
    if !(reports && running.takes_turns) {
        AGAIN.with(|channel| channel.port2().post_message(&JsValue::NULL)).unwrap_throw();
    }
    RUNNING.set(Some(running));
}

/// Starts a turn, on a new job or on the one under way.
fn take_turn(event: MessageEvent) {
    let running = match event.data() {
        go_on if go_on.is_null() => Ok(RUNNING.take()),
        request => {
            serde_wasm_bindgen::from_value(request).map_err(unreadable).and_then(start).map(Some)
        }
    };
    match running {
        Ok(running) => {
            RUNNING.set(running.map(|running| Running { due: now() + REPORT_MS, ..running }))
        }
        Err(cause) => send(&Reply::Failed(cause)),
    }
    work_a_slice();
}

fn main() {
    std::panic::set_hook(Box::new(|panic| {
        send(&Reply::Failed(format!("A worker stopped because of a fault of its own: {panic}")));
    }));
    let take_turn = Closure::<dyn Fn(MessageEvent)>::new(take_turn).into_js_value();
    let work = Closure::<dyn Fn()>::new(work_a_slice).into_js_value();
    SCOPE.with(|scope| scope.set_onmessage(Some(take_turn.unchecked_ref())));
    AGAIN.with(|channel| channel.port1().set_onmessage(Some(work.unchecked_ref())));
    send(&Reply::Ready(BUILD.into()));
}
