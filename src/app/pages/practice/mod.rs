//! `#/practice`.

use leptos::prelude::*;

#[component]
pub fn PracticePage() -> impl IntoView {}
