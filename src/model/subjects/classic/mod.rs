//! The classic orders that the papers compare with. Each file here holds the trace of one.

mod counters;
mod heap;
mod langdon;
mod sjt;
mod zaks;

use crate::{
    Items, Listing, Order,
    model::{
        code::{Code, LineName, Numbering, include_code},
        glossary::Term,
        link::{Dependent, Keyword, Link, LinkError, MAX_N, PLAYER_KEYS, Params},
        walkthrough::{Step, TracedListing},
    },
};

/// The line on which each of the algorithms ends.
const STOP: LineName = LineName("stop");

const BUILD_NEXT: &str = "Build the next permutation.";

pub const TERMS: &[Term] = &[
    Term::new(
        "counter",
        "The counter c[k] counts the moves made at place k. When it is full, it is reset to 0.",
    ),
    Term::new(
        "full",
        "A counter is full when it equals the number of places to its left. Its place has then \
         held every item that it can.",
    ),
    Term::new("prefix", "A prefix is the first few items of a permutation."),
    Term::new("home", "An item is home when it stands where it does in the first permutation."),
    Term::new(
        "rotate",
        "To rotate some items left, move the first one to their end. The others slide left.",
    ),
];

/// An order that `#/classic` steps through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Classic {
    Heap,
    Sjt,
    Langdon,
    Zaks,
}

impl Classic {
    pub fn order(self) -> Order {
        match self {
            Self::Heap => Order::Heap,
            Self::Sjt => Order::Sjt,
            Self::Langdon => Order::Langdon,
            Self::Zaks => Order::Zaks,
        }
    }

    pub fn code(self) -> Code {
        match self {
            Self::Heap => include_code!("heap"),
            Self::Sjt => include_code!("sjt"),
            Self::Langdon => include_code!("langdon"),
            Self::Zaks => include_code!("zaks"),
        }
    }

    fn tracer(self) -> fn(&TracedListing, &[u8]) -> Vec<Step> {
        match self {
            Self::Heap => heap::trace,
            Self::Sjt => sjt::trace,
            Self::Langdon => langdon::trace,
            Self::Zaks => zaks::trace,
        }
    }
}

impl Keyword for Classic {
    const KEY: &str = "order";
    const ALL: &[Self] = &[Self::Heap, Self::Sjt, Self::Langdon, Self::Zaks];

    fn key(self) -> &'static str {
        self.order().key()
    }

    fn label(self) -> &'static str {
        self.order().name()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct ClassicParams {
    pub items: Items,
    pub order: Classic,
    listing: Listing,
}

impl Params for ClassicParams {
    type Error = LinkError;
    const DEFAULTS: &[(&str, &str)] = &[("n", "4"), ("order", "heap")];
    const DEPENDENTS: &[Dependent<Self>] = &[
        Dependent::new(PLAYER_KEYS, |old, new| old.items != new.items),
        Dependent::new(&["step"], |old, new| old.order != new.order),
    ];

    fn read(link: &Link) -> Result<Self, LinkError> {
        let (items, order) = (link.items_or_n(MAX_N)?, link.setting::<Classic>()?);
        let listing = link.listing(order.order(), &items, false)?;
        Ok(Self { items, order, listing })
    }
}

impl ClassicParams {
    pub fn walkthrough(&self, numbering: Numbering) -> TracedListing {
        TracedListing::new(self.items.clone(), self.listing.clone(), numbering, self.order.tracer())
    }
}
