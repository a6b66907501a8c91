//! Why a file of tasks cannot be read. Rows and columns count from 1, as a spreadsheet's do.

use crate::model::{link::InputError, schedule::CellProblem};

const COLUMNS: &str = "Task, Quantity, Deadline, Award and Penalty";

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ImportError {
    #[error("That is too large to import: the limit is 1 MB.")]
    TooLarge,
    #[error("This is a workbook or an archive. Save the sheet as CSV, or paste its cells.")]
    Workbook,
    #[error("This file is in UTF-32. Please save it as UTF-8.")]
    Utf32,
    #[error("This is not a text file. Tasks come as CSV, or as cells that you paste.")]
    NotText,
    #[error("Row {row} is not valid {encoding}. Choose the file’s encoding, or save it as UTF-8.")]
    Damaged { row: usize, encoding: &'static str },
    #[error(
        "Row {row} is not in UTF-8, and does not look Western European. Choose the file’s encoding."
    )]
    UnknownEncoding { row: usize },
    #[error("There is nothing to import: it is empty.")]
    Empty,
    #[error("No tasks were found. A row is {COLUMNS}, between commas, semicolons or tabs.")]
    NoTable,
    #[error("There are no tasks below the header.")]
    OnlyHeader,
    #[error("Row {row}, the header, has no column {title}. The columns are {COLUMNS}.")]
    MissingColumn { row: usize, title: &'static str },
    #[error(
        "Row {row}, columns {first} and {second}: both could be {title}. Please rename or remove one."
    )]
    RepeatedColumn { row: usize, first: usize, second: usize, title: &'static str },
    #[error(
        "Row {row}, column {column}: “{text}” is not a column that is known here. The columns are {COLUMNS}."
    )]
    UnknownColumn { row: usize, column: usize, text: String },
    #[error(
        "Row {row}, column {column}: a cell is missing. With no header, a row is {COLUMNS}, between commas, semicolons or tabs."
    )]
    MissingCell { row: usize, column: usize },
    #[error(
        "Row {row}, column {column}: “{text}” is one cell too many. A name or a number with a comma in it needs quotes."
    )]
    ExtraCell { row: usize, column: usize, text: String },
    #[error("Row {row}, column {column}: a quote is opened and never closed.")]
    UnclosedQuote { row: usize, column: usize },
    #[error("Row {row}, column {title}: {cause}")]
    Cell { row: usize, title: String, cause: CellProblem },
}

impl InputError for ImportError {}
