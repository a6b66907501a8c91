//! The ways to begin: with a view, with one of our lessons, or with a file.

use leptos::{prelude::*, task::spawn_local};
use permutarium::model::lesson::{Draft, Lesson, MAX_LESSON_BYTES};
use web_sys::{HtmlInputElement, HtmlSelectElement};

use super::editor::Editor;
use crate::{
    browser::files,
    pages::{lessons::use_listed_lessons, views::View},
    state::AlertMessage,
};

#[component]
pub(super) fn StartTools(editor: Editor) -> impl IntoView {
    let lessons = use_listed_lessons();
    let start_from = move |menu: HtmlSelectElement| {
        let ours = lessons.get().into_iter().find(|lesson| lesson.name == menu.value());
        editor
            .replace(ours.map_or_else(|| Draft::default().lesson, |lesson| Lesson::clone(&lesson)));
        menu.set_selected_index(0);
    };
    let options = move || {
        let option = |name: &str, title: &str| view! { <option value=name.to_owned()>{title.to_owned()}</option> };
        lessons.read().iter().map(|lesson| option(&lesson.name, &lesson.title)).collect_view()
    };
    let import = move |input: HtmlInputElement| {
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        // The same file may be chosen again, once it is mended.
        input.set_value("");
        spawn_local(async move {
            // One byte past the limit is enough to be refused.
            let bytes = files::read_start(&file, MAX_LESSON_BYTES + 1).await;
            match bytes.map(|bytes| Lesson::from_file(&bytes, View::has_picture)) {
                _ if editor.alert.is_disposed() => {}
                Some(Ok(lesson)) => editor.replace(lesson),
                Some(Err(error)) => editor.alert.set(Some(error.into())),
                None => editor
                    .alert
                    .set(Some(AlertMessage::new("The browser could not read that file."))),
            }
        });
    };
    view! {
        <select aria-label="Start from" on:change:target=move |event| start_from(event.target())>
            <option disabled selected>
                "Start from…"
            </option>
            <option value="">"An empty lesson"</option>
            {options}
        </select>
        <label class="file-button">
            "Import lesson"
            <input
                class="unseen"
                type="file"
                accept=".json,application/json"
                on:change:target=move |event| import(event.target())
            />
        </label>
    }
}

#[component]
pub(super) fn FirstSteps() -> impl IntoView {
    view! {
        <section class="card first-steps">
            <h2>"A lesson is a row of stops. Each is one moment of a view, with your words beside it."</h2>
            <ol>
                <li>"Open any view, and bring it to the moment that you want to talk about."</li>
                <li>"Press Share, and then “Add to my lesson”. That brings you back here, to write the stop."</li>
                <li>"When you have enough stops, give your class the link or its QR code. Nothing needs hosting."</li>
            </ol>
            <p class="actions">
                <a class="primary" href="#/next">
                    "Open a view"
                </a>
            </p>
            <p class="hint">"Or start from one of our lessons, above, and change it. This browser keeps your draft."</p>
        </section>
    }
}
