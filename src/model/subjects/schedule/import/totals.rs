//! Rows that add the table up, and are no tasks.

use super::{columns::title_words, row::Row};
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
    let first_cell = row.cells.iter().find(|cell| !cell.is_empty());
    let name = first_cell.map(|cell| title_words(cell).concat()).unwrap_or_default();
    let is_among = |names: &str| names.split(' ').any(|known| known == name);
    let (is_long, is_short) = (is_among(LONG_NAMES), is_among(SHORT_NAMES));
    let is_sum = |column: Column| {
        let read = |cells: &Cells| cells[column as usize].parse::<u32>().ok().map(u64::from);
        tasks.iter().map(read).sum::<Option<u64>>().is_some_and(|sum| Some(sum) == read(cells))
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
