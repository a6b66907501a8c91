//! GENPER, the linear array of Lin, "Parallel algorithm for generating permutations on linear
//! array", simulated register by register.
//!
//! As in the paper, the processing elements (PEs) are numbered from 1, and registers hold the items
//! 1 to n. Rows that go in or come out are symbols from 0, as in the rest of the library.

pub mod job;
mod machine;
pub mod narration;
mod params;
mod pe;
mod questions;
mod record;
mod run;
mod snapshot;
pub mod table;
mod walkthrough;
pub mod working;

use crate::model::{
    code::{Code, include_code},
    glossary::Term,
};
pub use machine::Machine;
pub use params::{GenperError, GenperParams};
pub use pe::{Line, Pe, Register, Statement, Wires};
pub use run::{Run, RunError, header_of};
pub use snapshot::Snapshot;
pub use walkthrough::{GenperWalkthrough, Simulation};

pub const CODE: Code = include_code!("genper", Verilog => "genper.v");

pub const TERMS: &[Term] = &[
    Term::new(
        "PE",
        "A PE, or processing element, is a tiny processor. PE(2) is the second from the left, and \
         it outputs the second item of every permutation.",
    ),
    Term::new("register", "A register is a small memory in a processor. It holds one number."),
    Term::new(
        "tick",
        "A tick is one beat of the clock. In each tick, every PE runs its program once.",
    ),
    Term::new(
        "header",
        "A header is a permutation that ends in the greatest item, n. It is the first permutation \
         of a cycle.",
    ),
    Term::new(
        "cycle",
        "A cycle is a header and the permutations that come from it when 1 is added to every item, \
         again and again. After n comes 1.",
    ),
    Term::new(
        "wave",
        "A wave is a number that moves left through the Y registers. It adds 1 to each T that it \
         passes. A T that equals the wave’s number starts again at 1.",
    ),
    Term::new(
        "flag",
        "The flag is a 1 that moves left through the Z and X registers. A PE may start a wave only \
         in the tick in which it receives the flag.",
    ),
    Term::new(
        "carry",
        "A carry is an extra wave, started by a PE other than the last one. It is like the carry \
         when you count from 19 to 20.",
    ),
    Term::new(
        "host",
        "The host is the computer to which the line of PEs is connected. It sends the last PE a \
         flag once in each cycle.",
    ),
];
