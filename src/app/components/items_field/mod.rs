//! The field `Items`, and its relatives.

use leptos::{html::Textarea, prelude::*};
use permutarium::{
    Items,
    model::{items, link::POSITION_KEYS, words::counted},
};

use super::{Button, ButtonKind, Chips, NumberField, SubmitField};
use crate::{
    browser::normalize,
    state::{Problem, use_route},
};

/// The keys that mean nothing once the items have changed.
const RESETS: &[&str] = &["rank", "step", "tick", "loop", "from", "count", "header"];

/// The field for the link's `items`, some examples to try, and what was understood. Where the link
/// has no `items`, the field shows the page's own.
#[component]
pub fn ItemsField(
    /// The last good items.
    #[prop(into)]
    items: Signal<Items>,
    examples: &'static [&'static str],
) -> impl IntoView {
    let (route, field) = (use_route(), NodeRef::<Textarea>::new());
    let text = Memo::new(move |_| match route.link().get("items") {
        Some(text) => text.to_owned(),
        None => items.with(|items| items.to_text(items.typed())),
    });
    Effect::new(move || {
        let text = text.get();
        if let Some(field) = field.get().filter(|field| field.value() != text) {
            field.set_value(&text);
        }
    });
    let on_input = move |text: String| {
        let new = items::parse(&normalize(&text)).map(|new| new.sorted_by(items.read().sort()));
        let is_new = new.is_ok_and(|new| new != *items.read());
        route.set("items", text, if is_new { RESETS } else { &[] });
    };
    let example = move |text: String| {
        let words = text.clone();
        view! {
            <Button kind=ButtonKind::Chip on_click=move || route.set("items", &text, RESETS)>{words}</Button>
        }
    };
    let tries = move || {
        let examples = examples.iter().map(|&example| example.to_owned());
        items.read().suggestion().into_iter().chain(examples).map(example).collect_view()
    };
    let understood = move || {
        let items = items.get();
        let (multiset, sorted) = (items.multiset(), items.multiset().sorted());
        let counts = format!(
            "{} · {}",
            counted(&multiset.size(), "item"),
            counted(&multiset.count(), "permutation")
        );
        view! { <Chips items=&items row=&sorted width=14.0 /> <span>{counts}</span> }
    };
    let _ = POSITION_KEYS;
    view! {
        <div class="field items">
            <label for="items">"Items"</label>
            <textarea
                id="items"
                rows="1"
                spellcheck="false"
                autocapitalize="off"
                node_ref=field
                on:input:target=move |event| on_input(event.target().value())
            />
        </div>
        <div class="tries"><span>"Try"</span>{tries}</div>
        <p class="understood">
            <Show when=move || !text.read().trim().is_empty() fallback=|| "Type some items, such as BANANA or 1 2 3.">
                {understood}
            </Show>
        </p>
    }
}

/// For a view that takes `items`, or else the numbers from 1 to `n`.
#[component]
pub fn ItemsOrCountField(
    #[prop(into)] items: Signal<Items>,
    max_n: usize,
    examples: &'static [&'static str],
) -> impl IntoView {
    let count = move || items.read().typed().len();
    view! {
        <NumberField label="n" key="n" range=1..=max_n value=count resets=RESETS overruled_by="items" />
        <ItemsField items examples />
    }
}

/// A field for an arrangement of `items`, in any form that Items takes.
#[component]
pub fn ArrangementField(
    label: &'static str,
    #[prop(into)] items: Signal<Items>,
    #[prop(into)] on_submit: Callback<Vec<u8>>,
    /// The words on a button that does what Enter does.
    button: &'static str,
) -> impl IntoView {
    let on_submit = move |text: &str| {
        let row = items::arrangement(&items.read(), text).map_err(Problem::from)?;
        on_submit.run(row);
        Ok(())
    };
    view! { <SubmitField label button on_submit /> }
}
