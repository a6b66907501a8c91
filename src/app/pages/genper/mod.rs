//! `#/genper`.

use leptos::prelude::*;

#[component]
pub fn GenperPage() -> impl IntoView {}
