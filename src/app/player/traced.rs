//! The components that show a [`TracedListing`].

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::{
    BigUint, Items, Listing,
    model::{
        code::{Code, CodeLanguage},
        walkthrough::{Neighbourhood, TracedListing},
        words::{counted, json_row},
    },
    picture::{Size, svg, tiles},
};

use super::{Player, RankList, RankOption};
use crate::components::{Chips, CodePanel, Narration, Part, Picture};

type Traced = Memo<Arc<TracedListing>>;

/// The main picture: the permutation as tiles, which are also the readout `current`.
#[component]
pub fn TracedTiles(player: Player, traced: Traced) -> impl IntoView {
    let draw = move |size: Size| {
        let traced = traced.get();
        let current = json_row(traced.items.labels(), &traced.step(&player.position()).row);
        let tiles = tiles::draw_traced(&traced, &player.frame(), size);
        svg(size.width, size.height).child(tiles.readout("current", &current))
    };
    let on_action = move |index: usize| player.answer_with_tile(index);
    view! { <Picture label="The permutation, as tiles" draw on_action /> }
}

#[component]
pub fn TracedNarration(player: Player, traced: Traced) -> impl IntoView {
    let text = move || traced.get().step(&player.position()).sentence;
    view! { <Narration text is_fast=move || player.is_fast() /> }
}

/// The code, the work done since the last output (the part `work`), and the permutations nearby.
#[component]
pub fn TracedSide(
    player: Player,
    traced: Traced,
    #[prop(into)] code: Signal<Code>,
    language: Memo<CodeLanguage>,
) -> impl IntoView {
    let step = Memo::new(move |_| traced.get().step(&player.position()));
    let work = move || {
        let step = step.read();
        let (comparisons, swaps) = (
            counted(&step.comparisons, "comparison", "comparisons"),
            counted(&step.swaps, "swap", "swaps"),
        );
        format!("Since the last output: {comparisons}, {swaps}")
    };
    let work_value = move || step.with(|step| format!("{} {}", step.comparisons, step.swaps));
    let items = move || traced.get().items.clone();
    let listing = move || traced.get().listing.clone();
    view! {
        <CodePanel code language line=move || step.read().line example=move || player.example() />
        <Part name="work" class:work=true attr:data-testid="work" attr:data-value=work_value>
            {work}
        </Part>
        <Neighbours player items listing />
    }
}

/// The permutations round the player's rank, as a list to choose from. Those still to come
/// are hidden while the learner is being asked.
#[component]
fn Neighbours(
    player: Player,
    #[prop(into)] items: Signal<Items>,
    #[prop(into)] listing: Signal<Listing>,
) -> impl IntoView {
    /// The room for a permutation, in em.
    const WIDTH: f64 = 16.0;
    let options = move || {
        let (items, present, is_asking) = (items.get(), player.rank(), player.is_asking());
        let Neighbourhood { rows, first_change } = Neighbourhood::of(&listing.get(), &present);
        let option = |(rank, row): (BigUint, Vec<u8>)| {
            let is_present = rank == present;
            let distance = if rank > present { &rank - &present } else { &present - &rank };
            let (is_away, is_far) = (distance > 1u32.into(), distance > 2u32.into());
            let content = match is_asking && rank > present {
                true => view! { <span>"?"</span> }.into_any(),
                false => view! { <Chips items=&items row=&row width=WIDTH focus=first_change /> }
                    .into_any(),
            };
            view! {
                <RankOption player rank is_present class:away=is_away class:far=is_far>
                    {content}
                </RankOption>
            }
        };
        rows.into_iter().map(option).collect_view()
    };
    view! {
        <RankList player label="Neighbouring permutations">
            {options}
        </RankList>
    }
}
