//! Lessons are files in public/lessons. The keys `lesson` and `stop` put one above any view.

use std::{cell::RefCell, sync::Arc};

use leptos::prelude::*;
use permutarium::model::link::{Link, excerpt};
use serde::{Deserialize, de::DeserializeOwned};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;

use crate::{
    reactive::{derive, effect},
    route::Route,
    scene::{Node, el, say},
    widgets::{live, verdict},
};

#[derive(Deserialize, PartialEq)]
pub struct Lesson {
    #[serde(skip)]
    pub name: String,
    pub title: String,
    pub summary: String,
    pub minutes: u32,
    pub credit: String,
    pub stops: Vec<Stop>,
}

#[derive(Deserialize, PartialEq)]
pub struct Stop {
    pub title: String,
    link: String,
    text: String,
    #[serde(default)]
    question: String,
    #[serde(default)]
    answers: Vec<Answer>,
}

#[derive(Deserialize, PartialEq)]
struct Answer {
    text: String,
    why: String,
    #[serde(default)]
    right: bool,
}

impl Lesson {
    /// The view's link for the stop with this index.
    pub fn link(&self, index: usize) -> Link {
        Link::parse(&self.stops[index].link).with("lesson", &self.name).with("stop", &(index + 1))
    }

    /// The index of the stop that `link` names.
    pub fn stop(&self, link: &Link) -> Result<usize, String> {
        Ok(link.number("stop", 1..=self.stops.len())?.unwrap_or(1) - 1)
    }

    pub fn contents(&self, at: Option<usize>) -> Node {
        let mut list = el("ol", "contents");
        for (index, stop) in self.stops.iter().enumerate() {
            let link = say("a", "", &stop.title).attr("href", &self.link(index).to_string());
            list.add(el("li", "").child(if at == Some(index) {
                link.attr("aria-current", "step")
            } else {
                link
            }));
        }
        list
    }
}

thread_local! {
    /// So that a lesson stays in sight while it moves from view to view.
    static LOADED: RefCell<Vec<Arc<Lesson>>> = const { RefCell::new(Vec::new()) };
}

/// The contents of lessons/`name`.json.
pub async fn fetch<T: DeserializeOwned>(name: &str) -> Result<T, String> {
    let missing =
        || format!("There is no lesson “{}” here, or it could not be loaded.", excerpt(name));
    if !name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-' || c == '_') {
        return Err(missing());
    }
    let file = format!("lessons/{name}.json");
    let response: web_sys::Response = JsFuture::from(window().fetch_with_str(&file))
        .await
        .map_err(|_| missing())?
        .unchecked_into();
    let json = response.ok().then(|| response.json().ok()).flatten().ok_or_else(missing)?;
    let cause = |error: wasm_bindgen::JsValue| {
        format!(
            "{file} has a mistake: {}",
            String::from(error.unchecked_into::<js_sys::Error>().message())
        )
    };
    serde_wasm_bindgen::from_value(JsFuture::from(json).await.map_err(cause)?)
        .map_err(|error| cause(error.into()))
}

pub async fn load(name: &str) -> Result<Arc<Lesson>, String> {
    if let Some(lesson) =
        LOADED.with_borrow(|loaded| loaded.iter().find(|lesson| lesson.name == name).cloned())
    {
        return Ok(lesson);
    }
    let lesson = Arc::new(Lesson { name: name.into(), ..fetch(name).await? });
    if lesson.stops.is_empty() {
        return Err(format!("lessons/{name}.json has no stops."));
    }
    LOADED.with_borrow_mut(|loaded| loaded.push(lesson.clone()));
    Ok(lesson)
}

/// The present stop of the lesson that the link names, if it names one.
pub fn panel(route: Route) -> AnyView {
    let name = derive(move || route.link().get("lesson").map(String::from));
    let loaded = RwSignal::new(None);
    effect(move || {
        loaded.set(None);
        let Some(wanted) = Option::clone(&name.get()) else { return };
        leptos::task::spawn_local(async move {
            let lesson = load(&wanted).await;
            if !loaded.is_disposed() && untrack(|| name.get()).as_deref() == Some(&wanted) {
                loaded.set(Some(lesson));
            }
        });
    });
    let present = derive(move || {
        loaded
            .get()
            .map(|lesson| lesson.and_then(|lesson| Ok((lesson.stop(&route.link())?, lesson))))
    });
    route.check(move || Option::clone(&present.get())?.err());

    let answered = RwSignal::new(None);
    effect(move || {
        let present = present.get();
        answered.set(None);
        // #/lessons has no picture of its own: it hands a stop over to the stop's view.
        if let (Some(Ok((index, lesson))), "lessons") = (&*present, untrack(|| route.link()).view())
        {
            _ = window().location().replace(&lesson.link(*index).to_string());
        }
    });
    let scene = move || match &*present.get() {
        Some(Ok((index, lesson))) => stop_scene(lesson, *index, answered.get()),
        _ => el("span", "").attr("hidden", ""),
    };
    live(scene, move |picked| match picked.parse() {
        Ok(answer) => answered.set(Some(answer)),
        Err(_) => route.update(|link| link.without(&["lesson", "stop"])),
    })
}

fn stop_scene(lesson: &Lesson, index: usize, answered: Option<usize>) -> Node {
    let stop = &lesson.stops[index];
    let mut words = el("div", "words")
        .attr("aria-live", "polite")
        .child(say("h2", "", &stop.title))
        .child(say("p", "", &stop.text));
    if !stop.question.is_empty() {
        let mut asking = el("div", "asking").child(say("p", "prompt", &stop.question));
        for (own, answer) in stop.answers.iter().enumerate() {
            asking.add(
                say("button", "", &answer.text)
                    .attr("aria-pressed", if answered == Some(own) { "true" } else { "false" })
                    .pick(&own.to_string()),
            );
        }
        words.add(asking);
    }
    if let Some(Answer { why, right, .. }) = answered.and_then(|answer| stop.answers.get(answer)) {
        words.add(verdict(*right, why));
    }
    let href = |index: usize| lesson.link(index).to_string();
    let back = say("a", "chip", "Back")
        .attr("href", &index.checked_sub(1).map_or("#/lessons".into(), href));
    let on = match index + 1 < lesson.stops.len() {
        true => say("a", "chip primary", "Continue").attr("href", &href(index + 1)),
        false => say("a", "chip primary", "Finish").attr("href", "#/lessons"),
    };
    let menu = el("div", "menu")
        .child(say("h3", "", &lesson.title))
        .child(lesson.contents(Some(index)))
        .child(say("p", "hint", &lesson.credit));
    let contents = el("details", "")
        .child(
            say("summary", "chip", &format!("{} of {}", index + 1, lesson.stops.len()))
                .attr("title", "Contents"),
        )
        .child(menu);
    let leave =
        say("button", "quiet icon", "×").attr("aria-label", "Leave the lesson").pick("leave");
    let way = el("nav", "")
        .attr("aria-label", "Lesson")
        .child(back)
        .child(contents)
        .child(on)
        .child(leave);
    el("section", "lesson").attr("aria-label", &lesson.title).child(words).child(way)
}
