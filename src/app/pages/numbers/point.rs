//! The point that is picked: its ring on the plot, and its permutation, rank and exact values.

use leptos::prelude::*;
use permutarium::model::{
    link::Link,
    numbers::{
        OPENING,
        sentences::{self, NamedValue},
    },
    words::{fixed, grouped, json_row},
};

use super::state::PlotState;
use crate::components::{Chips, Explained, Icon, IconButton, Readout};

/// The room for the chips beside the ring, and for each chip in the panel, in em.
const LABEL_WIDTH: f64 = 19.0;
const CHIP_WIDTH: f64 = 7.0;
/// A ring above this fraction of the plot has its label below it.
const TOP_BAND: f64 = 0.35;
/// A permutation with more items than this is set in small type.
const MANY_ITEMS: usize = 36;

fn percentage(fraction: f64) -> String {
    fixed(100.0 * fraction, 2) + "%"
}

/// A ring round the point, with a label that names it.
#[component]
pub fn Marker(state: PlotState) -> impl IntoView {
    // A visitor who has picked nothing yet gets the first point as an example.
    let is_opening = move || state.route.link() == Link::parse(OPENING);
    let marker = move || {
        let is_picked =
            state.hovered.read().is_some() || state.pinned.read().is_some() || is_opening();
        let rendered = state.up_to_date().filter(|_| is_picked)?;
        let (params, rank) = (state.params.get(), state.rank.get());
        let ([x, y], row) =
            (rendered.position(&rank)?, params.dataset().listing.unrank(&rank).ok()?);
        let [left, top] = [x, y].map(percentage);
        let (label, is_high) = (sentences::point_label(&params, &row), y < TOP_BAND);
        let chips =
            view! { <Chips items=&params.items row=&row width=LABEL_WIDTH focus=row.len() /> };
        Some(view! {
            <div class="marker" class:high=is_high style:left=left.clone() style:top=top>
                <div style:translate=format!("-{left}")>{chips}<p>{label}</p></div>
            </div>
        })
    };
    // The picked point keeps its ring while the pointer reads others.
    let picked = move || {
        let rank = state.pinned.get().filter(|rank| *rank != state.rank.get())?;
        let [left, top] = state.up_to_date()?.position(&rank)?.map(percentage);
        Some(view! { <div class="marker" style:left=left style:top=top /> })
    };
    view! {
        <div class="markers" aria-hidden="true">
            {picked}
            {marker}
        </div>
    }
}

#[component]
pub fn PointDetails(state: PlotState) -> impl IntoView {
    let PlotState { params, rank, .. } = state;
    let value = |NamedValue { name, text, value }| {
        view! {
            <dt>
                <Explained text=name.to_owned() />
            </dt>
            <dd data-testid="value" data-value=value>
                {text}
            </dd>
        }
    };
    let details = move || {
        let (params, rank) = (params.get(), rank.get());
        let row = params.dataset().listing.unrank(&rank).unwrap_or_default();
        let chips =
            view! { <Chips items=&params.items row=&row width=CHIP_WIDTH * row.len() as f64 /> };
        let (current, values) =
            (json_row(params.items.labels(), &row), sentences::values(&params, &row));
        view! {
            <div data-testid="current" data-value=current>
                {chips}
            </div>
            <dl>{values.into_iter().map(value).collect_view()}</dl>
        }
    };
    let is_long = move || params.read().items.typed().len() > MANY_ITEMS;
    let successor =
        move || state.route.link().items_in("successor").with("rank", rank.get()).to_string();
    view! {
        <div class="point" class:long=is_long>
            <div class="rank">
                <p>
                    "Rank " <Readout name="rank" value=move || rank.get().to_string()>
                        {move || grouped(&rank.get())}
                    </Readout>
                </p>
                <IconButton icon=Icon::Previous label="Previous permutation" on_click=move || state.pin_previous() />
                <IconButton icon=Icon::Next label="Next permutation" on_click=move || state.pin_next() />
            </div>
            <div aria-live=move || if state.hovered.read().is_some() { "off" } else { "polite" }>{details}</div>
            <a href=successor>"Walk through this row"</a>
        </div>
    }
}
