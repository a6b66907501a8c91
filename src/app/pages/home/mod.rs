//! The home page: an algorithm already at work, and the way to every view.

mod demo;

use leptos::prelude::*;

use super::views::{GROUPS, Group, LEARN, View};
use crate::state::{use_navigation, use_theme};
use demo::Demo;

#[component]
pub fn HomePage() -> impl IntoView {
    let section = |group: &Group| {
        let cards = group.views.iter().map(|&view| view! { <Card view /> }).collect_view();
        view! { <section><h2>{group.name}</h2><div class="cards">{cards}</div></section> }
    };
    view! {
        <p class="home-brand">"Permutarium"</p>
        <div class="hero">
            <div class="pitch" inner_html=include_str!("pitch.html") />
            <Demo />
        </div>
        <div class="directory">{GROUPS.iter().chain([&LEARN]).map(section).collect_view()}</div>
    }
}

/// A link to a view, with a picture of it that `scripts/pictures` takes.
#[component]
fn Card(view: View) -> impl IntoView {
    let (info, carried, theme) = (view.info(), use_navigation().carried_items, use_theme());
    let picture = move || {
        format!("pictures/{}-{}.webp", info.key, if theme.is_dark() { "dark" } else { "light" })
    };
    view! {
        <a class="card" href=move || view.link(&carried.read()).to_string()>
            <img loading="lazy" width="480" height="270" alt="" src=picture />
            <h3>{info.title}</h3>
            <p>{info.subtitle}</p>
        </a>
    }
}
