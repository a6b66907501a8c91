//! The rows that are in view, and only those.

use std::ops::Range;

use permutarium::{
    BigUint,
    model::{compare::Change, words::grouped},
};

use super::{
    List,
    scroll::Corner,
    span::{back, small},
};
use crate::{
    scene::{Node, Size, fitted, group, label, rect, svg, text_width},
    widgets::rows,
};

/// The room for a few words about each step.
const NOTE: f64 = 200.0;
const PAD: f64 = 12.0;

/// The measures of a row.
#[derive(Clone, PartialEq)]
pub struct Grid {
    pub size: Size,
    /// From one row to the next.
    pub pitch: f64,
    /// Of a whole row, which may be more than the picture's.
    pub width: f64,
    /// From one item to the next.
    cell: f64,
    /// The size of their type. Only long labels get less.
    type_size: f64,
    /// Where the items start, and the most characters of a rank that fit before them.
    start: f64,
    digits: usize,
    has_notes: bool,
}

impl Grid {
    pub(super) fn new(List { items, listing }: &List, size: Size) -> Self {
        let narrow = size.width < 500.0;
        let rows = f64::from(small(listing.count().clone()));
        let pitch = (size.height / rows).floor().clamp(if narrow { 44.0 } else { 32.0 }, 64.0);
        let fits = (size.width * if narrow { 0.2 } else { 0.26 } / 7.5) as usize;
        let digits = grouped(&(listing.count() - 1u32)).len().min(fits.max(8)).min(26);
        let ranks = digits as f64 * 7.9 + 2.0 * PAD;

        let n = items.typed().len() as f64;
        let widest = items.labels().iter().map(|label| text_width(label)).fold(0.0, f64::max);
        let roomy = (widest * 0.56 * pitch + 10.0).clamp(pitch, 170.0);
        let least = (widest * 13.0 + 7.0).clamp(22.0, 120.0).min(roomy);
        let cell = ((size.width - ranks - PAD) / n).clamp(least, roomy);
        let width = ranks + n * cell + PAD;
        let has_notes = width + NOTE <= size.width;
        let spare = size.width - width - if has_notes { NOTE } else { 0.0 };
        let start = ranks + spare.max(0.0) / 2.0;
        let type_size = (0.68 * (pitch - 5.0)).min((cell - 6.0) / widest.clamp(0.8, 1.7));
        Self { size, pitch, width: width.floor(), cell, type_size, start, digits, has_notes }
    }

    /// How many rows fit.
    pub fn rows(&self) -> f64 {
        self.size.height / self.pitch
    }

    /// How far to scroll sideways, so that what changes around `rank` can be seen.
    pub(super) fn first_left(&self, list: &List, rank: &BigUint) -> f64 {
        let (row, other) = (list.row(rank), list.row(&((rank + 1u32) % list.listing.count())));
        let changed = row.iter().zip(&other).position(|(own, other)| own != other).unwrap_or(0);
        (changed as f64 * self.cell - (self.size.width - self.start) / 2.0).max(0.0)
    }
}

pub(super) struct Sheet<'a> {
    pub list: &'a List,
    pub grid: &'a Grid,
    pub corner: &'a Corner,
    pub current: &'a BigUint,
    /// The range that is chosen for copying and downloading.
    pub chosen: Option<Range<BigUint>>,
    pub moving: bool,
    /// Whether the rows after the present one are hidden.
    pub secret: bool,
}

impl Sheet<'_> {
    pub fn draw(&self) -> Node {
        let Self { list, grid, corner, .. } = self;
        let first = corner.rank.clone().min(list.listing.count() - 1u32);
        let mut rows = list.listing.rows(&back(&first, &1u32.into())).into_iter().flatten();
        let mut above = if first == BigUint::ZERO { None } else { rows.next() };
        // While the listing scrolls, each row keeps its element and its offset, so that only a row
        // that comes into view costs anything. At rest the elements are in reading order.
        let slots = grid.rows() as usize + 2;
        let turn = if self.moving { small(&first % (64 * slots as u32)) as usize } else { 0 };
        let mut lines = Vec::new();
        for (index, row) in rows.take(slots).enumerate() {
            let line = self.row(&(&first + index as u32), &row, above.as_deref());
            lines.push(line.at(0.0, (turn + index) as f64 * grid.pitch));
            above = Some(row);
        }
        let wrapped = lines.split_off(lines.len().min(slots - turn % slots));
        let sheet = group("sheet").at(0.0, -(turn as f64 + corner.cut) * grid.pitch);
        let sheet = wrapped.into_iter().chain(lines).fold(sheet.attr("role", "list"), Node::child);
        let sheet = rows::current(sheet, &list.items, &list.row(self.current));
        svg(grid.size.width, grid.size.height).child(sheet)
    }

    fn row(&self, rank: &BigUint, row: &[u8], above: Option<&[u8]>) -> Node {
        let (grid, items) = (self.grid, &self.list.items);
        let (middle, hidden) = (grid.pitch / 2.0, self.secret && rank > self.current);
        let height = (grid.pitch - 5.0).min(grid.cell * 1.35);

        let mut cells = group("").attr("aria-hidden", "true");
        let first = (self.corner.left / grid.cell) as usize;
        let most = (grid.size.width / grid.cell) as usize + 2;
        for (place, &symbol) in row.iter().enumerate().skip(first).take(most) {
            let x = grid.start + place as f64 * grid.cell - self.corner.left;
            let square = rect("", x + 1.5, middle - height / 2.0, grid.cell - 3.0, height);
            let text = if hidden { "?" } else { items.label(symbol) };
            let text =
                fitted("", x + grid.cell / 2.0, middle, grid.type_size, grid.cell - 6.0, text);
            let cell = match above {
                _ if hidden => group("unknown"),
                Some(above) if above[place] != symbol => group("changed").coloured(symbol.into()),
                _ => group("kept").coloured(symbol.into()),
            };
            cells.add(cell.child(square.num("rx", height / 6.0)).child(text));
        }

        let digits = rank.to_string();
        let mut number = grouped(&digits);
        if number.len() > grid.digits {
            number = format!("…{}", number[number.len() + 1 - grid.digits..].trim_matches(','));
        }
        let name = format!("{number}: {}", if hidden { "?".into() } else { items.spell(row) });
        let mut line = group("row")
            .class_if(rank == self.current, "present")
            .class_if(self.chosen.as_ref().is_some_and(|range| range.contains(rank)), "chosen")
            .attr("role", "listitem")
            .attr("aria-label", &name)
            .attr("data-rank", &digits)
            .child(rect("band", 0.0, 0.0, grid.size.width, grid.pitch))
            .child(cells)
            // The rank stays in place, and covers the items that scroll under it.
            .child(rect("band", 0.0, 0.0, grid.start - 2.0, grid.pitch))
            .child(rect("mark", 0.0, 0.0, 4.0, grid.pitch))
            .child(label("end rank", grid.start - PAD, middle, 16.0, &number));
        if grid.has_notes && !hidden {
            let note = above.map_or("the first row".into(), |a| Change::describe(items, a, row));
            let x = grid.start + row.len() as f64 * grid.cell + PAD;
            line.add(fitted("start soft", x, middle, 16.0, grid.size.width - x, &note));
        }
        line
    }
}
