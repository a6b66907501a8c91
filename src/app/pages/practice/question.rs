//! One question: its tiles, its field, and the verdict.

use leptos::{ev::SubmitEvent, html, prelude::*};
use permutarium::{
    Items,
    model::{
        practice::{Attempt, Exercise},
        walkthrough::Verdict,
    },
    picture::colour_class,
};

use crate::{
    browser::{media_matches, normalize},
    components::{Alert, Button, ButtonKind, Chips, ExerciseReference, Explained, VerdictText},
    state::{AlertMessage, use_route},
};

#[component]
pub(super) fn QuestionCard(
    attempt: Memo<Attempt>,
    is_valid: Memo<bool>,
    index: usize,
    exercise: Exercise,
) -> impl IntoView {
    let (route, field, typed) =
        (use_route(), NodeRef::<html::Textarea>::new(), RwSignal::new(String::new()));
    let heading = format!("Question {} of {}", index + 1, attempt.read_untracked().questions.len());
    let given = Memo::new(move |_| attempt.read().answers.get(index).cloned());
    let is_answered = Signal::derive(move || given.read().is_some());
    let picture = exercise.items().map(
        |items| view! { <Chips items row=items.typed() width=22.0 attr:aria-hidden="true" /> },
    );
    let reference = view! { <ExerciseReference exercise=&exercise /> };
    let tiles = exercise
        .answer_items()
        .cloned()
        .map(|items| view! { <AnswerTiles items typed is_answered /> });
    let (prompt, json, example) =
        (exercise.prompt(), exercise.to_json(), exercise.worked_example().to_string());
    let (is_number, exercise) = (exercise.answer_items().is_none(), StoredValue::new(exercise));

    // An answer that cannot be read is explained beside the field, and is not marked.
    let unreadable = RwSignal::new(None);
    let advance = move || match exercise.read_value().read_answer(&normalize(&typed.get())) {
        _ if !is_valid.get() => {}
        _ if is_answered.get() => route.update(|link| link.without(&["review"])),
        Ok(answer) => {
            let answers = attempt.read().answers_text(Some(&answer));
            route
                .update(|link| link.with("answers", answers).with("review", 1).without(&["check"]));
        }
        Err(error) => unreadable.set(Some(AlertMessage::from(error))),
    };
    Effect::new(move || {
        let text =
            given.get().map_or_else(|| typed.get(), |given| exercise.read_value().spell(&given));
        unreadable.set(None);
        if let Some(field) = field.get().filter(|field| field.value() != text) {
            field.set_value(&text);
        }
    });
    // After the first question, the keyboard goes on from where it was. A phone's would hide the question.
    Effect::new(move || {
        if index > 0 && !media_matches("(pointer: coarse)") {
            _ = field.get().map(|field| field.focus());
        }
    });
    let verdict = move || {
        let (exercise, given) = (exercise.read_value(), given.get()?);
        let (solution, mistake) = (exercise.spell(&exercise.solution()), exercise.diagnose(&given));
        let why = match mistake {
            None => format!("The answer is {solution}."),
            Some(mistake) => format!("{} The answer is {solution}.", mistake.explanation()),
        };
        Some(Verdict { right: mistake.is_none(), why })
    };
    view! {
        <section class="card exercise">
            <h2>{heading}</h2>
            <div class="posed" data-testid="question" data-value=json>
                <p class="prompt"><Explained text=prompt /></p>
                {picture}
                {reference}
            </div>
            {tiles}
            <form on:submit=move |event: SubmitEvent| { event.prevent_default(); advance() }>
                // Unlike an input, a text area keeps the line ends of a pasted column.
                <textarea
                    node_ref=field
                    rows="1"
                    aria-label="Answer"
                    placeholder="Answer"
                    inputmode=if is_number { "numeric" } else { "text" }
                    autocapitalize="off"
                    spellcheck="false"
                    readonly=is_answered
                    on:input:target=move |event| typed.set(event.target().value())
                    on:keydown=move |event| {
                        if event.key() == "Enter" && !event.is_composing() {
                            event.prevent_default();
                            advance();
                        }
                    }
                />
                <Button kind=ButtonKind::Primary on_click=advance>
                    {move || if is_answered.get() { "Next question" } else { "Check" }}
                </Button>
            </form>
            <Alert message=move || unreadable.get().filter(|_| is_valid.get()) />
            <VerdictText verdict />
            <Show when=move || is_answered.get()>
                <p><a href=example.clone() target="_blank">"See this very case worked out"</a></p>
            </Show>
        </section>
    }
}

/// A tile for each item, which adds it to the typed answer.
#[component]
fn AnswerTiles(items: Items, typed: RwSignal<String>, is_answered: Signal<bool>) -> impl IntoView {
    // A question's labels are single characters, so they can be counted in the text.
    let tile = |(symbol, (label, &copies)): (usize, (&String, &usize))| {
        let (own, words) = (StoredValue::new(label.clone()), label.clone());
        let is_used_up =
            move || is_answered.get() || typed.read().matches(&*own.read_value()).count() >= copies;
        let add = move |_| {
            if !is_used_up() {
                typed.update(|text| {
                    *text = format!("{} {}", text.trim(), own.read_value()).trim().into()
                });
            }
        };
        view! {
            <button class=["item ", colour_class(symbol)].concat() aria-disabled=move || is_used_up().then_some("true") on:click=add>
                {words}
            </button>
        }
    };
    let undo = move || {
        typed.update(|text| {
            text.truncate(text.trim_end().len());
            text.pop();
        });
    };
    let tiles = items
        .labels()
        .iter()
        .zip(items.multiset().multiplicities())
        .enumerate()
        .map(tile)
        .collect_view();
    view! {
        <div class="asking" role="group" aria-label="Tiles">
            <span class="hint">"Press the tiles in order, or type your answer."</span>
            {tiles}
            <Button disabled=is_answered on_click=undo>"Undo"</Button>
        </div>
    }
}
