//! Starting workers, giving them their jobs, and replacing those that are lost.
//!
//! Many more workers than cores would starve the page. Then they take turns: a worker waits after
//! each report, until the page tells it to continue.

use std::{
    cell::{Cell, RefCell},
    collections::VecDeque,
    rc::Rc,
};

use futures::future::AbortHandle;
use gloo_timers::callback::{Interval, Timeout};
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::{
    RunError, RunSignals, Status, WorkerUpdate,
    handle::{WorkerEvent, WorkerHandle, unless_sandboxed},
    workload::Workload,
};
use crate::{
    browser::{cores, free_buffers},
    messages::{BUILD, Reply, Request, buffers, encode},
};

/// The seconds that a worker may take to load, on a slow connection.
const LOADING_TIMEOUT_SECONDS: u32 = 25;
/// How often one worker may be replaced in a run.
const MAX_REPLACEMENTS: usize = 3;
/// Terminating dozens of workers at once stalls the page, so idle ones go this far apart.
const TERMINATION_GAP_MS: u32 = 30;

/// The most workers that work at once. Twice the cores keep every core busy between turns.
fn max_active() -> usize {
    2 * cores()
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Activity {
    #[default]
    Idle,
    /// Waiting for a turn.
    Queued,
    Loading,
    Working,
}

/// The place of one worker in a run. A replacement takes over the slot.
#[derive(Default)]
struct Slot {
    worker: Option<WorkerHandle>,
    /// Whether the worker has loaded.
    is_ready: bool,
    activity: Activity,
    /// The job to send at the next turn. Without one, the worker is told to continue.
    job: Option<JsValue>,
    silent_seconds: u32,
}

impl Slot {
    fn is_active(&self) -> bool {
        matches!(self.activity, Activity::Loading | Activity::Working)
    }
}

pub struct Scheduler {
    signals: RunSignals,
    slots: RefCell<Vec<Slot>>,
    /// The indices of the queued slots, the longest waiting first.
    queue: RefCell<VecDeque<usize>>,
    workload: RefCell<Option<Rc<dyn Workload>>>,
    /// Drops the steps of a run that has several.
    steps: RefCell<Option<AbortHandle>>,
    next_spawn: Cell<Option<Timeout>>,
    watchdog: Cell<Option<Interval>>,
}

impl Scheduler {
    pub(super) fn new(signals: RunSignals) -> Rc<Self> {
        Rc::new(Self {
            signals,
            slots: RefCell::default(),
            queue: RefCell::default(),
            workload: RefCell::default(),
            steps: RefCell::default(),
            next_spawn: Cell::default(),
            watchdog: Cell::default(),
        })
    }

    pub fn start(self: &Rc<Self>, workload: Rc<dyn Workload>) {
        self.signals.replaced.set(Vec::new());
        // The pace of redraws depends on the number of workers.
        self.signals.status.notify();
        let slots = self.slots.borrow().len().max(workload.workers());
        self.slots.borrow_mut().resize_with(slots, Slot::default);
        for index in 0..workload.workers() {
            if let Some(job) = workload.next_job(index) {
                self.enqueue(index, Some(job));
            }
        }
        self.workload.replace(Some(workload));
        self.watchdog.set(Some(Interval::new(1000, self.callback(Self::check_for_silence))));
        self.finish_if_idle();
        self.give_turns();
    }

    /// Starts idle workers. One that fails is dropped in silence, and a run then tries again.
    pub fn prepare(self: &Rc<Self>, workers: usize) {
        let workers = workers.min(max_active());
        let mut slots = self.slots.borrow_mut();
        let count = slots.len().max(workers);
        slots.resize_with(count, Slot::default);
        for (index, slot) in slots[..workers].iter_mut().enumerate() {
            if slot.worker.is_none() && slot.activity == Activity::Idle {
                slot.worker = self.new_worker(index).ok();
            }
        }
    }

    /// Ends the run under way, if there is one. Workers that finished a run stay for the next.
    pub fn end_run(&self, status: Status, error: Option<RunError>) {
        self.abandon();
        if error.is_some() {
            self.terminate_all();
        }
        self.signals.status.set(status);
        self.signals.error.set(error);
        self.signals.replaced.set(Vec::new());
    }

    /// Ends any work under way, and leaves the signals alone.
    pub fn abandon(&self) {
        self.steps.take().inspect(AbortHandle::abort);
        self.workload.take();
        self.watchdog.take();
        if !self.is_idle() {
            self.terminate_all();
        }
    }

    pub fn shut_down(&self) {
        self.abandon();
        self.terminate_all();
    }

    /// Keeps the run going between workloads, until [`Self::finish_steps`].
    pub fn follow_steps(&self, steps: AbortHandle) {
        self.steps.replace(Some(steps));
    }

    pub fn finish_steps(&self, error: Option<RunError>) {
        self.abandon();
        match error {
            Some(error) => self.fail(error),
            None => self.signals.status.set(Status::Done),
        }
    }

    /// The number of workers that the latest workload asked for.
    pub fn workers(&self) -> usize {
        self.workload().map_or(0, |workload| workload.workers())
    }

    fn is_idle(&self) -> bool {
        self.slots.borrow().iter().all(|slot| slot.activity == Activity::Idle)
    }

    fn terminate_all(&self) {
        for (slot, turn) in self.slots.take().into_iter().zip(1..) {
            match (slot.is_active(), slot.worker) {
                (true, Some(worker)) => worker.terminate(),
                (false, Some(worker)) => worker.terminate_after(turn * TERMINATION_GAP_MS),
                (_, None) => {}
            }
        }
        self.queue.take();
        self.next_spawn.take();
    }

    fn fail(&self, error: RunError) {
        self.end_run(Status::Failed, Some(error));
    }

    /// Says whether every job is done, and if so marks the run as done, unless steps follow.
    fn finish_if_idle(&self) -> bool {
        let is_idle = self.is_idle();
        if is_idle {
            self.watchdog.take();
            if self.steps.borrow().is_none() {
                self.signals.status.set(Status::Done);
            }
        }
        is_idle
    }

    fn workload(&self) -> Option<Rc<dyn Workload>> {
        self.workload.borrow().clone()
    }

    /// `method` as a callback for a timer, which does not keep the scheduler alive.
    fn callback(self: &Rc<Self>, method: fn(&Rc<Self>)) -> impl Fn() + 'static {
        let weak = Rc::downgrade(self);
        move || weak.upgrade().iter().for_each(method)
    }

    fn enqueue(&self, index: usize, job: Option<JsValue>) {
        let slot = &mut self.slots.borrow_mut()[index];
        (slot.activity, slot.job) = (Activity::Queued, job);
        self.queue.borrow_mut().push_back(index);
    }

    /// Gives the free turns to the slots that have waited longest.
    fn give_turns(self: &Rc<Self>) {
        while self.slots.borrow().iter().filter(|slot| slot.is_active()).count() < max_active() {
            let Some(index) = self.queue.borrow_mut().pop_front() else { return };
            if self.slots.borrow()[index].worker.is_none() {
                return self.spawn(index);
            }
            self.begin_turn(index);
        }
    }

    fn begin_turn(&self, index: usize) {
        let Some(workload) = self.workload() else { return };
        let slot = &mut self.slots.borrow_mut()[index];
        if !slot.is_ready {
            slot.activity = Activity::Loading;
            return;
        }
        (slot.activity, slot.silent_seconds) = (Activity::Working, 0);
        let message = slot.job.take().map_or(JsValue::NULL, |job| {
            let takes_turns = workload.workers() > max_active();
            encode(&Request { kind: workload.kind().into(), job, takes_turns })
        });
        slot.worker.iter().for_each(|worker| worker.send(&message));
    }

    fn new_worker(self: &Rc<Self>, index: usize) -> Result<WorkerHandle, RunError> {
        let weak = Rc::downgrade(self);
        WorkerHandle::spawn(move |event| {
            if let Some(scheduler) = weak.upgrade() {
                scheduler.on_event(index, event);
            }
        })
    }

    /// Starts one worker, and leaves the next for later: 64 at once would stall the page.
    fn spawn(self: &Rc<Self>, index: usize) {
        match self.new_worker(index) {
            Ok(worker) => {
                let slot = &mut self.slots.borrow_mut()[index];
                (slot.worker, slot.activity) = (Some(worker), Activity::Loading);
                slot.silent_seconds = 0;
                self.next_spawn.set(Some(Timeout::new(0, self.callback(Self::give_turns))));
            }
            Err(error) => self.fail(error),
        }
    }

    fn on_event(self: &Rc<Self>, index: usize, event: WorkerEvent) {
        self.slots.borrow_mut()[index].silent_seconds = 0;
        let activity = self.slots.borrow()[index].activity;
        match event {
            WorkerEvent::Reply(Reply::Ready(build)) if build == BUILD => {
                self.slots.borrow_mut()[index].is_ready = true;
                if activity == Activity::Loading {
                    self.begin_turn(index);
                }
            }
            _ if activity == Activity::Idle => self.on_lost(index, RunError::Died),
            WorkerEvent::Reply(Reply::Ready(_)) => self.fail(RunError::OtherBuild),
            WorkerEvent::Reply(Reply::Progress(report)) => self.on_report(index, report, false),
            WorkerEvent::Reply(Reply::Done(report)) => self.on_report(index, report, true),
            WorkerEvent::Reply(Reply::Failed(cause)) => self.fail(RunError::Job(cause)),
            WorkerEvent::Unreadable => self.fail(RunError::Unreadable),
            WorkerEvent::Error => self.on_lost(index, RunError::Died),
        }
    }

    /// Workers get their next turns before the listener hears, so that none waits for the page.
    fn on_report(self: &Rc<Self>, index: usize, report: JsValue, done: bool) {
        let Some(workload) = self.workload() else { return };
        if done {
            match workload.next_job(index) {
                Some(job) => self.enqueue(index, Some(job)),
                None => self.slots.borrow_mut()[index].activity = Activity::Idle,
            }
        } else if workload.workers() > max_active() {
            self.enqueue(index, None);
        }
        let (all_done, spent) = (self.finish_if_idle(), buffers(&report));
        self.give_turns();
        // Giving turns may have failed the run.
        let deliver = |workload: Rc<dyn Workload>| {
            workload.deliver(WorkerUpdate { index, report, done, all_done })
        };
        if let Some(Err(error)) = self.workload().map(deliver) {
            self.fail(error);
        }
        free_buffers(&spent);
    }

    /// Counts calls and not time, so that a laptop's sleep loses no worker.
    fn check_for_silence(self: &Rc<Self>) {
        let Some(workload) = self.workload() else { return };
        let mut silent = Vec::new();
        for (index, slot) in self.slots.borrow_mut().iter_mut().enumerate() {
            let timeout = match slot.activity {
                Activity::Idle | Activity::Queued => continue,
                Activity::Loading => LOADING_TIMEOUT_SECONDS,
                Activity::Working => workload.timeout_seconds(),
            };
            slot.silent_seconds += 1;
            silent.extend((slot.silent_seconds > timeout).then_some(index));
        }
        silent.into_iter().for_each(|index| self.on_lost(index, RunError::Silent));
    }

    /// Ends a worker that has died or fallen silent, and has a new one do what it left undone.
    fn on_lost(self: &Rc<Self>, index: usize, cause: RunError) {
        let Some(slot) = self.slots.borrow_mut().get_mut(index).map(std::mem::take) else { return };
        let Slot { worker, activity, .. } = slot;
        worker.into_iter().for_each(WorkerHandle::terminate);
        let Some(workload) = self.workload() else { return };
        let replaced = self.signals.replaced;
        let times = 1 + replaced.read_untracked().iter().filter(|&&lost| lost == index).count();
        match (activity, workload.remainder(index)) {
            (Activity::Idle, _) => {}
            (Activity::Loading, _) => self.fail(unless_sandboxed(RunError::LoadFailed)),
            (_, None) => self.fail(cause),
            _ if times > MAX_REPLACEMENTS => {
                self.fail(RunError::LostRepeatedly { number: index + 1, times });
            }
            (_, Some(job)) => {
                replaced.write().push(index);
                self.queue.borrow_mut().retain(|&queued| queued != index);
                self.enqueue(index, Some(job));
                self.give_turns();
            }
        }
    }
}
