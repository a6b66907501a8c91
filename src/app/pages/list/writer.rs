//! Has a worker make a file, a part at a time.
//!
//! A worker writes faster than a browser stores. If it ran ahead, the parts would wait in memory
//! beside their stored copies, so it is kept at most two parts ahead.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use js_sys::Promise;
use leptos::prelude::*;
use permutarium::model::list::job::Export;
use wasm_bindgen_futures::JsFuture;

use crate::{
    browser::{files::Parts, now},
    pool::{Pool, Status},
    route::Route,
};

const NO_ROOM: &str = "The browser has no room for a file of this size. Choose a smaller range.";

struct File {
    jobs: RefCell<Box<dyn Iterator<Item = Export>>>,
    parts: Parts,
    /// Settles when the latest part has been stored.
    stored: Cell<Option<Promise>>,
    name: String,
    media_type: &'static str,
    started: f64,
}

impl File {
    fn push(&self, bytes: &[u8]) {
        // A byte can be read back only once its part has been stored.
        let last = self.parts.push(bytes).slice_with_i32(-1);
        self.stored.set(last.ok().map(|last| last.array_buffer()));
    }

    fn save(&self) {
        self.parts.save(&self.name, self.media_type);
    }
}

#[derive(Clone, Copy)]
pub struct Writer {
    pool: Pool,
    status: RwSignal<Status>,
    /// The file being made. Nothing else holds it for long, so its memory goes when this does.
    file: StoredValue<Option<Rc<File>>, LocalStorage>,
    /// The rows written so far, and the seconds that they took.
    pub progress: RwSignal<(u32, f64)>,
    problem: RwSignal<Option<String>>,
}

impl Writer {
    pub fn new(route: Route) -> Self {
        Self {
            pool: Pool::new(route),
            status: RwSignal::new(Status::Idle),
            file: StoredValue::new_local(None),
            progress: RwSignal::new((0, 0.0)),
            problem: route.problem(),
        }
    }

    pub fn status(self) -> Status {
        if self.pool.status() == Status::Failed { Status::Failed } else { self.status.get() }
    }

    pub fn start(
        self,
        jobs: Box<dyn Iterator<Item = Export>>,
        name: String,
        media_type: &'static str,
    ) {
        let (jobs, parts) = (RefCell::new(jobs), Parts::default());
        let file = Rc::new(File {
            jobs,
            parts,
            stored: Cell::new(None),
            name,
            media_type,
            started: now(),
        });
        self.end(Status::Running);
        self.file.set_value(Some(file.clone()));
        self.progress.set((0, 0.0));
        self.problem.set(None);
        self.ask(&file);
    }

    /// Drops any file that is being made.
    pub fn end(self, status: Status) {
        self.pool.reset();
        self.file.set_value(None);
        self.status.set(status);
    }

    /// Gives the worker its next job, if there is one.
    fn ask(self, file: &Rc<File>) -> bool {
        let Some(job) = file.jobs.borrow_mut().next() else { return false };
        let (weak, before) = (Rc::downgrade(file), self.progress.get_untracked().0);
        self.pool.run(&[job], move |news| {
            let Some(file) = weak.upgrade() else { return };
            self.progress.set((before + news.report.rows, (now() - file.started) / 1000.0));
            if !news.done {
                return file.push(&news.report.bytes);
            }
            let weak = weak.clone();
            leptos::task::spawn_local(async move { _ = self.go_on(weak, news.report.bytes).await });
        });
        true
    }

    /// Takes the last `bytes` of a part. They are stored while the worker writes the next.
    async fn go_on(self, weak: Weak<File>, bytes: Vec<u8>) -> Option<()> {
        let file = self.once_stored(&weak).await?;
        let has_more = self.ask(&file);
        file.push(&bytes);
        drop(file);
        if !has_more {
            self.once_stored(&weak).await?.save();
            self.end(Status::Done);
        }
        Some(())
    }

    /// The file when the browser has caught up, unless it has been dropped or there is no room.
    async fn once_stored(self, weak: &Weak<File>) -> Option<Rc<File>> {
        let due = weak.upgrade()?.stored.take();
        let is_stored = match due {
            Some(due) => JsFuture::from(due).await.is_ok(),
            None => true,
        };
        let file = weak.upgrade()?;
        if !is_stored {
            self.end(Status::Failed);
            self.problem.set(Some(NO_ROOM.into()));
        }
        is_stored.then_some(file)
    }
}
