//! `#/shuffle`.

use leptos::prelude::*;

#[component]
pub fn ShufflePage() -> impl IntoView {}
