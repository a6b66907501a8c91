//! The navigation, and the buttons for the whole page.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};

use super::{focus_main, open_dialog, set_mode, share};
use crate::{
    browser::{closest, find, listen, theme},
    reactive::Derived,
    scene::{Node, el, say},
    views::{self, GROUPS},
    widgets::{icons, live},
};

pub fn header(view: Derived<String>) -> AnyView {
    let presenting = RwSignal::new(false);
    let present = move |on: bool| {
        presenting.set(on);
        set_mode("presenting", on);
        match (on, document().document_element()) {
            // Where full screen is refused, the large type still applies.
            (true, Some(root)) if document().fullscreen_enabled() => _ = root.request_fullscreen(),
            (false, _) if document().fullscreen_element().is_some() => document().exit_fullscreen(),
            _ => {}
        }
    };
    listen(&document(), "fullscreenchange", move |_| {
        if document().fullscreen_element().is_none() {
            present(false);
        }
    });
    listen(&window(), "keydown", move |event| {
        if event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "Escape") {
            close_menu(None);
            present(false);
        }
    });
    listen(&window(), "click", |event| close_menu(Some(&event)));

    let bar = move || {
        let tools = el("div", "tools")
            .child(say("button", "quiet", "Share").pick("share"))
            .child(
                say("button", "quiet present", if presenting.get() { "Leave" } else { "Present" })
                    .pick("present"),
            )
            .child(
                say("button", "quiet icon keys", "?")
                    .attr("aria-label", "Keyboard help")
                    .pick("help"),
            )
            .child(icons::button("Switch theme", icons::THEME, "theme").class_if(true, "quiet"));
        let home = el("a", "brand")
            .attr("href", "#/")
            .child(el("img", "").attr("src", "icon.svg").attr("alt", ""));
        el("div", "bar")
            .child(say("button", "skip", "Skip to the view").pick("skip"))
            .child(home.child(say("span", "", "Permutarium")))
            .child(navigation(&view.get()))
            .child(tools)
    };
    let press = move |action: &str| match action {
        "share" => share::open(),
        "help" => open_dialog("help"),
        "theme" => theme::switch(),
        "present" => {
            present(!presenting.get_untracked());
            focus_main();
        }
        _ => focus_main(),
    };
    live(bar, press)
}

fn navigation(view: &str) -> Node {
    let link = |entry: &views::Entry| {
        let link = el("a", "").attr("href", &format!("#/{}", entry.key));
        if entry.key == view { link.attr("aria-current", "page") } else { link }
    };
    let mut nav = el("nav", "").attr("aria-label", "Views");
    for (name, entries) in GROUPS {
        let mut menu = el("div", "menu");
        for entry in *entries {
            menu.add(
                link(entry).child(say("b", "", entry.name)).child(say("span", "", entry.lead)),
            );
        }
        let holds_view = entries.iter().any(|entry| entry.key == view);
        nav.add(
            el("details", "")
                .child(say("summary", "", name).class_if(holds_view, "here"))
                .child(menu),
        );
    }
    nav.child(link(&views::LESSONS).text("Lessons"))
}

/// Closes the open menu, unless `click` is on its own heading and will do that anyway.
fn close_menu(click: Option<&Event>) {
    if click.and_then(|click| closest(click, "nav details[open] > summary")).is_none() {
        find("nav details[open]").inspect(|menu| _ = menu.remove_attribute("open"));
    }
}
