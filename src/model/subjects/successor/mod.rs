//! The machine of De Florio, *Permutations of a Multiset*. Two heads walk left along a tape and
//! count what they pass, and the tail is written again from the counts. Nothing is swapped.

mod bins;
mod frame;
mod questions;
mod trace;

pub use bins::{Bin, bins};
pub use frame::MachineFrame;
pub use trace::{Location, MachineState, Run, line};

use crate::{
    Items, Listing, Order,
    model::{
        code::{Code, Numbering, include_code},
        glossary::Term,
        link::{Link, LinkError, Params},
        walkthrough::TracedListing,
    },
};

pub const CODE: Code = include_code!("successor");

pub const TERMS: &[Term] = &[
    Term::new("successor", "The successor of a permutation is the next one in dictionary order."),
    Term::new("tape", "The tape is the row of places that holds the permutation."),
    Term::new("head", "A head reads one place of the tape. The two heads always move together."),
    Term::new("bin", "A bin counts the copies of one item that the heads have passed."),
    Term::new("R̄", "R̄ is De Florio’s symbol for the counts in all the bins."),
    Term::new("rise", "A rise is an item that is smaller than its right-hand neighbour."),
    Term::new("tail", "The tail is everything to the right of the last rise."),
];

#[derive(Clone, Debug, PartialEq)]
pub struct SuccessorParams {
    pub items: Items,
}

impl Params for SuccessorParams {
    type Error = LinkError;
    const DEFAULTS: &[(&str, &str)] = &[("items", "baceecba")];

    fn read(link: &Link) -> Result<Self, LinkError> {
        Ok(Self { items: link.items()? })
    }
}

pub fn walkthrough(items: &Items, numbering: Numbering) -> TracedListing {
    let listing = Listing::new(Order::Lex, items.multiset().clone()).expect("lex takes any items");
    TracedListing::new(items.clone(), listing, numbering, |traced, row| {
        Run::new(&traced.items, traced.numbering, row).steps
    })
}
