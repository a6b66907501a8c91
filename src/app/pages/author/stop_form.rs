//! The chosen stop's words, and its question or task.

use leptos::prelude::*;
use permutarium::model::lesson::{Ask, Stop, StopAnswer, Task};

use super::{
    editor::Editor,
    fields::{LongField, WholeNumberField},
    preview::Preview,
};
use crate::components::{Button, ButtonKind, Icon, IconButton, Select, TextField};

#[component]
pub(super) fn StopForm(editor: Editor, preview: Preview) -> impl IntoView {
    let ask = Memo::new(move |_| editor.read(|stop| Some(stop.ask())).unwrap_or(Ask::Nothing));
    view! {
        <TextField
            label="Title"
            value=move || editor.read(|stop| stop.title.clone())
            on_input=move |typed: String| editor.change(|stop| stop.title = typed)
        />
        <LongField
            label="Text"
            value=move || editor.read(|stop| stop.text.clone())
            on_input=move |typed: String| editor.change(|stop| stop.text = typed)
        />
        <Select<Ask>
            label="The learner"
            value=ask
            on_change=move |ask: Ask| editor.with_chosen(|draft, id| draft.set_ask(id, ask))
        />
        <Show when=move || matches!(ask.get(), Ask::Build | Ask::Pick)>
            <QuestionFields editor ask />
        </Show>
        <Show when=move || editor.read(|stop| stop.task.is_some())>
            <TaskFields editor preview />
        </Show>
        <p class="gaps">{move || editor.read(Stop::gaps).join(" ")}</p>
    }
}

#[component]
fn QuestionFields(editor: Editor, ask: Memo<Ask>) -> impl IntoView {
    let add = move || editor.change(|stop| stop.known_answers_mut().push(StopAnswer::default()));
    view! {
        <TextField
            label="Question"
            value=move || editor.read(|stop| stop.question.clone())
            on_input=move |typed: String| editor.change(|stop| stop.question = typed)
        />
        <Show when=move || ask.get() == Ask::Build>
            <p class="hint">
                "Write the right row, with spaces between its items. Add wrong rows only to give them a reply."
            </p>
        </Show>
        <For each=move || 0..editor.read(|stop| stop.known_answers().len()) key=|index| *index let:index>
            <AnswerFields editor index />
        </For>
        <div class="controls">
            <Button guarded=true on_click=add>
                "Add an answer"
            </Button>
            <Show when=move || ask.get() == Ask::Build>
                <TextField
                    label="Tiles"
                    placeholder="those of the right row"
                    value=move || editor.read(|stop| stop.tiles.clone())
                    on_input=move |typed: String| editor.change(|stop| stop.tiles = typed)
                />
            </Show>
        </div>
    }
}

#[component]
fn AnswerFields(editor: Editor, index: usize) -> impl IntoView {
    let answer = Memo::new(move |_| {
        editor.read(|stop| stop.known_answers().get(index).cloned().unwrap_or_default())
    });
    let write = move |new: StopAnswer| {
        editor.change(|stop| stop.known_answers_mut().get_mut(index).map_or((), |old| *old = new));
    };
    view! {
        <div class="answer-fields" role="group" aria-label=format!("Answer {}", index + 1)>
            <TextField
                label="Answer"
                value=move || answer.get().text
                on_input=move |text: String| write(StopAnswer { text, ..answer.get() })
            />
            <Button
                pressed=move || answer.read().right
                on_click=move || write(StopAnswer {
                    right: !answer.get().right,
                    ..answer.get()
                })
            >
                "Right"
            </Button>
            <IconButton
                kind=ButtonKind::Quiet
                icon=Icon::Close
                label="Delete this answer"
                guarded=true
                idle=move || editor.read(|stop| stop.known_answers().len() == 1)
                on_click=move || editor.with_chosen(|draft, id| draft.delete_answer(id, index))
            />
            <TextField
                label="Reply"
                value=move || answer.get().why
                on_input=move |why: String| write(StopAnswer { why, ..answer.get() })
            />
        </div>
    }
}

#[component]
fn TaskFields(editor: Editor, preview: Preview) -> impl IntoView {
    let task = Memo::new(move |_| editor.read(|stop| stop.task.clone().unwrap_or_default()));
    let write = move |new: Task| editor.change(|stop| stop.task = Some(new));
    let is_unmoved = RwSignal::new(false);
    let take_goal = move || {
        if let Some(goal) = preview.moment() {
            editor.change(|stop| is_unmoved.set(!stop.set_goal(&goal)));
        }
    };
    let goal = move || match task.get().reach {
        _ if is_unmoved.get() => {
            "The preview is still at the start. Step it to the goal first.".into()
        }
        Some(keys) => format!("The goal is {}.", keys.replace('&', ", ")),
        None => "Step the preview to the goal, and then take it.".into(),
    };
    view! {
        <TextField
            label="Task"
            value=move || task.get().text
            on_input=move |text: String| write(Task { text, ..task.get() })
        />
        <Show when=move || task.read().right.is_some()>
            <WholeNumberField
                label="Right answers needed"
                value=move || task.read().right.unwrap_or(1)
                on_change=move |right: usize| write(Task {
                    right: Some(right),
                    ..task.get()
                })
            />
        </Show>
        <Show when=move || task.with(|task| task.right.is_none() && !task.run)>
            <p class="controls">
                <Button on_click=take_goal>"Take the goal from the preview"</Button>
                <span class="hint" aria-live="polite">
                    {goal}
                </span>
            </p>
        </Show>
    }
}
