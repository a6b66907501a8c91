//! `#/list`: any listing to scroll through, look rows up in, print and download.

mod count;
mod counting;
mod download;
mod download_bar;
mod handout;
mod look_up;
mod methods;
mod notation;
mod rows;
mod scroller;
mod working;
mod writer;

use std::sync::Arc;

use self::{
    count::CountPanel,
    counting::{CountBar, NoRows, use_counted_params},
    download::Download,
    download_bar::DownloadBar,
    handout::PrintedRows,
    look_up::{Fault, LookUp},
    methods::MethodsPanel,
    notation::NotationPanel,
    rows::ListingView,
    scroller::Scroller,
    working::RankPanel,
};
use leptos::prelude::*;
use permutarium::{
    BigUint, Order,
    model::list::{List, TERMS},
};

use crate::{
    components::{
        Below, Foot, ItemsField, More, Narration, Page, Prose, RuleSentences, RulesField, Select,
        Settings, Side,
    },
    player::{Player, PlayerBar, use_player},
    state::{resetting, use_display, use_lesson, use_route},
};

/// The side panel keeps up with fast play for rows of up to this many items.
const MAX_ITEMS_IN_FAST_PLAY: usize = 12;

#[component]
pub fn ListPage() -> impl IntoView {
    let (params, is_readable, count) = use_counted_params();
    let (ruled, has_rows) = (
        Memo::new(move |_| params.read().ruled.clone()),
        Memo::new(move |_| params.read().has_rows()),
    );
    let is_valid = Memo::new(move |_| is_readable.get() && has_rows.get());
    let list = Memo::new(move |_| {
        params.with(|params| Arc::new(List::new(params.items.clone(), params.source.clone())))
    });
    let player = use_player(list, is_valid);
    let scroller = Scroller::new(list, player);
    let download = Download::new(params, is_valid, scroller);
    let shown = use_settled_row(list, player, scroller);
    let route = use_route();
    // The menu shows the link's own value, also while that does not suit the items.
    let order = Memo::new(move |_| route.link().setting().unwrap_or_default());
    let broken = resetting(move || route.link(), || None);
    let shortfall = move || {
        let words = ruled.get()?.shortfall()?;
        Some(view! { <p class="shortfall">{words}</p> })
    };

    let (display, lesson) = (use_display(), use_lesson());
    let has_space_for_download = Memo::new(move |_| {
        !display.is_compact.get() && !display.is_embedded.get() && lesson.open_stop().is_none()
    });
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <Select<Order> label="Order" value=order on_change=move |order: Order| route.choose(order) />
                <ItemsField items=move || list.read().items.clone() examples=&["aab", "BANANA", "1..10", "1..21"] />
                <RulesField items=move || list.read().items.clone() />
            </Settings>
            <More slot>
                <LookUp list player ruled broken />
            </More>
            <RuleSentences typed=move || ruled.get().map(|ruled| ruled.typed.clone()) />
            <Fault list broken />
            <Show when=move || has_rows.get() fallback=move || view! { <NoRows ruled count /> }>
                {shortfall}
                <ListingView list player scroller download />
                <PrintedRows params player />
                <Narration text=move || list.get().sentence(&player.rank()) is_fast=move || player.is_fast() />
            </Show>
            <Side slot label="Working">
                <Show when=move || ruled.read().is_none()>
                    <NotationPanel shown />
                    <CountPanel list shown />
                </Show>
                {move || ruled.get().map(|ruled| view! { <MethodsPanel ruled /> })}
                <Show when=move || has_rows.get()>
                    <RankPanel shown />
                </Show>
            </Side>
            <Foot slot>
                <Show when=move || has_rows.get() fallback=move || view! { <CountBar count /> }>
                    <PlayerBar player />
                </Show>
                <Show when=move || has_rows.get() && has_space_for_download.get()>
                    <DownloadBar download />
                </Show>
            </Foot>
            <Below slot>
                <Show when=move || has_rows.get() && !has_space_for_download.get()>
                    <DownloadBar download is_inline=true />
                </Show>
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}

/// The row that the side panel is about.
#[derive(Clone, PartialEq)]
struct ShownRow {
    list: Arc<List>,
    rank: BigUint,
    row: Vec<u8>,
}

/// The present row, once scrolling or fast play has come to rest: its working can be long.
fn use_settled_row(list: Memo<Arc<List>>, player: Player, scroller: Scroller) -> Memo<ShownRow> {
    Memo::new(move |old: Option<&ShownRow>| {
        let list = list.get();
        let is_long = list.source.row_length() > MAX_ITEMS_IN_FAST_PLAY;
        match old.filter(|old| old.list == list) {
            Some(old) if scroller.is_moving() || is_long && player.is_fast() => old.clone(),
            _ => ShownRow { row: list.row(&player.rank()), rank: player.rank(), list },
        }
    })
}
