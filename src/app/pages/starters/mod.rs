//! `#/starters`.

use leptos::prelude::*;

#[component]
pub fn StartersPage() -> impl IntoView {}
