//! Copies rows, and downloads them from a worker.

use std::ops::Range;

use leptos::{prelude::*, task::spawn_local};
use permutarium::{
    BigUint,
    model::{
        link::Offer,
        list::{
            ListParams,
            export::{Layout, TooLarge, file_name},
            extend_range,
            job::Export,
        },
        words::counted,
    },
};

use super::{scroller::Scroller, writer::write_file};
use crate::{
    browser,
    state::{AlertMessage, Resetting, Route, Run, Status, use_route, use_run},
};

const COPY_REFUSED: &str = "The browser would not let the page copy. Download the rows instead.";

#[derive(Clone, Copy)]
pub struct Download {
    pub params: Memo<ListParams>,
    pub is_valid: Memo<bool>,
    pub run: Run,
    /// The rows of the file so far.
    pub written: Resetting<u32>,
    route: Route,
    scroller: Scroller,
    layout: Memo<Layout>,
    /// How many rows were copied, if that is the last thing that was done.
    copied: Resetting<Option<usize>>,
    alert: Resetting<Option<AlertMessage>>,
}

impl Download {
    pub fn new(params: Memo<ListParams>, is_valid: Memo<bool>, scroller: Scroller) -> Self {
        let (route, run) = (use_route(), use_run(move || (params.get(), is_valid.get())));
        let layout = Memo::new(move |_| {
            params.with(|params| Layout::new(params.format, params.items.labels(), &params.source))
        });
        let (written, copied, alert) = (run.state(|| 0), run.state(|| None), route.alert_signal());
        Self { params, is_valid, run, written, route, scroller, layout, copied, alert }
    }

    /// The range, unless it is the whole listing.
    pub fn chosen(self) -> Option<Range<BigUint>> {
        self.params.with(ListParams::chosen)
    }

    /// Moves the end of the range that is at `from` to `to`.
    pub fn extend(self, from: &BigUint, to: &BigUint) {
        let Range { start, end } = extend_range(self.chosen(), from, to);
        self.route.update(|link| link.with("from", &start).with("count", end - &start));
    }

    fn rows(self) -> BigUint {
        self.params.with(ListParams::rows_in_range)
    }

    fn fits_clipboard(self) -> bool {
        let rows = self.rows();
        self.layout.read().fits_clipboard(&rows)
    }

    pub fn copy_label(self) -> String {
        match self.fits_clipboard() {
            true => format!("Copy {}", counted(&self.rows(), "row", "rows")),
            false => "Copy rows in view".into(),
        }
    }

    /// Copies the range if the clipboard can take it, and otherwise the rows in view.
    pub fn copy(self) {
        let ListParams { source, range, .. } = self.params.get();
        let ranks = if self.fits_clipboard() { range } else { self.scroller.visible() };
        let count = usize::try_from(&ranks.end - &ranks.start).unwrap_or(0);
        let copying =
            browser::copy(&self.layout.read().text(source.rows(&ranks.start).take(count)));
        spawn_local(async move {
            let is_copied = copying.await;
            self.alert.try_set((!is_copied).then(|| AlertMessage::new(COPY_REFUSED)));
            self.copied.try_set(is_copied.then_some(count));
        });
    }

    pub fn start(self) {
        let ListParams { items, source, range, format, .. } = self.params.get();
        self.copied.set(None);
        match Export::parts(&source, &range, items.labels(), format) {
            Err(error) => self.alert.set(Some(self.refusal(&error, &range.start))),
            Ok(_) if self.run.is_running() => {}
            Ok(jobs) => {
                self.alert.set(None);
                let name = file_name(&source, &range, format);
                self.run.start_steps(async move {
                    write_file(self.run, jobs, self.written)
                        .await?
                        .save(&name, format.media_type());
                    Ok(())
                });
            }
        }
    }

    /// The refusal of a large file, with the offer of a smaller one that starts at `from`.
    fn refusal(self, error: &TooLarge, from: &BigUint) -> AlertMessage {
        let (rows, label) = self.layout.read().smaller_file();
        let href = self.route.link().with("from", from).with("count", rows).to_string();
        AlertMessage { message: error.to_string(), offer: Some(Offer { label, href }) }
    }

    /// The value of the readout `status`, and its words.
    pub fn status(self) -> (&'static str, String) {
        let rows = self.rows();
        let summary = self.layout.read().summary(&rows);
        let words = match self.run.status() {
            Status::Idle if !self.is_valid.get() => String::new(),
            Status::Idle if self.is_refused() => "The file is too large.".into(),
            Status::Idle => summary,
            Status::Running => "Writing".into(),
            Status::Done => format!("Saved {summary}."),
            Status::Stopped => "Stopped. Nothing was saved.".into(),
            Status::Failed => "Failed. Nothing was saved.".into(),
        };
        let copied =
            self.copied.get().map(|rows| format!("Copied {}.", counted(&rows, "row", "rows")));
        (self.run.status().names().0, copied.unwrap_or(words))
    }

    fn is_refused(self) -> bool {
        self.alert.read().as_ref().is_some_and(|alert| alert.offer.is_some())
    }
}
