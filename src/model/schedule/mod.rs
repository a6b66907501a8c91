//! The task problem of Thanh, Loan and Ham, "From Permutations to Iterative Permutations",
//! section V: do one task a day, in the order that earns the most.
//!
//! A *schedule* gives the index of the task done on each day. Days count from 0 in the code, and
//! from 1 for people and in deadlines. Earnings are whole numbers of a problem's smallest decimal
//! place, which [`Problem::money`] turns back into money.

mod files;
mod findings;
mod import;
pub mod job;
mod money;
mod plan;
mod problem;
mod search;
mod solve;
mod task;
mod text;

pub use findings::{Bar, Findings};
pub use import::{MAX_FILE_BYTES, TOO_LARGE, import};
pub use money::Money;
pub use plan::{ASSUMED_RATE, Plan};
pub use problem::{EXAMPLE, MAX_DAYS, Problem};
pub(crate) use search::Walk;
pub use solve::solve;
pub(crate) use solve::solve_sample;
pub use task::{Cells, Column, Fault, Task};
