//! `#/parallel`: a listing shared among workers, walked through slowly and generated for real.

mod charts;
mod panels;
mod picture;
mod runner;

use leptos::prelude::*;
use permutarium::{
    Order,
    model::{
        link::{Keyword, MAX_WORKERS},
        parallel::{Division, ParallelParams, Split, TERMS},
    },
};

use crate::{
    components::{
        Below, Button, Foot, ItemsField, More, Narration, NumberField, Page, Prose, RunBar, Select,
        Settings, Side,
    },
    player::{PlayerBar, use_player},
    state::{computed, use_params, use_route},
};
use charts::ScalingCard;
use panels::{Cuts, RangesTable, RunProgress, SpeedUps};
use picture::WorkPicture;
use runner::Runner;

#[component]
pub fn ParallelPage() -> impl IntoView {
    let (params, is_valid) = use_params::<ParallelParams>();
    let division = computed(move || Division::new(&params.read()));
    let player = use_player(division, is_valid);
    let runner = Runner::new(params, division, player, is_valid);
    let is_invalid = Signal::derive(move || !is_valid.get());
    let narration = Memo::new(move |_| {
        runner.narration().unwrap_or_else(|| division.get().narration(&player.rank()))
    });
    let route = use_route();
    // The two choices show what the link asks for, even while that does not go with the rest.
    let order = move || route.link().setting().unwrap_or(params.read().listing.order());
    let split = move || {
        let chosen = route.link().one_of(Split::ALL).ok().flatten();
        chosen.unwrap_or(Split::default_for(order()))
    };
    let has_slow_worker = move || params.read().has_slow_worker;
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <Select<Split> label="Split" value=split on_change=move |split: Split| route.choose(split) />
                <NumberField label="Workers" key="workers" range=1..=MAX_WORKERS value=move || params.read().workers />
                <ItemsField items=move || params.get().items examples=&["1..13", "abbc", "1111111123"] />
            </Settings>
            <More slot>
                <Select<Order> label="Order" value=order on_change=move |order: Order| route.choose(order) />
                <Button pressed=has_slow_worker on_click=move || route.set_flag("slow", !has_slow_worker())>
                    "One slow worker"
                </Button>
            </More>
            <WorkPicture division player runner />
            <Narration text=narration is_fast=move || player.is_fast() />
            <Side slot label="Cuts">
                <Cuts division />
                <SpeedUps params runner disabled=is_invalid />
            </Side>
            <Foot slot>
                <PlayerBar player />
                <RunBar run=runner.run disabled=is_invalid on_run=move || runner.start()>
                    <RunProgress division runner />
                </RunBar>
            </Foot>
            <Below slot>
                <Show when=move || !player.is_asking()>
                    <ScalingCard params runner disabled=is_invalid />
                    <RangesTable division />
                </Show>
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}
