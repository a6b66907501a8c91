//! `#/numbers`: De Florio's permutation numbers, plotted.

mod canvas;
mod downloads;
mod gallery;
mod gestures;
mod plot_area;
mod point;
mod renderer;
mod split;
mod state;
mod toolbar;

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        link::Link,
        numbers::{OPENING, Plot, sentences},
    },
};

use crate::{
    components::{
        Below, Button, Foot, ItemsField, KeyField, More, Narration, Page, Prose, RandomButton,
        Select, Settings, Side,
    },
    state::{use_lesson, use_navigation, use_route},
};
use downloads::Downloads;
use gallery::Gallery;
use plot_area::PlotArea;
use point::PointDetails;
use renderer::Renderer;
use state::PlotState;
use toolbar::Toolbar;

#[component]
pub fn NumbersPage() -> impl IntoView {
    let (route, navigation) = (use_route(), use_navigation());
    Effect::new(move || {
        if navigation.link.with(|link| link.pairs().next().is_none()) {
            route.replace(Link::parse(OPENING), true);
        }
    });
    let state = PlotState::new();
    let (renderer, downloads) = (Renderer::new(state), Downloads::new(state));
    view! {
        <Page terms=sentences::TERMS>
            <Settings slot>
                <Select<Plot> label="Plot" value=state.plot on_change=move |plot: Plot| route.choose(plot) />
                <ItemsField
                    items=move || state.params.get().items
                    examples=&["0012", "012345", "abd", "001122334455"]
                />
            </Settings>
            <More slot>
                <PlotSettings state />
            </More>
            <PlotArea state renderer downloads />
            <PlotNarration state />
            <Side slot label="Details">
                <PointDetails state />
            </Side>
            <Foot slot>
                <Toolbar state renderer downloads />
            </Foot>
            <Below slot>
                <Gallery renderer />
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}

#[component]
fn PlotSettings(state: PlotState) -> impl IntoView {
    let PlotState { route, params, plot, .. } = state;
    let is_mirrored = move || params.read().viewport.mirror;
    view! {
        <Button
            pressed=is_mirrored
            disabled=move || !plot.get().is_step()
            on_click=move || route.set("mirror", u8::from(!is_mirrored()))
        >
            "Mirror"
        </Button>
        <KeyField label="Base" key="base" placeholder="smallest" />
        <KeyField label="From rank" key="from" placeholder="0" />
        <RandomButton
            count=move || params.read().dataset().points().max(1u32.into())
            on_pick=move |rank: BigUint| route.set("from", rank)
        />
        <KeyField label="Count" key="count" placeholder="all" />
    }
}

/// What the plot shows, or with the mirror on, whether it is symmetric.
#[component]
fn PlotNarration(state: PlotState) -> impl IntoView {
    let lesson = use_lesson();
    let text = Memo::new(move |_| match state.symmetry.get() {
        Some(symmetry) => symmetry.sentence,
        None => {
            let invites = lesson.open_stop().is_none() && state.obstacle.read().is_none();
            sentences::narration(&state.params.read(), invites)
        }
    });
    let readout = move || {
        state.symmetry.get().map(|symmetry| if symmetry.holds { "symmetric" } else { "asymmetric" })
    };
    view! {
        <div class="plot-narration" data-testid=move || readout().map(|_| "mirror") data-value=readout>
            <Narration text />
        </div>
    }
}
