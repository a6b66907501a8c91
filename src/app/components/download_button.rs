//! The button that saves a file.

use leptos::prelude::*;

use super::{Button, ButtonKind};
use crate::state::use_route;

/// It is disabled while the view's input is in error, and a double click saves one file.
#[component]
pub fn DownloadButton(
    #[prop(into)] on_click: Callback<()>,
    #[prop(optional)] kind: ButtonKind,
    #[prop(optional, into)] disabled: Signal<bool>,
    children: Children,
) -> impl IntoView {
    let route = use_route();
    let disabled = move || disabled.get() || !route.is_valid();
    view! {
        <Button on_click kind disabled guarded=true>
            {children()}
        </Button>
    }
}
