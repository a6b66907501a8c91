//! The signals that the page's components share.

use std::{ops::Range, sync::Arc};

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::numbers::{Command, Dataset, Obstacle, Plot, PlotParams, Symmetry, Viewport},
    picture::numbers::Rendered,
};

use crate::state::{
    AlertMessage, Resetting, Route, resetting, use_navigation, use_params, use_route,
};

#[derive(Clone, Copy)]
pub struct PlotState {
    pub route: Route,
    pub params: Memo<PlotParams>,
    pub is_valid: Memo<bool>,
    pub plot: Memo<Plot>,
    pub obstacle: Memo<Option<Obstacle>>,
    /// The dataset for which Run was pressed. It may then be redrawn however long that takes.
    pub confirmed: Resetting<Option<Dataset>>,
    /// The rank in the link, and the rank under the pointer.
    pub pinned: Memo<Option<BigUint>>,
    pub hovered: Resetting<Option<BigUint>>,
    /// The rank that the page describes.
    pub rank: Memo<BigUint>,
    /// The ranks that the split's table shows. Other plots have no table.
    pub table_page: Memo<Option<Range<BigUint>>>,
    /// The latest picture, which may be of an earlier viewport.
    pub rendered: RwSignal<Option<Arc<Rendered>>>,
    pub symmetry: Memo<Option<Symmetry>>,
    /// Whether a cube is being dragged, so that drafts will do.
    pub is_turning: RwSignal<bool>,
    pub alert: Resetting<Option<AlertMessage>>,
}

impl PlotState {
    pub fn new() -> Self {
        let (route, navigation, (params, is_valid)) =
            (use_route(), use_navigation(), use_params::<PlotParams>());
        let confirmed = resetting(move || navigation.opened.get(), || None::<Dataset>);
        let hovered = resetting(move || params.get(), || None::<BigUint>);
        let rendered = RwSignal::new(None::<Arc<Rendered>>);
        route.report(move || params.read().indivisible().map(AlertMessage::from));

        let (pinned, _) =
            route.read(|| None, move |link| link.below("rank", params.read().total()));
        let rank = Memo::new(move |_| {
            let picked = hovered.get().or_else(|| pinned.get());
            params.read().current_rank(picked)
        });
        let plot = Memo::new(move |_| params.read().plot());
        Self {
            route,
            params,
            is_valid,
            plot,
            obstacle: Memo::new(move |_| {
                params.with(|params| {
                    params.obstacle(confirmed.read().as_ref() == Some(params.dataset()))
                })
            }),
            confirmed,
            pinned,
            hovered,
            rank,
            table_page: Memo::new(move |_| {
                let rank = (plot.get() == Plot::Split).then(|| rank.get())?;
                Some(params.read().table_page(&rank))
            }),
            rendered,
            symmetry: Memo::new(move |_| {
                let (rendered, viewport) = (rendered.get()?, params.get().viewport);
                let applies = viewport.mirror && rendered.viewport.dataset == viewport.dataset;
                rendered.chart.symmetry.clone().filter(|_| applies)
            }),
            is_turning: RwSignal::new(false),
            alert: route.alert_signal(),
        }
    }

    pub fn viewport(self) -> Viewport {
        self.params.read().viewport.clone()
    }

    /// The latest picture, if it is of the present viewport.
    pub fn up_to_date(self) -> Option<Arc<Rendered>> {
        self.rendered.get().filter(|rendered| rendered.viewport == self.params.read().viewport)
    }

    /// Writes `rank` into the link.
    pub fn pin(self, rank: BigUint) {
        self.hovered.set(None);
        self.route.set("rank", rank);
    }

    pub fn pin_previous(self) {
        self.pin(self.rank.get().max(1u32.into()) - 1u32);
    }

    pub fn pin_next(self) {
        let last = self.params.read().total() - 1u32;
        self.pin((self.rank.get() + 1u32).min(last));
    }

    /// Follows a gesture to `viewport`, and says whether that changed anything.
    pub fn show(self, viewport: &Viewport) -> bool {
        let is_new = *viewport != self.viewport();
        if is_new {
            self.route.replace(viewport.write(self.route.link()), false);
        }
        is_new
    }

    pub fn apply(self, command: Command) {
        let picked = self.up_to_date().filter(|_| self.pinned.read().is_some());
        let focus = picked
            .and_then(|rendered| Some(rendered.in_view(rendered.position(&self.rank.get())?)));
        let viewport = command.apply(&self.viewport(), focus);
        self.route.update(|link| viewport.write(link));
    }
}
