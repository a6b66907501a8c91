//! Has a worker make a file, a part at a time.
//!
//! A worker writes faster than a browser stores. If it ran ahead, the parts would wait in memory
//! beside their stored copies, so it is kept at most two parts ahead.

use std::{cell::Cell, rc::Rc};

use js_sys::Promise;
use leptos::prelude::*;
use permutarium::model::list::job::Export;
use wasm_bindgen_futures::JsFuture;

use crate::{
    browser::files::FileParts,
    state::{Resetting, Run},
};

const NO_SPACE: &str = "The browser has no room for a file of this size. Choose a smaller range.";

#[derive(Default)]
struct File {
    parts: FileParts,
    /// Settles when the latest part has been stored.
    stored: Cell<Option<Promise>>,
}

impl File {
    fn push(&self, bytes: &[u8]) {
        // A byte can be read back only once its part has been stored.
        let last = self.parts.push(bytes).slice_with_i32(-1);
        self.stored.set(last.ok().map(|last| last.array_buffer()));
    }

    /// Waits for the browser to catch up.
    async fn stored(&self) -> Result<(), String> {
        match self.stored.take() {
            Some(pending) => JsFuture::from(pending).await.map(drop).map_err(|_| NO_SPACE.into()),
            None => Ok(()),
        }
    }
}

/// The steps of `run` that write the file of `jobs`, and count its rows in `written`.
pub async fn write_file(
    run: Run,
    jobs: impl Iterator<Item = Export>,
    written: Resetting<u32>,
) -> Result<FileParts, String> {
    let (file, mut tail) = (Rc::new(File::default()), None::<Vec<u8>>);
    for job in jobs {
        let (shared, before) = (file.clone(), written.get_untracked());
        let part = run.step(job, move |report| {
            written.set(before + report.rows);
            shared.push(&report.bytes);
        });
        // The end of the last part is stored while the worker writes this one.
        tail.take().inspect(|tail| file.push(tail));
        let report = part.await;
        written.set(before + report.rows);
        tail = Some(report.bytes);
        file.stored().await?;
    }
    tail.inspect(|tail| file.push(tail));
    file.stored().await?;
    Ok(file.parts.clone())
}
