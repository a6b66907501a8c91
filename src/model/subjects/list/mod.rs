//! The whole list: any listing to scroll through, look rows up in, print and download.

pub mod count;
pub mod count_job;
pub mod export;
mod find;
pub mod handout;
pub mod job;
pub mod methods;
pub mod notation;
mod params;
mod ruled;
pub mod scroll;
mod source;
mod walkthrough;
pub mod working;

pub use find::{BrokenRule, FindError, find_ruled, find_selection};
pub use params::{ListError, ListParams, extend_range};
pub use ruled::Ruled;
pub use source::{MAX_DIGITS, Source};
pub use walkthrough::List;
pub(crate) use walkthrough::first_difference;

use crate::model::glossary::Term;

pub const TERMS: &[Term] = &[
    Term::new(
        "arrangement",
        "An arrangement is some items placed in a row. Order matters, so ab and ba are two \
         arrangements.",
    ),
    Term::new(
        "combination",
        "A combination is a choice of items in which order does not matter, so ab and ba are the \
         same combination.",
    ),
    Term::new("selection", "A selection is an arrangement or a combination of k of the items."),
    Term::new(
        "factorial",
        "The factorial n! is the product of the numbers from 1 to n. For example, 4! is \
         4 × 3 × 2 × 1 = 24. By convention, 0! is 1.",
    ),
    Term::new(
        "block",
        "A block of rows is all the rows of the listing that start with the same items. A block of \
         items is some items that stand next to each other.",
    ),
    Term::new(
        "complement",
        "The complement of some rows is all the other rows. Its size is the total less theirs.",
    ),
    Term::new("inversion", "An inversion is a pair of items in which the greater one comes first."),
];
