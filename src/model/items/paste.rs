//! Text from the clipboard, as one line for a field.

use crate::engine::items::write::write;

/// The text to insert for a paste. Spreadsheet cells become one item each, whatever they hold.
pub fn pasted(clipboard: &str) -> String {
    let cells: Vec<_> = clipboard
        .split(['\t', '\n', '\r'])
        .map(str::trim)
        .filter(|cell| !cell.is_empty())
        .collect();
    match cells[..] {
        [] | [_] => clipboard.replace(['\t', '\n', '\r'], ""),
        _ => write(&cells, ", "),
    }
}
