//! A block of a spreadsheet's cells that is pasted into the table, at one of its cells.

use super::{MAX_FILE_BYTES, amount::strip_currency, columns::is_header, row::Row, split};
use crate::model::{
    csv::uncell,
    link::InputError,
    schedule::{Column, Draft, MAX_DAYS},
    words::grouped,
};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum PasteError {
    #[error(
        "The pasted cells are {width} columns wide, so they do not fit from the column {}. Paste \
         them further left.",
        column.title()
    )]
    TooWide { width: usize, column: Column },
    #[error("The pasted cells would make more than {} tasks, which is the limit.", grouped(&MAX_DAYS))]
    TooLong,
}

impl InputError for PasteError {}

/// Cells between tabs, in rows.
pub struct Block(Vec<Row>);

impl Block {
    /// The cells of `text`, unless it is a table to be imported whole: one with a header, with more
    /// columns than ours, or with another separator than tabs.
    pub fn read(text: &str) -> Option<Self> {
        if text.len() > MAX_FILE_BYTES {
            return None;
        }
        let (rows, separator) = split::rows(text).ok()?;
        if rows.iter().any(|row| is_header(row) || separator != b'\t' && row.is_like_a_task()) {
            return None;
        }
        let mut reader = csv::ReaderBuilder::new();
        reader.delimiter(b'\t').has_headers(false).flexible(true);
        let row = |(record, number): (csv::StringRecord, usize)| Row {
            number,
            cells: record.iter().map(|cell| cell.trim().into()).collect(),
        };
        // The reader would pass over an empty line, and so move a column's later cells up.
        let lines = text.trim_end_matches(['\r', '\n']).lines();
        let text: Vec<_> = lines.map(|line| if line.is_empty() { " " } else { line }).collect();
        let text = text.join("\n");
        let block = Self(
            reader.from_reader(text.as_bytes()).records().flatten().zip(1..).map(row).collect(),
        );
        (block.width() <= Column::ALL.len()).then_some(block)
    }

    fn width(&self) -> usize {
        self.0.iter().map(|row| row.cells.len()).max().unwrap_or(0)
    }

    /// Fills `draft` downwards and to the right from one cell, and adds the tasks that are missing.
    pub fn paste(&self, draft: &mut Draft, task: usize, column: Column) -> Result<(), PasteError> {
        if column as usize + self.width() > Column::ALL.len() {
            return Err(PasteError::TooWide { width: self.width(), column });
        }
        if task + self.0.len() > MAX_DAYS {
            return Err(PasteError::TooLong);
        }
        for (task, row) in (task..).zip(&self.0) {
            if task == draft.rows.len() {
                draft.add_task();
            }
            for (&column, cell) in Column::ALL[column as usize..].iter().zip(&row.cells) {
                draft.rows[task][column as usize] = match (column, strip_currency(cell)) {
                    (Column::Name, _) => uncell(cell).into(),
                    (Column::Award | Column::Penalty, (number, _)) => number,
                    (_, (number, currency)) if currency.is_empty() => number,
                    _ => cell.clone(),
                };
            }
        }
        Ok(())
    }
}
