//! `#/classic`: the orders that the papers compare themselves with.

use leptos::prelude::*;
use permutarium::model::{
    classic::{Classic, ClassicParams, TERMS},
    link::MAX_N,
};

use crate::{
    components::{Below, Foot, ItemsField, Page, Prose, Select, Settings, Side},
    player::{PlayerBar, TracedNarration, TracedSide, TracedTiles, use_player},
    state::{computed, use_language, use_params, use_route},
};

#[component]
pub fn ClassicPage() -> impl IntoView {
    let (route, (params, is_valid)) = (use_route(), use_params::<ClassicParams>());
    let order = Memo::new(move |_| params.read().order);
    let language = use_language(order.get_untracked().code().languages());
    let traced = computed(move || params.read().walkthrough(language.get().numbering()));
    let player = use_player(traced, is_valid);
    let choose = move |order: Classic| route.choose(order);
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <Select<Classic> label="Order" value=order on_change=choose />
                <ItemsField items=move || params.get().items max_n=MAX_N examples=&["abc", "Al, Bo, Cy, Di"] />
            </Settings>
            <TracedTiles player traced />
            <TracedNarration player traced />
            <Side slot>
                <TracedSide player traced code=move || order.get().code() language />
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
