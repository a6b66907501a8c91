//! `#/race`: the timings of the PGuES paper, run again on this device.

use leptos::prelude::*;
use permutarium::{
    model::{
        race::{MAX_N, Race, RaceParams, TERMS, TableRow},
        words::duration,
    },
    picture::{self, Size},
};

use crate::{
    browser::files,
    components::{
        Below, DownloadButton, Foot, Legend, Meter, Narration, NumberField, Page, Picture, Prose,
        RunBar, Settings,
    },
    state::{AlertMessage, Resetting, use_params, use_route, use_run},
};

#[component]
pub fn RacePage() -> impl IntoView {
    let (params, is_valid) = use_params::<RaceParams>();
    let run = use_run(move || params.get());
    let race = run.state(move || Race::new(params.get().n));
    use_route().report(move || race.read().check().err().map(AlertMessage::from));
    let run_heats = move || {
        run.start_steps(async move {
            while let Some(heat) = race.with_untracked(Race::next_heat) {
                let lap = run.step(heat.job(), move |lap| race.write().record(lap, false)).await;
                race.write().record(lap, true);
            }
            Ok(())
        });
    };
    let is_running = move || run.is_running();
    let progress = move || race.read().progress(run.seconds()).filter(|_| is_running());
    let draw = move |size: Size| picture::race::draw(&race.read(), is_running(), size);
    let narration = Memo::new(move |_| race.read().narration(is_running()));
    let download =
        move || files::save("permutarium-race.csv", "text/csv", race.read().csv().as_bytes());
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <NumberField label="Up to n" key="n" range=1..=MAX_N value=move || params.get().n />
                <DownloadButton on_click=download>"Download"</DownloadButton>
            </Settings>
            <Legend slot>{move || race.read().workload()}</Legend>
            <Picture label="A chart of each method’s time" draw />
            <Narration text=narration />
            <Foot slot>
                <RunBar run disabled=move || !is_valid.get() on_run=run_heats>
                    <Meter fraction=move || race.read().fraction()>
                        <span>{progress}</span>
                    </Meter>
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
fn TimesTable(race: Resetting<Race>) -> impl IntoView {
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
