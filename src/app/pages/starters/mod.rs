//! `#/starters`: the tree of starters and the two columns that each one fills.

mod columns;
mod coverage;
mod moment;
mod tree;
mod twin;

use leptos::prelude::*;
use permutarium::{
    Order,
    model::{
        link::MAX_N,
        starters,
        starters::{ORDERS, Seat, rows_per_starter, trace, trace::line},
        words::brief,
    },
};

use crate::{
    browser::parse_items,
    player::{Place, Player, RANKS},
    reactive::{compute, derive},
    route::Route,
    scene::{Node, Size, say, svg},
    widgets::{
        ask_field, choice, code, live, narration, number_field, page, picture, prose, rows, stage,
        walk::{Walk, seek_rank},
    },
};
use moment::Moment;

/// Whether the tree grows at `place`, or a starter has just come from it.
fn belongs_to_stage_one(walk: &Walk, place: &Place) -> bool {
    let is_starter = &place.rank % rows_per_starter(walk.items.typed().len()) == 0u32.into();
    let is_end = &place.rank + 1u32 == *walk.listing.count();
    if place.step == 0 { is_starter } else { is_end || walk.step(place).line > line::CLIMB }
}

pub fn view(route: Route) -> AnyView {
    let n = route.number("n", 1..=MAX_N, 5);
    let order = route.order("method", &ORDERS);
    let tree_only = route.read(|link| Ok(link.choice("stage", &["both", "1"])? == Some(1)));
    let walk = compute(move || {
        let order: Order = *order.get();
        let mut walk = Walk::counting(order, *n.get(), trace::code(order), |walk, row| {
            trace::trace(&walk.listing, &walk.items, row)
        });
        if *tree_only.get() {
            walk.stops_at = belongs_to_stage_one;
        }
        walk
    });
    let player = Player::new(route, &RANKS, walk);
    let seek = move |rank: &str| seek_rank(player, rank);

    let look_up = move |text: &str| {
        let walk = walk.get();
        let row = parse_items(text)
            .and_then(|typed| walk.items.arrangement(&typed))
            .map_err(|error| error.to_string())?;
        player.seek(walk.listing.rank(&row).map_err(|error| error.to_string())?.into());
        Ok(())
    };
    let seat = move || {
        let Seat { starter, line, mirrored } = Seat::of(*n.get(), &player.rank());
        let (starter, column) = (starter + 1u32, if mirrored { "B" } else { "A" });
        let words = format!("Starter {}, row {}, column {column}", brief(&starter, 9), line + 1);
        say("p", "understood", &words).readout("seat", &format!("{starter} {} {column}", line + 1))
    };
    let methods = ORDERS.iter().map(|order| (order.key(), order.name())).collect();
    let stages = vec![("both", "Both"), ("1", "Tree only")];
    let controls = view! {
        {choice("Method", methods, move || order.get().key(), move |key| route.set("method", &key, &[]))}
        {number_field(route, "n", "n", 1..=MAX_N, n)}
        {choice("Stages", stages, move || if *tree_only.get() { "1" } else { "both" }, move |key| route.set("stage", &key, &[]))}
        {ask_field(route, "Which starter makes this?", "Find", look_up)}
        {live(seat, |_| ())}
    };

    let draw = move |size| {
        let walk = walk.get();
        scene(&Moment::new(&walk, &player.frame()), &walk.step(&player.place()).row, size)
    };
    let main = view! {
        {picture("The tree of starters, and the two columns of the present one", draw, seek)}
        {narration(player, move || walk.get().step(&player.place()).says)}
    };
    let hits = derive(move || {
        (*n.get() <= coverage::MOST).then(|| starters::coverage(&walk.get().listing))
    });
    let grid =
        move |size| coverage::grid(&walk.get(), (*hits.get()).as_deref(), &player.rank(), size);
    let side = view! {
        {live(move || code(walk.get().code, walk.get().step(&player.place()).line), |_| ())}
        {picture("Every permutation, filled in once it has appeared", grid, seek)}
    };
    let starter = derive(move || Seat::of(*n.get(), &player.rank()).starter);
    let below = view! { {live(move || twin::card(&walk.get(), &starter.get()), |_| ())} {prose(include_str!("notes.html"))} };
    page(
        route,
        controls.into_any(),
        stage(route, main.into_any(), Some(side.into_any()), player.controls()),
        below.into_any(),
    )
}

/// The tree beside the columns, or above them on a narrow screen.
fn scene(moment: &Moment, current: &[u8], size: Size) -> Node {
    let stacked = size.width < 560.0;
    let room = match stacked {
        true => Size { height: 0.58 * size.height, ..size },
        false => Size { width: 0.5 * size.width, ..size },
    };
    let tree = tree::draw(moment, room);
    let (x, y) = if stacked { (0.0, tree.size.height) } else { (tree.size.width, 0.0) };
    let room = match stacked {
        true => Size { height: 0.42 * size.height, ..size },
        false => Size { width: (size.width - x).max(0.4 * size.width), ..size },
    };
    let (columns, taken) = columns::draw(moment, room, tree.leaf.moved(-x, -y));
    let columns = rows::current(columns.at(x, y), &moment.walk.items, current);
    svg((x + taken.width).max(tree.size.width), (y + taken.height).max(tree.size.height))
        .child(tree.node)
        .child(columns)
}
