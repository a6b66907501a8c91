//! The table of what the steps change.

use gloo_timers::callback::Timeout;
use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        compare::Census,
        words::{brief, counted, fixed, ratio},
    },
};

use super::Rivals;
use crate::{
    browser::now,
    player::Course,
    reactive::{Derived, effect},
    scene::{Node, el, say, table_row},
};

/// How long to count before the page gets a turn.
const SLICE_MS: f64 = 5.0;

/// A census of each listing. Those of many items fill in over a few frames.
pub(super) fn take(rivals: Derived<Rivals>) -> RwSignal<Vec<Census>> {
    let censuses = RwSignal::new(Vec::new());
    let count = move |all: &mut Vec<Census>| {
        let end = now() + SLICE_MS;
        while now() < end && all.iter_mut().any(Census::work) {}
    };
    effect(move || {
        let rivals = rivals.get();
        let empty = rivals.listings.iter().flat_map(|own| Census::new(own.order(), rivals.n()));
        let mut all = empty.collect();
        count(&mut all);
        censuses.set(all);
    });
    let mut timer = None;
    effect(move || {
        if !censuses.read().iter().all(Census::is_done) {
            timer.replace(Timeout::new(0, move || _ = censuses.try_update(count)));
        }
    });
    censuses
}

pub(super) fn table(rivals: &Rivals, censuses: &[Census]) -> Node {
    let heads = ["Order", "Mean", "Worst", "Adjacent swaps?", "Steps by places changed"];
    let mut table = el("table", "").child(table_row(true, &heads));
    for (listing, census) in rivals.listings.iter().zip(censuses) {
        let name = listing.order().name();
        if !census.is_done() {
            table.add(table_row(false, &[name, "…", "…", "Counting", ""]));
            continue;
        }
        let (mean, worst) = (fixed(census.mean(), 2), census.worst().to_string());
        let row = table_row(false, &[name, &mean, &worst, &adjacent(census)]);
        let value = format!("{mean} {worst} {}", census.adjacent);
        table.add(row.child(el("td", "").child(spread(census))).readout("figures", &value));
    }
    let title =
        format!("Places changed at each step, over {}", counted(&(rivals.count() - 1u32), "step"));
    let table = el("div", "scrolls").attr("tabindex", "0").child(table);
    el("section", "card figures").child(say("h2", "", &title)).child(table)
}

fn adjacent(census: &Census) -> String {
    match census.steps() {
        steps if steps == BigUint::ZERO => "No steps".into(),
        steps if steps == census.adjacent => "Yes, every step".into(),
        _ if census.adjacent == BigUint::ZERO => "No, never".into(),
        steps => format!("No, only {} of {}", brief(&census.adjacent, 7), brief(&steps, 7)),
    }
}

/// One bar, shared out among the steps by how many places they change.
fn spread(census: &Census) -> Node {
    let mut bar = el("div", "spread");
    for (places, steps) in census.by_places.iter().enumerate() {
        let percent = 100.0 * ratio(steps, &census.steps());
        if percent >= 0.5 {
            let title = format!("{} places: {}", places, counted(steps, "step"));
            let part = say("span", "", &places.to_string()).class_if(places == 2, "least");
            bar.add(
                part.attr("title", &title).attr("style", &format!("flex:{}", fixed(percent, 1))),
            );
        }
    }
    bar
}
