//! `#/compare`: two to four orders on one player.

mod figures;
mod picture;

use leptos::prelude::*;
use permutarium::{
    Order,
    model::{
        compare::{self, CompareParams, Comparison, MAX_TURN, TERMS, short_name},
        link::MAX_N,
    },
};

use crate::{
    components::{
        Below, Button, Foot, ItemsField, More, Narration, Page, Popover, Prose, Select, Settings,
    },
    player::{PlayerBar, use_player},
    state::{use_display, use_lesson, use_params, use_route},
};
use figures::Figures;
use picture::ComparePicture;

#[component]
pub fn ComparePage() -> impl IntoView {
    let (params, is_valid) = use_params::<CompareParams>();
    let comparison = Memo::new(move |_| {
        let CompareParams { items, listings, .. } = params.get();
        std::sync::Arc::new(Comparison { items, listings })
    });
    let player = use_player(comparison, is_valid);
    // On its side, a phone has a column to spare, unless a lesson or a question is in it.
    let (display, lesson) = (use_display(), use_lesson());
    let has_column = Memo::new(move |_| {
        display.is_sideways.get() && lesson.open_stop().is_none() && !player.is_predicting()
    });
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <Popover label="Orders" is_inline=use_display().is_compact>
                    <OrderButtons orders=move || params.read().orders() />
                </Popover>
                <ItemsField items=move || params.get().items max_n=MAX_N examples=&["Ann Bob Eve Joe"] />
            </Settings>
            <More slot>
                <Show when=move || comparison.get().has_solid()>
                    <SolidSettings params />
                </Show>
            </More>
            <ComparePicture params comparison player />
            <Narration text=move || comparison.get().sentence(&player.rank()) is_fast=move || player.is_fast() />
            <Foot slot>
                <Show when=move || has_column.get()>
                    <Figures comparison />
                </Show>
                <PlayerBar player />
            </Foot>
            <Below slot>
                <Show when=move || !has_column.get()>
                    <Figures comparison />
                </Show>
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}

/// A button for each order, which adds it to the comparison or takes it out.
#[component]
fn OrderButtons(#[prop(into)] orders: Signal<Vec<Order>>) -> impl IntoView {
    let route = use_route();
    let alert = route.alert_signal();
    let button = move |&order: &Order| {
        let toggle = move || match compare::toggle_order(orders.get(), order) {
            Ok(orders) => route.set("orders", compare::orders_text(&orders)),
            Err(error) => alert.set(Some(error.into())),
        };
        view! {
            <Button pressed=move || orders.read().contains(&order) on_click=toggle attr:title=order.name()>
                {short_name(order)}
            </Button>
        }
    };
    view! {
        <div class="choice" role="group" aria-label="Orders">
            {Order::ALL.iter().map(button).collect_view()}
        </div>
    }
}

/// The settings that matter only where there is a permutohedron.
#[component]
fn SolidSettings(params: Memo<CompareParams>) -> impl IntoView {
    let route = use_route();
    let can_turn = move || {
        params
            .with(|params| params.items.typed().len() == 4 && params.show != compare::Show::Weaves)
    };
    view! {
        <Select<compare::Show>
            label="Show"
            value=move || params.read().show
            on_change=move |show: compare::Show| route.choose(show)
        />
        <Show when=can_turn>
            <label class="field turn">
                "Turn"
                <input
                    type="range"
                    min="0"
                    max=MAX_TURN
                    prop:value=move || params.read().turn.to_string()
                    on:input:target=move |event| route.set("turn", event.target().value())
                />
            </label>
        </Show>
    }
}
