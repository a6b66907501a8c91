//! Worksheets and their answer key. They are all that this page prints.

use leptos::prelude::*;
use permutarium::model::{
    link::Keyword,
    practice::{Exercise, TeacherParams},
};

use crate::components::{Button, ButtonKind, ChoiceButtons, ExerciseReference};

#[derive(Clone, Copy, PartialEq)]
enum Paper {
    Worksheets,
    AnswerKey,
}

impl Keyword for Paper {
    const KEY: &str = "paper";
    const ALL: &[Self] = &[Self::Worksheets, Self::AnswerKey];

    fn key(self) -> &'static str {
        match self {
            Self::Worksheets => "worksheets",
            Self::AnswerKey => "key",
        }
    }

    fn label(self) -> &'static str {
        match self {
            Self::Worksheets => "Worksheets",
            Self::AnswerKey => "Answer key",
        }
    }
}

#[component]
pub(super) fn Worksheets(params: Memo<TeacherParams>, disabled: Signal<bool>) -> impl IntoView {
    let paper = RwSignal::new(Paper::Worksheets);
    let sheets = move || {
        let params = params.read();
        let sheet = |variant| {
            let (title, letter) = (&params.title, TeacherParams::variant_letter(variant));
            let exercises = params.set.variant(variant);
            match paper.get() {
                Paper::Worksheets => view! { <Worksheet heading=format!("{title} (variant {letter})") variant exercises /> }.into_any(),
                Paper::AnswerKey => view! { <AnswerKey heading=format!("{title}: answers to variant {letter}") exercises /> }.into_any(),
            }
        };
        (0..params.variants).map(sheet).collect_view()
    };
    view! {
        <div class="controls">
            <ChoiceButtons<Paper> label="What to print" value=paper on_change=move |chosen: Paper| paper.set(chosen) />
            <Button kind=ButtonKind::Primary disabled on_click=|| _ = window().print()>
                "Print"
            </Button>
        </div>
        <div class="sheets" role="region" aria-label="Preview" tabindex="0">
            {sheets}
        </div>
    }
}

#[component]
fn Worksheet(heading: String, variant: usize, exercises: Vec<Exercise>) -> impl IntoView {
    let question = |(number, exercise): (usize, &Exercise)| {
        // This tells the variant of a page that has come loose.
        let label = format!("Answer {}{number}: ", TeacherParams::variant_letter(variant));
        view! {
            <li>
                <p>{exercise.prompt()}</p>
                <ExerciseReference exercise />
                <p class="room">{label}<span class="blank" /></p>
            </li>
        }
    };
    view! {
        <article class="sheet">
            <h3>{heading}</h3>
            <p>"Name: " <span class="blank" /></p>
            <ol>{(1..).zip(&exercises).map(question).collect_view()}</ol>
        </article>
    }
}

#[component]
fn AnswerKey(heading: String, exercises: Vec<Exercise>) -> impl IntoView {
    let answer = |exercise: &Exercise| view! { <li>{exercise.spell(&exercise.solution())}</li> };
    view! {
        <article class="sheet key">
            <h3>{heading}</h3>
            <ol>{exercises.iter().map(answer).collect_view()}</ol>
        </article>
    }
}
