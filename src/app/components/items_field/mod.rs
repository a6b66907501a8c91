//! The field `Items`, and its relatives.

mod ambiguity;
mod arrangement;
mod summary;
mod text_area;

use leptos::prelude::*;
use permutarium::{
    Items, ItemsError, Sort,
    model::items::{self, Correction},
};

use super::{Button, ButtonKind, NumberField, Select};
use crate::{browser::normalize, state::use_route};
use ambiguity::AmbiguityNote;
pub use arrangement::ArrangementField;
use summary::Summary;
use text_area::ItemsTextArea;

/// The fields for the link's `items` and `sort`, some examples to try, what was understood, and any
/// ambiguity in it. Where the link has no `items`, the field shows the page's own.
#[component]
pub fn ItemsField(
    /// The last good items.
    #[prop(into)]
    items: Signal<Items>,
    examples: &'static [&'static str],
) -> impl IntoView {
    let route = use_route();
    let items = Memo::new(move |_| items.get());
    let text = Memo::new(move |_| match route.link().get("items") {
        Some(text) => text.to_owned(),
        None => items.with(|items| items.to_text(items.typed())),
    });
    let sort = Memo::new(move |_| route.link().setting::<Sort>().unwrap_or_default());
    let normalized = Memo::new(move |_| normalize(&text.read()));
    let is_empty = move || items::parse(&normalized.read()) == Err(ItemsError::Empty);
    let ambiguity = Memo::new(move |_| items::ambiguity(&normalized.read(), sort.get()));

    let set_text = move |text: String| route.set("items", text);
    let set_sort = move |sort: Sort| route.choose(sort);
    let apply = move |correction: Correction| match correction {
        Correction::Text(text) => set_text(text),
        Correction::Sort(sort) => set_sort(sort),
    };
    view! {
        <ItemsTextArea text on_input=set_text />
        <Examples items examples />
        <div class="understood">
            <Show when=move || !is_empty() fallback=|| "Type some items, such as BANANA or 1 2 3.">
                <Select<Sort> label="Sort" value=sort on_change=set_sort />
                <Summary items />
            </Show>
        </div>
        <AmbiguityNote ambiguity on_apply=apply />
    }
}

/// Buttons that fill the field. Those for which the line has no room are left out.
#[component]
fn Examples(items: Memo<Items>, examples: &'static [&'static str]) -> impl IntoView {
    let route = use_route();
    let button = move |text: String| {
        let words = text.clone();
        let on_click = move || route.update(|link| link.with("items", &text).without(&["sort"]));
        view! { <Button kind=ButtonKind::Chip on_click>{words}</Button> }
    };
    let suggestion = Memo::new(move |_| items.read().suggestion());
    let buttons = move || {
        let examples = examples.iter().map(|&example| example.to_owned());
        let mut buttons = suggestion.get().into_iter().chain(examples).map(button);
        // The word stays with the first button, so that it is never left alone.
        let first = buttons.next().map(|first| view! { <span>"Try" {first}</span> });
        (first, buttons.collect_view())
    };
    view! { <div class="tries">{buttons}</div> }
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
        <NumberField label="n" key="n" range=1..=max_n value=count overruled_by="items" />
        <ItemsField items examples />
    }
}
