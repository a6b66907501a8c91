//! `#/classic`.

use leptos::prelude::*;

#[component]
pub fn ClassicPage() -> impl IntoView {}
