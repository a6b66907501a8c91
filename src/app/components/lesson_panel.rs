//! A lesson's stop, beside the view that it is about.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::model::{
    lesson::{Emphasis, Lesson, StopAnswer, Task},
    walkthrough::Verdict,
};

use super::{Button, ButtonKind, Explained, Icon, IconButton, Menu, VerdictText, guard_press};
use crate::state::{lesson::OpenStop, use_lesson, use_route};

/// A part of a view that a lesson can hide, dim or point at, by its `name`.
#[component]
pub fn Part(name: &'static str, children: Children) -> impl IntoView {
    let lesson = use_lesson();
    let is = move |emphasis| lesson.emphasis(name) == emphasis;
    view! {
        <div
            class:part-hidden=move || is(Emphasis::Hidden)
            class:part-dimmed=move || is(Emphasis::Dimmed)
            class:part-pointed=move || is(Emphasis::Pointed)
        >
            {children()}
        </div>
    }
}

/// The stop that the link names, if it names one.
#[component]
pub(super) fn LessonPanel() -> impl IntoView {
    let lesson = use_lesson();
    let key = |open: &OpenStop| (open.lesson.name.clone(), open.index);
    view! { <For each=move || lesson.open_stop() key let:open><StopPanel open /></For> }
}

#[component]
fn StopPanel(open: OpenStop) -> impl IntoView {
    let (stop, title) = (open.stop(), open.lesson.title.clone());
    let paragraph = |text: &str| view! { <p><Explained text=text.to_owned() /></p> };
    let paragraphs = stop.text.split("\n\n").map(paragraph).collect_view();
    let question =
        (!stop.question.is_empty()).then(|| view! { <StopQuestion open=open.clone() /> });
    let task = stop.task.as_ref().map(|task| view! { <StopTask task /> });
    let (heading, label) = (stop.title.clone(), title.clone());
    view! {
        <section class="lesson" aria-label=label>
            <div class="words" tabindex="0" role="group" aria-label="Lesson text">
                <p class="hint">{title}</p>
                <h2>{heading}</h2>
                {paragraphs}
            </div>
            {question}
            {task}
            <StopNavigation open />
        </section>
    }
}

#[component]
fn StopQuestion(open: OpenStop) -> impl IntoView {
    let lesson = use_lesson();
    let button = |(index, answer): (usize, &StopAnswer)| {
        let (text, pressed) =
            (answer.text.clone(), move || lesson.activity().answer == Some(index));
        view! { <Button pressed on_click=move || lesson.choose_answer(index)>{text}</Button> }
    };
    let buttons = open.stop().answers.iter().enumerate().map(button).collect_view();
    let prompt = open.stop().question.clone();
    let verdict = move || {
        let StopAnswer { right, why, .. } = open.stop().answers.get(lesson.activity().answer?)?;
        Some(Verdict { right: *right, why: why.clone() })
    };
    view! {
        <div class="asking" data-testid="question">
            <p class="prompt"><Explained text=prompt /></p>
            {buttons}
        </div>
        <VerdictText verdict />
    }
}

#[component]
fn StopTask<'a>(task: &'a Task) -> impl IntoView + use<> {
    let (lesson, text, goal) = (use_lesson(), task.text.clone(), task.right);
    let is_done = move || lesson.activity().is_task_done;
    let state = move || match goal {
        _ if is_done() => "✓ Done".to_owned(),
        Some(goal) => format!("{} of {goal}", lesson.activity().right_predictions),
        None => "To do".to_owned(),
    };
    view! {
        <p class="task" class:done=is_done>
            <b data-testid="task" data-value=move || if is_done() { "done" } else { "open" } aria-live="polite">{state}</b>
            <span>{text}</span>
        </p>
    }
}

#[component]
fn StopNavigation(open: OpenStop) -> impl IntoView {
    let (route, OpenStop { lesson, index }) = (use_route(), open);
    let (before, after) = (lesson.link_before(index), lesson.link_after(index));
    let (count, title, credit) = (lesson.stops.len(), lesson.title.clone(), lesson.credit.clone());
    view! {
        <nav aria-label="Lesson" on:click=|event| guard_press(&event)>
            <a class="chip" href=before.to_string()>"Back"</a>
            <Menu label=format!("{} of {count}", index + 1)>
                <h3>{title}</h3>
                <LessonContents lesson current=index />
                <p class="hint">{credit}</p>
            </Menu>
            <a class="chip primary" href=after.to_string()>
                {if index + 1 < count { "Continue" } else { "Finish" }}
            </a>
            <IconButton
                kind=ButtonKind::Quiet
                icon=Icon::Close
                label="Leave the lesson"
                on_click=move || route.update(|link| link.without(&["lesson", "stop"]))
            />
        </nav>
    }
}

/// Links to a lesson's stops. Those that the learner has done are ticked.
#[component]
pub fn LessonContents(
    lesson: Arc<Lesson>,
    #[prop(optional)] current: Option<usize>,
) -> impl IntoView {
    let progress = use_lesson().progress;
    let entry = |index: usize| {
        let (href, title) = (lesson.link(index).to_string(), lesson.stops[index].title.clone());
        let lesson = lesson.clone();
        view! {
            <li class:done=move || progress.read().has_done(&lesson, index)>
                <a href=href aria-current=(current == Some(index)).then_some("step")>{title}</a>
            </li>
        }
    };
    view! { <ol class="contents">{(0..lesson.stops.len()).map(entry).collect_view()}</ol> }
}
