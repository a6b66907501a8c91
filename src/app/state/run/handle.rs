//! One web worker, as the page sees it.

use gloo_timers::callback::Timeout;
use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use web_sys::{Event, MessageEvent, Worker};

use super::RunError;
use crate::{browser::asset_url, messages::Reply};

pub enum WorkerEvent {
    Reply(Reply),
    Unreadable,
    /// The worker could not load, or it threw an exception.
    Error,
}

pub struct WorkerHandle {
    worker: Worker,
    _listener: Closure<dyn Fn(Event)>,
}

impl WorkerHandle {
    pub fn spawn(on_event: impl Fn(WorkerEvent) + 'static) -> Result<Self, RunError> {
        let worker = Worker::new(&asset_url("worker-boot.js"))
            .map_err(|_| unless_sandboxed(RunError::Refused))?;
        let listener = Closure::<dyn Fn(Event)>::new(move |event| on_event(read(&event)));
        worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
        worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
        Ok(Self { worker, _listener: listener })
    }

    pub fn send(&self, message: &JsValue) {
        // A worker that misses a message falls silent, and that is noticed.
        _ = self.worker.post_message(message);
    }

    pub fn terminate(self) {
        self.detach().terminate();
    }

    pub fn terminate_after(self, milliseconds: u32) {
        let worker = self.detach();
        Timeout::new(milliseconds, move || worker.terminate()).forget();
    }

    /// Stops listening, so that no late message can reach a newer run.
    fn detach(self) -> Worker {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker
    }
}

fn read(event: &Event) -> WorkerEvent {
    let Some(message) = event.dyn_ref::<MessageEvent>() else {
        event.prevent_default();
        return WorkerEvent::Error;
    };
    serde_wasm_bindgen::from_value(message.data())
        .map_or(WorkerEvent::Unreadable, WorkerEvent::Reply)
}

/// Why a worker did not start. A sandboxed frame has no origin, so no script counts as its own.
pub fn unless_sandboxed(error: RunError) -> RunError {
    if window().origin() == "null" { RunError::Sandboxed } else { error }
}
