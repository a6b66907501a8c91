//! A set in a frame of another page.
//!
//! When that page is reloaded, the frame loses its link and so the answers. They are therefore kept
//! for the browser's session. If the link says `splice=1`, the set also reports to that page by the
//! SPLICE protocol, and takes its state from there. Otherwise it sends nothing.

use leptos::{ev, html::Div, prelude::*};
use leptos_use::{use_event_listener, use_resize_observer};
use permutarium::model::{
    link::{Link, Params},
    practice::Attempt,
};
use serde::{Deserialize, Serialize};
use web_sys::Window;

use super::work::Work;
use crate::{
    browser::{random_below, storage},
    state::{Route, use_route},
};

/// A message of the SPLICE protocol.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Message {
    subject: String,
    message_id: String,
    #[serde(skip_serializing_if = "Option::is_none", skip_deserializing)]
    score: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    state: Option<State>,
    #[serde(skip_serializing_if = "Option::is_none", skip_deserializing)]
    height: Option<f64>,
}

/// The link that a student would hand in. We send it in an object, since Runestone stores nothing
/// else, but a host may also have kept it bare.
#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum State {
    Object { link: String },
    Bare(String),
}

/// Does nothing unless the page is in a frame. `content` is what the frame should fit.
pub(super) fn connect(work: Work, content: NodeRef<Div>) {
    let Some(host) = window().parent().ok().flatten().filter(|parent| *parent != window()) else {
        return;
    };
    let (route, attempt) = (use_route(), work.attempt);
    let key = move || format!("permutarium-practice {}", attempt.read().set.link(""));
    Effect::new(move |earlier: Option<()>| {
        if earlier.is_some() || !attempt.read().answers.is_empty() {
            storage::set_for_session(&key(), &attempt.read().hand_in().to_string());
        } else if let Some(saved) = storage::get_for_session(&key()) {
            restore(route, work, &saved);
        }
    });
    if attempt.read_untracked().uses_splice {
        speak_splice(host.clone(), route, work);
        use_resize_observer(content, move |_, _| {
            let Some(content) = content.try_get_untracked().flatten() else { return };
            let bottom =
                content.get_bounding_client_rect().bottom() + window().scroll_y().unwrap_or(0.0);
            send(
                &host,
                "lti.frameResize",
                Message { height: Some(bottom.ceil()), ..Message::default() },
            );
        });
    }
}

fn speak_splice(host: Window, route: Route, work: Work) {
    // The reply may never come, so the set is ready for use without it.
    let request = send(&host, "SPLICE.getState", Message::default());
    let sender = host.clone();
    _ = use_event_listener(window(), ev::message, move |event| {
        let is_from_host = event.source().is_some_and(|source| source == **sender);
        if let (true, Ok(Message { subject, message_id, state: Some(state), .. })) =
            (is_from_host, serde_wasm_bindgen::from_value(event.data()))
            && (subject.as_str(), &message_id) == ("SPLICE.getState.response", &request)
        {
            let (State::Object { link } | State::Bare(link)) = state;
            restore(route, work, &link);
        }
    });
    let report = Memo::new(move |_| {
        let attempt = work.attempt.read();
        let score = attempt.score() as f64 / attempt.questions.len() as f64;
        (!attempt.answers.is_empty()).then(|| (score, attempt.hand_in().to_string()))
    });
    // Work that was only restored is not reported: the tab's last user may have been someone else.
    Effect::new(move || {
        if let Some((score, link)) = report.get().filter(|_| work.has_acted.get_value()) {
            let (score, state) = (Some(score), Some(State::Object { link }));
            send(
                &host,
                "SPLICE.reportScoreAndState",
                Message { score, state, ..Message::default() },
            );
        }
    });
}

/// Returns the message's id.
fn send(host: &Window, subject: &str, content: Message) -> String {
    let message_id = random_below(&u64::MAX.into()).to_string();
    let message = Message { subject: subject.into(), message_id, ..content };
    // The protocol gives no way to learn the host's origin.
    _ = serde_wasm_bindgen::to_value(&message).map(|message| host.post_message(&message, "*"));
    message.message_id
}

/// Takes up saved work on this set, unless the student has begun, or is further on in that work.
fn restore(route: Route, work: Work, link: &str) {
    let present = work.attempt.get_untracked();
    if let Ok(saved) = Attempt::from_link(&Link::parse(link))
        && saved.set == present.set
        && !present.answers.starts_with(&saved.answers)
        && (present.answers.is_empty() || !work.has_acted.get_value())
    {
        route.replace(saved.write_into(untrack(|| route.link())), true);
    }
}
