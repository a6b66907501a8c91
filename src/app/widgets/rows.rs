//! Rows as lines of small chips.

use permutarium::{
    BigUint, Items, Listing,
    model::words::{grouped, json_row},
};

use crate::scene::{Node, el, fitted, group, rect, say, text_width};

/// `row` as HTML chips, in at most about `room` em. If it is longer, the part around `focus` stands
/// for it.
pub fn chips(items: &Items, row: &[u8], room: usize, focus: usize) -> Node {
    let width = |&symbol: &u8| (text_width(items.label(symbol)) + 0.3).clamp(1.35, 6.0) + 0.15;
    let near = &row[focus.saturating_sub(6)..row.len().min(focus + 12)];
    let mean = near.iter().map(width).sum::<f64>() / near.len() as f64;
    // Long labels are cut short, before fewer than five would be shown.
    let fits = ((room as f64 / mean) as usize).max(5.min(room / 3));
    let most = if row.len() <= fits { fits } else { fits.saturating_sub(1).max(1) };
    let last_start = row.len().saturating_sub(most);
    let start = if last_start <= focus { last_start } else { focus.saturating_sub(most / 3) };
    let end = row.len().min(start + most);
    let mut chips =
        el("span", "chips").class_if(start > 0, "cut-left").class_if(end < row.len(), "cut-right");
    for &symbol in &row[start..end] {
        let chip = say("span", "", items.label(symbol)).coloured(symbol.into());
        chips.add(chip.class_if(width(&symbol) > 3.4, "long"));
    }
    chips
}

/// One item as an SVG square of `size`, with its corner at the origin.
pub fn cell(items: &Items, symbol: u8, size: f64) -> Node {
    let square = rect("", 0.04 * size, 0.04 * size, 0.92 * size, 0.92 * size).num("rx", size / 6.0);
    let cell = group("cell").coloured(symbol.into()).child(square);
    if size < 9.0 {
        cell
    } else {
        cell.child(fitted(
            "",
            size / 2.0,
            size / 2.0,
            0.68 * size,
            0.84 * size,
            items.label(symbol),
        ))
    }
}

/// `row` as a line of [`cell`]s that starts at the origin.
pub fn cells(class: &str, items: &Items, row: &[u8], size: f64) -> Node {
    let mut line = group(class);
    for (index, &symbol) in row.iter().enumerate() {
        line.add(cell(items, symbol, size).at(index as f64 * size, 0.0));
    }
    line
}

/// Makes `node` the readout `current`.
pub fn current(node: Node, items: &Items, row: &[u8]) -> Node {
    node.readout("current", &json_row(items.labels(), row))
}

/// The rows around `rank`, each a button that picks its rank. `secret` hides those still to come.
pub fn neighbours(items: &Items, listing: &Listing, rank: &BigUint, secret: bool) -> Node {
    const SHOWN: u32 = 7;
    let back = |from: &BigUint, by: u32| from - from.min(&by.into());
    let first = back(rank, SHOWN / 2).min(back(listing.count(), SHOWN));
    let rows: Vec<_> = listing.rows(&first).into_iter().flatten().take(SHOWN as usize).collect();
    let changes = |place: &usize| rows.iter().any(|row| row[*place] != rows[0][*place]);
    let focus = (0..rows[0].len()).find(changes).unwrap_or(0);
    let mut list =
        el("div", "neighbours").attr("role", "group").attr("aria-label", "Neighbouring rows");
    for (offset, row) in (0u32..).zip(&rows) {
        let own = &first + offset;
        let digits = own.to_string();
        let number = if digits.len() > 7 {
            format!("…{}", &digits[digits.len() - 5..])
        } else {
            grouped(&digits)
        };
        let button = el("button", "").pick(&digits).child(say("span", "number", &number));
        let distance = u32::try_from(rank - &first).unwrap_or(0).abs_diff(offset);
        let button = button.class_if(distance > 1, "away").class_if(distance > 2, "far");
        list.add(match own.cmp(rank) {
            std::cmp::Ordering::Greater if secret => button.child(say("span", "", "?")),
            std::cmp::Ordering::Equal => {
                button.attr("aria-current", "true").child(chips(items, row, 16, focus))
            }
            _ => button.child(chips(items, row, 16, focus)),
        });
    }
    list
}
