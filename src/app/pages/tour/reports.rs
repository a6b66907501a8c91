//! How a run is going, what each worker did, and how long larger maps would take.

use leptos::prelude::*;
use permutarium::model::{
    link::Keyword,
    parallel::Split,
    tour::{
        Method, Tour,
        forecast::{FORECAST_CITIES, Time, past_limit},
        job::{Findings, Solve},
        results::time_taken,
        steps::Trace,
        written,
    },
    words::{compact_number, grouped, large, time_left},
};

use super::state::TourState;
use crate::{
    components::{Button, Meter, Part, Readout, Table},
    state::Status,
};

/// The meter, and the readouts `total` and `best`.
#[component]
pub(super) fn Progress(state: TourState) -> impl IntoView {
    let TourState { params, run, .. } = state;
    let findings = Memo::new(move |_| {
        let outcome = state.results.read().get(params.read().method).cloned();
        outcome
            .filter(|_| run.status() != Status::Idle)
            .map(|outcome| outcome.findings)
            .unwrap_or_default()
    });
    // Branch and bound rules tours out at a very uneven pace.
    let can_forecast = move || run.is_running() && params.read().method != Method::Pruned;
    let left = move || {
        can_forecast().then(|| time_left(findings.read().fraction, findings.read().seconds))
    };
    let best = move || findings.read().best.as_ref().map(|best| best.length);
    let total = move || Tour::count(params.read().cities.count() - 1);
    view! {
        <Meter fraction=move || findings.read().fraction>
            <span>{left}</span>
        </Meter>
        // While the tours are stepped by rank, the player gives their number.
        <Show when=move || !matches!(state.steps.get().trace, Trace::Tours(_))>
            <p class="finding total">
                "Tours " <Readout name="total" value=move || total().to_string()>
                    {move || compact_number(&total(), 12)}
                </Readout>
            </p>
        </Show>
        <p class="finding">
            "Best " <Readout name="best" value=move || best().map(|best| best.to_string()).unwrap_or_default()>
                {move || best().map_or("?".into(), |best| grouped(&best))}
            </Readout>
        </p>
    }
}

/// Says what a method would need for more cities than it takes, and offers the next one.
#[component]
pub(super) fn LimitWarning(state: TourState) -> impl IntoView {
    let TourState { params, route, .. } = state;
    let warning = move || {
        params.with(|params| past_limit(params.method, params.cities.count(), state.rates.get()))
    };
    let next =
        Memo::new(move |_| params.with(|params| params.method.next_for(params.cities.count())));
    let offer = move |method: Method| {
        view! { <Button on_click=move || route.choose(method)>{format!("Use “{}”", method.label())}</Button> }
    };
    view! {
        <Show when=move || params.read().is_past_limit()>
            <div class="limit">
                <p role="status">{warning}</p>
                {move || next.get().map(offer)}
            </div>
        </Show>
    }
}

/// Lessons can name it as the part `forecast`.
#[component]
pub(super) fn Forecast(state: TourState) -> impl IntoView {
    let caption = move || match state.rates.get() {
        Some(rates) => format!(
            "One worker on this device tries {} tours a second. Every tour would take it:",
            large(rates.tours)
        ),
        None => {
            "How long would every tour of more cities take? Press Run to time this device.".into()
        }
    };
    let row = move |cities: usize| {
        let times = state.rates.get().map(|rates| Time::of_every_tour(cities, rates).in_units());
        [cities.to_string()]
            .into_iter()
            .chain(times.unwrap_or_else(|| ["?"; 3].map(String::from)))
            .collect()
    };
    let headings = ["Cities", "Days", "Years", "Ages of the universe"].map(String::from).to_vec();
    view! {
        <Part name="forecast" class:forecast=true>
            <p>{caption}</p>
            <Table label="Forecast" headings rows=move || Vec::from(FORECAST_CITIES.map(row)) />
        </Part>
    }
}

/// Each worker's share of an exhaustive search.
#[component]
pub(super) fn WorkerTable(state: TourState) -> impl IntoView {
    let TourState { params, run, shares, .. } = state;
    let pivots = Memo::new(move |_| {
        Solve::all(&params.read())
            .iter()
            .take(params.read().workers)
            .map(Solve::pivot)
            .collect::<Vec<_>>()
    });
    let rows = move || {
        let row = |(index, (pivot, findings)): (usize, (&Vec<u8>, &Findings))| {
            let best = findings.best.as_ref().map_or("–".into(), |best| grouped(&best.length));
            vec![
                (index + 1).to_string(),
                written(pivot),
                grouped(&findings.work),
                best,
                time_taken(findings.seconds),
            ]
        };
        pivots
            .read()
            .iter()
            .zip(shares.read().of_each_worker())
            .enumerate()
            .map(row)
            .collect::<Vec<_>>()
    };
    let headings = move || {
        let pivot = if params.read().split == Split::Dynamic { "First pivot" } else { "Pivot" };
        ["Worker", pivot, "Tours tried", "Its shortest", "Time"].map(String::from).to_vec()
    };
    view! {
        <Show when=move || params.read().method == Method::Exhaustive && run.status() != Status::Idle>
            <section class="card">
                <h2>"The workers’ shares"</h2>
                <Table label="The workers’ shares" headings rows />
            </section>
        </Show>
    }
}
