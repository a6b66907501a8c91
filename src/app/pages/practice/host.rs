//! A set in a frame of another page.
//!
//! When that page is reloaded, the frame loses its link and so the answers. They are therefore kept
//! for the browser's session. If the link says `splice=1`, the set also reports to that page by the
//! SPLICE protocol, and takes its state from there. Otherwise it sends nothing.

use leptos::{ev, prelude::*};
use leptos_use::use_event_listener;
use permutarium::model::{
    link::{Link, Params},
    practice::Attempt,
};
use serde::{Deserialize, Serialize};
use web_sys::Window;

use crate::{
    browser::{random_below, storage},
    state::{Route, use_route},
};

/// A message of the SPLICE protocol. Our state is the link that a student would hand in.
#[derive(Serialize, Deserialize)]
struct Message {
    subject: String,
    message_id: String,
    #[serde(skip_serializing_if = "Option::is_none", skip_deserializing)]
    score: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    state: Option<String>,
}

/// Does nothing unless the page is in a frame.
pub(super) fn connect(attempt: Memo<Attempt>) {
    let Some(host) = window().parent().ok().flatten().filter(|parent| *parent != window()) else {
        return;
    };
    let (route, opened) = (use_route(), attempt.get_untracked());
    let has_work = move || !attempt.read().answers.is_empty();
    if !opened.uses_splice {
        let key = move || format!("permutarium-practice {}", attempt.read().set.link(""));
        Effect::new(move || match (has_work(), storage::get_for_session(&key())) {
            (true, _) => storage::set_for_session(&key(), &attempt.read().hand_in().to_string()),
            (false, Some(state)) => untrack(|| restore(route, attempt, &state)),
            (false, None) => {}
        });
        return;
    }

    // The reply may never come, so the set is ready for use without it.
    let request = send(&host, "SPLICE.getState", None, None);
    let sender = host.clone();
    _ = use_event_listener(window(), ev::message, move |event| {
        let is_from_host = event.source().is_some_and(|source| source == **sender);
        if let (true, Ok(Message { subject, message_id, state: Some(state), .. })) =
            (is_from_host, serde_wasm_bindgen::from_value(event.data()))
            && (subject.as_str(), &message_id) == ("SPLICE.getState.response", &request)
        {
            restore(route, attempt, &state);
        }
    });
    let report = Memo::new(move |_| {
        let attempt = attempt.read();
        has_work().then(|| {
            (attempt.score() as f64 / attempt.questions.len() as f64, attempt.hand_in().to_string())
        })
    });
    Effect::new(move || {
        if let Some((score, state)) = report.get() {
            send(&host, "SPLICE.reportScoreAndState", Some(score), Some(state));
        }
    });
}

/// Returns the message's id.
fn send(host: &Window, subject: &str, score: Option<f64>, state: Option<String>) -> String {
    let message_id = random_below(&u64::MAX.into()).to_string();
    let message = Message { subject: subject.into(), message_id, score, state };
    // The protocol gives no way to learn the host's origin.
    _ = serde_wasm_bindgen::to_value(&message).map(|message| host.post_message(&message, "*"));
    message.message_id
}

/// Takes up saved work, if it is for this set and the student has not begun afresh.
fn restore(route: Route, attempt: Memo<Attempt>, state: &str) {
    let present = attempt.get_untracked();
    if let Ok(saved) = Attempt::from_link(&Link::parse(state))
        && saved.set == present.set
        && present.answers.is_empty()
    {
        route.update(|link| {
            link.with("name", &saved.name).with("answers", saved.answers_text(None))
        });
    }
}
