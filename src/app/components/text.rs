//! Sentences, notes and readouts.

use leptos::prelude::*;
use permutarium::model::walkthrough::{Verdict, without_call_to_play};

use super::{Explained, MainPicture};
use crate::state::{use_lesson, use_route};

/// One sentence about what the picture shows. Lessons can name it as the part `narration`.
#[component]
pub fn Narration(
    #[prop(into)] text: Signal<String>,
    /// Whether sentences come too quickly for a screen reader.
    #[prop(optional, into)]
    is_fast: Signal<bool>,
) -> impl IntoView {
    let (lesson, route) = (use_lesson(), use_route());
    let is_predicting = Memo::new(move |_| route.link().get("predict") == Some("1"));
    let text = Signal::derive(move || match is_predicting.get() {
        true => without_call_to_play(&text.read()),
        false => text.get(),
    });
    if let Some(picture) = use_context::<MainPicture>() {
        picture.caption.set_value(Some(text));
    }
    view! {
        <p
            class=move || ["narration ", lesson.emphasis("narration").class().unwrap_or("")].concat()
            data-testid="narration"
            data-part="narration"
            aria-live=move || if is_fast.get() { "off" } else { "polite" }
        >
            <span>
                <Explained text />
            </span>
        </p>
    }
}

/// Our own text, from an HTML file beside the page's code. It must never hold a user's text.
#[component]
pub fn Prose(html: &'static str) -> impl IntoView {
    let keep_untranslated =
        |html: String, tag| html.replace(&format!("<{tag}>"), &format!("<{tag} translate=\"no\">"));
    let html = ["var", "code", "kbd", "pre"].into_iter().fold(html.to_owned(), keep_untranslated);
    view! { <div class="prose" inner_html=html /> }
}

/// A value that programs can read: `name` is its `data-testid`, and `value` its `data-value`.
#[component]
pub fn Readout(
    name: &'static str,
    #[prop(into)] value: Signal<String>,
    children: Children,
) -> impl IntoView {
    view! {
        <b data-testid=name data-value=value translate="no">
            {children()}
        </b>
    }
}

/// What a learner is told about their last answer.
#[component]
pub fn VerdictText(#[prop(into)] verdict: Signal<Option<Verdict>>) -> impl IntoView {
    let is_right = move || verdict.with(|verdict| verdict.as_ref().map(|verdict| verdict.right));
    let text = move || match verdict.get() {
        Some(Verdict { right: true, why }) => format!("✓ Right. {why}"),
        Some(Verdict { right: false, why }) => format!("✗ Not quite. {why}"),
        None => String::new(),
    };
    view! {
        <p
            class="verdict"
            class:right=move || is_right() == Some(true)
            class:wrong=move || is_right() == Some(false)
            aria-live="polite"
        >
            <Explained text />
        </p>
    }
}
