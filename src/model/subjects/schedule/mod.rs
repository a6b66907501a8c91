//! The task problem of Thanh, Loan and Ham, "From Permutations to Iterative Permutations",
//! section V: do one task a day, in the order that earns the most.
//!
//! A *schedule* gives the index of the task done on each day. Days count from 0 in the code, and
//! from 1 for people and in deadlines. Earnings are whole numbers of a problem's smallest decimal
//! place, which [`Problem::money`] turns back into money.

mod assignment;
mod column;
mod draft;
mod error;
mod files;
mod findings;
pub mod import;
pub mod job;
mod money;
mod params;
mod problem;
mod reports;
mod search;
mod search_plan;
pub mod sentences;
mod solve;
mod task;
mod text;

pub use column::Column;
pub use draft::{Draft, TABLE_KEYS};
pub use error::{CellError, CellProblem, ScheduleError};
pub use findings::{Bar, Findings};
pub use money::Money;
pub use params::{EXAMPLES, Example, Method, ScheduleParams, Shown, Split};
pub use problem::{EXAMPLE, Problem};
pub use reports::Reports;
pub use search_plan::SearchPlan;
pub use solve::solve;
pub use task::{Cells, MAX_DAYS, Task};
