//! Listings set against each other: what the steps of each order change, the path that it takes on
//! the permutohedron, and the count with equal items told apart.

mod apart;
mod census;
mod change;
mod solid;

pub(crate) use apart::quoted;
pub use apart::{Apart, formula, term_formula};
pub use census::Census;
pub use change::{Change, question, rule};
pub use solid::{Corner, Edge, Solid};

use crate::{Order, model::link};

/// What is compared when a link names no orders.
pub const USUAL: [Order; 4] = [Order::Lex, Order::Heap, Order::Sjt, Order::Langdon];

/// Reads two to four different orders, with commas between them.
pub fn orders(text: &str) -> Result<Vec<Order>, String> {
    let mut orders = Vec::new();
    for key in text.split(',').map(str::trim).filter(|key| !key.is_empty()) {
        let order = link::order("Each of the orders", key, Order::ALL)?;
        if orders.contains(&order) {
            return Err(format!("orders names {key} twice. Name two to four different orders."));
        }
        orders.push(order);
    }
    match orders.len() {
        2..=4 => Ok(orders),
        named => Err(format!("orders must name two to four orders, not {named}.")),
    }
}
