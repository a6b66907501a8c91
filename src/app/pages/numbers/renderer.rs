//! Asks a worker for a new picture, or a new page of LaTeX, whenever the state changes.

use std::{ops::Range, sync::Arc};

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::numbers::{Obstacle, PlotError, TableFormat, job::Tabulate},
    picture::numbers::{CanvasSpec, Draw, Rendered},
};
use web_sys::HtmlCanvasElement;

use super::{canvas, state::PlotState};
use crate::state::{Resetting, Run, Status, use_run};

/// A drawing that is out of date may go on this long, since ending it costs a new worker.
const GRACE_SECONDS: f64 = 0.25;

#[derive(Clone, Copy)]
pub struct Renderer {
    state: PlotState,
    pub run: Run,
    pub progress: Resetting<f64>,
    /// The canvas to draw for, once the page has been laid out.
    pub canvas: RwSignal<Option<CanvasSpec>>,
    /// The pixels of [`PlotState::rendered`].
    pub pixels: StoredValue<Option<HtmlCanvasElement>, LocalStorage>,
    /// The LaTeX of the table's page.
    pub latex: Resetting<String>,
    /// Whether the job under way is for an earlier state.
    is_outdated: Resetting<bool>,
}

impl Renderer {
    pub fn new(state: PlotState) -> Self {
        let run = use_run(move || (state.params.read().dataset().clone(), state.obstacle.get()));
        let renderer = Self {
            state,
            run,
            progress: run.state(|| 0.0),
            canvas: RwSignal::new(None),
            pixels: StoredValue::new_local(None),
            latex: run.state(String::new),
            is_outdated: run.state(|| false),
        };
        let inputs = move || {
            let PlotState { params, obstacle, table_page, is_turning, .. } = state;
            (
                params.get(),
                obstacle.get(),
                table_page.get(),
                is_turning.get(),
                renderer.canvas.get(),
            )
        };
        Effect::watch(inputs, move |_, _, _| renderer.refresh(), true);
        renderer
    }

    /// What the Run button does.
    pub fn confirm(self) {
        let (state, obstacle) = (self.state, self.state.obstacle.get());
        state.confirmed.set(Some(state.viewport().dataset));
        match obstacle {
            None => self.start(),
            Some(Obstacle::TooManyPoints) => state.alert.set(Some(PlotError::TooManyPoints.into())),
            Some(Obstacle::NeedsRun | Obstacle::NoPoints | Obstacle::Indivisible { .. }) => {}
        }
    }

    fn refresh(self) {
        let status = untrack(|| self.run.status());
        if status == Status::Stopped {
            self.state.confirmed.set(None);
        }
        if self.state.obstacle.get_untracked().is_some() {
            self.run.reset();
        } else if status == Status::Running {
            self.is_outdated.set(true);
        } else {
            self.start();
        }
    }

    fn start(self) {
        untrack(|| match (self.state.table_page.get(), self.canvas.get()) {
            (Some(page), _) => self.tabulate(&page),
            (None, Some(canvas)) => self.draw(canvas),
            (None, None) => self.run.reset(),
        });
    }

    fn tabulate(self, page: &Range<BigUint>) {
        let params = self.state.params.get();
        let job = Tabulate::new(&params.items, params.dataset(), page, TableFormat::Latex);
        self.run.start(&[job], move |update| {
            self.latex.update(|latex| *latex += &String::from_utf8_lossy(&update.report.text));
            if self.is_outdated.get_untracked() {
                self.start();
            }
        });
    }

    fn draw(self, canvas: CanvasSpec) {
        let (viewport, is_draft) = (self.state.viewport(), self.state.is_turning.get());
        let canvas = if is_draft { canvas.halved() } else { canvas };
        self.run.start(&[Draw::new(&viewport, canvas, is_draft)], move |update| {
            let mut chart = update.report;
            self.progress.set(chart.progress);
            if let Some(pixels) = canvas::take_pixels(&mut chart) {
                self.pixels.set_value(Some(pixels));
                self.state.rendered.set(Some(Arc::new(Rendered {
                    viewport: viewport.clone(),
                    canvas,
                    chart,
                })));
            }
            if self.is_outdated.get_untracked()
                && (update.done || self.run.seconds() > GRACE_SECONDS)
            {
                self.start();
            }
        });
    }
}
