//! The path through the lessons, and a card for each.

use std::sync::Arc;

use leptos::{html::Div, prelude::*};
use permutarium::{
    model::lesson::Lesson,
    picture::{Node, cover},
};

use super::Lessons;
use crate::{
    browser::patch::MountedScene, components::LessonContents, lazy::lazy, state::use_lesson,
};

/// The lessons in their order, as a line of numbers that fills up.
#[component]
pub(super) fn LessonPath(lessons: Lessons, next: Memo<Option<usize>>) -> impl IntoView {
    let progress = use_lesson().progress;
    let station = move |(index, lesson): (usize, &Arc<Lesson>)| {
        let left = progress.read().stops_left(lesson);
        let href = lesson.link(left.first().copied().unwrap_or(0)).to_string();
        let name = format!("{}. {}", index + 1, lesson.title);
        view! {
            <li class:done=left.is_empty()>
                <a
                    href=href
                    title=name.clone()
                    aria-label=name
                    aria-current=(next.get() == Some(index)).then_some("step")
                >
                    {index + 1}
                </a>
            </li>
        }
    };
    view! {
        <ol class="lesson-path" aria-label="The path through the lessons">
            {move || lessons.read().iter().enumerate().map(station).collect_view()}
        </ol>
    }
}

#[component]
pub(super) fn LessonCard(
    index: usize,
    lesson: Arc<Lesson>,
    lessons: Lessons,
    next: Memo<Option<usize>>,
) -> impl IntoView {
    let (progress, stops, shown) = (use_lesson().progress, lesson.stops.len(), lesson.clone());
    let is_next = move || next.get() == Some(index);
    let state = move || {
        let left = progress.read().stops_left(&shown);
        let Some(&first_left) = left.first() else {
            return Some(view! { <b class="finished">"✓ Done"</b> }.into_any());
        };
        let words = match stops - left.len() {
            0 if !is_next() => return None,
            0 => "Start here".into(),
            done => format!("Go on ({done} of {stops} stops done)"),
        };
        let href = shown.link(first_left).to_string();
        Some(
            view! {
                <a class="chip" class:primary=is_next href=href>
                    {words}
                </a>
            }
            .into_any(),
        )
    };
    let listed = lessons.get_untracked();
    let needed = listed.iter().zip(1..).filter(|(other, _)| lesson.needs.contains(&other.name));
    let needed: Vec<_> =
        needed.map(|(other, number)| format!("{number}. {}", other.title)).collect();
    let needs = match needed.is_empty() {
        true => "It needs no other lesson.".into(),
        false => format!("Take first: {}.", needed.join("; ")),
    };
    view! {
        <section class="card" class:next=is_next>
            <Cover lesson=lesson.clone() />
            <h2>
                <span class="lesson-number">{index + 1}</span>
                <a href=lesson.link(0).to_string()>{lesson.title.clone()}</a>
            </h2>
            <p>{lesson.summary.clone()}</p>
            <p class="hint">{needs}</p>
            <p class="state">{state}</p>
            <details>
                <summary>{lesson.length()}</summary>
                <LessonContents lesson=lesson.clone() />
                <p class="hint credit">{lesson.credit.clone()}</p>
            </details>
        </section>
    }
}

/// The picture of one of the lesson's stops. The code that draws every view comes after the cards.
#[component]
fn Cover(lesson: Arc<Lesson>) -> impl IntoView {
    let draw = LocalResource::new(|| async {
        lazy!(covers, cover_drawer: fn(&Lesson) -> Option<Node> = cover)
    });
    let (holder, href) = (NodeRef::<Div>::new(), lesson.link(0).to_string());
    Effect::new(move || {
        if let (Some(holder), Some(draw)) = (holder.get(), draw.get().flatten()) {
            MountedScene::new(holder.into()).show(Vec::from_iter(draw(&lesson)));
        }
    });
    view! {
        <a class="cover" href=href tabindex="-1" aria-hidden="true">
            <div node_ref=holder inert />
        </a>
    }
}
