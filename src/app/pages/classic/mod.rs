//! `#/classic`: the orders that the papers measure themselves against.

use leptos::prelude::*;
use permutarium::{
    Order,
    model::{classic::trace as classic, link::MAX_N},
};

use crate::{
    reactive::compute,
    route::Route,
    widgets::{
        choice, number_field, page, prose,
        walk::{Walk, walkthrough},
    },
};

pub fn view(route: Route) -> AnyView {
    let n = route.number("n", 1..=MAX_N, 4);
    let order = route.order("order", &classic::ORDERS);
    let walk = compute(move || {
        let order: Order = *order.get();
        Walk::counting(order, *n.get(), classic::code(order), |walk, row| {
            classic::trace(walk.listing.order(), &walk.items, row)
        })
    });
    let orders = classic::ORDERS.iter().map(|order| (order.key(), order.name())).collect();
    let controls = view! {
        {choice("Order", orders, move || order.get().key(), move |key| route.set("order", &key, &["step"]))}
        {number_field(route, "n", "n", 1..=MAX_N, n)}
    };
    page(route, controls.into_any(), walkthrough(route, walk), prose(include_str!("notes.html")))
}
