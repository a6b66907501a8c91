//! A view's web workers. A run gives one job to each, and ends with the view.
//!
//! Many more workers than cores would starve the page. Then they take turns: a worker waits after
//! each report, until the page tells it to go on.

use std::{
    cell::{Cell, RefCell},
    collections::VecDeque,
    rc::{Rc, Weak},
};

use gloo_timers::callback::{Interval, Timeout};
use leptos::prelude::*;
use permutarium::model::job::Job;
use wasm_bindgen::prelude::*;
use web_sys::{Event, MessageEvent, Worker};

use super::{Problem, use_route};
use crate::{
    browser::{asset_url, cores, free_buffers},
    messages::{BUILD, Reply, Request, buffers, encode},
};

/// The seconds that a worker may take to load, on a slow connection.
const LOADING_PATIENCE: u32 = 25;
const UNREADABLE: &str = "A worker sent a message that the page cannot read. Reload the page.";

/// Whether so many workers are too many to work at once. Twice the cores keep every core busy
/// while turns change hands.
fn is_crowd(workers: usize) -> bool {
    workers > 2 * cores()
}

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
    /// The index of its job.
    pub index: usize,
    pub report: R,
    /// Whether this is the job's result.
    pub done: bool,
    /// Whether every job of the run is now done.
    pub all_done: bool,
}

type Listener = Rc<dyn Fn(WorkerUpdate<JsValue>) -> bool>;

/// A worker, and the page's ear for it.
struct Lane {
    worker: Worker,
    ready: bool,
    /// Whether it is loading or working, and not done or waiting for its turn.
    busy: bool,
    silent_seconds: u32,
    _handler: Closure<dyn Fn(Event)>,
}

impl Lane {
    /// Stops listening, so that no late message can reach a newer run, and ends the worker. One
    /// that is doing nothing goes after `delay` ms, since ending dozens at once stalls the page.
    fn end(self, delay: u32) {
        let worker = self.worker;
        worker.set_onmessage(None);
        worker.set_onerror(None);
        match self.busy {
            true => worker.terminate(),
            false => _ = Timeout::new(delay, move || worker.terminate()).forget(),
        }
    }
}

struct Workers {
    pool: Pool,
    lanes: RefCell<Vec<Lane>>,
    /// The next message for each lane: its job, and after that null, which means "go on".
    requests: RefCell<Vec<JsValue>>,
    /// The lanes that wait for a turn. They need not have a worker yet.
    queue: RefCell<VecDeque<usize>>,
    listener: RefCell<Option<Listener>>,
    spawning: Cell<Option<Timeout>>,
    watchdog: Cell<Option<Interval>>,
}

#[derive(Clone, Copy)]
pub struct Pool {
    status: RwSignal<Status>,
    error: RwSignal<Option<String>>,
    workers: StoredValue<Option<Rc<Workers>>, LocalStorage>,
}

impl Pool {
    /// A failure becomes the alert of the view.
    pub fn new() -> Self {
        let (status, error) = (RwSignal::new(Status::Idle), RwSignal::new(None::<String>));
        let pool = Self { status, error, workers: StoredValue::new_local(None) };
        let workers = Rc::new(Workers {
            pool,
            lanes: RefCell::default(),
            requests: RefCell::default(),
            queue: RefCell::default(),
            listener: RefCell::default(),
            spawning: Cell::default(),
            watchdog: Cell::default(),
        });
        pool.workers.set_value(Some(workers));
        use_route().report(move || error.get().map(Problem::new));
        on_cleanup(move || pool.workers().dismiss());
        pool
    }

    pub fn status(self) -> Status {
        self.status.get()
    }

    /// Gives each job a worker, in place of any run under way. `listen` may start another run.
    pub fn run<J: Job>(self, jobs: &[J], listen: impl Fn(WorkerUpdate<J::Report>) + 'static) {
        let takes_turns = is_crowd(jobs.len());
        let request =
            |job| encode(&Request { kind: J::KIND.into(), job: encode(job), takes_turns });
        let listener = move |WorkerUpdate { index, report, done, all_done }| {
            let report = serde_wasm_bindgen::from_value(report);
            report.map(|report| listen(WorkerUpdate { index, report, done, all_done })).is_ok()
        };
        self.workers().start(
            jobs.iter().map(request).collect(),
            Rc::new(listener),
            J::TIMEOUT_SECONDS,
        );
    }

    pub fn stop(self) {
        if self.status.get_untracked() == Status::Running {
            self.end(Status::Stopped, None);
        }
    }

    /// Ends any run, and forgets how the last one went.
    pub fn reset(self) {
        self.end(Status::Idle, None);
    }

    fn end(self, status: Status, error: Option<String>) {
        // Workers that have finished their jobs stay, warm, for the next run.
        if self.status.get_untracked() == Status::Running {
            self.workers().dismiss();
        }
        self.status.set(status);
        self.error.set(error);
    }

    fn workers(self) -> Rc<Workers> {
        self.workers.get_value().expect("a pool has its workers")
    }
}

