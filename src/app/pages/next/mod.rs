//! `#/next`: the lexicographic successor, by swap and reversal.

use leptos::prelude::*;
use permutarium::{Items, Listing, Order, model::next::trace};

use crate::{
    reactive::compute,
    route::Route,
    widgets::{
        items_field, page, prose,
        walk::{Walk, walkthrough},
    },
};

pub fn walk(items: &Items) -> Walk {
    let listing = Listing::new(Order::Lex, items.multiset().clone()).expect("lex takes any items");
    Walk::new(items.clone(), listing, trace::CODE, |walk, row| trace::trace(&walk.items, row))
}

pub fn view(route: Route) -> AnyView {
    let items = route.items("1 3 6 5 4 2");
    let walk = compute(move || walk(&items.get()));
    let controls = items_field(route, items, &["abbc", "BANANA", "1..12", "🍎🍎🍌🍒"]);
    page(route, controls, walkthrough(route, walk), prose(include_str!("notes.html")))
}
