//! `#/starters`: the tree of starters, and the two columns that each one fills.

mod equivalent;
mod picture;

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        link::MAX_N,
        starters::{self, Coverage, Method, Overview, Stages, StartersParams, TERMS, TablePlace},
    },
    picture::{Size, starters::coverage, svg},
};

use crate::{
    components::{
        ArrangementField, Below, ChoiceButtons, CodePanel, Figure, Foot, ItemsField, Legend, More,
        Page, Prose, Readout, Select, Settings, Side,
    },
    player::{Player, PlayerBar, TracedNarration, use_player},
    state::{computed, use_language, use_params, use_route},
};
use equivalent::EquivalentCard;
use picture::StartersPicture;

#[component]
pub fn StartersPage() -> impl IntoView {
    let (params, is_valid) = use_params::<StartersParams>();
    let code = Memo::new(move |_| params.read().method.code());
    let language = use_language(code.get_untracked().languages());
    let traced =
        computed(move || starters::walkthrough(&params.read(), language.get().numbering()));
    let player = use_player(traced, is_valid);
    let coverage = computed(move || Coverage::new(&params.read().listing));

    let draw_coverage = move |size: Size| {
        let (coverage, items) = (coverage.get(), &params.read().items);
        let grid = coverage::draw(items, Option::as_ref(&coverage), &player.rank(), size);
        svg(size.width, size.height).child(grid)
    };
    let route = use_route();
    let place =
        Memo::new(move |_| TablePlace::of(params.read().items.typed().len(), &player.rank()));
    let seek = move |rank: BigUint| player.seek(rank);
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <ChoiceButtons<Method>
                    label="Method"
                    value=move || params.read().method
                    on_change=move |method: Method| route.choose(method)
                />
                <ItemsField items=move || params.get().items max_n=MAX_N examples=&["Ann Bob Eve Joe"] />
            </Settings>
            <More slot>
                <StartersSettings params player />
            </More>
            <Legend slot>
                <Readout name="seat" value=move || place.read().value()>
                    {move || place.read().label()}
                </Readout>
            </Legend>
            <StartersPicture params player traced coverage />
            <TracedNarration player traced />
            <Side slot>
                <CodePanel
                    code
                    language
                    line=move || traced.get().step(&player.position()).line
                    example=move || player.example()
                />
                <Show when=move || params.read().overview == Overview::Tree && coverage.get().is_some()>
                    <Figure label="Every permutation, filled in once it is made" draw=draw_coverage on_action=seek />
                </Show>
            </Side>
            <Foot slot>
                <PlayerBar player />
            </Foot>
            <Below slot>
                <Show when=move || !player.is_asking()>
                    <EquivalentCard params player />
                </Show>
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}

#[component]
fn StartersSettings(params: Memo<StartersParams>, player: Player) -> impl IntoView {
    let route = use_route();
    let items = Memo::new(move |_| params.read().items.clone());
    let find = move |row: Vec<u8>| {
        let rank = params.read().listing.rank(&row);
        player.seek(rank.expect("the field gives an arrangement of the items"));
    };
    view! {
        <Select<Stages>
            label="Stages"
            value=move || params.read().stages
            on_change=move |stages: Stages| route.choose(stages)
        />
        <Select<Overview>
            label="Show"
            value=move || params.read().overview
            on_change=move |overview: Overview| route.choose(overview)
        />
        <ArrangementField label="Which starter makes this?" button="Find" items on_submit=find />
    }
}
