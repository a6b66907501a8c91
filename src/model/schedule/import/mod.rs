//! Reading a table of tasks as people save or paste it. Where a file can be read in two ways, the
//! error names the row, the column and the cause.

mod amount;
mod decode;
mod encoding;
mod layout;
mod rows;

use super::{Cells, Column, MAX_DAYS, Problem, money::Marks};
use crate::model::list::export::uncell;
use amount::undress;
use layout::{Layout, is_header, too_wide};
use rows::Row;

pub const MAX_FILE_BYTES: usize = 1 << 20;
pub const TOO_LARGE: &str = "That is too large to import: the limit is 1 MB.";

/// Reads a CSV file or pasted cells. An error is a sentence for the user.
pub fn import(bytes: &[u8]) -> Result<Problem, String> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(TOO_LARGE.into());
    }
    let (rows, separator) = rows::rows(&decode::decode(bytes)?)?;
    let (mut layout, body) = find_table(&rows)?;
    let mut table = Table::default();
    for row in body {
        if is_header(row) {
            // Two files joined, or the paper's second line of symbols.
            layout = Layout::from_header(row)?;
        } else if table.rows.len() <= MAX_DAYS {
            table.push(row, &layout)?;
        }
    }
    if table.rows.is_empty() {
        return Err("There are no tasks below the header.".into());
    }
    Problem::read(&table.rows, table.marks(separator)).map_err(|fault| {
        let (number, titles) = &table.origins[fault.task];
        format!("Row {number}, column {}: {}", titles[fault.column as usize], fault.cause)
    })
}

/// The table's columns, and its rows without the title and the header.
fn find_table(rows: &[Row]) -> Result<(Layout, &[Row]), String> {
    let above = &rows[..rows.iter().position(Row::is_like_a_task).unwrap_or(rows.len())];
    // A title may hold the names of a few columns, so the first header that works counts.
    let headers = above.iter().enumerate().filter(|(_, row)| is_header(row));
    let mut failure = None;
    for (at, header) in headers {
        match Layout::from_header(header) {
            Ok(layout) => return Ok((layout, &rows[at + 1..])),
            Err(error) => failure = Some(error),
        }
    }
    let is_title = |row: &Row| row.filled() < 4 && row.amounts() == 0;
    match (failure, rows.iter().position(|row| !is_title(row))) {
        (Some(error), _) => Err(error),
        (_, Some(start)) => Ok((Layout::without_header(&rows[start..])?, &rows[start..])),
        _ if rows.is_empty() => Err("There is nothing to import: it is empty.".into()),
        _ => Err("No tasks were found. A row is Task, Quantity, Deadline, Award and Penalty, \
            between commas, semicolons or tabs."
            .into()),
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
    fn push(&mut self, row: &Row, layout: &Layout) -> Result<(), String> {
        if let Some(extra) = (layout.width..row.cells.len()).find(|&at| !row.cell(at).is_empty()) {
            return Err(too_wide(row, extra));
        }
        let mut cells = layout.places.map(|place| place.map_or("", |at| row.cell(at)).to_string());
        let refuse = |column: usize, cause: &str| {
            Err(format!("Row {}, column {}: {cause}", row.number, layout.titles[column]))
        };
        let label = row.cells.iter().find(|cell| !cell.is_empty()).map(|cell| cell.to_lowercase());
        let is_sum = matches!(label.as_deref(), Some("total" | "totals" | "total:" | "sum"));
        if is_sum && self.is_summed_up_by(&cells) {
            return match cells[Column::Deadline as usize].is_empty() {
                true => Ok(()),
                false => refuse(0, "this may be a task or a row of totals. Remove or rename it."),
            };
        }
        cells[0] = uncell(&cells[0]).into();
        for (column, cell) in cells.iter_mut().enumerate().skip(1) {
            let (number, currency) = undress(cell);
            let is_money = column >= Column::Award as usize;
            if currency.is_empty() || is_money {
                *cell = number;
            }
            if is_money && self.currency.is_empty() {
                self.currency = currency;
            } else if is_money && !currency.is_empty() && currency != self.currency {
                let earlier = &self.currency;
                return refuse(
                    column,
                    &format!("this is in {currency}, but an earlier amount is in {earlier}."),
                );
            }
        }
        self.rows.push(cells);
        self.origins.push((row.number, layout.titles.clone()));
        Ok(())
    }

    /// Whether `cells` have no deadline, or the sum of the deadlines and of the quantities so far.
    fn is_summed_up_by(&self, cells: &Cells) -> bool {
        let is_sum = |column: Column| {
            let read = |cells: &Cells| cells[column as usize].parse::<u32>().ok().map(u64::from);
            self.rows
                .iter()
                .map(read)
                .sum::<Option<u64>>()
                .is_some_and(|sum| Some(sum) == read(cells))
        };
        cells[Column::Deadline as usize].is_empty()
            || self.rows.len() > 1 && is_sum(Column::Quantity) && is_sum(Column::Deadline)
    }

    /// The file's decimal mark, from the numbers that can be read in only one way.
    fn marks(&self, separator: u8) -> Marks {
        let numbers = self.rows.iter().flat_map(|cells| &cells[1..]);
        let mut shown = numbers.filter_map(|number| Marks::shown_by(number));
        match shown.next() {
            Some(marks) if shown.all(|other| other == marks) => marks,
            None if separator == b',' => Marks::Plain,
            _ => Marks::Unknown,
        }
    }
}
