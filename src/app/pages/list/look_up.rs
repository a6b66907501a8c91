//! The fields that choose the listing, and find a row in it.

use std::sync::Arc;

use leptos::{ev::ClipboardEvent, prelude::*};
use permutarium::{
    model::{
        items::{self, ShortLabels},
        list::{BrokenRule, FindError, List, Ruled, find_ruled, find_selection},
    },
    picture::colour_class,
    selection::Pick,
};
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

use crate::{
    browser::{normalize, target_element},
    components::{ArrangementField, KeyField, Select, SubmitField},
    player::Player,
    state::{Resetting, use_route},
};

const FIND_LABEL: &str = "Find an arrangement";

#[component]
pub fn LookUp(
    list: Memo<Arc<List>>,
    player: Player,
    ruled: Memo<Option<Arc<Ruled>>>,
    broken: Resetting<Option<BrokenRule>>,
) -> impl IntoView {
    let route = use_route();
    // The menu shows the link's own value, also while that does not suit the items.
    let pick = Memo::new(move |_| route.link().setting().unwrap_or_default());
    let go_to_row = move |row: Vec<u8>| {
        list.get().source.rank(&row).into_iter().for_each(|rank| player.seek(rank));
    };
    let go_to_selection = move |text: &str| {
        let list = list.get();
        let found = match ruled.get() {
            Some(ruled) => find_ruled(&ruled, text),
            None => find_selection(&list.items, &list.source, text),
        };
        broken.set(match &found {
            Err(FindError::Broken(broken)) => Some(broken.clone()),
            _ => None,
        });
        player.seek(found?);
        Ok(())
    };
    let selection_field = move || {
        view! { <SubmitField label=FIND_LABEL button="Find" on_submit=go_to_selection on:paste=paste_cells /> }
    };
    view! {
        <KeyField label="How many to choose, k" key="k" placeholder="all" class:row-length=true />
        <Select<Pick> label="Pick" value=pick on_change=move |pick: Pick| route.choose(pick) />
        <Show when=move || ruled.read().is_none() && list.read().source.pick().is_none() fallback=selection_field>
            <ArrangementField
                label=FIND_LABEL
                button="Find"
                items=move || list.read().items.clone()
                on_submit=go_to_row
            />
        </Show>
    }
}

/// The row that Find has refused, with marks where it breaks the rule. The alert says so in words.
#[component]
pub fn Fault(list: Memo<Arc<List>>, broken: Resetting<Option<BrokenRule>>) -> impl IntoView {
    const MAX_LABEL_WIDTH: f64 = 5.0;
    move || {
        let BrokenRule { row, places, .. } = broken.get()?;
        let labels = ShortLabels::new(&list.read().items, MAX_LABEL_WIDTH);
        let tile = |(place, &symbol): (usize, &u8)| {
            let marked = if places.contains(&place) { " marked" } else { "" };
            let class = [colour_class(symbol.into()), marked].concat();
            view! { <span class=class>{labels.get(symbol).to_owned()}</span> }
        };
        let tiles = row.iter().enumerate().map(tile).collect_view();
        Some(view! {
            <p class="fault" aria-hidden="true">
                "Not in the list:"
                <span class="chips" translate="no">
                    {tiles}
                </span>
            </p>
        })
    }
}

/// Pastes each line or cell as one item. An input would drop the line ends between them.
fn paste_cells(event: ClipboardEvent) {
    let text = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
    let input =
        target_element(&event).and_then(|target| target.dyn_into::<HtmlInputElement>().ok());
    if let (Some(text), Some(input)) =
        (text.filter(|text| text.contains(['\n', '\r', '\t'])), input)
    {
        event.prevent_default();
        _ = input.set_range_text(&items::pasted(&normalize(&text)));
    }
}
