//! `#/practice`: a set of questions, answered one at a time. The link holds the answers.

mod host;
mod question;
mod summary;

use leptos::prelude::*;
use permutarium::model::practice::Attempt;

use crate::{
    components::{PlainPage, SetFields, SubmitField},
    state::{use_params, use_route},
};
use question::QuestionCard;
use summary::Summary;

#[component]
pub fn PracticePage() -> impl IntoView {
    let (attempt, is_valid) = use_params::<Attempt>();
    host::connect(attempt);
    let needs_name = Memo::new(move |_| attempt.read().needs_name());
    let shown = move || {
        let attempt = attempt.read();
        let index = attempt.shown_question().filter(|_| !needs_name.get())?;
        Some((index, attempt.questions[index].clone()))
    };
    let is_finished = move || attempt.read().shown_question().is_none();
    let is_untouched = Memo::new(move |_| attempt.read().answers.is_empty());
    let teacher_link = move || attempt.read().set.link("teacher").to_string();
    view! {
        <PlainPage>
            <div class="practice">
                <Show when=move || needs_name.get()><NameCard /></Show>
                <ProgressLine attempt />
                <For each=shown key=|(index, exercise)| (*index, exercise.to_json()) let:shown>
                    <QuestionCard attempt is_valid index=shown.0 exercise=shown.1 />
                </For>
                <Show when=is_finished><Summary attempt /></Show>
                // It folds away once there is work that a stray tap would clear.
                <details class="set-choice" open=is_untouched>
                    <summary>"Choose another set"</summary>
                    <div class="card">
                        <p class="hint">
                            "A change clears your answers. Teachers can " <a href=teacher_link>"set this as homework"</a> "."
                        </p>
                        <SetFields set=move || attempt.get().set />
                    </div>
                </details>
            </div>
        </PlainPage>
    }
}

#[component]
fn NameCard() -> impl IntoView {
    let route = use_route();
    let on_submit = move |name: &str| {
        route.set("name", name.trim());
        Ok(())
    };
    view! {
        <section class="card">
            <p>"In this set, each student gets questions of their own. Type your name as your teacher knows it."</p>
            <SubmitField label="Your name" button="Start" on_submit />
        </section>
    }
}

/// A dot for each question, and the score.
#[component]
fn ProgressLine(attempt: Memo<Attempt>) -> impl IntoView {
    let dots = move || {
        let attempt = attempt.read();
        let marks = attempt
            .marked()
            .map(|marked| if marked.mistake.is_none() { ("right", "✓") } else { ("wrong", "✗") });
        let marks = marks.chain(std::iter::repeat(("", ""))).take(attempt.questions.len());
        marks.map(|(class, sign)| view! { <span class=class>{sign}</span> }).collect_view()
    };
    let score =
        Memo::new(move |_| attempt.with(|attempt| (attempt.score(), attempt.answers.len())));
    view! {
        <div class="progress-line">
            <div class="dots" aria-hidden="true">{dots}</div>
            <p
                class="score"
                data-testid="score"
                data-value=move || score.with(|(right, answered)| format!("{right}/{answered}"))
            >
                {move || score.with(|(right, answered)| format!("Score {right} of {answered}"))}
            </p>
        </div>
    }
}
