//! `#/successor`: De Florio's two-headed machine.

mod machine;
mod plan;

use leptos::prelude::*;
use permutarium::{
    BigUint, Listing, Order,
    model::{
        link::Link,
        successor::trace::{CODE, bins, trace},
    },
};

use crate::{
    player::{Player, RANKS},
    reactive::{compute, derive},
    route::Route,
    scene::{Size, el, say, svg},
    widgets::{
        items_field, live, narration, page, picture, prose, rows, stage,
        walk::{Walk, side},
    },
};
use machine::machine;
use plan::Moment;

pub fn view(route: Route) -> AnyView {
    let items = route.items("baceecba");
    let walk = compute(move || {
        let listing = Listing::new(Order::Lex, items.get().multiset().clone());
        let listing = listing.expect("lex takes any items");
        Walk::new((*items.get()).clone(), listing, CODE, |walk, row| trace(&walk.items, row).steps)
    });
    let player = Player::new(route, &RANKS, walk);

    // A motion into a row's first step starts where the run of the row before ended.
    let shown = derive(move || {
        let frame = player.frame();
        let arriving = frame.place.step == 0 && frame.t < 1.0 && frame.place.rank > BigUint::ZERO;
        (frame.place.rank, arriving)
    });
    let runs = compute(move || {
        let (walk, (rank, arriving)) = (walk.get(), &*shown.get());
        let run = |rank: &BigUint| trace(&walk.items, &walk.trace(rank)[0].row);
        (bins(&walk.items), run(rank), arriving.then(|| run(&(rank - 1u32))))
    });
    let draw = move |size: Size| {
        let (walk, frame, (bins, run, earlier)) = (walk.get(), player.frame(), &*runs.get());
        let items = &walk.items;
        let moment = Moment::new(items, bins, run, earlier.as_ref(), &frame);
        let machine = machine(&moment, size);
        svg(size.width, size.height).child(rows::current(
            machine,
            items,
            &walk.step(&player.place()).row,
        ))
    };

    let aside =
        move || {
            let (link, (_, run, _)) = (route.full_link(), &*runs.get());
            let items = link.get("items").unwrap_or_default();
            let next = Link::new("next").with("items", &items).with("rank", &*player.rank());
            let next =
                say("a", "chip", "Same row, by swap and reversal").attr("href", &next.to_string());
            let mut aside = el("div", "machine-aside").child(next);
            if let Some(wrong) = run.misprint.as_ref().filter(|_| {
                run.steps[..=player.frame().place.step].iter().any(|step| step.line == 6)
            }) {
                let says = format!(
                    "The printed program gives up its search too soon here, and writes {wrong}."
                );
                aside.add(say("p", "", &says));
            }
            aside
        };
    let says = narration(player, move || walk.get().step(&player.place()).says);
    let main = view! { {live(aside, |_| ())} {picture("The tape, the heads and the bins", draw, |_| ())} {says} };
    let stage = stage(route, main.into_any(), Some(side(player, walk)), player.controls());
    let controls = items_field(route, items, &["13542", "BANANA", "03", "🍎🍒🍒🍌"]);
    page(route, controls, stage, prose(include_str!("notes.html")))
}
