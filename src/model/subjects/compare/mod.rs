//! Listings set against each other: what the steps of each order change, and the path that it takes
//! on the permutohedron.

mod comparison;
mod params;
mod permutohedron;
mod statistics;

pub use comparison::{Comparison, Window, short_name};
pub use params::{CompareError, CompareParams, MAX_TURN, Show, orders_text, toggle_order};
pub use permutohedron::{Corner, Edge, Permutohedron};
pub use statistics::StepStatistics;

use crate::model::glossary::Term;

pub const TERMS: &[Term] = &[
    Term::new(
        "strand",
        "A strand is the line that follows one item through the listing. Its height shows the \
         item’s place.",
    ),
    Term::new(
        "weave",
        "A weave shows a listing from left to right. Each column is one permutation, read from \
         the top down.",
    ),
    Term::new(
        "permutohedron",
        "The permutohedron has a corner for each permutation. An edge joins two corners if a swap \
         of neighbours turns one into the other.",
    ),
    Term::new(
        "short cut",
        "A short cut is a step that does not follow an edge, because it is more than a swap of \
         neighbours.",
    ),
    Term::new(
        "SJT",
        "SJT is short for Steinhaus–Johnson–Trotter, the order that only swaps neighbours.",
    ),
];
