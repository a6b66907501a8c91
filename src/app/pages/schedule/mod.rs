//! `#/schedule`.

use leptos::prelude::*;

#[component]
pub fn SchedulePage() -> impl IntoView {}
