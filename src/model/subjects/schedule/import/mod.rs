//! Reading a table of tasks as people save or paste it. Where a file can be read in two ways, the
//! error names the row, the column and the cause.

mod amount;
mod block;
mod columns;
mod decode;
mod error;
mod markdown;
mod row;
mod split;
mod totals;

use super::{CellProblem, Cells, Column, MAX_DAYS, Problem, money::DecimalMark};
use crate::model::csv::uncell;
use amount::strip_currency;
pub use block::{Block, PasteError};
use columns::{Columns, is_header, too_wide};
pub use decode::{Decoder, Encoding, decode};
pub use error::ImportError;
use row::Row;
use totals::RowKind;

pub const MAX_FILE_BYTES: usize = 1 << 20;

/// Whether pasted text is more than one cell.
pub fn is_table(text: &str) -> bool {
    text.trim().contains(['\t', '\n', '\r'])
}

/// Reads pasted cells, or a file that [`decode`] has turned into text.
pub fn import(text: &str) -> Result<Problem, ImportError> {
    let text = markdown::without_markdown(&decode::with_plain_line_ends(text));
    let (rows, separator) = split::rows(&text)?;
    let (mut columns, body) = find_table(&rows)?;
    let mut table = Table::default();
    for row in body {
        if table.rows.is_empty() && columns.is_row_of_units(row) {
            continue;
        }
        if is_header(row) {
            // Two files joined, or the paper's second line of symbols.
            columns = Columns::from_header(row)?;
        } else if table.rows.len() <= MAX_DAYS {
            table.push(row, &columns)?;
        }
    }
    if table.rows.is_empty() {
        return Err(ImportError::OnlyHeader);
    }
    Problem::read(&table.rows, table.marks(separator)).map_err(|fault| {
        let (row, titles) = &table.origins[fault.task];
        ImportError::Cell {
            row: *row,
            title: titles[fault.column as usize].clone(),
            cause: fault.cause,
        }
    })
}

/// The table's columns, and its rows without the title and the header.
fn find_table(rows: &[Row]) -> Result<(Columns, &[Row]), ImportError> {
    let above = &rows[..rows.iter().position(Row::is_like_a_task).unwrap_or(rows.len())];
    // A title may hold the names of a few columns, so the first header that works counts.
    let headers = above.iter().enumerate().filter(|(_, row)| is_header(row));
    let mut failure = None;
    for (at, header) in headers {
        match Columns::from_header(header) {
            Ok(columns) => return Ok((columns, &rows[at + 1..])),
            Err(error) => failure = Some(error),
        }
    }
    let is_title = |row: &Row| row.filled() < 4 && row.amounts() == 0;
    match (failure, rows.iter().position(|row| !is_title(row))) {
        (Some(error), _) => Err(error),
        (_, Some(start)) => Ok((Columns::without_header(&rows[start..])?, &rows[start..])),
        _ if rows.is_empty() => Err(ImportError::Empty),
        _ => Err(ImportError::NoTable),
    }
}

/// The tasks' cells, with bare numbers.
#[derive(Default)]
struct Table {
    rows: Vec<Cells>,
    /// Each task's row in the file, and the titles of its columns.
    origins: Vec<(usize, Cells)>,
    currency: String,
}

impl Table {
    fn push(&mut self, row: &Row, columns: &Columns) -> Result<(), ImportError> {
        if let Some(extra) = (columns.width..row.cells.len()).find(|&at| !row.cell(at).is_empty()) {
            return Err(too_wide(row, extra));
        }
        let mut cells = columns.places.map(|place| place.map_or("", |at| row.cell(at)).to_string());
        let refuse = |column: usize, cause| {
            Err(ImportError::Cell { row: row.number, title: columns.titles[column].clone(), cause })
        };
        match totals::kind(row, &cells, &self.rows) {
            RowKind::Task => {}
            RowKind::Totals => return Ok(()),
            RowKind::Unclear => return refuse(0, CellProblem::MaybeTotals),
        }
        cells[0] = uncell(&cells[0]).into();
        for (column, cell) in cells.iter_mut().enumerate().skip(1) {
            let (number, currency) = strip_currency(cell);
            let is_money = column >= Column::Award as usize;
            if currency.is_empty() || is_money {
                *cell = number;
            }
            if is_money && self.currency.is_empty() {
                self.currency = currency;
            } else if is_money && !currency.is_empty() && currency != self.currency {
                let earlier = self.currency.clone();
                return refuse(column, CellProblem::MixedCurrencies { currency, earlier });
            }
        }
        self.rows.push(cells);
        self.origins.push((row.number, columns.titles.clone()));
        Ok(())
    }

    /// The file's decimal mark, from the numbers that can be read in only one way.
    fn marks(&self, separator: u8) -> DecimalMark {
        let numbers = self.rows.iter().flat_map(|cells| &cells[1..]);
        let mut shown = numbers.filter_map(|number| DecimalMark::shown_by(number));
        match shown.next() {
            Some(marks) if shown.all(|other| other == marks) => marks,
            None if separator == b',' => DecimalMark::PointIfAny,
            _ => DecimalMark::Unknown,
        }
    }
}
