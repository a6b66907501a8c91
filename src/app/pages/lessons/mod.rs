//! `#/lessons`: the lessons that lessons/index.json lists, and the recap of one just finished.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::model::{lesson::Lesson, link::Link};

use crate::{
    components::{Button, LessonContents, PlainPage},
    state::{AlertMessage, computed, lesson, use_lesson, use_navigation, use_route},
};

type Lessons = Memo<Vec<Arc<Lesson>>>;

#[component]
pub fn LessonsPage() -> impl IntoView {
    let (route, state, navigation) = (use_route(), use_lesson(), use_navigation());
    let index = LocalResource::new(lesson::load_index);
    // Each file is a resource of its own, so that they load side by side.
    let files = computed(move || {
        let file = |name: String| {
            LocalResource::new(move || {
                let name = name.clone();
                async move { lesson::load(&name).await }
            })
        };
        index.get().into_iter().flatten().flatten().map(file).collect::<Vec<_>>()
    });
    let loaded = move || files.get().iter().map(|file| file.get()).collect::<Option<Vec<_>>>();
    route.report(move || {
        let error = index.get()?.err().or_else(|| loaded()?.into_iter().find_map(Result::err));
        error.map(AlertMessage::from)
    });
    let lessons = Memo::new(move |_| loaded().into_iter().flatten().flatten().collect::<Vec<_>>());
    // This view has no picture, so it hands a stop over to the stop's own view.
    Effect::new(move || {
        if let Some(open) = state.open_stop().filter(|_| navigation.link.read().view() == "lessons")
        {
            navigation.redirect(&open.lesson.link(open.index));
        }
    });
    let finished = route.text("finished");
    let finished = LocalResource::new(move || {
        let name = finished.get();
        async move { if name.is_empty() { None } else { lesson::load(&name).await.ok() } }
    });
    let recap = move || finished.get().flatten().map(|lesson| view! { <Recap lesson lessons /> });
    let card = move |(index, lesson)| view! { <LessonCard number=index + 1 lesson lessons /> };
    view! {
        <PlainPage>
            {recap}
            <div class="lessons">{move || lessons.get().into_iter().enumerate().map(card).collect_view()}</div>
            <Show when=move || !state.progress.read().is_empty()>
                <p class="forget">
                    <span class="hint">"Your progress is kept in this browser, and nowhere else."</span>
                    <Button on_click=move || state.clear_progress()>"Clear my progress"</Button>
                </p>
            </Show>
        </PlainPage>
    }
}

#[component]
fn LessonCard(number: usize, lesson: Arc<Lesson>, lessons: Lessons) -> impl IntoView {
    let (progress, stops, shown) = (use_lesson().progress, lesson.stops.len(), lesson.clone());
    let stops_left = Memo::new(move |_| progress.read().stops_left(&shown));
    let shown = lesson.clone();
    let state = move || match stops_left.get()[..] {
        [] => Some(view! { <b class="finished">"✓ Done"</b> }.into_any()),
        ref left @ [next, ..] if left.len() < stops => {
            let words = format!("Go on ({} of {stops} stops done)", stops - left.len());
            Some(view! { <a class="chip" href=shown.link(next).to_string()>{words}</a> }.into_any())
        }
        _ => None,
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
        <section class="card">
            <p class="hint">{format!("Lesson {number} · about {} minutes", lesson.minutes)}</p>
            <h2><a href=lesson.link(0).to_string()>{lesson.title.clone()}</a></h2>
            <p>{lesson.summary.clone()}</p>
            <p class="hint">{needs}</p>
            <p>{state}</p>
            <details>
                <summary>{format!("Its {stops} stops")}</summary>
                <LessonContents lesson=lesson.clone() />
            </details>
            <p class="hint credit">{lesson.credit.clone()}</p>
        </section>
    }
}

/// What a lesson has taught, and where to go from it.
#[component]
fn Recap(lesson: Arc<Lesson>, lessons: Lessons) -> impl IntoView {
    let points = lesson.recap.iter().map(|point| view! { <li>{point.clone()}</li> }).collect_view();
    // The link is parsed, so that a lesson's file can lead only to a view of this site.
    let practice = lesson.practice.as_deref().map(|link| Link::parse(link).to_string());
    let (name, heading) =
        (lesson.name.clone(), format!("What you have learnt in “{}”", lesson.title));
    let next = move || {
        let next = lessons.get().into_iter().skip_while(|other| other.name != name).nth(1)?;
        let (href, words) = (next.link(0).to_string(), format!("Next lesson: {}", next.title));
        Some(view! { <a class="primary" href=href>{words}</a> })
    };
    view! {
        <section class="card recap">
            <h2>{heading}</h2>
            <ul>{points}</ul>
            <p class="actions">
                {next}
                {practice.map(|href| view! { <a href=href>"Practise this lesson"</a> })}
            </p>
        </section>
    }
}
