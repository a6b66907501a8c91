//! `#/successor`: De Florio's machine, with two heads and a bin for each item.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        successor::{self, CODE, MachineFrame, Run, SuccessorParams, TERMS},
        walkthrough::TracedListing,
        words::json_row,
    },
    picture::{Size, successor::machine, svg},
};

use crate::{
    components::{Below, Foot, ItemsField, Page, Picture, Prose, Settings, Side},
    player::{Player, PlayerBar, TracedNarration, TracedSide, use_player},
    state::{computed, use_language, use_params, use_route},
};

#[component]
pub fn SuccessorPage() -> impl IntoView {
    let (route, (params, is_valid)) = (use_route(), use_params::<SuccessorParams>());
    let language = use_language(CODE.languages());
    let traced =
        computed(move || successor::walkthrough(&params.read().items, language.get().numbering()));
    let player = use_player(traced, is_valid);
    let in_next = move || route.link().items_in("next").with("rank", player.rank()).to_string();
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <ItemsField items=move || params.get().items examples=&["13542", "BANANA", "03", "🍎🍒🍒🍌"] />
            </Settings>
            <MachinePicture player traced />
            <TracedNarration player traced />
            <Side slot>
                <TracedSide player traced code=CODE language />
            </Side>
            <Foot slot>
                <PlayerBar player />
            </Foot>
            <Below slot>
                <p class="elsewhere">
                    <a class="chip" href=in_next>
                        "Same permutation, by swap and reversal"
                    </a>
                </p>
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}

/// The tape, which is also the readout `current`, with the heads and the bins.
#[component]
fn MachinePicture(player: Player, traced: Memo<Arc<TracedListing>>) -> impl IntoView {
    let rank = Memo::new(move |_| player.frame().position.rank);
    let run_at = move |rank: &BigUint| {
        let traced = traced.get();
        Run::new(&traced.items, traced.numbering, &traced.trace(rank)[0].row)
    };
    let run = computed(move || run_at(&rank.get()));
    let previous =
        computed(move || (rank.get() > BigUint::ZERO).then(|| run_at(&(rank.get() - 1u32))));
    let draw = move |size: Size| {
        let (traced, frame, run) = (traced.get(), player.frame(), run.get());
        let previous = (frame.position.step == 0 && frame.progress < 1.0).then(|| previous.get());
        let shown = MachineFrame::new(&run, previous.as_deref().and_then(Option::as_ref), &frame);
        let current = json_row(traced.items.labels(), &traced.step(&player.position()).row);
        let machine = machine::draw(&traced, &shown, run.erratum(frame.position.step), size);
        svg(size.width, size.height).child(machine.readout("current", &current))
    };
    let on_action = move |index: usize| player.answer_with_tile(index);
    view! { <Picture label="The tape, the heads and the bins" draw on_action /> }
}
