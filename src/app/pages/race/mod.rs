//! `#/race`: the timings of the PGuES paper, rerun here.

mod chart;
mod results;

use leptos::prelude::*;
use permutarium::{
    BigUint, Listing,
    model::{
        job::Portion,
        parallel::job::Generate,
        race::job::Time,
        words::{counted, ratio},
    },
};

use crate::{
    browser::files,
    pool::{Pool, Status},
    reactive::effect,
    route::Route,
    scene::{el, say},
    widgets::{live, meter, number_field, page, picture, prose, run_bar, stage, time_left},
};
use results::Results;

/// The kernels take no more items than this.
const MOST: usize = 16;

/// Times the first heat that has no result, and then the rest, one at a time.
fn run_next(pool: Pool, results: RwSignal<Results>) {
    let Some(heat) = results.with_untracked(Results::next) else { return };
    let listing = Listing::distinct(heat.order, heat.n).expect("n is in range");
    let portion = Portion::new(&listing, &(BigUint::ZERO..listing.count().clone()));
    pool.run(&[Time(Generate { portion, plain: heat.plain })], move |news| {
        results.update(|results| {
            results.under_way =
                if news.done { 0.0 } else { ratio(&news.report.rows.into(), listing.count()) };
            results.times.extend(news.done.then_some((news.report.seconds, news.report.digest)));
        });
        if news.done {
            run_next(pool, results);
        }
    });
}

pub fn view(route: Route) -> AnyView {
    let n = route.number("n", 1..=MOST, 11);
    let (sound, pool, problem) = (route.is_sound(), Pool::new(route), route.problem());
    let results = RwSignal::new(Results::new(untrack(|| *n.get())));
    effect(move || {
        pool.reset();
        results.set(Results::new(*n.get()));
    });
    route.check(move || results.with(Results::disagreement));

    let started = StoredValue::new(0.0);
    let run = move || {
        if *sound.get() {
            problem.set(None);
            results.set(Results::new(*n.get()));
            started.set_value(crate::browser::now());
            run_next(pool, results);
        }
    };
    let progress = move || {
        let (fraction, next) = results.with(|results| (results.fraction(), results.next()));
        let seconds = (crate::browser::now() - started.get_value()) / 1000.0;
        let words = match next.filter(|_| pool.status() == Status::Running) {
            Some(heat) => {
                format!("{}, n = {}, {}", heat.order.name(), heat.n, time_left(fraction, seconds))
            }
            None => String::new(),
        };
        meter(fraction, &words)
    };
    let about = move || {
        let rows = Listing::distinct(Default::default(), *n.get())
            .map(|listing| counted(listing.count(), "row"))
            .unwrap_or_default();
        let warning = if *n.get() > 11 {
            " Each item past 11 makes the race about ten times as long."
        } else {
            ""
        };
        el("div", "controls")
            .child(say("p", "hint", &format!("{rows} for each contestant.{warning}")))
            .child(say("button", "", "Download").pick(""))
    };
    let download = move |_: &str| {
        files::save("permutarium-race.csv", "text/csv", results.with(Results::csv).as_bytes())
    };
    let controls =
        view! { {number_field(route, "Up to n", "n", 1..=MOST, n)} {live(about, download)} };
    let verdict =
        move || say("p", "narration", &results.with(Results::verdict)).attr("aria-live", "polite");
    let main = view! {
        {picture("Each contestant’s time, on a logarithmic scale", move |size| results.with(|results| chart::draw(results, size)), |_| ())}
        {live(verdict, |_| ())}
    };
    let below = view! { {live(move || results.with(Results::table), |_| ())} {prose(include_str!("notes.html"))} };
    page(
        route,
        controls.into_any(),
        stage(route, main.into_any(), None, run_bar(pool, run, progress)),
        below.into_any(),
    )
}
