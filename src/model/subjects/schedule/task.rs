//! One row of the table of tasks.

use super::{CellError, CellProblem, Column, Money, money::DecimalMark};
use crate::model::link::excerpt;

/// The most task-days in a problem.
pub const MAX_DAYS: usize = 2000;
const MAX_DEADLINE: usize = 100_000;
const MAX_NAME_CHARS: usize = 200;

/// A row as text, in the order of [`Column::ALL`].
pub type Cells = [String; 5];

/// A kind of task, which takes one day each time that it is done.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Task {
    /// Empty where the task goes by its number.
    pub name: String,
    pub quantity: usize,
    /// The day on which it earns nothing.
    pub deadline: usize,
    /// Earned for each day early.
    pub award: Money,
    /// Lost for each day late.
    pub penalty: Money,
}

impl Task {
    /// Reads the row of index `task`.
    pub(super) fn read(task: usize, cells: &Cells, marks: DecimalMark) -> Result<Self, CellError> {
        let fault = |column, cause| CellError { task, column, cause };
        let amount = |column: Column| {
            Money::read(&cells[column as usize], marks).map_err(|cause| fault(column, cause))
        };
        let whole = |column: Column, least: usize, most: usize| {
            let text = cells[column as usize].trim();
            match amount(column) {
                Ok(Money { units, places: 0 }) if (least as i64..=most as i64).contains(&units) => {
                    Ok(units as usize)
                }
                // An empty or ambiguous cell has a better cause to give.
                Err(fault) if text.is_empty() || Money::read(text, DecimalMark::Point).is_ok() => {
                    Err(fault)
                }
                _ => {
                    Err(fault(column, CellProblem::NotBetween { text: excerpt(text), least, most }))
                }
            }
        };
        Ok(Self {
            name: name(task, &cells[0]).map_err(|cause| fault(Column::Name, cause))?,
            quantity: whole(Column::Quantity, 1, MAX_DAYS)?,
            deadline: whole(Column::Deadline, 0, MAX_DEADLINE)?,
            award: amount(Column::Award)?,
            penalty: amount(Column::Penalty)?,
        })
    }

    pub fn cells(&self) -> Cells {
        [
            self.name.clone(),
            self.quantity.to_string(),
            self.deadline.to_string(),
            self.award.to_string(),
            self.penalty.to_string(),
        ]
    }
}

/// `text` on one line. A name that is only the task's number counts as none.
fn name(task: usize, text: &str) -> Result<String, CellProblem> {
    let words = text.split(is_blank).filter(|word| !word.is_empty());
    let name = words.collect::<Vec<_>>().join(" ");
    if name.contains(char::is_control) {
        return Err(CellProblem::ControlCharacter);
    }
    if name.chars().count() > MAX_NAME_CHARS {
        return Err(CellProblem::LongName);
    }
    Ok(if name == (task + 1).to_string() { String::new() } else { name })
}

/// White space, and the marks of no width that come along with pasted text.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')
}
