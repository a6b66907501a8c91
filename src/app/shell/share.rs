//! Share: the link to this very moment, and the snippet that embeds it.

use leptos::prelude::*;
use permutarium::model::link::Link;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement};

use super::{open_dialog, with_dialog};
use crate::{
    browser::{address, copy, find, listen},
    reactive::effect,
    route::Route,
    scene::{Node, el, say},
    widgets::live,
};

pub fn open() {
    with_dialog("share", |dialog| {
        _ = Event::new("share").map(|event| dialog.dispatch_event(&event))
    });
    open_dialog("share");
}

/// `route` is that of the view on show.
pub fn share(route: RwSignal<Option<Route>>) -> AnyView {
    // The link as it stood when the dialogue opened: play may go on behind it.
    let link = RwSignal::new(None::<Link>);
    let (circuit, copied) = (RwSignal::new(String::new()), RwSignal::new(""));
    let address = move || format!("{}{}", address::site(), link.get().unwrap_or_default());
    let extent = RwSignal::new(None);
    let looped = move || {
        let (link, ranks) = (link.get().unwrap_or_default(), circuit.get());
        let Some(extent) = extent.get().filter(|_| !ranks.trim().is_empty()) else {
            return Ok(link);
        };
        let link = link.with("loop", &ranks.trim()).with("play", &1);
        link.span("loop", &extent).map(|_| link)
    };
    let snippet = move || {
        let link = looped().ok().or(link.get()).unwrap_or_default();
        let embedded = link.without(&["lesson", "stop"]).with("embed", &1);
        let source = format!("{}{embedded}", address::site()).replace('&', "&amp;");
        format!(
            r#"<iframe src="{source}" title="Permutarium" width="800" height="480" loading="lazy"></iframe>"#
        )
    };
    let put = move |text: String, done: &'static str| {
        copy(&text, move |allowed| {
            copied.set(if allowed { done } else { "Select the text, and copy it." })
        });
    };
    effect(move || {
        let Some(dialog) = find("dialog#share") else { return };
        listen(&dialog, "share", move |_| {
            link.set(route.get_untracked().map(Route::full_link));
            extent.set(route.get_untracked().and_then(|route| route.extent.get_value()));
            put(address(), "The link is on your clipboard.");
        });
        listen(&dialog, "close", move |_| link.set(None));
        listen(&dialog, "input", move |event| {
            circuit.set(event.target().unwrap().unchecked_into::<HtmlInputElement>().value())
        });
    });
    let scene = move || {
        let mut scene = el("div", "share");
        if link.with(Option::is_none) {
            return scene;
        }
        scene.add(copyable("Link to this moment", &address(), "Copy link"));
        scene.add(copyable("Snippet to embed it in a page", &snippet(), "Copy snippet"));
        if extent.with(Option::is_some) {
            let ranks =
                el("input", "").attr("placeholder", "0..5").attr("value", &circuit.get_untracked());
            scene.add(
                el("label", "field")
                    .child(say("span", "", "Loop the embedded view over"))
                    .child(ranks),
            );
        }
        scene.add(say("p", "hint", copied.get()).attr("aria-live", "polite"));
        match looped() {
            Ok(_) => scene,
            Err(error) => scene.child(say("p", "alert", &error).attr("role", "alert")),
        }
    };
    live(scene, move |button| match button {
        "Copy link" => put(address(), "The link is on your clipboard."),
        _ => put(snippet(), "The snippet is on your clipboard."),
    })
}

fn copyable(name: &str, text: &str, button: &str) -> Node {
    let field =
        say("textarea", "", text).attr("readonly", "").attr("rows", "3").attr("aria-label", name);
    el("div", "copyable")
        .child(say("h3", "", name))
        .child(field)
        .child(say("button", "", button).pick(button))
}
