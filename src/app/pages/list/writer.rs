//! Has a worker make a file, a part at a time.
//!
//! A worker writes faster than a browser stores. If it ran ahead, the parts would wait in memory
//! beside their stored copies, so it is kept at most two parts ahead.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use js_sys::Promise;
use leptos::{prelude::*, task::spawn_local};
use permutarium::model::list::job::Export;
use wasm_bindgen_futures::JsFuture;

use crate::{
    browser::{files::FileParts, now},
    state::{AlertMessage, Pool, Status, use_route},
};

const NO_ROOM: &str = "The browser has no room for a file of this size. Choose a smaller range.";

struct File {
    jobs: RefCell<Box<dyn Iterator<Item = Export>>>,
    parts: FileParts,
    /// Settles when the latest part has been stored.
    stored: Cell<Option<Promise>>,
    name: String,
    media_type: &'static str,
    started_at: f64,
}

impl File {
    fn push(&self, bytes: &[u8]) {
        // A byte can be read back only once its part has been stored.
        let last = self.parts.push(bytes).slice_with_i32(-1);
        self.stored.set(last.ok().map(|last| last.array_buffer()));
    }
}

#[derive(Clone, Copy, Default)]
pub struct Progress {
    pub rows: u32,
    pub seconds: f64,
}

#[derive(Clone, Copy)]
pub struct FileWriter {
    pub progress: RwSignal<Progress>,
    pool: Pool,
    status: RwSignal<Status>,
    /// The file being made. Nothing else holds it for long, so its memory goes when this does.
    file: StoredValue<Option<Rc<File>>, LocalStorage>,
    problem: RwSignal<Option<AlertMessage>>,
}

impl FileWriter {
    pub fn new() -> Self {
        Self {
            progress: RwSignal::default(),
            pool: Pool::new(),
            status: RwSignal::new(Status::Idle),
            file: StoredValue::new_local(None),
            problem: use_route().alert_signal(),
        }
    }

    pub fn status(self) -> Status {
        if self.pool.status() == Status::Failed { Status::Failed } else { self.status.get() }
    }

    pub fn start(
        self,
        jobs: impl Iterator<Item = Export> + 'static,
        name: String,
        media_type: &'static str,
    ) {
        let file = Rc::new(File {
            jobs: RefCell::new(Box::new(jobs)),
            parts: FileParts::default(),
            stored: Cell::new(None),
            name,
            media_type,
            started_at: now(),
        });
        self.reset(Status::Running);
        self.file.set_value(Some(file.clone()));
        self.progress.set(Progress::default());
        self.problem.set(None);
        self.run_next_job(&file);
    }

    /// Drops any file that is being made.
    pub fn reset(self, status: Status) {
        self.pool.reset();
        self.file.set_value(None);
        self.status.set(status);
    }

    /// Returns whether there was a job left.
    fn run_next_job(self, file: &Rc<File>) -> bool {
        let Some(job) = file.jobs.borrow_mut().next() else { return false };
        let (weak, rows_before) = (Rc::downgrade(file), self.progress.get_untracked().rows);
        self.pool.run(&[job], move |update| {
            let Some(file) = weak.upgrade() else { return };
            let seconds = (now() - file.started_at) / 1000.0;
            self.progress.set(Progress { rows: rows_before + update.report.rows, seconds });
            if !update.done {
                return file.push(&update.report.bytes);
            }
            let weak = weak.clone();
            spawn_local(async move { _ = self.finish_part(weak, update.report.bytes).await });
        });
        true
    }

    /// Takes the last `bytes` of a part. They are stored while the worker writes the next.
    async fn finish_part(self, weak: Weak<File>, bytes: Vec<u8>) -> Option<()> {
        let file = self.once_stored(&weak).await?;
        let has_more = self.run_next_job(&file);
        file.push(&bytes);
        drop(file);
        if !has_more {
            let file = self.once_stored(&weak).await?;
            file.parts.save(&file.name, file.media_type);
            self.reset(Status::Done);
        }
        Some(())
    }

    /// The file when the browser has caught up, unless it has been dropped or there is no room.
    async fn once_stored(self, weak: &Weak<File>) -> Option<Rc<File>> {
        let pending = weak.upgrade()?.stored.take();
        let is_stored = match pending {
            Some(pending) => JsFuture::from(pending).await.is_ok(),
            None => true,
        };
        let file = weak.upgrade()?;
        if !is_stored {
            self.reset(Status::Failed);
            self.problem.set(Some(AlertMessage::new(NO_ROOM)));
        }
        is_stored.then_some(file)
    }
}
