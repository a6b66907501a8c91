//! `#/tour`: the shortest tour, by hand and by three methods.

mod picture;
mod reports;
mod settings;
mod state;

use leptos::prelude::*;
use permutarium::model::{
    code::LineName,
    tour::{Method, Stage, TERMS, steps::Trace},
};

use crate::{
    components::{Below, CodePanel, Foot, More, Narration, Page, Prose, RunBar, Settings, Side},
    player::PlayerBar,
    state::use_language,
};
use picture::TourPicture;
use reports::{Forecast, LimitWarning, Progress, WorkerTable};
use settings::{MainSettings, MoreSettings, use_pasted_cities};
use state::TourState;

#[component]
pub fn TourPage() -> impl IntoView {
    let state @ TourState { params, steps, player, run, .. } = TourState::new();
    use_pasted_cities(state);
    let language = use_language(Method::Exhaustive.code().languages());
    let sentence = Memo::new(move |_| {
        let (params, steps, position) = (params.get(), steps.get(), player.position());
        state.stage.get().sentence(&params, &steps, &position, &state.results.read())
    });
    let line = move || {
        let line = steps.get().moment(&player.position()).line;
        if state.stage.get() == Stage::Stepping { line } else { LineName::default() }
    };
    let can_step = move || !matches!(steps.get().trace, Trace::None);
    let cannot_run = move || !state.is_valid.get() || params.read().is_past_limit();
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <MainSettings state />
            </Settings>
            <More slot>
                <MoreSettings state />
            </More>
            <LimitWarning state />
            <TourPicture state />
            <Narration text=sentence is_fast=move || player.is_fast() || run.is_running() />
            <Side slot>
                <CodePanel code=move || params.read().method.code() language line />
                <Forecast state />
            </Side>
            <Foot slot>
                <Show when=can_step>
                    <PlayerBar player />
                </Show>
                <RunBar run on_run=move || state.start_run() disabled=cannot_run>
                    <Progress state />
                </RunBar>
            </Foot>
            <Below slot>
                <WorkerTable state />
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}
