//! Each worker's range of an exhaustive search, with its first schedule and then its best so far.

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        schedule::{Method, SearchPlan},
        words::{compact_number, counted, fixed, ratio},
    },
    picture::colour_class,
};

use super::state::ScheduleState;
use crate::{components::Readout, state::computed};

/// The days of a schedule that a line has room for.
const SHOWN_DAYS: usize = 12;
/// Beside a schedule of more days than this, there is room only for the bare size of a range.
const SHORT_SCHEDULE: usize = 8;

#[component]
pub(super) fn WorkerList(state: ScheduleState) -> impl IntoView {
    let ranges = computed(move || {
        let of_plan =
            |plan: &SearchPlan| plan.sizes().into_iter().zip(plan.pivots()).collect::<Vec<_>>();
        Result::as_ref(&state.plan.get()).map(of_plan).unwrap_or_default()
    });
    let lines = move || {
        let line = |(index, (size, pivot)): (usize, &(BigUint, Vec<usize>))| {
            worker_line(state, index, size, pivot)
        };
        ranges.get().iter().enumerate().map(line).collect_view()
    };
    let title = move || {
        if state.findings.read().scored > 0 {
            "Each worker’s best"
        } else {
            "Where each worker starts"
        }
    };
    view! {
        <Show when=move || state.method() == Method::Exhaustive && !ranges.get().is_empty()>
            <div class="worker-list">
                <h2>{title}</h2>
                <ol tabindex="0" aria-label="Workers’ ranges">
                    {lines}
                </ol>
            </div>
        </Show>
    }
}

fn worker_line(
    state: ScheduleState,
    index: usize,
    size: &BigUint,
    pivot: &[usize],
) -> impl IntoView + use<> {
    let (problem, reports) = (state.problem.read(), state.reports.read());
    let findings =
        reports.searches.get(index).map(|search| &search.findings).filter(|found| found.scored > 0);
    let schedule = findings.map_or_else(|| pivot.to_vec(), |findings| findings.schedule());
    let chip = |&task: &usize| view! { <span class=colour_class(task)>{task + 1}</span> };
    let (chips, is_cut) =
        (schedule.iter().take(SHOWN_DAYS).map(chip).collect_view(), schedule.len() > SHOWN_DAYS);
    let done =
        fixed(100.0 * ratio(&findings.map_or(0, |found| found.scored).into(), size), 1) + "%";
    let leads = findings.is_some_and(|found| found.best == state.findings.read().best);
    let words = if problem.days() <= SHORT_SCHEDULE {
        counted(size, "schedule", "schedules")
    } else {
        compact_number(size, 9)
    };
    let best = findings.map(|found| problem.money(found.best));
    let best = best.map(|best| {
        view! {
            <Readout name="lane-best" value=best.to_string()>
                {best.grouped()}
            </Readout>
        }
    });
    view! {
        <li class:leads=leads style=("--done", done)>
            <span class="chips" translate="no" class:cut-right=is_cut>
                {chips}
            </span>
            <small data-testid="range" data-value=size.to_string()>
                {words}
            </small>
            <span class="best">{best}</span>
        </li>
    }
}
