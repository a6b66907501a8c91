//! What surrounds the views: the header, the dialogues, and the choice of view.

mod header;
pub mod lesson;
mod share;

use leptos::prelude::*;
use permutarium::model::link::{Link, excerpt};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlDialogElement, HtmlElement, KeyboardEvent, MouseEvent};

use crate::{
    browser::{address, closest, find, listen, next_frame},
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
    listen(&window(), "click", |event| catch_focus(&event));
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
            focus_main();
        }
    });
    let (loaded, current) = (RwSignal::new(None), RwSignal::new(None));
    effect(move || {
        let wanted = name.get();
        loaded.set(None);
        leptos::task::spawn_local(async move {
            let view = load(&wanted).await;
            if untrack(|| name.get()) == wanted {
                loaded.set(Some((String::clone(&wanted), view)));
            }
        });
    });
    let shown =
        derive(move || loaded.with(|loaded| loaded.as_ref().map(|loaded| loaded.0.clone())));
    let show = move || {
        current.set(None);
        match loaded.get().filter(|loaded| loaded.0 == *untrack(|| name.get())) {
            None => live(|| say("p", "loading", "Loading…"), |_| ()),
            Some((_, Err(cause))) => failure(cause),
            Some((_, Ok(view))) => untrack(|| {
                let route = Route::new(address);
                current.set(Some(route));
                view(route)
            }),
        }
    };
    view! {
        <header>{header::header(name)}</header>
        <main tabindex="-1" data-view=move || Option::clone(&shown.get())>{show}</main>
        {dialog("share", "Share", share::share(current))}
        {dialog("help", "Keys", prose(include_str!("help.html")))}
    }
    .into_any()
}

async fn load(name: &str) -> Result<views::View, String> {
    match views::find(name) {
        Some(entry) => (entry.load)().await.ok_or(
            "This view could not be loaded. Check the connection, then reload the page.".into(),
        ),
        None if name.is_empty() => Ok(views::home::view),
        None => Err(format!("There is no view called “{}”.", excerpt(name))),
    }
}

fn failure(cause: String) -> AnyView {
    let scene = move || {
        el("div", "prose")
            .child(say("h1", "", "Nothing to show"))
            .child(say("p", "alert", &cause).attr("role", "alert"))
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

/// A control that is pressed by key may then go away, and the focus should not fall out of the view.
fn catch_focus(click: &Event) {
    if click.is_trusted() && click.dyn_ref::<MouseEvent>().is_some_and(|click| click.detail() == 0)
    {
        let catch = || {
            if find(":focus").is_none() {
                focus_main();
            }
        };
        next_frame(move || next_frame(catch));
    }
}

/// Puts a class on the root, for style/modes.css.
fn set_mode(mode: &str, on: bool) {
    document().document_element().inspect(|root| _ = root.class_list().toggle_with_force(mode, on));
}

fn focus_main() {
    find("main").inspect(|main| _ = main.unchecked_ref::<HtmlElement>().focus());
    window().scroll_to_with_x_and_y(0.0, 0.0);
}
