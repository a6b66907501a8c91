//! One row of a file.

use super::amount::is_amount;

pub(super) struct Row {
    /// As a spreadsheet counts: from 1, and empty rows too.
    pub number: usize,
    /// Trimmed, and without the empty ones at the end.
    pub cells: Vec<String>,
}

impl Row {
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    pub fn amounts(&self) -> usize {
        self.cells.iter().filter(|cell| is_amount(cell)).count()
    }

    /// Whether it has as many numbers as a task.
    pub fn is_like_a_task(&self) -> bool {
        self.amounts() >= 4
    }
}
