//! The travelling salesman problem: find the shortest closed tour through some cities.
//!
//! A *tour* lists every city once. It starts at city 0, its *home*, and returns there from its last
//! city. Cities count from 0 in the code, and from 1 for people.

mod cities;
mod edit;
mod error;
mod exhaustive;
pub mod forecast;
mod import;
pub mod job;
mod method;
mod params;
mod pruned;
pub mod results;
mod stage;
pub mod steps;
mod table;

use crate::model::glossary::Term;
pub use cities::{Cities, City, Distances, MAX_CITIES, MIN_CITIES, Tour, written};
pub use edit::Edit;
pub use error::{CitiesError, TourError};
pub use import::{MAX_FILE_BYTES, decode};
pub use method::Method;
pub use params::TourParams;
pub use stage::Stage;

pub const TERMS: &[Term] = &[
    Term::new("tour", "A tour starts at city 1, visits every other city once, and returns."),
    Term::new(
        "bound",
        "The bound of a path is a length that no tour which starts with that path can beat.",
    ),
    Term::new(
        "branch and bound",
        "Branch and bound is backtracking that cuts a branch when its bound shows that it cannot \
         beat the best answer so far.",
    ),
    Term::new(
        "spanning tree",
        "A minimum spanning tree is the shortest network of roads that joins some cities.",
    ),
    Term::new(
        "dynamic programming",
        "Dynamic programming solves each small problem once, keeps its answer in a table, and \
         builds the answers to larger problems from the table.",
    ),
    Term::new("pivot", "A pivot is the first permutation of a worker’s share of the list."),
];
