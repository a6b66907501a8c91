//! Saving the data and the picture.

use leptos::{html::Canvas, prelude::*};
use permutarium::model::numbers::{PlotError, TableFormat, job::Tabulate, sentences::file_name};

use super::state::PlotState;
use crate::{
    browser::files::{self, FileParts},
    state::{Resetting, Run, use_run},
};

/// Files have a worker of their own, so that drawing goes on while one is written.
#[derive(Clone, Copy)]
pub struct Downloads {
    state: PlotState,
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

    pub fn save_table(self, format: TableFormat) {
        let (params, parts) = (self.state.params.get(), FileParts::default());
        let job = Tabulate::new(&params.items, params.dataset(), &params.viewport.ranks, format);
        let name = file_name(params.plot(), format.extension());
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
            None => state.problem.set(Some(PlotError::NothingToSave.into())),
        }
    }
}
