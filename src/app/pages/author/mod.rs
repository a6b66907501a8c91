//! `#/author`: a teacher writes a lesson, and shares it as one link.

mod editor;
mod fields;
mod preview;
mod publish;
mod start;
mod stop_form;
mod stop_list;

use leptos::prelude::*;
use permutarium::model::lesson::{Lesson, practice_link};

use crate::components::{Button, PlainPage, TextField};
use editor::Editor;
use fields::{LongField, WholeNumberField};
use preview::{PartTools, Preview, PreviewFrame};
use publish::PublishCard;
use start::{FirstSteps, StartTools};
use stop_form::StopForm;
use stop_list::StopList;

#[component]
pub fn AuthorPage() -> impl IntoView {
    let editor = Editor::new();
    let preview = Preview::new(editor);
    view! {
        <PlainPage>
            <div class="author">
                <div class="controls">
                    <StartTools editor />
                    <UndoLine editor />
                </div>
                <Show when=move || editor.chosen.read().is_some() fallback=FirstSteps>
                    <div class="workbench">
                        <StopList editor />
                        <section class="card" aria-label="The chosen stop">
                            <For each=move || editor.chosen.get() key=String::clone let:_id>
                                <StopForm editor preview />
                            </For>
                            <PartTools editor preview />
                        </section>
                        <PreviewFrame preview />
                    </div>
                    <AboutCard editor />
                    <PublishCard editor />
                </Show>
            </div>
        </PlainPage>
    }
}

#[component]
fn UndoLine(editor: Editor) -> impl IntoView {
    let deletion = Memo::new(move |_| editor.draft.read().last_deletion().map(String::from));
    view! {
        <p class="undo-line">
            <span aria-live="polite">{deletion}</span>
            <Button idle=move || deletion.read().is_none() guarded=true on_click=move || editor.draft.write().undo()>
                "Undo"
            </Button>
        </p>
    }
}

/// What is said of the whole lesson.
#[component]
fn AboutCard(editor: Editor) -> impl IntoView {
    let text = move |read: fn(&Lesson) -> String| {
        Signal::derive(move || read(&editor.draft.read().lesson))
    };
    let change = move |write: fn(&mut Lesson, String)| {
        move |typed: String| write(&mut editor.draft.write().lesson, typed)
    };
    let is_practice_bad = move || {
        editor
            .draft
            .read()
            .lesson
            .practice
            .as_deref()
            .is_some_and(|link| practice_link(link).is_none())
    };
    view! {
        <section class="card about">
            <h2>"About the lesson"</h2>
            <div class="controls">
                <TextField
                    label="Lesson title"
                    value=text(|lesson| lesson.title.clone())
                    on_input=change(|lesson, typed| lesson.title = typed)
                />
                <TextField
                    label="Author or source"
                    value=text(|lesson| lesson.credit.clone())
                    on_input=change(|lesson, typed| lesson.credit = typed)
                />
                <WholeNumberField
                    label="Minutes"
                    value=move || editor.draft.read().lesson.minutes as usize
                    on_change=move |minutes: usize| editor.draft.write().lesson.minutes = minutes as u32
                />
            </div>
            <TextField
                label="Summary"
                value=text(|lesson| lesson.summary.clone())
                on_input=change(|lesson, typed| lesson.summary = typed)
            />
            <LongField
                label="Points to remember, one on each line"
                value=text(|lesson| lesson.recap.join("\n"))
                on_input=change(|lesson, typed| {
                    lesson.recap = typed.split('\n').filter(|_| !typed.is_empty()).map(String::from).collect();
                })
            />
            <TextField
                label="Link to a practice set"
                value=text(|lesson| lesson.practice.clone().unwrap_or_default())
                on_input=change(|lesson, typed| lesson.practice = Some(typed).filter(|link| !link.is_empty()))
            />
            <Show when=is_practice_bad>
                <p class="gaps">
                    "That is not a link to a practice set, so the lesson leaves it out. The page for teachers gives such links."
                </p>
            </Show>
        </section>
    }
}
