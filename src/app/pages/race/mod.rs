//! `#/race`: the timings of the PGuES paper, run again on this device.

mod chart;
mod paper_chart;

use leptos::prelude::*;
use permutarium::{
    model::{
        race::{MAX_N, Race, RaceParams, TERMS, TableRow},
        words::duration,
    },
    picture::Size,
};

use crate::{
    browser::{files, now},
    components::{
        Below, Button, Foot, Meter, Narration, NumberField, Page, Picture, Prose, RunBar, Settings,
    },
    state::{AlertMessage, Pool, Status, use_params, use_route},
};

/// Times the first heat that has no result, and then the rest, one at a time.
fn run_heats(pool: Pool, race: RwSignal<Race>) {
    let Some(heat) = race.read_untracked().next_heat() else { return };
    pool.run(&[heat.job()], move |update| {
        race.write().record(update.report, update.done);
        if update.done {
            run_heats(pool, race);
        }
    });
}

#[component]
pub fn RacePage() -> impl IntoView {
    let (params, is_valid) = use_params::<RaceParams>();
    let (pool, race) = (Pool::new(), RwSignal::new(Race::new(params.get_untracked().n)));
    let clear = move || {
        pool.reset();
        race.set(Race::new(params.get_untracked().n));
    };
    Effect::watch(move || params.get(), move |_, _, _| clear(), false);
    use_route().report(move || race.read().check().err().map(AlertMessage::from));

    let started = StoredValue::new(0.0);
    let run = move || {
        clear();
        started.set_value(now());
        run_heats(pool, race);
    };
    let is_running = move || pool.status() == Status::Running;
    let progress = move || {
        let seconds = (now() - started.get_value()) / 1000.0;
        race.read().progress(seconds).filter(|_| is_running())
    };
    let draw = move |size: Size| {
        let race = race.read();
        match race.latest_size() {
            Some(n) => chart::draw(&race, n, race.next_heat().filter(|_| is_running()), size),
            None => paper_chart::draw(race.paper_size(), size),
        }
    };
    let narration = Memo::new(move |_| race.read().narration(is_running()));
    let download =
        move || files::save("permutarium-race.csv", "text/csv", race.read().csv().as_bytes());
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <NumberField label="Up to n" key="n" range=1..=MAX_N value=move || params.get().n />
                <p class="hint">{move || race.read().workload()}</p>
                <Button on_click=download>"Download"</Button>
            </Settings>
            <Picture label="A chart of each method’s time" draw />
            <Narration text=narration />
            <Foot slot>
                <RunBar pool disabled=move || !is_valid.get() on_run=run>
                    <Meter fraction=move || race.read().fraction()><span>{progress}</span></Meter>
                </RunBar>
            </Foot>
            <Below slot>
                <TimesTable race />
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}

#[component]
fn TimesTable(race: RwSignal<Race>) -> impl IntoView {
    let (sizes, rows) =
        (Memo::new(move |_| race.read().sizes()), Memo::new(move |_| race.read().table()));
    let heading = |n: usize| view! { <th scope="col">{format!("n = {n}")}</th> };
    let cell = |seconds: Option<f64>| view! { <td>{seconds.map_or("–".into(), duration)}</td> };
    let row = move |TableRow { contestant, series, seconds }| {
        view! {
            <tr class=series.name()>
                <th scope="row">{contestant.name()}</th>
                <td>{series.name()}</td>
                {seconds.into_iter().map(cell).collect_view()}
            </tr>
        }
    };
    view! {
        <section class="card times">
            <h2>"All the times"</h2>
            <div class="scrolls" role="region" aria-label="All the times" tabindex="0">
                <table>
                    <thead>
                        <tr>
                            <th scope="col">"Method"</th>
                            <th scope="col">"Series"</th>
                            {move || sizes.get().map(heading).collect_view()}
                        </tr>
                    </thead>
                    <tbody>{move || rows.get().into_iter().map(row).collect_view()}</tbody>
                </table>
            </div>
        </section>
    }
}
