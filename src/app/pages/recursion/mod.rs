//! `#/recursion`.

use leptos::prelude::*;

#[component]
pub fn RecursionPage() -> impl IntoView {}
