//! The n queens problem: put n queens on an n × n board so that no two attack each other.
//!
//! A solution has one queen in each row and in each column, so it is a permutation: the column of
//! each row's queen. Rows and columns count from 0 in the code, and from 1 for people.

mod board;
mod count;
pub mod job;
mod moment;
mod params;
mod search;
mod sentences;

use crate::model::{
    code::{Code, include_code},
    glossary::Term,
};
pub use board::{Board, Line, Square};
pub use moment::{Action, Moment};
pub use params::{MAX_QUEENS, MAX_STEPPED, QueensError, QueensParams};
pub use search::Search;

pub const CODE: Code = include_code!(@files "queens",
    Pseudocode => "pseudocode.txt",
    Python => "queens.py",
    JavaScript => "queens.js",
    Cpp => "queens.cpp");

pub const TERMS: &[Term] = &[
    Term::new("attack", "A queen attacks every square in its row, its column and its diagonals."),
    Term::new("safe", "A square is safe if no queen on the board attacks it."),
    Term::new("dead end", "A dead end is a board whose next row has no safe square."),
    Term::new(
        "backtracking",
        "Backtracking makes one choice after another, and undoes the latest choice when it leads \
         nowhere.",
    ),
    Term::new("node", "A node is one box of the search tree. Here it is one queen that is placed."),
];
