//! Fields that write what is typed straight into a key of the link, where it is then checked.

use std::ops::RangeInclusive;

use leptos::prelude::*;

use super::{Icon, IconButton, TextField};
use crate::state::use_route;

/// The text of an optional key. Emptying the field removes the key.
#[component]
pub fn KeyField(
    label: &'static str,
    key: &'static str,
    #[prop(optional)] placeholder: &'static str,
    /// Another key that asks the same in another way. Typing here removes it.
    #[prop(optional)]
    instead_of: Option<&'static str>,
) -> impl IntoView {
    let route = use_route();
    let on_input = move |text: String| {
        route.update(|link| {
            let link = link.without(instead_of.as_slice());
            if text.is_empty() { link.without(&[key]) } else { link.with(key, text) }
        });
    };
    view! { <TextField label placeholder value=route.text(key) on_input /> }
}

/// A whole number, with buttons for one fewer and one more.
#[component]
pub fn NumberField(
    label: &'static str,
    key: &'static str,
    range: RangeInclusive<usize>,
    /// The last good value of the key.
    #[prop(into)]
    value: Signal<usize>,
    /// Another key that overrules this one. While the link has it, the field shows `value`, and a
    /// change of the number removes it.
    #[prop(optional)]
    overruled_by: Option<&'static str>,
) -> impl IntoView {
    let (route, (least, most)) = (use_route(), range.into_inner());
    let text = Memo::new(move |_| {
        let link = route.link();
        let typed =
            link.get(key).filter(|_| overruled_by.is_none_or(|other| link.get(other).is_none()));
        typed.map_or_else(|| value.get().to_string(), String::from)
    });
    let on_input = move |text: String| {
        route.update(|link| link.with(key, text).without(overruled_by.as_slice()));
    };
    let add = move |change| {
        on_input(value.get().saturating_add_signed(change).clamp(least, most).to_string());
    };
    view! {
        <div class="number">
            <TextField label numeric=true value=text on_input />
            <span class="stepper">
                <IconButton icon=Icon::Minus label="One fewer" on_click=move || add(-1) />
                <IconButton icon=Icon::Plus label="One more" on_click=move || add(1) />
            </span>
        </div>
    }
}
