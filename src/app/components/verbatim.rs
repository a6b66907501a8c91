//! Text whose items and formulas a browser must not translate.

use leptos::prelude::*;
use permutarium::{
    Items,
    model::{items, verbatim::verbatim_runs},
};

use crate::state::Route;

/// `text`, with its items and formulas marked to stay as they are.
#[component]
pub fn Sentence(#[prop(into)] text: Signal<String>) -> impl IntoView {
    let items = use_typed_items();
    move || with_verbatim_runs(&text.read(), items.read().as_ref())
}

/// The items in the view's link, if it has any.
pub(super) fn use_typed_items() -> Memo<Option<Items>> {
    let typed = use_context::<Route>().map(|route| route.text("items"));
    Memo::new(move |_| items::parse(&typed?.read()).ok())
}

pub(super) fn with_verbatim_runs(text: &str, items: Option<&Items>) -> AnyView {
    let run = |(words, is_verbatim): (&str, bool)| match is_verbatim {
        true => view! { <span translate="no">{words.to_owned()}</span> }.into_any(),
        false => words.to_owned().into_any(),
    };
    verbatim_runs(text, items).into_iter().map(run).collect_view().into_any()
}
