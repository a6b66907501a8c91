//! `#/compare`: two to four orders on one player.

mod board;
mod figures;
mod paths;
mod weave;

use leptos::prelude::*;
use permutarium::{
    BigUint, Items, Listing, Order,
    model::{compare, compare::Change, link::MAX_N, walkthrough::Question, words::brief},
};

use crate::{
    player::{Course, Place, Player, RANKS},
    reactive::{Derived, compute},
    route::Route,
    scene::{el, say},
    widgets::{live, narration, number_field, page, prose, select, stage},
};

/// The values of the key `show`.
const SHOWS: [&str; 3] = ["both", "weaves", "paths"];

/// The items 1 to n, listed in each of the orders.
struct Rivals {
    items: Items,
    listings: Vec<Listing>,
}

impl Rivals {
    fn new(n: usize, orders: &[Order]) -> Self {
        let listings = orders.iter().flat_map(|&order| Listing::distinct(order, n)).collect();
        Self { items: Items::counting(n).expect("n is in range"), listings }
    }

    fn n(&self) -> usize {
        self.items.typed().len()
    }

    fn has_solid(&self) -> bool {
        (3..=4).contains(&self.n())
    }

    fn narrate(&self, rank: &BigUint) -> String {
        if *rank == BigUint::ZERO {
            return match self.n() {
                1 => "One item has one row, so there is no step to compare.".into(),
                _ => "Every order starts from the sorted row. Each strand follows one item.".into(),
            };
        }
        let changes = self.listings.iter().map(|listing| {
            let (before, after) = step(listing, rank);
            format!("{} {}", short_name(listing.order()), Change::places(&before, &after))
        });
        let changes = changes.collect::<Vec<_>>().join(", ");
        format!("Places changed on the way to rank {}: {changes}.", brief(rank, 12))
    }
}

/// The row before `rank`, and the row at it.
fn step(listing: &Listing, rank: &BigUint) -> (Vec<u8>, Vec<u8>) {
    let row = |rank| listing.unrank(rank).expect("the player stays within its course");
    (row(&(rank - 1u32)), row(rank))
}

fn short_name(order: Order) -> &'static str {
    if order == Order::Sjt { "SJT" } else { order.name() }
}

impl Course for Rivals {
    fn count(&self) -> BigUint {
        self.listings[0].count().clone()
    }

    fn length(&self, _: &Place) -> f64 {
        0.7
    }

    /// The orders take turns to be asked about.
    fn question(&self, Place { rank, .. }: &Place) -> Option<Question> {
        let turn = (*rank != BigUint::ZERO).then(|| (rank - 1u32) % self.listings.len() as u32)?;
        let listing = &self.listings[usize::try_from(turn).ok()?];
        let (before, after) = step(listing, rank);
        Some(compare::question(listing.order(), &self.items, &before, &after))
    }

    fn items(&self) -> &Items {
        &self.items
    }
}

pub fn view(route: Route) -> AnyView {
    let n = route.number("n", 1..=MAX_N, 4);
    route.default("orders", &keys(&compare::USUAL));
    let orders =
        route.read(|link| link.get("orders").map_or(Ok(compare::USUAL.into()), compare::orders));
    let rivals = compute(move || Rivals::new(*n.get(), &orders.get()));
    let player = Player::new(route, &RANKS, rivals);
    let show = route.choice("show", &SHOWS);
    let turn = route.number("turn", 0..=359, paths::USUAL_TURN);
    let censuses = figures::take(rivals);

    let names = ["Both", "Weaves", "Paths"];
    let shows = SHOWS.iter().zip(names).map(|(&key, name)| (key.into(), name.into())).collect();
    let shown = move || SHOWS[*show.get()].into();
    let controls = view! {
        {number_field(route, "n", "n", 1..=MAX_N, n)}
        {picker(route, orders)}
        <div hidden=move || !rivals.get().has_solid()>
            {select("Show", shows, shown, move |key| route.set("show", &key, &[]))}
        </div>
        <label class="field turn" hidden=move || *n.get() != 4 || shown() == "weaves">
            "Turn"
            <input
                type="range"
                min="0"
                max="359"
                prop:value=move || turn.get().to_string()
                on:input=move |event| route.set("turn", &event_target_value(&event), &[])
            />
        </label>
    };
    let main = view! {
        {board::board(rivals, player, show, turn)}
        {narration(player, move || rivals.get().narrate(&player.rank()))}
    };
    let below = view! {
        {live(move || figures::table(&rivals.get(), &censuses.read()), |_| ())}
        {prose(include_str!("notes.html"))}
    };
    let stage = stage(route, main.into_any(), None, player.controls());
    page(route, controls.into_any(), stage, below.into_any())
}

fn keys(orders: &[Order]) -> String {
    orders.iter().map(|order| order.key()).collect::<Vec<_>>().join(",")
}

/// A button for each order. A fifth order takes the place of the fourth.
fn picker(route: Route, orders: Derived<Vec<Order>>) -> AnyView {
    let problem = route.problem();
    let buttons = move || {
        let mut row = el("div", "choice").attr("role", "group").attr("aria-label", "Orders");
        for order in Order::ALL {
            let pressed = if orders.get().contains(order) { "true" } else { "false" };
            let button = say("button", "", short_name(*order)).attr("title", order.name());
            row.add(button.attr("aria-pressed", pressed).pick(order.key()));
        }
        row
    };
    let toggle = move |key: &str| {
        let mut chosen = Vec::clone(&orders.get());
        match chosen.iter().position(|order| order.key() == key) {
            Some(_) if chosen.len() == 2 => {
                return problem
                    .set(Some("A comparison needs two orders. Add another first.".into()));
            }
            Some(at) => _ = chosen.remove(at),
            None => {
                chosen.truncate(3);
                chosen.extend(Order::from_key(key));
            }
        }
        route.set("orders", &keys(&chosen), &[]);
    };
    live(buttons, toggle)
}
