//! GENPER, the linear array of Lin, "Parallel algorithm for generating permutations on linear
//! array", simulated register by register.
//!
//! As in the paper, PEs are numbered from 1 and registers hold the items 1 to n. Rows that go in or
//! come out are symbols from 0, as in the rest of the library.

pub mod explain;
pub mod job;
mod machine;
mod pe;
pub(crate) mod record;
mod run;
mod scene;
pub mod working;

pub use machine::Machine;
pub use pe::{Line, Pe, Register, Statement, Wires};
pub use run::{Run, header_of};
pub use scene::Scene;
