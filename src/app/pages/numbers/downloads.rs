//! Saving the data and the picture.

use leptos::{html::Canvas, prelude::*};
use permutarium::model::numbers::{PlotError, TableFormat, job::Tabulate, sentences::file_name};

use super::state::PlotState;
use crate::{
    browser::files::{self, FileParts},
    state::{Pool, Status},
};

/// Files have a worker of their own, so that the picture can be explored while one is written.
#[derive(Clone, Copy)]
pub struct Downloads {
    state: PlotState,
    pub pool: Pool,
    pub progress: RwSignal<f64>,
    /// The canvas in the page.
    pub picture: NodeRef<Canvas>,
}

impl Downloads {
    pub fn new(state: PlotState) -> Self {
        let pool = Pool::new();
        let forget_failure = move || {
            if pool.status() == Status::Failed {
                pool.reset();
            }
        };
        Effect::watch(
            move || state.params.with(|_| ()),
            move |_, _, _| untrack(forget_failure),
            false,
        );
        Self { state, pool, progress: RwSignal::new(0.0), picture: NodeRef::new() }
    }

    pub fn save_table(self, format: TableFormat) {
        let (params, parts) = (self.state.params.get(), FileParts::default());
        let job = Tabulate::new(&params.items, params.dataset(), &params.viewport.ranks, format);
        let name = file_name(params.plot(), format.extension());
        self.progress.set(0.0);
        self.pool.run(&[job], move |update| {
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
