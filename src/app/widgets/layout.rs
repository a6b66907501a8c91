//! The frame that every view shares.

use leptos::prelude::*;

use super::live;
use crate::{
    browser::{find, listen, next_frame, snapshot},
    player::Player,
    reactive::{derive, effect},
    route::Route,
    scene::{Node, el, say},
    shell::lesson,
    views,
};

/// The heading, `controls`, the one alert and `main` fill the screen, and `below` follows.
pub fn page(route: Route, controls: AnyView, main: AnyView, below: AnyView) -> AnyView {
    let entry = views::find(untrack(|| route.link()).view());
    let (name, lead) = entry.map_or(("", ""), |entry| (entry.name, entry.lead));
    let lesson = lesson::panel(route);
    route.flag("embed");
    view! {
        <div class="top">
            <div class="heading">
                <h1>{name}</h1>
                <p>{lead}</p>
            </div>
            {lesson}
            <div class="controls">{controls}</div>
            {alert(route)}
            {main}
        </div>
        <div class="below">{below}</div>
    }
    .into_any()
}

/// The view's error. Once it has scrolled away, its text is repeated at the top of the window.
fn alert(route: Route) -> AnyView {
    let (error, is_above) = (derive(move || route.error()), RwSignal::new(false));
    let look = move || {
        let new =
            find(".alert").is_some_and(|alert| alert.get_bounding_client_rect().bottom() < 0.0);
        is_above.maybe_update(|old| std::mem::replace(old, new) != new);
    };
    listen(&window(), "scroll", move |_| look());
    effect(move || {
        if error.get().is_some() {
            next_frame(look);
        }
    });
    let scene = move || match &*error.get() {
        Some(error) => say("p", "alert", error)
            .class_if(is_above.get(), "above")
            .attr("role", "alert")
            .attr("data-text", error),
        None => el("span", "").attr("hidden", ""),
    };
    live(scene, |_| ())
}

/// A card with `main` (a picture, and what is said about it), `side` beside it if there is one, and
/// `foot` (the player or the run's bar) underneath. Its picture can be saved.
pub fn stage(route: Route, main: AnyView, side: Option<AnyView>, foot: AnyView) -> AnyView {
    let problem = route.problem();
    let buttons = || {
        let button = |format| {
            say("button", "", format)
                .attr("aria-label", &format!("Save as {format}"))
                .attr("title", "Save the picture")
                .pick(format)
        };
        el("div", "save").child(button("SVG")).child(button("PNG"))
    };
    let save = move |format: &str| {
        let name = format!("permutarium-{}", route.link().view());
        let is_svg = format == "SVG";
        leptos::task::spawn_local(async move {
            if is_svg {
                snapshot::save_svg(&name).await;
            } else if snapshot::save_png(&name).await.is_none() {
                problem.try_set(Some("This browser could not make a PNG. Try SVG.".into()));
            }
        });
    };
    view! {
        <section class="stage">
            <div class="main">{main} {live(buttons, save)}</div>
            {side.map(|side| view! { <div class="side">{side}</div> })}
            <div class="foot">{foot}</div>
        </section>
    }
    .into_any()
}

/// One sentence about the present step. Screen readers hear it unless play is too fast.
pub fn narration(player: Player, says: impl Fn() -> String + 'static) -> AnyView {
    let sentence = move || {
        say("p", "narration", &says())
            .attr("aria-live", if player.is_hurried() { "off" } else { "polite" })
    };
    live(sentence, |_| ())
}

/// Pseudocode with the line `lit` marked.
pub fn code(lines: &[&str], lit: usize) -> Node {
    let mut list = el("ol", "code").attr("aria-label", "Pseudocode");
    for (index, line) in lines.iter().enumerate() {
        let item = say("li", "", line);
        list.add(if index == lit { item.attr("aria-current", "step") } else { item });
    }
    list
}

/// Our own text, from an HTML file beside the view. Never users' text.
pub fn prose(html: &'static str) -> AnyView {
    view! { <div class="prose" inner_html=html></div> }.into_any()
}

/// What a learner is told about an answer.
pub fn verdict(right: bool, why: &str) -> Node {
    match right {
        true => say("p", "verdict right", &format!("✓ Right. {why}")),
        false => say("p", "verdict wrong", &format!("✗ Not quite. {why}")),
    }
}
