//! One question: its tiles, its field, and the verdict.

use leptos::{html, prelude::*};
use permutarium::{
    Items,
    model::{practice::Exercise, walkthrough::Verdict},
    picture::colour_class,
};

use super::work::Work;
use crate::{
    browser::{is_focus_lost, media_matches, normalize},
    components::{
        Alert, Button, ButtonKind, Chips, ExerciseReference, Explained, VerdictText, on_enter,
    },
    state::AlertMessage,
};

#[component]
pub(super) fn QuestionCard(work: Work, index: usize, exercise: Exercise) -> impl IntoView {
    let Work { attempt, is_valid, .. } = work;
    let (field, posed) = (NodeRef::<html::Textarea>::new(), NodeRef::<html::Div>::new());
    let typed = RwSignal::new(String::new());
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
    let reading = Memo::new(move |_| exercise.read_value().read_answer(&normalize(&typed.get())));
    let advance = move || match reading.get() {
        _ if !is_valid.get() => {}
        _ if is_answered.get() => work.leave_verdict(),
        Ok(answer) => work.answer(answer),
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
    // The focus follows the student from question to question, but does not leave a field that they
    // are typing in. A phone's keyboard would hide the question.
    Effect::new(move || {
        let (Some(field), Some(posed)) = (field.get(), posed.get()) else { return };
        if work.has_acted.get_value() && is_focus_lost() {
            _ = if media_matches("(pointer: coarse)") { posed.focus() } else { field.focus() };
        }
    });
    let value = move || {
        let typed = typed.read();
        let is_calculation = is_number && !typed.trim().bytes().all(|byte| byte.is_ascii_digit());
        let value = exercise.read_value().spell(&reading.get().ok().filter(|_| is_calculation)?);
        Some(format!("“{}” is read as {value}.", typed.trim()))
    };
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
            <div class="posed" node_ref=posed tabindex="-1" data-testid="question" data-value=json>
                <p class="prompt" id="prompt">
                    <Explained text=prompt />
                </p>
                {picture}
                {reference}
            </div>
            {tiles}
            <div class="answer">
                // Unlike an input, a text area keeps the line ends of a pasted column.
                <textarea
                    node_ref=field
                    rows="1"
                    aria-label="Answer"
                    aria-describedby="prompt"
                    placeholder=if is_number { "A number or a calculation" } else { "Answer" }
                    enterkeyhint="go"
                    autocapitalize="off"
                    spellcheck="false"
                    readonly=is_answered
                    on:input:target=move |event| typed.set(event.target().value())
                    on:keydown=on_enter(advance)
                />
                <Button kind=ButtonKind::Primary guarded=true on_click=advance>
                    {move || if is_answered.get() { "Next question" } else { "Check" }}
                </Button>
            </div>
            <p class="hint answer-value">{value}</p>
            <Alert message=move || unreadable.get().filter(|_| is_valid.get()) />
            <VerdictText verdict />
            <Show when=move || is_answered.get()>
                <p>
                    <a href=example.clone() target="_blank">
                        "See this very case worked out"
                    </a>
                </p>
            </Show>
        </section>
    }
}

/// A tile for each item, which adds it to the typed answer.
#[component]
fn AnswerTiles(items: Items, typed: RwSignal<String>, is_answered: Signal<bool>) -> impl IntoView {
    // A question's labels are single characters, so they can be counted in the text.
    let tile = |(symbol, (label, &copies)): (usize, (&String, &usize))| {
        let (stored, words) = (StoredValue::new(label.clone()), label.clone());
        let is_used_up = move || {
            is_answered.get() || typed.read().matches(&*stored.read_value()).count() >= copies
        };
        let add = move |_| {
            if !is_used_up() {
                typed.update(|text| {
                    *text = format!("{} {}", text.trim(), stored.read_value()).trim().into()
                });
            }
        };
        view! {
            <button
                translate="no"
                class=["item ", colour_class(symbol)].concat()
                aria-disabled=move || is_used_up().then_some("true")
                on:click=add
            >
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
            <Button disabled=is_answered on_click=undo>
                "Undo"
            </Button>
        </div>
    }
}
