//! `#/numbers`.

use leptos::prelude::*;

#[component]
pub fn NumbersPage() -> impl IntoView {}
