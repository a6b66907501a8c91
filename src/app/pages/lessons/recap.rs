//! What a lesson has taught, what is left of it, and where to go from it.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::model::{lesson::Lesson, link::Link};

use super::Lessons;
use crate::{
    components::{NotOurs, guard_press},
    state::use_lesson,
};

#[component]
pub(super) fn Recap(lesson: Arc<Lesson>, lessons: Lessons) -> impl IntoView {
    let state = use_lesson();
    let points = lesson.recap.iter().filter(|point| !point.trim().is_empty());
    let points = points.map(|point| view! { <li>{point.clone()}</li> }).collect_view();
    // The link is parsed, so that a lesson's file can lead only to a view of this site.
    let practice =
        lesson.practice.as_deref().map(|link| state.onward(Link::parse(link)).to_string());
    let (name, heading) =
        (lesson.name.clone(), format!("What you have learnt in “{}”", lesson.title));
    let next = move || {
        let next = lessons.get().into_iter().skip_while(|other| other.name != name).nth(1)?;
        let (href, words) = (next.link(0).to_string(), format!("Next lesson: {}", next.title));
        Some(view! {
            <a class="primary" href=href>
                {words}
            </a>
        })
    };
    let not_ours = lesson.is_from_link().then(NotOurs);
    let undone = move || {
        let left = state.progress.read().stops_left(&lesson);
        let link = |&index: &usize| {
            let words = format!("{}. {}", index + 1, lesson.stops[index].title);
            view! { <a href=state.onward(lesson.link(index)).to_string()>{words}</a> }
        };
        match left.is_empty() {
            true => view! { <p class="finished">"✓ You have done every stop."</p> }.into_any(),
            false => view! {
                <p class="undone">
                    <b>"Not done yet:"</b>
                    {left.iter().map(link).collect_view()}
                </p>
            }
            .into_any(),
        }
    };
    view! {
        <section class="card recap" on:click=|event| guard_press(&event)>
            {not_ours}
            <h2>{heading}</h2>
            {undone}
            <ul>{points}</ul>
            <p class="actions">{next} {practice.map(|href| view! { <a href=href>"Practise this lesson"</a> })}</p>
        </section>
    }
}
