//! `#/race`.

use leptos::prelude::*;

#[component]
pub fn RacePage() -> impl IntoView {}
