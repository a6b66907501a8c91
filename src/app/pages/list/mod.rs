//! `#/list`.

use leptos::prelude::*;

#[component]
pub fn ListPage() -> impl IntoView {}
