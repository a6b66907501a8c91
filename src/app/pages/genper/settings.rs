//! The fields that choose the run, and the buttons that jump within it.

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        genper::Run,
        link::{MAX_N, POSITION_KEYS, natural},
    },
};

use super::PageState;
use crate::components::{Button, Icon, IconButton, ItemsField, TextField};

#[component]
pub(super) fn RunFields(state: PageState) -> impl IntoView {
    let PageState { route, simulation, .. } = state;
    let items = Memo::new(move |_| simulation.read().items.clone());
    let header = Memo::new(move |_| match route.link().get("header") {
        Some(text) => text.to_owned(),
        None => simulation.with(|simulation| simulation.items.to_text(simulation.run.header())),
    });
    let on_input = move |text: String| route.set("header", text, POSITION_KEYS);
    view! {
        <CountField state />
        <ItemsField items examples=&["TEAM"] />
        <TextField
            label="Header"
            value=header
            on_input
            attr:title="The permutation that the run starts from"
        />
    }
}

/// The field `n`. Its key has no fixed default, because `items` or `header` may give the number.
#[component]
fn CountField(state: PageState) -> impl IntoView {
    let route = state.route;
    let n = Memo::new(move |_| state.simulation.read().run.n());
    let text = move || {
        let link = route.link();
        let typed = link.get("n").filter(|_| link.get("items").is_none());
        typed.map_or_else(|| n.get().to_string(), String::from)
    };
    let on_input = move |text: String| {
        let number = natural("n", &text).ok().and_then(|number| usize::try_from(number).ok());
        let is_new = number.is_some_and(|new| (1..=MAX_N).contains(&new) && new != n.get());
        route.update(|link| {
            let link = link.with("n", text).without(&["items"]);
            if is_new { link.without(POSITION_KEYS).without(&["header"]) } else { link }
        });
    };
    let add =
        move |change| on_input(n.get().saturating_add_signed(change).clamp(1, MAX_N).to_string());
    view! {
        <div class="number">
            <TextField label="n" numeric=true value=text on_input />
            <span class="stepper">
                <IconButton icon=Icon::Minus label="One fewer" on_click=move || add(-1) />
                <IconButton icon=Icon::Plus label="One more" on_click=move || add(1) />
            </span>
        </div>
    }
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
            <Button disabled=has_no_header on_click=move || go(Run::next_header)>"Next header"</Button>
            <Button disabled=has_no_carry on_click=move || go(Run::next_carry)>"Next carry"</Button>
            <Button disabled=is_at_end on_click=move || go(end)>"End"</Button>
        </div>
    }
}
