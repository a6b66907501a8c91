//! The end of a set: what to revise, and the link to hand in.

use leptos::{html, prelude::*};
use permutarium::model::{
    link::Keyword,
    practice::{Attempt, Marked, Mistake, Topic},
};

use super::work::Work;
use crate::{
    browser::{address, is_focus_lost},
    components::{CopyButton, Explained},
};

#[component]
pub(super) fn Summary(work: Work) -> impl IntoView {
    let (attempt, title) = (work.attempt, NodeRef::<html::H2>::new());
    Effect::new(move || {
        _ = title
            .get()
            .filter(|_| work.has_acted.get_value() && is_focus_lost())
            .map(|title| title.focus());
    });
    let heading = move || {
        attempt.with(|own| format!("You got {} of {} right", own.score(), own.questions.len()))
    };
    let revision = move || match &attempt.read().to_revise()[..] {
        [] => view! { <p>"There is nothing to revise. Try another level, or other topics."</p> }
            .into_any(),
        topics => view! {
            <h3>"What to revise"</h3>
            <ul>{topics.iter().map(topic_to_revise).collect_view()}</ul>
        }
        .into_any(),
    };
    view! {
        <section class="card summary">
            <h2 node_ref=title tabindex="-1">
                {heading}
            </h2>
            {revision}
            <details>
                <summary>"Your answers"</summary>
                <ol>{move || attempt.read().marked().map(marked_answer).collect_view()}</ol>
            </details>
        </section>
        <HandIn attempt />
    }
}

fn topic_to_revise((topic, examples): &(Topic, Vec<Marked>)) -> impl IntoView + use<> {
    let example = |Marked { question, mistake, .. }: &Marked| {
        view! {
            <p class="reminder">
                <Explained text=question.prompt() />
            </p>
            <p>
                {mistake.map(Mistake::explanation)} " " <a href=question.worked_example().to_string() target="_blank">
                    "See it worked out"
                </a>
            </p>
        }
    };
    view! {
        <li>
            <a href=topic.lesson().to_string() target="_blank">
                {topic.label()}
            </a>
            {examples.iter().map(example).collect_view()}
        </li>
    }
}

fn marked_answer(Marked { question, answer, mistake }: Marked) -> impl IntoView + use<> {
    let (given, solution) = (question.spell(answer), question.spell(&question.solution()));
    let (class, outcome) = match mistake {
        None => ("verdict right", format!("✓ {given}")),
        Some(_) => ("verdict wrong", format!("✗ You gave {given}, and the answer is {solution}.")),
    };
    view! {
        <li>
            <p>{question.prompt()}</p>
            <p>
                <span class=class>{outcome}</span>
                " "
                <a href=question.worked_example().to_string() target="_blank">
                    "See it worked out"
                </a>
            </p>
        </li>
    }
}

#[component]
fn HandIn(attempt: Memo<Attempt>) -> impl IntoView {
    let link = Memo::new(move |_| format!("{}{}", address::site(), attempt.read().hand_in()));
    view! {
        <section class="card hand-in">
            <h2>"Hand in"</h2>
            <p>"If this was homework, send your teacher this link. It holds your name and your answers."</p>
            <Show
                when=move || !attempt.read().name.is_empty()
                fallback=|| view! { <p class="hint">"Type your name at the top, and the link will appear."</p> }
            >
                <div class="copyable">
                    <textarea readonly rows="3" aria-label="Link to hand in" prop:value=link />
                    <CopyButton text=link label="Copy link" />
                </div>
            </Show>
        </section>
    }
}
