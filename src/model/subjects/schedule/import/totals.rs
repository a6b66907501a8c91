//! Rows that add the table up, and are no tasks.

use super::{amount::strip_currency, columns::title_words, row::Row};
use crate::model::schedule::{Cells, Column};

/// Names of such a row that a task might have too, without their spaces.
const SHORT_NAMES: &str = "total totals sum sums totale totaal suma summa summe somme gesamt \
    overall all итого 合计 总计 合計 總計 합계";
/// Names that leave little doubt.
const LONG_NAMES: &str = "grandtotal grandtotals grandsum subtotal subtotals overalltotal sumtotal \
    totalsum totalall alltasks gesamtergebnis gesamtsumme totalgénéral totalgeneral";

#[derive(PartialEq)]
pub(super) enum RowKind {
    Task,
    Totals,
    /// It could be either.
    Unclear,
}

/// What `row`, with these `cells`, is when it comes below `tasks`.
pub(super) fn kind(row: &Row, cells: &Cells, tasks: &[Cells]) -> RowKind {
    // The word may stand in the column of names, or in any other that comes first.
    let first_cell = row.cells.iter().find(|cell| !cell.is_empty()).unwrap_or(&cells[0]);
    let words = [first_cell, &cells[0]].map(|cell| title_words(cell).concat());
    let is_among = |names: &str| names.split(' ').any(|name| words.iter().any(|word| word == name));
    let (is_long, is_short) = (is_among(LONG_NAMES), is_among(SHORT_NAMES));
    let is_sum = |column: Column| {
        let read = |cells: &Cells| whole_number(&cells[column as usize]);
        // A sum of the whole column counts any subtotals too, and so everything twice.
        let sums = tasks.iter().map(read).sum::<Option<u64>>().map(|sum| [sum, 2 * sum]);
        sums.zip(read(cells)).is_some_and(|(sums, given)| sums.contains(&given))
    };
    if !is_long && !is_short {
        return RowKind::Task;
    }
    if cells[Column::Deadline as usize].is_empty() {
        return RowKind::Totals;
    }
    match (is_sum(Column::Quantity), is_sum(Column::Deadline)) {
        (true, true) if is_long => RowKind::Totals,
        (true, false) if is_long => RowKind::Unclear,
        (true, true) if tasks.len() > 1 => RowKind::Unclear,
        _ => RowKind::Task,
    }
}

/// `7`, `7.0` or `7 days`.
fn whole_number(cell: &str) -> Option<u64> {
    let number = strip_currency(cell).0;
    let (whole, decimals) = number.split_once(['.', ',']).unwrap_or((&number, ""));
    whole.parse::<u32>().ok().filter(|_| decimals.bytes().all(|digit| digit == b'0')).map(u64::from)
}
