//! What surrounds the views: the header, the dialogues, and the choice of view.

mod header;
pub mod lesson;
mod share;

use leptos::prelude::*;
use permutarium::link::{Link, excerpt};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlDialogElement, HtmlElement, KeyboardEvent};

use crate::{
    browser::{address, closest, find, listen},
    reactive::{derive, effect},
    route::{Address, Route},
    scene::{el, say},
    views,
    widgets::{live, prose},
};

pub fn shell() -> AnyView {
    let address =
        Address { link: RwSignal::new(Link::parse(&address::read())), opened: Trigger::new() };
    listen(&window(), "hashchange", move |_| {
        address.link.set(Link::parse(&address::read()));
        address.opened.notify();
    });
    listen(&window(), "keydown", |event| help_on_question_mark(&event));

    let name = derive(move || address.link.with(|link| link.view().to_owned()));
    let embedded = derive(move || address.link.with(|link| link.get("embed") == Some("1")));
    effect(move || set_mode("embedded", *embedded.get()));
    let mut arrived = false;
    effect(move || {
        let entry = views::find(&name.get());
        document().set_title(
            &entry.map_or("Permutarium".into(), |entry| format!("{} · Permutarium", entry.name)),
        );
        if std::mem::replace(&mut arrived, true) {
            window().scroll_to_with_x_and_y(0.0, 0.0);
            focus_main();
        }
    });
    let current = RwSignal::new(None);
    let show = move || {
        let name = name.get();
        untrack(|| {
            let route = Route::new(address);
            current.set(Some(route));
            match views::find(&name) {
                Some(entry) => (entry.view)(route),
                None if name.is_empty() => views::home::view(route),
                None => not_found(excerpt(&name)),
            }
        })
    };
    view! {
        <header>{header::header(name)}</header>
        <main tabindex="-1" data-view=move || String::clone(&name.get())>{show}</main>
        {dialog("share", "Share", share::share(current))}
        {dialog("help", "Keys", prose(include_str!("help.html")))}
    }
    .into_any()
}

fn not_found(name: String) -> AnyView {
    let scene = move || {
        el("div", "prose")
            .child(say("h1", "", "No such view"))
            .child(
                say("p", "alert", &format!("There is no view called “{name}”."))
                    .attr("role", "alert"),
            )
            .child(say("a", "", "See all the views").attr("href", "#/"))
    };
    live(scene, |_| ())
}

fn dialog(id: &'static str, title: &'static str, body: AnyView) -> AnyView {
    view! {
        <dialog id=id aria-label=title>
            <h2>{title}</h2>
            {body}
            {live(|| say("button", "close", "Close").pick(""), move |_| with_dialog(id, |dialog| dialog.close()))}
        </dialog>
    }
    .into_any()
}

fn with_dialog(id: &str, act: fn(&HtmlDialogElement)) {
    find(&format!("dialog#{id}")).inspect(|dialog| act(dialog.unchecked_ref()));
}

fn open_dialog(id: &str) {
    with_dialog(id, |dialog| _ = dialog.show_modal());
}

fn help_on_question_mark(event: &Event) {
    let asked = event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "?");
    if asked && closest(event, "input, textarea, dialog").is_none() {
        open_dialog("help");
    }
}

/// Puts a class on the root, for style/modes.css.
fn set_mode(mode: &str, on: bool) {
    document().document_element().inspect(|root| _ = root.class_list().toggle_with_force(mode, on));
}

fn focus_main() {
    find("main").inspect(|main| _ = main.unchecked_ref::<HtmlElement>().focus());
}
