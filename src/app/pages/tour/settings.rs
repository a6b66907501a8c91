//! The method, and the ways to get a map: at random, from a file, or as text.

use leptos::{ev, html, prelude::*, task::spawn_local};
use leptos_use::use_event_listener;
use permutarium::model::{
    link::MAX_WORKERS,
    parallel::Split,
    tour::{
        Cities, CitiesError, MAX_CITIES, MAX_FILE_BYTES, MIN_CITIES, Method, TourParams, decode,
    },
};
use web_sys::HtmlInputElement;

use super::state::TourState;
use crate::{
    browser::{files, is_in_field, random_below},
    components::{Button, NumberField, Select, TextField},
};

/// "New map" picks a seed below this, so that it is easy to write down.
const SEED_LIMIT: u32 = 100_000;

#[component]
pub(super) fn MainSettings(state: TourState) -> impl IntoView {
    let TourState { route, params, earlier, .. } = state;
    let new_map = move || draw_at_random(state, random_below(&SEED_LIMIT.into()).to_string());
    let undo = move || earlier.get().into_iter().for_each(|earlier| state.show_map(Ok(earlier)));
    view! {
        <Select<Method>
            label="Method"
            value=move || params.read().method
            on_change=move |method: Method| route.choose(method)
        />
        <Button on_click=new_map>"New map"</Button>
        <Button idle=move || earlier.read().is_none() on_click=undo>
            "Undo"
        </Button>
    }
}

fn draw_at_random(state: TourState, seed: String) {
    let count = state.params.read().cities.count();
    state.route.update(|link| link.without(&["cities"]).with("n", count).with("seed", seed));
}

#[component]
pub(super) fn MoreSettings(state: TourState) -> impl IntoView {
    let TourState { route, params, .. } = state;
    let count = Memo::new(move |_| params.read().cities.count());
    let clear = move || state.show_map(Ok(TourParams { mine: Vec::new(), ..params.get() }));
    view! {
        <Button idle=move || params.read().mine.is_empty() on_click=clear>
            "Clear my tour"
        </Button>
        <Show when=move || params.read().method == Method::Exhaustive>
            <NumberField label="Workers" key="workers" range=1..=MAX_WORKERS value=move || params.read().workers />
            <Select<Split>
                label="Split"
                value=move || params.read().split
                on_change=move |split: Split| route.choose(split)
            />
        </Show>
        <NumberField label="Cities" key="n" range=MIN_CITIES..=MAX_CITIES value=count overruled_by="cities" />
        <TextField
            label="Seed"
            numeric=true
            value=route.text("seed")
            on_input=move |seed: String| draw_at_random(state, seed)
        />
        <CitiesFields state />
    }
}

/// The cities as two columns that can be edited or pasted over, and the file field.
#[component]
fn CitiesFields(state: TourState) -> impl IntoView {
    let text_box = NodeRef::<html::Textarea>::new();
    let columns = Memo::new(move |_| {
        state.params.read().cities.to_string().replace(',', " ").replace(';', "\n")
    });
    let read_text = move || {
        text_box.get().inspect(|text_box| state.import(Cities::import(&text_box.value())));
    };
    let read_file = move |input: HtmlInputElement| {
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        // The same file may be chosen again, once it is mended.
        input.set_value("");
        spawn_local(async move {
            // One byte past the limit is enough to be refused.
            let bytes =
                files::read_start(&file, MAX_FILE_BYTES + 1).await.ok_or(CitiesError::Unreadable);
            if !state.rates.is_disposed() {
                state.import(bytes.and_then(|bytes| Cities::import(&decode(&bytes)?)));
            }
        });
    };
    view! {
        <div class="cities">
            <textarea
                rows="4"
                aria-label="Paste cities"
                spellcheck="false"
                translate="no"
                node_ref=text_box
                prop:value=columns
            />
            <Button on_click=read_text>"Use these cities"</Button>
            <label class="file">
                <span>"Import cities"</span>
                <input
                    type="file"
                    accept=".csv,.tsv,.tsp,.txt,text/*"
                    on:change:target=move |event| read_file(event.target())
                />
            </label>
        </div>
    }
}

/// Takes cities that are pasted anywhere in the view but a field.
pub(super) fn use_pasted_cities(state: TourState) {
    _ = use_event_listener(window(), ev::paste, move |event| {
        let text = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
        if let Some(text) = text.filter(|text| !text.is_empty() && !is_in_field(&event)) {
            state.import(Cities::import(&text));
        }
    });
}
