//! `#/parallel`.

use leptos::prelude::*;

#[component]
pub fn ParallelPage() -> impl IntoView {}
