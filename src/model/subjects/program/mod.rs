//! A student's own program: finding its function, checking it, and playing its run.
//!
//! A [`Runner`] only runs the program and hands back text. All the judging is here.

mod call;
mod cases;
mod causes;
mod check;
mod edit;
mod fairness;
mod input;
mod judge;
mod outputs;
mod params;
mod playback;
mod report;
pub mod runner;
mod value;

use crate::model::glossary::Term;
pub use call::{Argument, Call};
pub use cases::{MAX_SIZE, cases};
pub use causes::Cause;
pub use check::Checker;
pub use edit::edit_link;
pub use fairness::{Tally, surprise};
pub use input::Input;
pub use judge::{Judgement, Mark};
pub use outputs::{Outputs, Row};
pub use params::{ProgramError, ProgramLanguage, ProgramParams, Task};
pub use playback::Playback;
pub use report::{Report, Verdict};
pub use value::{Contents, Variable};

pub const TERMS: &[Term] = &[
    Term::new("row", "A row is one arrangement of the items that a program gives."),
    Term::new(
        "foreign",
        "A foreign row is not a permutation of the input: it lacks an item, or has one too many.",
    ),
    Term::new("fair", "A shuffle is fair if every permutation is equally likely."),
];
