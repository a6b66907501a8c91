//! What stands round the picture: the cuts, the speed-ups, the run's totals and the ranges.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::model::{
    link::Keyword,
    parallel::{
        Division, ParallelParams, cuts,
        run::{Outcome, Run, SpeedUp},
        table::RangeTable,
    },
    words::{compact_number, grouped},
};

use super::Runner;
use crate::components::{Button, Explained, Meter, Part, Readout, Sentence, Table};

/// The most digits of the total that are written out.
const TOTAL_DIGITS: usize = 15;

#[component]
pub fn Cuts(division: Memo<Arc<Division>>) -> impl IntoView {
    let explanation = Memo::new(move |_| cuts::explain(&division.get()));
    let step = |text: String| {
        view! {
            <li>
                <Sentence text />
            </li>
        }
    };
    view! {
        <Part name="cuts" class:cuts=true attr:tabindex="0">
            <h2>"Where to cut"</h2>
            <p>
                <Explained text=move || explanation.get().rule />
            </p>
            <ul>{move || explanation.get().steps.into_iter().map(step).collect_view()}</ul>
        </Part>
    }
}

#[component]
pub fn SpeedUps(
    params: Memo<ParallelParams>,
    runner: Runner,
    disabled: Signal<bool>,
) -> impl IntoView {
    let row = move |SpeedUp { split, ideal, measured }| {
        view! {
            <tr class:chosen=split == params.read_untracked().split>
                <th scope="row">{split.label()}</th>
                <td>{ideal}</td>
                <td>{measured.unwrap_or("–".into())}</td>
            </tr>
        }
    };
    let rows = move || runner.measurements.read().speed_ups(&params.read());
    let times =
        move || runner.measurements.read().get(&params.read()).map(|measured| measured.sentence());
    view! {
        <Part name="speed-ups" class:speed-ups=true>
            <table>
                <thead>
                    <tr>
                        <th scope="col">
                            <Explained text="Speed-up" />
                        </th>
                        <th scope="col">"in theory"</th>
                        <th scope="col">"measured"</th>
                    </tr>
                </thead>
                <tbody>{move || rows().into_iter().map(row).collect_view()}</tbody>
            </table>
            <Button disabled on_click=move || runner.measure()>
                "Measure against one worker"
            </Button>
            {move || times().map(|sentence| view! { <p class="hint">{sentence}</p> })}
        </Part>
    }
}

/// How many permutations a run has made, how fast, and in the end their digest.
#[component]
pub fn RunProgress(division: Memo<Arc<Division>>, runner: Runner) -> impl IntoView {
    let total = move || division.get().total().clone();
    let generated = move || runner.progress.read().as_ref().map_or(0, Run::generated);
    let fraction = move || runner.progress.read().as_ref().map_or(0.0, Run::fraction);
    let pace = move || runner.progress.read().as_ref()?.pace(runner.outcome());
    let digest = Memo::new(move |_| {
        let digest = runner.progress.read().as_ref().map(Run::digest);
        digest.filter(|_| runner.outcome() == Outcome::Finished).map(|digest| digest.to_string())
    });
    view! {
        <Meter fraction>
            <span class="made">
                <Readout name="generated" value=move || generated().to_string()>
                    {move || grouped(&generated())}
                </Readout>
                " of "
                <Readout name="total" value=move || total().to_string()>
                    {move || compact_number(&total(), TOTAL_DIGITS)}
                </Readout>
            </span>
            <span class="pace">{pace}</span>
            <Part name="digest" class:digest=true>
                <Explained text="Digest" />
                " "
                <code translate="no" data-testid="digest" data-value=move || digest.get().unwrap_or_default()>
                    {move || digest.get().unwrap_or("when done".into())}
                </code>
            </Part>
        </Meter>
    }
}

#[component]
pub fn RangesTable(division: Memo<Arc<Division>>) -> impl IntoView {
    let table = Memo::new(move |_| RangeTable::new(&division.get()));
    let headings = RangeTable::HEADINGS.map(String::from).to_vec();
    view! {
        <section class="card ranges">
            <h2>{move || table.read().title.clone()}</h2>
            <Table label="The ranges" headings rows=move || table.get().rows />
        </section>
    }
}
