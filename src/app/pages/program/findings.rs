//! The verdict, its cause, and the rows that are wrong.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::{
    model::{
        program::{Judgement, Mark, Report, Row, Task, Verdict},
        words::grouped,
    },
    picture::{Node, Size, program::histogram},
};

use crate::components::{Chips, Figure};

/// The most rows of one kind that are shown.
const MAX_ROWS: usize = 6;
/// The room for a row, in em.
const ROW_WIDTH: f64 = 16.0;

/// Its children stand beside the headline.
#[component]
pub fn Findings(report: Arc<Report>, children: Children) -> impl IntoView {
    let case = report.case().map(|case| case.json()).unwrap_or_default();
    let sign = match report.key() {
        "right" => "✓ ",
        "" => "",
        _ => "✗ ",
    };
    let cause = report.cause().map(|cause| {
        view! {
            <p class="cause">
                <b>{cause.title()}</b>
                " "
                {cause.explanation()}
            </p>
        }
    });
    let rows = match &report.verdict {
        Verdict::Wrong { judged, .. } => Some(wrong_rows(judged, report.task)),
        _ => None,
    };
    let chart = report.tally().cloned().map(|tally| {
        let draw = move |size: Size| -> Node { histogram(&tally, size) };
        view! { <Figure label="How often each permutation came" draw attr:data-testid="histogram" /> }
    });
    view! {
        <div class="headline">
            <h2 data-testid="verdict" data-value=report.key()>
                <span aria-hidden="true">{sign}</span>
                <span data-testid="case" data-value=case>
                    {report.headline()}
                </span>
            </h2>
            {children()}
        </div>
        <p>{report.sentences().join(" ")}</p>
        {rows}
        {chart}
        {cause}
    }
}

fn wrong_rows(judged: &Judgement, task: Task) -> impl IntoView + use<> {
    let items = judged.input.items();
    let missing = judged.missing.iter().map(|row| (Row::Items(row.clone()), 1)).collect();
    let repeated =
        judged.rows_marked(Mark::Repeated).into_iter().map(|(row, again)| (row, again + 1));
    let kinds: [(_, _, Vec<_>); 4] = [
        ("given", "It gave", judged.rows_marked(Mark::NotNext)),
        ("missing", if task == Task::Next { "The next is" } else { "Missing" }, missing),
        ("repeated", "Repeated", repeated.collect()),
        ("foreign", "Foreign", judged.rows_marked(Mark::Foreign)),
    ];
    let row = |(row, times): &(Row, usize)| {
        let tiles = match row {
            Row::Items(row) if !row.is_empty() => {
                view! { <Chips items=&items row width=ROW_WIDTH /> }.into_any()
            }
            row => view! { <code translate="no">{row.spell(&judged.input)}</code> }.into_any(),
        };
        view! { <dd>{tiles}{(*times > 1).then(|| format!("×{}", grouped(times)))}</dd> }
    };
    let kind = |(key, name, rows): (&'static str, &'static str, Vec<(Row, usize)>)| {
        let others = rows.len().saturating_sub(MAX_ROWS);
        view! {
            <div data-testid=key data-value=rows.len()>
                <dt>{name}</dt>
                {rows.iter().take(MAX_ROWS).map(row).collect_view()}
                {(others > 0).then(|| view! { <dd>{format!("and {} more", grouped(&others))}</dd> })}
            </div>
        }
    };
    let kinds = kinds.into_iter().filter(|kind| !kind.2.is_empty()).map(kind).collect_view();
    view! { <dl class="wrong-rows">{kinds}</dl> }
}
