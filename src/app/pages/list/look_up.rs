//! The fields that choose the listing, and find a row in it.

use std::sync::Arc;

use leptos::{ev::ClipboardEvent, prelude::*};
use permutarium::{
    Order,
    model::{
        items,
        list::{List, find_selection},
    },
    selection::Pick,
};
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

use crate::{
    browser::{normalize, target_element},
    components::{ArrangementField, KeyField, Select, SubmitField},
    player::Player,
    state::use_route,
};

const FIND_LABEL: &str = "Find an arrangement";

#[component]
pub fn LookUp(list: Memo<Arc<List>>, player: Player) -> impl IntoView {
    let route = use_route();
    // The menus show the link's own values, also while they do not suit the items.
    let order = Memo::new(move |_| route.link().setting().unwrap_or_default());
    let pick = Memo::new(move |_| route.link().setting().unwrap_or_default());
    let go_to_row = move |row: Vec<u8>| {
        list.get().source.rank(&row).into_iter().for_each(|rank| player.seek(rank));
    };
    let go_to_selection = move |text: &str| {
        let list = list.get();
        player.seek(find_selection(&list.items, &list.source, text)?);
        Ok(())
    };
    let selection_field = move || {
        view! { <SubmitField label=FIND_LABEL button="Find" on_submit=go_to_selection on:paste=paste_cells /> }
    };
    view! {
        <div class="look-up">
            <Select<Order> label="Order" value=order on_change=move |order: Order| route.choose(order) />
            <KeyField label="How many to choose, k" key="k" placeholder="all" class:row-length=true />
            <Select<Pick>
                label="Pick"
                value=pick
                on_change=move |pick: Pick| route.choose(pick)
            />
            <Show when=move || list.read().source.pick().is_none() fallback=selection_field>
                <ArrangementField
                    label=FIND_LABEL
                    button="Find"
                    items=move || list.read().items.clone()
                    on_submit=go_to_row
                />
            </Show>
        </div>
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
