//! Next permutation: the lexicographic successor, by a swap and a reversal. It is Algorithm 3.1 of
//! Thanh, Loan and Ham, *From Permutations to Iterative Permutations*.

pub(crate) mod questions;
mod trace;

use crate::{
    Items, Listing, Order,
    model::{
        code::{Code, Numbering, include_code},
        glossary::Term,
        link::{Link, LinkError, Params},
        walkthrough::TracedListing,
    },
};

pub const CODE: Code = include_code!("next");

pub const TERMS: &[Term] = &[
    Term::new("rise", "A rise is an item that is smaller than its right-hand neighbour."),
    Term::new("tail", "The tail is everything to the right of place p."),
];

#[derive(Clone, Debug, PartialEq)]
pub struct NextParams {
    pub items: Items,
}

impl Params for NextParams {
    type Error = LinkError;
    const DEFAULTS: &[(&str, &str)] = &[("items", "1 3 6 5 4 2")];

    fn read(link: &Link) -> Result<Self, LinkError> {
        Ok(Self { items: link.items()? })
    }
}

pub fn walkthrough(items: &Items, numbering: Numbering) -> TracedListing {
    let listing = Listing::new(Order::Lex, items.multiset().clone()).expect("lex takes any items");
    TracedListing::new(items.clone(), listing, numbering, |traced, row| {
        trace::trace(&traced.items, traced.numbering, row)
    })
}
