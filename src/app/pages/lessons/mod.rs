//! `#/lessons`: the lessons that lessons/index.json lists.

use leptos::prelude::*;

use crate::{
    route::Route,
    scene::{el, say},
    shell::lesson::{fetch, load},
    widgets::{live, page},
};

pub fn view(route: Route) -> AnyView {
    let lessons = RwSignal::new(Vec::new());
    leptos::task::spawn_local(async move {
        let mut loaded = Vec::new();
        match fetch::<Vec<String>>("index").await {
            Ok(names) => {
                for name in names {
                    loaded.push(load(&name).await);
                }
            }
            Err(error) => loaded.push(Err(error)),
        }
        lessons.try_set(loaded);
    });
    route.check(move || lessons.get().into_iter().find_map(Result::err));
    let cards = move || {
        let mut cards = el("div", "lessons");
        for (number, lesson) in (1..).zip(lessons.get().into_iter().flatten()) {
            let title = say("a", "", &lesson.title).attr("href", &lesson.link(0).to_string());
            cards.add(
                el("section", "card")
                    .child(say(
                        "p",
                        "hint",
                        &format!("Lesson {number} · about {} minutes", lesson.minutes),
                    ))
                    .child(el("h2", "").child(title))
                    .child(say("p", "", &lesson.summary))
                    .child(lesson.contents(None))
                    .child(say("p", "hint credit", &lesson.credit)),
            );
        }
        cards
    };
    page(route, ().into_any(), live(cards, |_| ()), ().into_any())
}
