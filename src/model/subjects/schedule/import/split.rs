//! Splitting text into rows of cells.

use super::{ImportError, columns::is_header, row::Row};
use crate::model::schedule::task::is_blank;

/// The rows that hold anything, and the separator that makes most sense of them.
pub(super) fn rows(text: &str) -> Result<(Vec<Row>, u8), ImportError> {
    let read = |separator: u8| {
        let (text, unclosed) = without_padding(text, separator.into());
        (split(&text, separator), separator, unclosed)
    };
    let sense = |(rows, ..): &(Vec<Row>, u8, bool)| {
        let tasks = rows.iter().filter(|row| row.is_like_a_task()).count();
        (tasks, rows.iter().any(is_header), rows.iter().map(Row::amounts).sum::<usize>())
    };
    // Of equals the last wins: a comma may be a decimal comma, and a tab is never part of a cell.
    let (rows, separator, unclosed) =
        b",;\t".map(read).into_iter().max_by_key(sense).expect("there are three readings");
    match rows.last() {
        // The reader has taken the rest of the file for one cell.
        Some(Row { number, cells }) if unclosed => {
            Err(ImportError::UnclosedQuote { row: *number, column: cells.len() })
        }
        _ => Ok((rows, separator)),
    }
}

fn split(text: &str, separator: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut rows, mut number) = (Vec::new(), 0);
    for record in reader.records().flatten() {
        // The reader passes over empty lines in silence.
        let start = record.position().map_or(0, |position| position.byte() as usize);
        number += 1 + text.as_bytes()[start..].iter().take_while(|&&byte| byte == b'\n').count();
        let mut cells: Vec<String> =
            record.iter().map(|cell| cell.trim_matches(is_blank).into()).collect();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        let row = Row { number, cells };
        let is_comment = row.cell(0).starts_with('#') && row.amounts() == 0 && !is_header(&row);
        if !row.cells.is_empty() && !is_comment {
            rows.push(row);
        }
    }
    rows
}

/// Drops the blanks before each cell, which would hide its opening quote from the reader, and says
/// whether the text ends within quotes.
fn without_padding(text: &str, separator: char) -> (String, bool) {
    let (mut kept, mut at_start, mut quoted, mut closed) = (String::new(), true, false, false);
    for c in text.chars() {
        let ends_cell = !quoted && (c == separator || c == '\n');
        if at_start && !ends_cell && is_blank(c) {
            continue;
        }
        // Two quotes in a row close the cell and open it again.
        let toggles = c == '"' && (at_start || quoted || closed);
        (at_start, closed, quoted) = (ends_cell, toggles && quoted, quoted != toggles);
        kept.push(c);
    }
    (kept, quoted)
}
