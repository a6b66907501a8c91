//! The view that the link names, once its code has arrived.

use std::time::Duration;

use leptos::{context::Provider, html, prelude::*};
use permutarium::model::link::excerpt;

use crate::{
    pages::{self, Render, views::View},
    state::{Route, use_display, use_lesson, use_navigation},
};

/// How long a view's code may take before the page says that something is wrong.
const LOADING_TIMEOUT: Duration = Duration::from_secs(30);
const NOT_LOADED: &str =
    "This view could not be loaded. Check the connection, then reload the page.";

#[component]
pub(super) fn Outlet(main: NodeRef<html::Main>, focus_main: Callback<()>) -> impl IntoView {
    let (navigation, display, lesson) = (use_navigation(), use_display(), use_lesson());
    let key = Memo::new(move |_| navigation.link.read().view().to_owned());
    Effect::new(move || {
        document().set_title(&match (lesson.open_stop(), View::from_key(&key.get())) {
            (Some(open), _) => format!("Lesson: {} · Permutarium", open.lesson.title),
            (None, Some(View::Home) | None) => "Permutarium".into(),
            (None, Some(view)) => format!("{} · Permutarium", view.info().title),
        });
    });
    if !lesson.is_preview {
        Effect::watch(move || key.get(), move |_, _, _| focus_main.run(()), false);
    }
    // A small screen opens every link on its picture.
    Effect::watch(
        move || navigation.opened.track(),
        move |_, _, _| {
            display.settings_open.set(false);
            if display.is_small.get_untracked() {
                display.side_open.set(navigation.opens_side().then_some(true));
                window().scroll_to_with_x_and_y(0.0, 0.0);
            }
        },
        false,
    );
    // The key of the view that is on show. A lesson may hide parts of it, so it waits for that too.
    let loaded = RwSignal::new(None);
    let shown = move || loaded.get().filter(|loaded| *loaded == key.get() && !lesson.is_pending());
    view! {
        <main tabindex="-1" node_ref=main data-view=shown class:waiting=move || lesson.is_pending()>
            <For each=move || [key.get()] key=String::clone let:key>
                <ViewLoader key loaded />
            </For>
        </main>
    }
}

#[component]
fn ViewLoader(key: String, loaded: RwSignal<Option<String>>) -> impl IntoView {
    let Some(view) = View::from_key(&key) else {
        let message = format!("There is no view called “{}”.", excerpt(&key));
        loaded.set(Some(key));
        return view! { <Failure message /> }.into_any();
    };
    loaded.set(None);
    let (code, is_late) = (LocalResource::new(move || pages::load(view)), RwSignal::new(false));
    set_timeout(move || _ = is_late.try_set(true), LOADING_TIMEOUT);
    let content = move || match code.get() {
        Some(render) => {
            loaded.set(Some(key.clone()));
            match render {
                Some(render) => view! { <LoadedView view render /> }.into_any(),
                None => view! { <Failure message=NOT_LOADED /> }.into_any(),
            }
        }
        None if is_late.get() => view! { <Failure message=NOT_LOADED /> }.into_any(),
        None => view! { <p class="loading">"Loading…"</p> }.into_any(),
    };
    content.into_any()
}

#[component]
fn LoadedView(view: View, render: Render) -> impl IntoView {
    let route = Route::new(use_navigation(), view.info().title, view.info().subtitle, view.study());
    view! { <Provider value=route>{render()}</Provider> }
}

#[component]
fn Failure(#[prop(into)] message: String) -> impl IntoView {
    view! {
        <div class="prose failure">
            <h1>"Nothing to show"</h1>
            <p class="alert" role="alert">
                {message}
            </p>
            <a href="#/">"See all the views"</a>
        </div>
    }
}
