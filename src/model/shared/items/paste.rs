//! Text from the clipboard, as one line for a field.

use super::readings::unambiguous_text;
use crate::{
    MAX_INPUT_CHARS,
    engine::items::{
        chars::{is_cell_break, is_comma, trim, without_direction_marks},
        wrapper::unwrap,
    },
};

/// The text to insert for a paste. Spreadsheet cells become one item each, whatever they hold. A
/// list that only runs over several lines, as in source code, is put on one line.
pub fn pasted(clipboard: &str) -> String {
    let text = without_direction_marks(clipboard);
    if !trim(&text).contains(is_cell_break) {
        return text.replace(is_cell_break, "");
    }
    if text.chars().count() > MAX_INPUT_CHARS {
        // The field will say that it is too long.
        return text;
    }
    let lines: Vec<_> =
        text.split(is_cell_break).map(trim).filter(|line| !line.is_empty()).collect();
    let is_continued = lines[..lines.len() - 1].iter().all(|line| line.ends_with(is_comma));
    if is_continued || unwrap(trim(&text)).is_some() {
        return lines.join(" ");
    }
    let cells = cells(&text);
    unambiguous_text(&cells.iter().map(String::as_str).collect::<Vec<_>>(), ", ")
}

/// The cells that are not empty. A spreadsheet quotes a cell that holds a line end or a quote.
fn cells(text: &str) -> Vec<String> {
    let (mut cells, mut rest) = (Vec::new(), text);
    while !rest.is_empty() {
        let (cell, after) = quoted_cell(rest).unwrap_or_else(|| {
            let (cell, after) = rest.split_once(is_cell_break).unwrap_or((rest, ""));
            (cell.into(), after)
        });
        let lines = cell.split(is_cell_break).map(trim).filter(|line| !line.is_empty());
        cells.push(lines.collect::<Vec<_>>().join(" "));
        rest = after;
    }
    cells.retain(|cell| !cell.is_empty());
    cells
}

/// The quoted cell that `text` starts with, and the text after it.
fn quoted_cell(text: &str) -> Option<(String, &str)> {
    let (mut cell, mut rest) = (String::new(), text.strip_prefix('"')?);
    loop {
        let (part, after) = rest.split_once('"')?;
        cell.push_str(part);
        let Some(after_doubled) = after.strip_prefix('"') else {
            return after.chars().next().is_none_or(is_cell_break).then_some((cell, after));
        };
        cell.push('"');
        rest = after_doubled;
    }
}
