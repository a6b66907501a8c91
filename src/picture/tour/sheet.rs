//! A few lines of a table.

use crate::{
    model::{
        items::text_width,
        tour::steps::{Mark, Sheet},
    },
    picture::{Node, Rect, group, line, rect_at, rounded, text},
};

const MIN_PITCH: f64 = 24.0;
const MAX_ROWS: usize = 12;
const MAX_TYPE_SIZE: f64 = 18.0;

/// The number of rows that fit under the heading.
pub(super) fn rows_in(area: Rect) -> usize {
    ((area.height() / MIN_PITCH) as usize).saturating_sub(1).clamp(3, MAX_ROWS)
}

pub(super) fn draw<A>(Sheet(rows): &Sheet, area: Rect) -> Node<A> {
    let pitch = area.height() / (rows_in(area) + 1) as f64;
    let widest =
        |column: usize| rows.iter().map(|row| text_width(&row[column].0)).fold(1.6, f64::max);
    // All columns but the first have one width, in em.
    let (first, columns) = (widest(0) + 1.0, rows[0].len() - 1);
    let other = (1..=columns).map(widest).fold(0.0, f64::max) + 0.5;
    let size =
        (area.width() / (first + other * columns as f64)).min(MAX_TYPE_SIZE).min(0.62 * pitch);
    let width = ((area.width() - first * size) / columns as f64).min(5.0 * size);
    let left = area.center().x - (first * size + width * columns as f64) / 2.0;
    let mut sheet = group("sheet").child(line(
        "rule",
        left,
        area.y0 + pitch,
        2.0 * area.center().x - left,
        area.y0 + pitch,
    ));
    for (index, row) in rows.iter().enumerate() {
        let (top, class) = (area.y0 + index as f64 * pitch, if index == 0 { "soft" } else { "" });
        sheet.push(text(class, left, top + pitch / 2.0, size, &row[0].0).class_if(true, "start"));
        for (column, (words, mark)) in
            row[1..].iter().enumerate().filter(|cell| !cell.1.0.is_empty())
        {
            let cell = rect_at(left + first * size + column as f64 * width, top, width, pitch);
            match mark {
                Mark::Plain => {}
                Mark::New => sheet.push(rounded("new", cell.inset(-1.5), 4.0)),
                Mark::Used => sheet.push(rounded("used", cell.inset(-1.5), 4.0)),
            }
            let words = text(class, cell.center().x, cell.center().y, size, words);
            sheet.push(words.class_if(*mark == Mark::New, "bold"));
        }
    }
    sheet.part("sheet")
}
