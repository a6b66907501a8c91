//! The field for the run's first header, and the buttons that jump within it.

use leptos::prelude::*;
use permutarium::{BigUint, model::genper::Run};

use super::PageState;
use crate::components::{Button, TextField};

#[component]
pub(super) fn HeaderField(state: PageState) -> impl IntoView {
    let PageState { route, simulation, .. } = state;
    let header = Memo::new(move |_| match route.link().get("header") {
        Some(text) => text.to_owned(),
        None => simulation.with(|simulation| simulation.items.to_text(simulation.run.header())),
    });
    let on_input = move |text: String| route.set("header", text);
    view! { <TextField label="Header" value=header on_input attr:title="The permutation that the run starts from" /> }
}

/// Finds the tick to jump to from a tick of a run, if there is one.
type Jump = fn(&Run, &BigUint) -> Option<BigUint>;

#[component]
pub(super) fn Jumps(state: PageState) -> impl IntoView {
    let PageState { player, simulation, .. } = state;
    let target = move |jump: Jump| {
        let tick = player.rank();
        jump(&simulation.read().run, &tick)
    };
    let go = move |jump: Jump| {
        if let Some(tick) = target(jump) {
            player.seek(tick);
        }
    };
    let end: Jump = |run, tick| (tick < run.last_tick()).then(|| run.last_tick().clone());
    let is_at_end = Memo::new(move |_| target(end).is_none());
    // A run of several PEs ends with a carry, so one is always to come.
    let has_no_carry = move || is_at_end.get() || simulation.read().run.n() == 1;
    let has_no_header = move || target(Run::next_header).is_none();
    view! {
        <div class="choice" role="group" aria-label="Jump">
            <Button disabled=has_no_header on_click=move || go(Run::next_header)>
                "Next header"
            </Button>
            <Button disabled=has_no_carry on_click=move || go(Run::next_carry)>
                "Next carry"
            </Button>
            <Button disabled=is_at_end on_click=move || go(end)>
                "End"
            </Button>
        </div>
    }
}
