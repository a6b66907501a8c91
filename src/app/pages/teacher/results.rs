//! The class's results, from the links that the teacher pastes.

use leptos::prelude::*;
use permutarium::model::{
    link::Link,
    practice::{
        PracticeSet,
        job::{MAX_HAND_INS, MarkHomework, Results, Student},
    },
    words::counted,
};

use crate::{
    browser::files,
    components::{Button, Meter},
    state::{Status, use_route, use_run},
};

#[component]
pub(super) fn ResultsCard(set: Memo<PracticeSet>) -> impl IntoView {
    let (route, text) = (use_route(), RwSignal::new(String::new()));
    let run = use_run(move || (set.get(), text.get()));
    let results = run.state(Results::default);
    run.on_input(move || {
        let job = MarkHomework { set: set.get(), text: text.get() };
        if !job.text.trim().is_empty() {
            run.start(&[job], move |update| results.set(update.report));
        }
    });
    let outcome = move || match (run.status(), results.read().students.len()) {
        (Status::Done, 0) => "No link to this set was found in the text.".into(),
        (Status::Done, students) => format!("Marked: {}.", counted(&students, "student")),
        (Status::Stopped, _) => {
            "Stopped. The table holds only the links that were read so far.".into()
        }
        _ => String::new(),
    };
    let other_set = move || {
        let other = results.read().other_set()?.link("teacher");
        let switch = move || {
            let copy = |link: Link, (key, value)| link.with(key, value);
            route.update(|link| other.pairs().fold(link.without(&["vary"]), copy));
        };
        Some(view! { <Button on_click=switch>"Mark that other set"</Button> })
    };
    let notices = move || {
        results
            .read()
            .notices
            .iter()
            .map(|notice| view! { <li>{notice.sentence()}</li> })
            .collect_view()
    };
    let save = move || {
        files::save(
            "permutarium-results.csv",
            "text/csv",
            results.read().to_csv(set.read().count).as_bytes(),
        )
    };
    let introduction = format!(
        "Paste up to {MAX_HAND_INS} handed-in links, with whatever mail or spreadsheet text is round them. \
         They are marked afresh from their answers."
    );
    view! {
        <section class="card">
            <h2>"4. Collect the results"</h2>
            <p>{introduction}</p>
            <textarea
                rows="5"
                aria-label="Handed-in links"
                spellcheck="false"
                on:input:target=move |event| text.set(event.target().value())
            />
            <div class="controls">
                <Show when=move || run.status() == Status::Running>
                    <Button on_click=move || run.stop()>"Stop"</Button>
                    <Meter fraction=move || results.with(|own| own.read as f64 / own.found.max(1) as f64) />
                </Show>
                <p aria-live="polite">{outcome}</p>
                {other_set}
                <Button disabled=move || results.read().students.is_empty() on_click=save>"Save results (CSV)"</Button>
            </div>
            <ul class="notices">{notices}</ul>
            <Show when=move || run.status() != Status::Running && !results.read().students.is_empty()>
                {move || results.with(|results| view! { <ResultsTable results questions=set.read().count /> })}
            </Show>
        </section>
    }
}

#[component]
fn ResultsTable<'a>(results: &'a Results, questions: usize) -> impl IntoView + use<> {
    let row = |student: &Student| {
        let cell = |index| match student.answers.get(index).cloned() {
            Some((answer, true)) => ("right", "✓", answer),
            Some((answer, false)) => ("wrong", "✗", answer),
            None => ("", "–", "Not answered".into()),
        };
        let cells = (0..questions)
            .map(cell)
            .map(|(class, sign, answer)| view! { <td class=class title=answer>{sign}</td> });
        view! { <tr><th scope="row"><bdi>{student.name.clone()}</bdi></th><td>{student.score()}</td>{cells.collect_view()}</tr> }
    };
    let share = |index| view! { <td>{format!("{}%", 100 * results.right_answers(index) / results.students.len().max(1))}</td> };
    let headings = (1..=questions)
        .map(|number| view! { <th scope="col">{format!("Q{number}")}</th> })
        .collect_view();
    let (rows, shares) =
        (results.students.iter().map(row).collect_view(), (0..questions).map(share).collect_view());
    view! {
        <div class="scrolls results" role="region" aria-label="Results" tabindex="0">
            <table>
                <thead><tr><th scope="col">"Student"</th><th scope="col">"Score"</th>{headings}</tr></thead>
                <tbody>{rows}</tbody>
                <tfoot><tr><th scope="row" colspan="2">"Right answers"</th>{shares}</tr></tfoot>
            </table>
        </div>
    }
}
