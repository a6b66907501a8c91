//! The table of what the steps of each order change.

use std::sync::Arc;

use gloo_timers::callback::Timeout;
use leptos::prelude::*;
use permutarium::model::{
    compare::{Comparison, StepStatistics},
    walkthrough::Walkthrough,
    words::{counted, fixed},
};

use crate::{browser::now, components::Part, state::Resetting};

/// How long to count before the page gets a turn.
const SLICE_MS: f64 = 5.0;

/// Lessons can name it as the part `figures`.
#[component]
pub fn Figures(comparison: Memo<Arc<Comparison>>) -> impl IntoView {
    let all = use_statistics(comparison);
    let title = move || {
        let steps = counted(&(comparison.get().count() - 1u32), "step", "steps");
        format!("Places changed at each step, over {steps}")
    };
    let rows = move || {
        all.read().iter().map(|statistics| view! { <FiguresRow statistics /> }).collect_view()
    };
    let headings =
        ["Order", "Average", "Most", "Only swaps of neighbours?", "Steps by places changed"];
    let too_many =
        || format!("These figures are worked out for up to {} items.", StepStatistics::MAX_ITEMS);
    view! {
        <Part name="figures" class:card=true class:figures=true>
            <h2>{title}</h2>
            <Show when=move || comparison.get().n() <= StepStatistics::MAX_ITEMS fallback=too_many>
                <div class="scrolls" role="region" aria-label="Places changed" tabindex="0">
                    <table>
                        <thead>
                            <tr>{headings.map(|heading| view! { <th scope="col">{heading}</th> })}</tr>
                        </thead>
                        <tbody>{rows}</tbody>
                    </table>
                </div>
            </Show>
        </Part>
    }
}

/// The statistics of each listing. Those of many items fill in over a few frames.
fn use_statistics(comparison: Memo<Arc<Comparison>>) -> Resetting<Vec<StepStatistics>> {
    let count = |all: &mut Vec<StepStatistics>| {
        let end = now() + SLICE_MS;
        while now() < end && all.iter_mut().any(StepStatistics::work) {}
    };
    let statistics = Resetting::following(comparison, move || {
        let comparison = comparison.get();
        let listings =
            comparison.listings.iter().filter(|_| comparison.n() <= StepStatistics::MAX_ITEMS);
        let mut all = listings
            .flat_map(|listing| StepStatistics::new(listing.order(), comparison.n()))
            .collect();
        count(&mut all);
        all
    });
    // The effect keeps its timer, which is cancelled when it is dropped.
    Effect::new(move |_: Option<Option<Timeout>>| {
        let is_done = statistics.read().iter().all(StepStatistics::is_done);
        (!is_done).then(|| Timeout::new(0, move || _ = statistics.try_update(count)))
    });
    statistics
}

#[component]
fn FiguresRow<'a>(statistics: &'a StepStatistics) -> impl IntoView + use<> {
    let name = view! { <th scope="row">{statistics.order().name()}</th> };
    if !statistics.is_done() {
        return view! { <tr>{name}<td>"…"</td><td>"…"</td><td>"Counting"</td><td /></tr> }
            .into_any();
    }
    let (mean, worst) = (fixed(statistics.mean(), 2), statistics.worst());
    let value = format!("{mean} {worst} {}", statistics.adjacent);
    let share = |(places, share): (usize, f64)| {
        let title =
            format!("{places} places: {}", counted(&statistics.by_places[places], "step", "steps"));
        view! {
            <span class:least=places == 2 title=title style:flex-grow=fixed(100.0 * share, 1)>
                {places}
            </span>
        }
    };
    let (shares, adjacent) =
        (statistics.shares().into_iter().map(share).collect_view(), statistics.adjacent_summary());
    view! {
        <tr data-testid="figures" data-value=value>
            {name}
            <td>{mean}</td>
            <td>{worst}</td>
            <td>{adjacent}</td>
            <td>
                <div class="spread">{shares}</div>
            </td>
        </tr>
    }
    .into_any()
}
