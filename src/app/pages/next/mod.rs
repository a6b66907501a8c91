//! `#/next`: the next permutation in dictionary order, by a swap and a reversal.

use leptos::prelude::*;
use permutarium::model::next::{self, CODE, NextParams, TERMS};

use crate::{
    components::{Below, Foot, ItemsField, Page, Prose, Settings, Side},
    player::{PlayerBar, TracedNarration, TracedSide, TracedTiles, use_player},
    state::{computed, use_language, use_params},
};

#[component]
pub fn NextPage() -> impl IntoView {
    let (params, is_valid) = use_params::<NextParams>();
    let language = use_language(CODE.languages());
    let traced =
        computed(move || next::walkthrough(&params.read().items, language.get().numbering()));
    let player = use_player(traced, is_valid);
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <ItemsField
                    items=move || params.get().items
                    examples=&["abbc", "BANANA", "1..12", "🍎🍎🍌🍒"]
                />
            </Settings>
            <TracedTiles player traced />
            <TracedNarration player traced />
            <Side slot>
                <TracedSide player traced code=CODE language />
            </Side>
            <Foot slot>
                <PlayerBar player />
            </Foot>
            <Below slot>
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}
