//! `#/lessons`: the lessons that lessons/index.json lists, and the recap of one just finished.

mod card;
mod recap;

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::model::lesson::Lesson;

use crate::{
    components::{Button, PlainPage},
    state::{AlertMessage, computed, lesson, use_lesson, use_navigation, use_route},
};
use card::{LessonCard, LessonPath};
use recap::Recap;

pub(super) type Lessons = Memo<Vec<Arc<Lesson>>>;

/// The listed lessons, once all have come. A fault in any is the view's alert.
pub(super) fn use_listed_lessons() -> Lessons {
    let (state, index) = (use_lesson(), LocalResource::new(lesson::load_index));
    // Each file is a resource of its own, so that they load side by side.
    let files = computed(move || {
        let file = |name: String| LocalResource::new(move || state.load(name.clone()));
        index.get().into_iter().flatten().flatten().map(file).collect::<Vec<_>>()
    });
    let loaded = move || files.get().iter().map(|file| file.get()).collect::<Option<Vec<_>>>();
    use_route().report(move || {
        let error = index.get()?.err().or_else(|| loaded()?.into_iter().find_map(Result::err));
        error.map(AlertMessage::from)
    });
    Memo::new(move |_| loaded().into_iter().flatten().flatten().collect())
}

#[component]
pub fn LessonsPage() -> impl IntoView {
    let (route, state, navigation) = (use_route(), use_lesson(), use_navigation());
    let lessons = use_listed_lessons();
    // This view has no picture, so it hands a stop over to the stop's own view.
    Effect::new(move || {
        if let Some(open) = state.open_stop().filter(|_| navigation.link.read().view() == "lessons")
        {
            navigation.redirect(&state.onward(open.lesson.link(open.index)));
        }
    });
    let finished = route.text("finished");
    let finished = LocalResource::new(move || {
        let name = finished.get();
        async move { if name.is_empty() { None } else { Some(state.load(name).await) } }
    });
    route.report(move || finished.get()??.err().map(AlertMessage::from));
    let recap = move || finished.get()??.ok().map(|lesson| view! { <Recap lesson lessons /> });
    // The first lesson that is not finished.
    let next = Memo::new(move |_| {
        lessons
            .read()
            .iter()
            .position(|lesson| !state.progress.read().stops_left(lesson).is_empty())
    });
    let card = move |(index, lesson)| view! { <LessonCard index lesson lessons next /> };
    view! {
        <PlainPage>
            {recap} <LessonPath lessons next />
            <div class="lessons">{move || lessons.get().into_iter().enumerate().map(card).collect_view()}</div>
            <p class="forget">
                <span class="hint">"Teachers can " <a href="#/author">"make a lesson of their own"</a> "."</span>
                <Show when=move || !state.progress.read().is_empty()>
                    <span class="hint">"Your progress is kept in this browser, and nowhere else."</span>
                    <Button on_click=move || state.clear_progress()>"Clear my progress"</Button>
                </Show>
            </p>
        </PlainPage>
    }
}
