//! Rank and unrank, worked step by step.

use leptos::prelude::*;
use permutarium::model::genper::{
    GenperError,
    working::{Query, Stage, Working, ranking_stages, unranking_stages},
};

use super::PageState;
use crate::components::{Button, KeyField, Readout};

#[component]
pub(super) fn RankWorking(
    state: PageState,
    query: Memo<Result<Query, GenperError>>,
) -> impl IntoView {
    state.route.report(move || query.get().err().map(Into::into));
    let working = Memo::new(move |_| {
        let query = query.get().ok()?;
        Some(Working::new(&state.simulation.read(), &query))
    });
    // What was asked for comes first, and then the way back.
    let directions = move || {
        let levels = working.get()?.levels;
        let mut directions = [
            ("From a permutation to its rank", ranking_stages(&levels)),
            ("From a rank to its permutation", unranking_stages(&levels)),
        ];
        if matches!(query.get(), Ok(Query::Unrank(_))) {
            directions.reverse();
        }
        Some(directions.map(|(title, stages)| {
            view! {
                <h3>{title}</h3>
                {stages.map(stage)}
            }
        }))
    };
    let tick = move || working.get()?.tick;
    view! {
        <section class="card genper-working">
            <h2>"Rank and unrank"</h2>
            <div class="controls">
                <KeyField label="Permutation" key="row" instead_of="rank" />
                <KeyField label="or rank" key="rank" instead_of="row" />
            </div>
            <p class="result">
                <Readout name="working" value=move || working.get().map(|working| working.readout).unwrap_or_default()>
                    {move || working.get().map(|working| working.sentence)}
                </Readout>
                <Button
                    disabled=move || tick().is_none()
                    on_click=move || tick().into_iter().for_each(|tick| state.player.seek(tick))
                >
                    "Go to its tick"
                </Button>
            </p>
            <div class="scrolls" role="region" aria-label="Working" tabindex="0">
                {directions}
            </div>
        </section>
    }
}

fn stage(Stage { instruction, lines }: Stage) -> impl IntoView {
    view! {
        <p class="hint">{instruction}</p>
        <ol>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ol>
    }
}
