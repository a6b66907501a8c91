//! `#/teacher`.

use leptos::prelude::*;

#[component]
pub fn TeacherPage() -> impl IntoView {}
