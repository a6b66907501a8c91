//! Backtracking: the tree of recursive calls, walked one choice at a time.
//!
//! [`Tree`] knows the shape, and [`Search`] walks it.

mod call_tree;
mod census;
mod error;
mod memo;
mod moment;
mod params;
mod prefix_test;
mod program;
mod questions;
mod ruled;
mod search;
mod sentences;
mod trace;
mod tree;
mod walkthrough;
mod work;

pub use error::RecursionError;
pub use moment::{Moment, StackFrame};
pub use params::{Method, RecursionParams};
pub use prefix_test::Cut;
pub use ruled::Ruled;
pub use search::Search;
pub use trace::Action;
pub use tree::{Algorithm, Branch, BranchKind, Tree};
pub use work::Work;

use crate::model::glossary::Term;

pub const TERMS: &[Term] = &[
    Term::new(
        "backtracking",
        "Backtracking makes a choice, explores everything that follows from it, and then undoes it \
         to try the next choice.",
    ),
    Term::new(
        "call",
        "A call is one run of a function, with its own variables. Each node of the tree is a call.",
    ),
    Term::new("caller", "The caller is the call that started this one. It is one level higher."),
    Term::new(
        "call stack",
        "The call stack holds the calls that have started and not yet returned. Only the newest \
         one is running.",
    ),
    Term::new("path", "The path is the list of the items that have been chosen so far."),
    Term::new("branch", "A branch is a node of the tree, together with everything under it."),
    Term::new("leaf", "A leaf is a call that makes no further call. It outputs one result."),
    Term::new("pruned", "A branch is pruned when it is left out, because it can output nothing."),
    Term::new(
        "cut",
        "A branch is cut, or pruned, when its path already breaks a rule, so that nothing under it is tried.",
    ),
    Term::new(
        "dead end",
        "A dead end is a branch that breaks no rule at first, and yet outputs nothing.",
    ),
];