impl Workers {
    fn start(self: &Rc<Self>, requests: Vec<JsValue>, listener: Listener, patience: u32) {
        self.pool.end(if requests.is_empty() { Status::Done } else { Status::Running }, None);
        self.queue.replace((0..requests.len()).collect());
        self.requests.replace(requests);
        self.listener.replace(Some(listener));
        let check = self.later(move |workers| workers.count_silence(patience));
        self.watchdog.set(Some(Interval::new(1000, check)));
        self.deal();
    }

    fn later(self: &Rc<Self>, act: impl Fn(&Rc<Self>) + 'static) -> impl Fn() + 'static {
        let weak = Rc::downgrade(self);
        move || weak.upgrade().iter().for_each(&act)
    }

    /// Gives the free turns to the lanes that have waited longest.
    fn deal(self: &Rc<Self>) {
        while !is_crowd(self.busy_lanes() + 1) {
            let Some(index) = self.queue.borrow_mut().pop_front() else { return };
            if index == self.lanes.borrow().len() {
                return self.spawn(index);
            }
            self.prompt(index);
        }
    }

    fn busy_lanes(&self) -> usize {
        self.lanes.borrow().iter().filter(|lane| lane.busy).count()
    }

    /// Sends a worker its next message.
    fn prompt(&self, index: usize) {
        let lane = &mut self.lanes.borrow_mut()[index];
        (lane.busy, lane.silent_seconds) = (true, 0);
        let request = std::mem::replace(&mut self.requests.borrow_mut()[index], JsValue::NULL);
        _ = lane.worker.post_message(&request);
    }

    /// Starts one more worker, and deals on a little later: 64 at once would stall the page.
    fn spawn(self: &Rc<Self>, index: usize) {
        let Ok(worker) = Worker::new(&asset_url("worker-boot.js")) else {
            return self.fail("This browser would not start a web worker.");
        };
        let weak = Rc::downgrade(self);
        let handler = Closure::<dyn Fn(Event)>::new(move |event| {
            Weak::upgrade(&weak).inspect(|workers| workers.hear(index, &event));
        });
        worker.set_onmessage(Some(handler.as_ref().unchecked_ref()));
        worker.set_onerror(Some(handler.as_ref().unchecked_ref()));
        let lane = Lane { worker, ready: false, busy: true, silent_seconds: 0, _handler: handler };
        self.lanes.borrow_mut().push(lane);
        self.spawning.set(Some(Timeout::new(0, self.later(Self::deal))));
    }

    fn hear(self: &Rc<Self>, lane: usize, event: &Event) {
        let Some(message) = event.dyn_ref::<MessageEvent>() else {
            event.prevent_default();
            let ready = self.lanes.borrow()[lane].ready;
            return self.fail(match ready {
                true => "A worker died before it had finished. The browser may be short of memory.",
                false => "A worker failed to load. Check the connection, then try again or reload the page.",
            });
        };
        self.lanes.borrow_mut()[lane].silent_seconds = 0;
        match serde_wasm_bindgen::from_value(message.data()) {
            Ok(Reply::Ready(build)) if build == BUILD => {
                self.lanes.borrow_mut()[lane].ready = true;
                self.prompt(lane);
            }
            Ok(Reply::Ready(_)) => {
                self.fail("A worker is from another version of the site. Reload the page.")
            }
            Ok(Reply::Progress(report)) => {
                if is_crowd(self.requests.borrow().len()) {
                    self.queue.borrow_mut().push_back(lane);
                    self.end_turn(lane);
                }
                self.tell(WorkerUpdate { index: lane, report, done: false, all_done: false })
            }
            Ok(Reply::Done(report)) => {
                let all_done = self.queue.borrow().is_empty() && self.busy_lanes() == 1;
                self.end_turn(lane);
                if all_done {
                    self.watchdog.take();
                    self.pool.status.set(Status::Done);
                }
                self.tell(WorkerUpdate { index: lane, report, done: true, all_done });
            }
            Ok(Reply::Failed(cause)) => self.fail(&cause),
            Err(_) => self.fail(UNREADABLE),
        }
    }

    fn end_turn(self: &Rc<Self>, lane: usize) {
        self.lanes.borrow_mut()[lane].busy = false;
        self.deal();
    }

    fn tell(&self, news: WorkerUpdate<JsValue>) {
        let (listener, spent) = (self.listener.borrow().clone(), buffers(&news.report));
        if listener.is_some_and(|listen| !listen(news)) {
            self.fail(UNREADABLE);
        }
        free_buffers(&spent);
    }

    /// Counts ticks and not time, so that a laptop's sleep kills no run.
    fn count_silence(&self, patience: u32) {
        let mut lost = false;
        for lane in self.lanes.borrow_mut().iter_mut().filter(|lane| lane.busy) {
            lane.silent_seconds += 1;
            lost |= lane.silent_seconds > if lane.ready { patience } else { LOADING_PATIENCE };
        }
        if lost {
            self.fail("A worker stopped answering, so the run is not complete. Please try again.");
        }
    }

    fn fail(&self, cause: &str) {
        self.dismiss();
        self.pool.end(Status::Failed, Some(cause.into()));
    }

    fn dismiss(&self) {
        self.lanes.take().into_iter().zip(1..).for_each(|(lane, turn)| lane.end(30 * turn));
        self.queue.take();
        self.listener.take();
        self.spawning.take();
        self.watchdog.take();
    }
}
