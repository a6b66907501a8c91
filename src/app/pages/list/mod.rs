//! `#/list`: any listing to scroll through, look rows up in, and download.

mod download;
mod facts;
mod scroll;
mod sheet;
mod span;
mod writer;

use leptos::prelude::*;
use permutarium::{
    BigUint, Items, Listing, Order,
    model::{compare, compare::Change, link::Link, walkthrough::Question, words::brief},
};

use crate::{
    browser::parse_items,
    player::{Course, Place, Player, RANKS},
    reactive::Derived,
    route::{Route, items_of},
    scene::{Node, el},
    widgets::{ask_field, items_field, live, narration, offer_lex, page, prose, select, stage},
};

const USUAL: &str = "abbc";

/// The user's items in one order.
#[derive(Clone, PartialEq)]
struct List {
    items: Items,
    listing: Listing,
}

impl List {
    fn read(link: &Link) -> Result<Self, String> {
        let (items, order) = (items_of(link, USUAL)?, link.order("order", Order::ALL)?);
        let listing = Listing::new(order, items.multiset().clone());
        Ok(Self { listing: listing.map_err(|error| error.to_string())?, items })
    }

    fn row(&self, rank: &BigUint) -> Vec<u8> {
        self.listing.unrank(rank).expect("the player stays within its course")
    }

    /// The rank of a typed arrangement.
    fn find(&self, text: &str) -> Result<BigUint, String> {
        // On its own, `10` would be read as a 1 and a 0.
        if self.items.typed().len() == 1 && self.items.label(0) == text.trim() {
            return Ok(BigUint::ZERO);
        }
        let row = parse_items(text).and_then(|typed| self.items.arrangement(&typed));
        let row = row.map_err(|error| error.to_string())?;
        self.listing.rank(&row).map_err(|error| error.to_string())
    }

    fn narrate(&self, rank: &BigUint) -> String {
        let row = self.row(rank);
        let says = format!("Rank {} is {}.", brief(rank, 21), self.items.spell(&row));
        if *rank == BigUint::ZERO {
            return says;
        }
        let step = Change::describe(&self.items, &self.row(&(rank - 1u32)), &row);
        format!("{says} The step to it {step}.")
    }
}

impl Course for List {
    fn count(&self) -> BigUint {
        self.listing.count().clone()
    }

    fn start(&self) -> BigUint {
        self.listing.rank(self.items.typed()).unwrap_or_default()
    }

    fn length(&self, _: &Place) -> f64 {
        0.5
    }

    fn question(&self, Place { rank, .. }: &Place) -> Option<Question> {
        let row = (*rank != BigUint::ZERO).then(|| self.row(&(rank - 1u32)))?;
        Some(compare::question(self.listing.order(), &self.items, &row, &self.row(rank)))
    }

    fn items(&self) -> &Items {
        &self.items
    }
}

pub fn view(route: Route) -> AnyView {
    let (items, order) = (route.items(USUAL), route.order("order", Order::ALL));
    let list = route.read(List::read);
    let sound = route.is_sound();
    let player = Player::new(route, &RANKS, list);
    let scroller = scroll::Scroller::new(list, player);
    let download = download::Download::new(route, list, sound, scroller);

    let needs_lex = move || !order.get().takes_repeats() && !items.get().multiset().is_set();
    let controls = view! {
        {items_field(route, items, &["aab", "BANANA", "1..10", "1..21"])}
        {offer_lex(route, needs_lex)}
    };
    let main = view! {
        {look_up(route, list, order, player)}
        {scroller.view(download)}
        {narration(player, move || list.get().narrate(&player.rank()))}
    };
    // The working waits while the listing scrolls: of many items it is long.
    let facts = Derived::revise(move |old: Option<&Node>| {
        (!scroller.moving.get() || old.is_none()).then(|| {
            let (list, rank) = (list.get(), player.rank());
            el("div", "live")
                .child(facts::count(&list, &rank, route))
                .child(facts::rank(&list, &rank, route))
        })
    });
    let side = live(move || Node::clone(&facts.get()), |_| ());
    let foot = view! { {player.controls()} {download.bar()} };
    let stage = stage(route, main.into_any(), Some(side), foot.into_any());
    page(route, controls.into_any(), stage, prose(include_str!("notes.html")))
}

fn look_up(route: Route, list: Derived<List>, order: Derived<Order>, player: Player) -> AnyView {
    let orders = Order::ALL.iter().map(|order| (order.key().into(), order.name().into())).collect();
    let choose = move |key: &str| route.set("order", &key, &[]);
    let find = move |text: &str| {
        player.seek(list.get().find(text)?.into());
        Ok(())
    };
    view! {
        <div class="look-up">
            {select("Order", orders, move || order.get().key().into(), choose)}
            {ask_field(route, "Find an arrangement", "Find", find)}
        </div>
    }
    .into_any()
}
