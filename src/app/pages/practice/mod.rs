//! `#/practice`: a set of questions, answered one at a time. The link holds the answers.

mod earlier;
mod host;
mod question;
mod summary;
mod work;

use leptos::prelude::*;
use permutarium::model::practice::Attempt;

use crate::{
    browser::normalize,
    components::{Button, ButtonKind, PlainPage, SetFields, SubmitField, TextField},
    state::use_route,
};
use earlier::{BackToLastSet, SavedWorkOffer};
use question::QuestionCard;
use summary::Summary;
use work::Work;

#[component]
pub fn PracticePage() -> impl IntoView {
    let (work, content) = (Work::new(), NodeRef::new());
    let attempt = work.attempt;
    host::connect(work, content);
    let needs_name = Memo::new(move |_| attempt.read().needs_name());
    let shown = move || {
        let attempt = attempt.read();
        let index = attempt.shown_question().filter(|_| !needs_name.get())?;
        Some((index, attempt.questions[index].clone()))
    };
    let is_finished = move || attempt.read().shown_question().is_none();
    let is_untouched = Memo::new(move |_| attempt.read().answers.is_empty());
    view! {
        <PlainPage>
            <div class="practice" node_ref=content>
                <SavedWorkOffer work />
                <Show when=move || needs_name.get() fallback=move || view! { <NameLine work /> }>
                    <NameCard work />
                </Show>
                <ProgressLine attempt />
                <For each=shown key=|(index, exercise)| (*index, exercise.to_json()) let:shown>
                    <QuestionCard work index=shown.0 exercise=shown.1 />
                </For>
                <Show when=is_finished>
                    <Summary work />
                </Show>
                // It folds away once there is work to leave. It does not lead to the teacher's page,
                // which has the answer key.
                <details class="set-choice" open=is_untouched>
                    <summary>"Choose another set"</summary>
                    <div class="card">
                        <SetFields set=move || attempt.get().set />
                        <BackToLastSet work />
                    </div>
                </details>
            </div>
        </PlainPage>
    }
}

#[component]
fn NameCard(work: Work) -> impl IntoView {
    let on_submit = move |name: &str| {
        work.rename(name.trim());
        Ok(())
    };
    view! {
        <section class="card">
            <p>"In this set, each student gets questions of their own. Type your name as your teacher knows it."</p>
            <SubmitField label="Your name" button="Start" on_submit />
        </section>
    }
}

/// Whose work this is.
#[component]
fn NameLine(work: Work) -> impl IntoView {
    let is_begun =
        move || work.attempt.with(|attempt| !attempt.answers.is_empty() || attempt.set.varies);
    view! {
        <div class="name-line">
            <TextField
                label="Your name"
                placeholder="For homework"
                value=use_route().text("name")
                on_input=move |name: String| work.rename(&normalize(&name))
            />
            <Show when=is_begun>
                <Button kind=ButtonKind::Quiet guarded=true on_click=move || work.start_afresh()>
                    "Start afresh"
                </Button>
            </Show>
        </div>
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
            <div class="dots" aria-hidden="true">
                {dots}
            </div>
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
