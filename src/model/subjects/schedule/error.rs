//! What can be wrong with a table of tasks, or with a link to one.

use super::Column;
use crate::model::{
    link::{InputError, LinkError},
    words::{counted, grouped},
};

/// Why one cell cannot be used. Its text follows the name of the cell.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum CellProblem {
    #[error("the cell is empty, and needs a number.")]
    Empty,
    #[error("“{0}” is not a number.")]
    NotANumber(String),
    #[error("“{text}” is ambiguous. Write {thousands} for thousands, or {decimals} for decimals.")]
    Ambiguous { text: String, thousands: String, decimals: String },
    #[error("“{0}” is negative. Write it without a sign: a penalty is taken off anyway.")]
    Negative(String),
    #[error("“{0}” has too many decimals: the limit is 9.")]
    TooManyDecimals(String),
    #[error("“{0}” is too large, and could overflow: the limit is 17 digits.")]
    TooManyDigits(String),
    #[error("“{text}” is not a whole number from {least} to {}.", grouped(most))]
    NotBetween { text: String, least: usize, most: usize },
    #[error("the name holds an invisible control character.")]
    ControlCharacter,
    #[error("the name is too long: the limit is 200 characters.")]
    LongName,
    #[error("that makes too many days of work: the limit is 2,000 task-days.")]
    TooManyDays,
    #[error("there are no tasks.")]
    NoTasks,
    #[error(
        "this amount is too large: a total could overflow. The limit is 17 digits, decimals included."
    )]
    TotalOverflows,
    #[error("this may be a task or a row of totals. Remove or rename it.")]
    MaybeTotals,
    #[error("this is in {currency}, but an earlier amount is in {earlier}.")]
    MixedCurrencies { currency: String, earlier: String },
}

/// The cell that keeps a table from being a problem, and why.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("Row {}, column {}: {cause}", task + 1, column.title())]
pub struct CellError {
    /// The index of the task.
    pub task: usize,
    pub column: Column,
    pub cause: CellProblem,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ScheduleError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error(transparent)]
    Cell(#[from] CellError),
    #[error("Row {row} of tasks must be quantity,deadline,award,penalty, not “{text}”.")]
    NotATask { row: usize, text: String },
    #[error("tasks is empty. Each task is quantity,deadline,award,penalty.")]
    NoTasks,
    #[error("There are too many names for {}.", counted(.0, "task", "tasks"))]
    TooManyNames(usize),
    #[error("schedule takes task numbers from 1 to {tasks}, not “{text}”.")]
    UnknownTask { tasks: usize, text: String },
    #[error(
        "schedule gives task {task} {}, but its quantity is {quantity}.",
        counted(days, "day", "days")
    )]
    WrongQuantity { task: usize, days: usize, quantity: usize },
    #[error("An exhaustive search takes at most 200 task-days, and here there are {}.", grouped(.0))]
    TooLongToSearch(usize),
    #[error("The range to search is not one of these tasks’ schedules.")]
    ForeignRange,
}

impl InputError for CellError {}

impl InputError for ScheduleError {
    fn is_blank(&self) -> bool {
        matches!(self, Self::Link(error) if error.is_blank())
    }
}
