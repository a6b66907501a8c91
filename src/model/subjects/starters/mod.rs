//! The starter sets of Karim, Ibrahim, Omar and Ahmad, *New Permutation Generation Under Exchange
//! Strategy*. Stage 1 grows a tree of starters, and stage 2 makes two columns of rows from each.

mod columns;
mod coverage;
mod frame;
mod method;
mod params;
mod trace;
mod tree;

pub use columns::{Column, Equivalent, TablePlace, column_a, rows_per_starter};
pub use coverage::Coverage;
pub use frame::{NodeState, StarterFrame, visible_range};
pub use method::{Method, Move};
pub use params::{Overview, Stages, StartersParams};
pub use trace::{line, walkthrough};
pub use tree::{Branch, Tree};

use crate::model::glossary::Term;

pub const TERMS: &[Term] = &[
    Term::new(
        "starter",
        "A starter is a permutation from which many others are made, by moving items and reading \
         backwards. Karim et al. call it a starter set.",
    ),
    Term::new(
        "mirror image",
        "The mirror image of a permutation is that permutation read backwards.",
    ),
    Term::new(
        "branch",
        "A branch is a permutation in the tree, with the starters that are made from it.",
    ),
    Term::new("slide", "To slide an item is to swap it with its right-hand neighbour."),
    Term::new(
        "rotate",
        "To rotate items left is to move the first of them to the end: 1 2 3 becomes 2 3 1.",
    ),
    Term::new(
        "EP",
        "EP (exchange permutation) is the paper’s name for the rows that come from sliding the \
         first item to the right.",
    ),
    Term::new(
        "CP",
        "CP (circular permutation) is the paper’s name for the rows that come from rotating the \
         whole row.",
    ),
    Term::new(
        "PGuES",
        "PGuES stands for Permutation Generation under Exchange Strategy. It slides items in both \
         stages.",
    ),
    Term::new("PERMUT1", "PERMUT1 rotates items in both stages."),
    Term::new("PERMUT2", "PERMUT2 slides items to make its starters, and rotates to make rows."),
];
