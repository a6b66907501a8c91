//! Speed-up and efficiency against the number of workers.

use leptos::prelude::*;
use permutarium::{
    model::parallel::{ParallelParams, scaling::Scaling},
    picture::{
        Size,
        parallel::scaling::{self, Quantity},
    },
};

use super::Runner;
use crate::{
    browser::cores,
    components::{Button, Explained, Figure},
};

#[component]
pub fn ScalingCard(
    params: Memo<ParallelParams>,
    runner: Runner,
    disabled: Signal<bool>,
) -> impl IntoView {
    let scaling = Memo::new(move |_| Scaling::new(&params.read(), &runner.measurements.read()));
    let chart = move |label: &'static str, quantity: Quantity| {
        view! { <Figure label draw=move |size: Size| scaling::draw(&scaling.read(), quantity, size) /> }
    };
    let on_click =
        move || if runner.run.is_running() { runner.run.stop() } else { runner.measure_all() };
    view! {
        <section class="card scaling-card">
            <h2>"What more workers gain"</h2>
            <div class="charts">
                {chart("Speed-up against the number of workers", Quantity::SpeedUp)}
                {chart("Efficiency against the number of workers", Quantity::Efficiency)}
            </div>
            <p>
                <Explained text=move || scaling.read().explanation().unwrap_or_default() />
            </p>
            <p class="hint">{move || scaling.read().advice(cores())}</p>
            <Button guarded=true disabled on_click>
                {move || {
                    if runner.run.is_running() { "End the measuring" } else { "Measure every split on this device" }
                }}
            </Button>
        </section>
    }
}
