//! A lesson's stop, beside the view that it is about.

use std::sync::Arc;

use leptos::{html, prelude::*};
use permutarium::model::lesson::{Emphasis, Lesson, Task};

use super::{
    ButtonKind, Explained, Icon, IconButton, Menu, guard_press, lesson_question::StopQuestion,
};
use crate::{
    browser::is_focus_lost,
    state::{lesson::OpenStop, use_display, use_lesson, use_route},
};

/// A part of a view that a lesson can hide, dim or point at, by its `name`.
#[component]
pub fn Part(name: &'static str, children: Children) -> impl IntoView {
    let lesson = use_lesson();
    let is = move |emphasis| lesson.emphasis(name) == emphasis;
    view! {
        <div
            data-part=name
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
    view! {
        <For each=move || lesson.open_stop() key let:open>
            <StopPanel open />
        </For>
    }
}

/// Says that a lesson may be by anyone.
#[component]
pub fn NotOurs() -> impl IntoView {
    view! { <p class="not-ours">"This lesson is from a link, not by Permutarium."</p> }
}

/// The focus starts here, and the links come first, so the next stop is three presses of Tab away.
#[component]
fn StopPanel(open: OpenStop) -> impl IntoView {
    let (lesson, display) = (use_lesson(), use_display());
    let (panel, onward) = (NodeRef::<html::Section>::new(), NodeRef::<html::A>::new());
    Effect::new(move || {
        // A frame must not take the focus from the page around it.
        let is_guest = lesson.is_preview || display.is_embedded.get_untracked();
        let may_focus = move || !is_guest || document().has_focus().unwrap_or(false);
        // The view is unseen, and so cannot be focused, until the lesson has been put into it.
        panel.with(|_| {
            request_animation_frame(move || {
                if let Some(panel) =
                    panel.try_get_untracked().flatten().filter(|_| is_focus_lost() && may_focus())
                {
                    _ = panel.focus();
                }
            })
        });
    });
    // After a right answer, the way on is the next thing to press.
    let is_answered = Memo::new(move |_| lesson.activity().is_answered);
    let go_on = move |&is_answered: &bool, _: Option<&bool>, _: Option<()>| {
        let is_in_panel =
            panel.get_untracked().is_some_and(|panel| panel.matches(":focus-within") == Ok(true));
        if is_answered && (is_in_panel || is_focus_lost()) {
            _ = onward.get_untracked().map(|link| link.focus());
        }
    };
    Effect::watch(move || is_answered.get(), go_on, false);

    let (stop, title) = (open.stop(), open.lesson.title.clone());
    let paragraph = |text: &str| {
        view! {
            <p dir="auto">
                <Explained text=text.to_owned() />
            </p>
        }
    };
    let paragraphs = stop.text.split("\n\n").map(paragraph).collect_view();
    let is_asking = !stop.question.is_empty() || !stop.known_answers().is_empty();
    let question = is_asking.then(|| view! { <StopQuestion open=open.clone() /> });
    let task = stop.task.as_ref().map(|task| view! { <StopTask task /> });
    let (heading, label, is_from_link) =
        (stop.title.clone(), title.clone(), open.lesson.is_from_link());
    view! {
        <section
            class="lesson"
            class:from-link=is_from_link
            node_ref=panel
            tabindex="-1"
            aria-label=label
            aria-describedby="lesson-text"
        >
            <StopNavigation open onward />
            {is_from_link.then(NotOurs)}
            <div class="words" id="lesson-text" tabindex="0" role="group" aria-label="Lesson text">
                <p class="hint">{title}</p>
                <h2>{heading}</h2>
                {paragraphs}
            </div>
            {question}
            {task}
        </section>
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
            <b data-testid="task" data-value=move || if is_done() { "done" } else { "open" } aria-live="polite">
                {state}
            </b>
            <span>{text}</span>
        </p>
    }
}

#[component]
fn StopNavigation(open: OpenStop, onward: NodeRef<html::A>) -> impl IntoView {
    let (route, OpenStop { lesson, index }) = (use_route(), open);
    let (before, after) = (
        use_lesson().onward(lesson.link_before(index)),
        use_lesson().onward(lesson.link_after(index)),
    );
    let (count, title, credit) = (lesson.stops.len(), lesson.title.clone(), lesson.credit.clone());
    view! {
        <nav aria-label="Lesson" on:click=|event| guard_press(&event)>
            <a class="chip" href=before.to_string()>
                "Back"
            </a>
            <Menu label=format!("{} of {count}", index + 1)>
                <h3>{title}</h3>
                <LessonContents lesson current=index />
                <p class="hint">{credit}</p>
            </Menu>
            <a class="chip primary" node_ref=onward href=after.to_string()>
                {if index + 1 < count { "Continue" } else { "Finish" }}
            </a>
            <IconButton
                kind=ButtonKind::Quiet
                icon=Icon::Close
                label="Leave the lesson"
                class:leave=true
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
    let state = use_lesson();
    let progress = state.progress;
    let entry = |index: usize| {
        let (href, title) =
            (state.onward(lesson.link(index)).to_string(), lesson.stops[index].title.clone());
        let lesson = lesson.clone();
        view! {
            <li class:done=move || progress.read().has_done(&lesson, index)>
                <a href=href aria-current=(current == Some(index)).then_some("step")>
                    {title}
                </a>
            </li>
        }
    };
    view! { <ol class="contents">{(0..lesson.stops.len()).map(entry).collect_view()}</ol> }
}
