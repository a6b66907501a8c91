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

/// What the page's frame needs, to show the parts that go with the field `Items` in their places.
#[derive(Clone, Copy)]
pub(super) struct PageItems {
    items: Memo<Items>,
    /// What is typed, in the form that the model expects.
    text: Memo<String>,
    sort: Memo<Sort>,
    examples: &'static [&'static str],
    max_n: Option<usize>,
}

/// The field for the link's `items`. Where the link has none, it shows the page's own. The frame
/// adds what was understood, any ambiguity, and under More the examples and the sort order.
#[component]
pub fn ItemsField(
    /// The last good items.
    #[prop(into)]
    items: Signal<Items>,
    examples: &'static [&'static str],
    /// The largest `n`, in a view that takes the numbers from 1 to `n` in place of `items`.
    #[prop(optional)]
    max_n: Option<usize>,
) -> impl IntoView {
    let route = use_route();
    let items = Memo::new(move |_| items.get());
    let typed = Memo::new(move |_| match route.link().get("items") {
        Some(text) => text.to_owned(),
        None => items.with(|items| items.to_text(items.typed())),
    });
    if let Some(frame) = use_context::<RwSignal<Option<PageItems>>>() {
        let sort = Memo::new(move |_| route.link().setting::<Sort>().unwrap_or_default());
        let text = Memo::new(move |_| normalize(&typed.read()));
        frame.set(Some(PageItems { items, text, sort, examples, max_n }));
    }
    view! { <ItemsTextArea text=typed on_input=move |text: String| route.set("items", text) /> }
}

impl PageItems {
    /// The examples, `n`, and the sort order if that can make a difference.
    pub fn settings(self) -> impl IntoView {
        let (route, Self { items, sort, examples, .. }) = (use_route(), self);
        let count = move || items.read().typed().len();
        let can_matter = move || sort.get() != Sort::Auto || items::sort_can_matter(&items.read());
        view! {
            <Examples items examples />
            {self
                .max_n
                .map(|most| {
                    view! { <NumberField label="n" key="n" range=1..=most value=count overruled_by="items" /> }
                })}
            <Show when=can_matter>
                <Select<Sort> label="Sort" value=sort on_change=move |sort: Sort| route.choose(sort) />
            </Show>
        }
    }

    /// What was understood.
    pub fn summary(self) -> impl IntoView {
        let Self { items: last_good, text, sort, .. } = self;
        // The view may have refused items that were understood perfectly well.
        let items = Memo::new(move |_| match items::parse(&text.read()) {
            Ok(typed) => typed.sorted_by(sort.get()),
            Err(_) => last_good.get(),
        });
        let is_empty = move || items::parse(&text.read()) == Err(ItemsError::Empty);
        view! {
            <Show when=move || !is_empty() fallback=|| "Type some items, such as BANANA or 1 2 3.">
                <Summary items />
            </Show>
        }
    }

    pub fn ambiguity(self) -> impl IntoView {
        let route = use_route();
        let ambiguity = Memo::new(move |_| items::ambiguity(&self.text.read(), self.sort.get()));
        let on_apply = move |correction: Correction| match correction {
            Correction::Text(text) => route.set("items", text),
            Correction::Sort(sort) => route.choose(sort),
        };
        view! { <AmbiguityNote ambiguity on_apply /> }
    }
}

/// Buttons that fill the field.
#[component]
fn Examples(items: Memo<Items>, examples: &'static [&'static str]) -> impl IntoView {
    let route = use_route();
    let button = move |text: String| {
        let words = text.clone();
        let on_click = move || route.update(|link| link.with("items", &text).without(&["sort"]));
        view! {
            <Button kind=ButtonKind::Chip on_click>
                {words}
            </Button>
        }
    };
    let suggestion = Memo::new(move |_| items.read().suggestion());
    let buttons = move || {
        let examples = examples.iter().map(|&example| example.to_owned());
        suggestion.get().into_iter().chain(examples).map(button).collect_view()
    };
    view! {
        <div class="tries">
            <span>"Try"</span>
            {buttons}
        </div>
    }
}
