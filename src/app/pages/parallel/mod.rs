//! `#/parallel`: a listing cut into ranges, walked slowly and generated for real on workers.

mod explain;
mod lanes;
mod plan;
mod run;

use leptos::prelude::*;
use permutarium::{
    Order,
    model::{
        link::MAX_WORKERS,
        words::{brief, duration, grouped, large, ratio},
    },
};

use crate::{
    player::{PLACE_KEYS, Player, RANKS, Unit},
    pool::Status,
    reactive::{compute, derive, effect},
    route::Route,
    scene::{el, say},
    widgets::{
        choice, items_field, live, meter, narration, number_field, offer_lex, page, picture, prose,
        run_bar, select, stage, time_left,
    },
};
use plan::Plan;
use run::Runner;

/// At each tick of the walkthrough, every worker that has rows left makes one.
const TICKS: Unit = Unit { key: "tick", total: false, ..RANKS };

pub fn view(route: Route) -> AnyView {
    let items = route.items("1122233");
    let workers = route.number("workers", 1..=MAX_WORKERS, 3);
    let asked = route.read(move |link| plan::read(link, &items.get()));
    let plan = compute(move || Plan::new(&asked.get(), *workers.get()));
    let sound = route.is_sound();
    let player = Player::new(route, &TICKS, plan);
    let runner = Runner::new(route, plan);
    effect(move || {
        player.place();
        untrack(|| runner.forget_unless_running());
    });

    let orders = Order::ALL.iter().map(|order| (order.key().into(), order.name().into())).collect();
    let order = move || route.link().get("order").unwrap_or("lex").to_owned();
    let set_order = move |key: &str| {
        route.set("order", &key, if key == "lex" { &["tick"] } else { &["tick", "split"] })
    };
    let splits = vec![("paper", "Paper’s pivots"), ("balanced", "Balanced")];
    let split = move || if asked.get().paper { "paper" } else { "balanced" };
    let needs_lex = move || plan::read(&route.link(), &items.get()).is_err();
    let controls = view! {
        {items_field(route, items, &["abbc", "1111111123", "1..6", "1..13"])}
        <div class="controls">
            {number_field(route, "Workers", "workers", 1..=MAX_WORKERS, workers)}
            {choice("Split", splits, split, move |key| route.set("split", &key, PLACE_KEYS))}
            {select("Order", orders, order, set_order)}
            {offer_lex(route, needs_lex)}
        </div>
    };

    let walked = derive(move || plan.get().lanes_at(&player.frame().place.rank));
    let draw = move |size| match runner.lanes() {
        Some(lanes) => lanes::draw(&plan.get(), &lanes, 1.0, size),
        None => lanes::draw(&plan.get(), &walked.get(), player.frame().t, size),
    };
    let says = move || runner.says().unwrap_or_else(|| plan.get().says(&player.rank()));
    let main = view! { {picture("The listing as one bar, and a lane for each worker", draw, |_| ())} {narration(player, says)} };

    let start = move |measure| {
        player.pause();
        if *sound.get() {
            runner.start(measure);
        }
    };
    let progress = move || {
        let (total, (rows, digest, seconds)) =
            (plan.get().listing.count().clone(), runner.totals());
        let (fraction, status) = (ratio(&rows.into(), &total), runner.pool.status());
        let pace = match status {
            Status::Running => format!(
                "{} rows a second, {}",
                large(rows as f64 / seconds.max(1e-3)),
                time_left(fraction, seconds)
            ),
            Status::Done => format!("in {}", duration(seconds)),
            _ => String::new(),
        };
        let made = el("span", "")
            .child(say("b", "", &grouped(&rows)).readout("generated", &rows.to_string()))
            .child(say("span", "", " of "))
            .child(say("b", "", &brief(&total, 15)).readout("total", &total.to_string()))
            .child(say(
                "span",
                "",
                &format!(" made{}{pace}", if status == Status::Running { ", " } else { " " }),
            ));
        let digest = if status == Status::Done { digest.to_string() } else { String::new() };
        let shown = say("code", "", if digest.is_empty() { "when done" } else { &digest })
            .readout("digest", &digest);
        meter(fraction, "")
            .child(made)
            .child(el("span", "digest").child(say("span", "", "Digest ")).child(shown))
    };
    let foot = view! { {player.controls()} {run_bar(runner.pool, move || start(false), progress)} };
    let side = view! {
        {live(move || explain::cuts(&plan.get()), |_| ())}
        {live(move || explain::speed_ups(&plan.get(), &runner.measured.get()), move |_| start(true))}
    };
    let below = view! { {live(move || explain::ranges(&plan.get()), |_| ())} {prose(include_str!("notes.html"))} };
    page(
        route,
        controls.into_any(),
        stage(route, main.into_any(), Some(side.into_any()), foot.into_any()),
        below.into_any(),
    )
}
