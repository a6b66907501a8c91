//! `#/successor`.

use leptos::prelude::*;

#[component]
pub fn SuccessorPage() -> impl IntoView {}
