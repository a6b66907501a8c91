//! `#/compare`.

use leptos::prelude::*;

#[component]
pub fn ComparePage() -> impl IntoView {}
