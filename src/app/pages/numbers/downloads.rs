//! Saving the data and the picture.

use std::ops::Range;

use leptos::{html::Canvas, prelude::*};
use permutarium::{
    BigUint,
    model::numbers::{
        PlotError, TableFormat,
        job::Tabulate,
        sentences::{file_name, table_name},
    },
    model::words::fixed,
};

use super::state::PlotState;
use crate::{
    browser::files::{self, FileParts},
    components::Button,
    state::{Resetting, Run, use_display, use_run},
};

/// Files have a worker of their own, so that drawing goes on while one is written.
#[derive(Clone, Copy)]
pub struct Downloads {
    pub state: PlotState,
    pub run: Run,
    pub progress: Resetting<f64>,
    /// The canvas in the page.
    pub picture: NodeRef<Canvas>,
}

impl Downloads {
    pub fn new(state: PlotState) -> Self {
        let run = use_run(move || state.params.get());
        Self { state, run, progress: run.state(|| 0.0), picture: NodeRef::new() }
    }

    /// Saves every row, whatever is in view.
    pub fn save_all(self, format: TableFormat) {
        let points = self.state.params.read().dataset().points();
        self.save(&(BigUint::ZERO..points), format);
    }

    pub fn save_range(self, format: TableFormat) {
        self.save(&self.state.viewport().ranks, format);
    }

    fn save(self, ranks: &Range<BigUint>, format: TableFormat) {
        let (params, parts) = (self.state.params.get(), FileParts::default());
        let job = Tabulate::new(&params.items, params.dataset(), ranks, format);
        let name = table_name(params.dataset(), ranks, format);
        self.run.start(&[job], move |update| {
            parts.push(&update.report.text);
            self.progress.set(update.report.progress);
            if update.done {
                parts.save(&name, format.media_type());
            }
        });
    }

    pub fn save_png(self) {
        let state = self.state;
        let has_picture = state.rendered.read().is_some() && state.obstacle.read().is_none();
        match self.picture.get().filter(|_| has_picture) {
            Some(canvas) => files::save_canvas(&file_name(state.plot.get(), "png"), &canvas),
            None => state.alert.set(Some(PlotError::NothingToSave.into())),
        }
    }
}

/// Saves the rows, or cancels that while it is under way. While some ranks are out of view, there
/// is one button for those in view and one for all.
#[component]
pub fn DownloadButton(downloads: Downloads, format: TableFormat) -> impl IntoView {
    let Downloads { state, run, progress, .. } = downloads;
    let (is_csv, display) = (format == TableFormat::Csv, use_display());
    let (usual, other) = match is_csv {
        true => ("Download", "Download all"),
        false => ("Save all as LaTeX", "Save this range"),
    };
    let save = move |takes_all: bool| match takes_all {
        _ if run.is_running() => run.stop(),
        true => downloads.save_all(format),
        false => downloads.save_range(format),
    };
    let label = move || match run.is_running() {
        true => format!("Cancel ({}%)", fixed(100.0 * progress.get(), 0)),
        false => usual.to_owned(),
    };
    let disabled = move || !state.is_valid.get();
    view! {
        <Show when=move || !state.params.read().viewport.is_whole() && !run.is_running()>
            <Button guarded=true disabled attr:aria-label=other on_click=move || save(is_csv)>
                {move || if is_csv && display.is_small.get() { "All" } else { other }}
            </Button>
        </Show>
        <Button guarded=true disabled on_click=move || save(!is_csv)>
            {label}
        </Button>
    }
}
