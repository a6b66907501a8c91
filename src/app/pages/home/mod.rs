//! The home page: the visitor's name as it permutes, the best pictures, and three ways in.

mod demo;

use leptos::prelude::*;
use permutarium::model::{
    home::{EXAMPLE, Name},
    link::Link,
    walkthrough::Walkthrough,
};

use super::views::{SHOWCASE, View};
use crate::{
    browser::normalize,
    components::{Prose, TextField},
    state::{computed, use_navigation, use_route, use_theme},
};
use demo::Demo;

#[component]
pub fn HomePage() -> impl IntoView {
    let route = use_route();
    let typed = route.text("name");
    let name = computed(move || Name::new(&normalize(&typed.read())));
    let in_next = move || {
        let items = &name.get().0.items;
        Link::new("next").with("items", items.to_text(items.typed())).to_string()
    };
    view! {
        <p class="home-brand">"Permutarium"</p>
        <div class="hero">
            <div class="pitch">
                <div class="headline" inner_html=include_str!("pitch.html") />
                <TextField
                    label="Type your name"
                    placeholder=EXAMPLE
                    value=typed
                    on_input=move |text: String| route.set("name", text)
                />
                <p class="name-count" data-testid="total" data-value=move || name.get().0.count().to_string()>
                    <span data-testid="rank" data-value=move || name.get().0.start().to_string()>
                        {move || name.get().sentence()}
                    </span>
                </p>
                <p class="actions">
                    <a class="primary" href=in_next>
                        "Step through it"
                    </a>
                </p>
            </div>
            <Demo name />
        </div>
        <div class="directory">
            <div class="cards">{SHOWCASE.map(|view| view! { <Card view /> })}</div>
            <Prose html=include_str!("ways.html") class:ways-in=true />
        </div>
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
            <h2>{info.title}</h2>
            <p>{info.subtitle}</p>
        </a>
    }
}
