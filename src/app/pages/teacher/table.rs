//! The table of marks.

use std::collections::BTreeSet;

use leptos::prelude::*;
use permutarium::model::{
    practice::{Class, ClassRow},
    words::grouped,
};

use crate::components::{Button, ButtonKind};

/// The table grows by so many students at a time, since thousands of rows take seconds to lay out.
const STUDENTS_AT_A_TIME: usize = 500;

#[component]
pub(super) fn ResultsTable(
    class: Memo<Class>,
    /// The names that count as one student with those that look like them.
    merged: RwSignal<BTreeSet<String>>,
    #[prop(into)] questions: Signal<usize>,
) -> impl IntoView {
    let shown = RwSignal::new(STUDENTS_AT_A_TIME);
    let groups = move || class.read().groups.iter().take(shown.get()).cloned().collect::<Vec<_>>();
    // A row is drawn again when it has other hand-ins, or when another of them counts.
    let key = |rows: &Vec<ClassRow>| {
        let key =
            |row: &ClassRow| (row.counted.person, row.names.clone(), row.counted.answers.clone());
        rows.iter().map(key).collect::<Vec<_>>()
    };
    let heading = |number| view! { <th scope="col">{format!("Q{number}")}</th> };
    let share = move |index| view! { <td>{format!("{}%", class.read().percent_right(index))}</td> };
    let undecided = Memo::new(move |_| {
        let class = class.read();
        let rows = class.groups.iter().filter(|rows| rows.len() > 1).flatten();
        rows.flat_map(|row| row.names.clone()).collect::<Vec<_>>()
    });
    let hidden = move || class.read().groups.iter().skip(shown.get()).flatten().count();
    view! {
        <Show when=move || !undecided.read().is_empty()>
            <p class="controls">
                "Names that probably belong to one person stand together, at the top of the table."
                <Button guarded=true on_click=move || merged.write().extend(undecided.get_untracked())>
                    "Merge them all"
                </Button>
            </p>
        </Show>
        <div class="scrolls results" role="region" aria-label="Results" tabindex="0">
            <table>
                <thead>
                    <tr>
                        <th scope="col">"Student"</th>
                        <th scope="col">"Score"</th>
                        {move || (1..=questions.get()).map(heading).collect_view()}
                    </tr>
                </thead>
                <For each=groups key let:rows>
                    <Group rows merged questions=questions.get_untracked() />
                </For>
                <tfoot>
                    <tr>
                        <th scope="row" colspan="2">
                            "Right answers"
                        </th>
                        {move || (0..questions.get()).map(share).collect_view()}
                    </tr>
                </tfoot>
            </table>
        </div>
        <Show when=move || hidden() != 0>
            <p class="controls">
                <span class="hint">
                    {move || format!("Not shown: {}. The saved file and the shares hold everyone.", grouped(&hidden()))}
                </span>
                <Button on_click=move || *shown.write() += STUDENTS_AT_A_TIME>"Show more students"</Button>
            </p>
        </Show>
    }
}

/// One student, or several whose names look alike.
#[component]
fn Group(
    rows: Vec<ClassRow>,
    merged: RwSignal<BTreeSet<String>>,
    questions: usize,
) -> impl IntoView {
    let names = StoredValue::new(rows.iter().flat_map(|row| row.names.clone()).collect::<Vec<_>>());
    let is_undecided = rows.len() > 1;
    let toggle = move || match is_undecided {
        true => merged.write().extend(names.get_value()),
        false => merged.write().retain(|name| !names.read_value().contains(name)),
    };
    let row = |(index, row): (usize, &ClassRow)| {
        let button = (index == 0 && (is_undecided || row.is_merged)).then(|| {
            let words = if is_undecided { "Merge" } else { "Keep apart" };
            view! {
                <Button kind=ButtonKind::Chip guarded=true on_click=toggle>
                    {words}
                </Button>
            }
        });
        let cell = |index| match row.counted.answers.get(index).cloned() {
            Some((answer, true)) => ("right", "✓", answer),
            Some((answer, false)) => ("wrong", "✗", answer),
            None => ("", "–", "Not answered".into()),
        };
        let cells = (0..questions).map(cell).map(|(class, sign, answer)| {
            view! {
                <td class=class title=answer>
                    {sign}
                </td>
            }
        });
        let other_names = row
            .is_merged
            .then(|| view! { <small translate="no">{row.names[1..].join("; ")}</small> });
        let scores: Vec<_> = row.other_scores.iter().map(usize::to_string).collect();
        let other_scores = (!scores.is_empty())
            .then(|| view! { <small>{format!("Other tries: {}", scores.join(", "))}</small> });
        view! {
            <tr>
                <th scope="row">{button}<bdi translate="no">{row.name()}</bdi>{other_names}</th>
                <td>{row.counted.score()}{other_scores}</td>
                {cells.collect_view()}
            </tr>
        }
    };
    view! { <tbody class:alike=is_undecided>{rows.iter().enumerate().map(row).collect_view()}</tbody> }
}
