//! The keys of `#/compare`.

use crate::{
    Items, Listing, Order,
    model::link::{
        self, Dependent, InputError, Link, LinkError, MAX_N, Offer, PLAYER_KEYS, Params, keywords,
    },
};

const MIN_ORDERS: usize = 2;
const MAX_ORDERS: usize = 4;
/// The largest `turn`, in degrees.
pub const MAX_TURN: usize = 359;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum CompareError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error("orders names {} twice. Name two to four different orders.", .0.key())]
    RepeatedOrder(Order),
    #[error("orders must name two to four orders, not {0}.")]
    OrderCount(usize),
    #[error("A comparison needs two orders. Add another first.")]
    LastTwoOrders,
}

impl InputError for CompareError {
    fn is_blank(&self) -> bool {
        matches!(self, Self::Link(error) if error.is_blank())
    }

    fn offer(&self) -> Option<Offer> {
        if let Self::Link(error) = self { error.offer() } else { None }
    }
}

/// What the picture shows of three or four items. Other numbers of items have weaves alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Show {
    Both,
    Weaves,
    Paths,
}

keywords!(Show in "show" {
    Both => ("both", "Both"),
    Weaves => ("weaves", "Weaves"),
    Paths => ("paths", "Paths"),
});

#[derive(Clone, Debug, PartialEq)]
pub struct CompareParams {
    pub items: Items,
    /// The listing of the items in each order.
    pub listings: Vec<Listing>,
    pub show: Show,
    /// The degrees by which the permutohedron of four items is turned.
    pub turn: usize,
}

impl CompareParams {
    pub fn orders(&self) -> Vec<Order> {
        self.listings.iter().map(Listing::order).collect()
    }
}

impl Params for CompareParams {
    type Error = CompareError;
    // A turn of 20 degrees keeps the corners well apart.
    const DEFAULTS: &[(&str, &str)] =
        &[("n", "4"), ("orders", "lex,heap,sjt,langdon"), ("turn", "20")];
    const DEPENDENTS: &[Dependent<Self>] =
        &[Dependent::new(PLAYER_KEYS, |old, new| old.items != new.items)];

    fn read(link: &Link) -> Result<Self, CompareError> {
        let items = link.items_or_n(MAX_N)?;
        let orders = parse_orders(link.get("orders").unwrap_or_default())?;
        let listings = orders.into_iter().map(|order| link.listing(order, &items, false));
        Ok(Self {
            listings: listings.collect::<Result<_, _>>()?,
            items,
            show: link.setting()?,
            turn: link.required_number("turn", 0..=MAX_TURN)?,
        })
    }
}

/// Reads two to four different orders, with commas between them.
fn parse_orders(text: &str) -> Result<Vec<Order>, CompareError> {
    let mut orders = Vec::new();
    for key in text.split(',').map(str::trim).filter(|key| !key.is_empty()) {
        let order = link::order("Each of the orders", key, Order::ALL)?;
        if orders.contains(&order) {
            return Err(CompareError::RepeatedOrder(order));
        }
        orders.push(order);
    }
    match orders.len() {
        MIN_ORDERS..=MAX_ORDERS => Ok(orders),
        count => Err(CompareError::OrderCount(count)),
    }
}

/// `orders` as the value of the key `orders`.
pub fn orders_text(orders: &[Order]) -> String {
    orders.iter().map(|order| order.key()).collect::<Vec<_>>().join(",")
}

/// `orders` with `order` taken out or added. A fifth order takes the place of the fourth.
pub fn toggle_order(mut orders: Vec<Order>, order: Order) -> Result<Vec<Order>, CompareError> {
    if !orders.contains(&order) {
        orders.truncate(MAX_ORDERS - 1);
        orders.push(order);
    } else if orders.len() > MIN_ORDERS {
        orders.retain(|&other| other != order);
    } else {
        return Err(CompareError::LastTwoOrders);
    }
    Ok(orders)
}
