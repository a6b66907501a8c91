//! What a student's page and a teacher's page both show of a practice set.

use leptos::prelude::*;
use permutarium::model::{
    link::Keyword,
    practice::{Exercise, Level, MAX_QUESTIONS, PracticeSet, Reference, Topic},
};

use super::{Button, NumberField, Select, Table, TextField};
use crate::{browser::random_below, state::use_route};

/// "New questions" picks a seed below this, so that it is easy to write down.
const SEED_LIMIT: u32 = 100_000;

/// The fields that choose a set. A change of set clears any answers.
#[component]
pub fn SetFields(#[prop(into)] set: Signal<PracticeSet>) -> impl IntoView {
    let route = use_route();
    let topic_button = move |&topic: &Topic| {
        let is_chosen = move || set.read().topics.contains(&topic);
        let toggle = move || {
            let stays = |each: &Topic| set.read().topics.contains(each) != (*each == topic);
            let topics: Vec<_> = Topic::ALL.iter().copied().filter(stays).collect();
            // A set needs a topic, so the last one stays.
            if !topics.is_empty() {
                route.set("topic", PracticeSet::topic_list(&topics));
            }
        };
        view! {
            <Button pressed=is_chosen on_click=toggle>
                {topic.label()}
            </Button>
        }
    };
    view! {
        <div class="choice topics" role="group" aria-label="Topics">
            {Topic::ALL.iter().map(topic_button).collect_view()}
        </div>
        <div class="controls">
            <Select<Level>
                label="Level"
                value=move || set.read().level
                on_change=move |level: Level| route.choose(level)
            />
            <NumberField label="Questions" key="count" range=1..=MAX_QUESTIONS value=move || set.read().count />
            <TextField
                label="Seed"
                numeric=true
                value=route.text("seed")
                on_input=move |text: String| route.set("seed", text)
            />
            <Button on_click=move || route.set("seed", random_below(&SEED_LIMIT.into()))>"New questions"</Button>
        </div>
    }
}

/// The rule or the registers that go with a question.
#[component]
pub fn ExerciseReference<'a>(exercise: &'a Exercise) -> impl IntoView + use<> {
    match exercise.reference() {
        Reference::Nothing => ().into_any(),
        Reference::Rule(rule) => view! { <p class="reminder">{rule}</p> }.into_any(),
        Reference::Machine(table, program) => view! {
            <div class="machine">
                <Table label="Registers" headings=table.headings rows=table.rows />
                <pre translate="no">{program}</pre>
            </div>
        }
        .into_any(),
    }
}
