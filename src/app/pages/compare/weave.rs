//! A weave: time runs to the right, the places of a row run down, and each item is a strand.

use permutarium::{
    Items, Order,
    model::{compare::Change, words::json_row},
};

use super::short_name;
use crate::{
    scene::{Node, Size, circle, ease, fitted, group, label, line, mix, path, rect, text_width},
    widgets::rows::cells,
};

/// The room for the order's name and its row.
const HEAD: f64 = 27.0;
const FOOT: f64 = 5.0;
const SIDE: f64 = 26.0;

/// One order's weave.
pub struct Band<'a> {
    items: &'a Items,
    rows: &'a [Vec<u8>],
    size: Size,
    /// From one row to the next.
    pub pitch: f64,
    /// From one place to the next.
    lane: f64,
}

impl<'a> Band<'a> {
    pub fn new(items: &'a Items, rows: &'a [Vec<u8>], size: Size) -> Self {
        let pitch = (size.width - 2.0 * SIDE) / (rows.len().max(2) - 1) as f64;
        let lane = (size.height - HEAD - FOOT) / rows[0].len() as f64;
        Self { items, rows, size, pitch, lane }
    }

    /// Below this the strands of `n` items would run together.
    pub fn least_height(n: usize) -> f64 {
        HEAD + FOOT + n as f64
    }

    pub fn x(&self, column: f64) -> f64 {
        SIDE + column * self.pitch
    }

    fn y(&self, column: usize, symbol: u8) -> f64 {
        let place = self.rows[column].iter().position(|&s| s == symbol).unwrap_or(0);
        HEAD + (place as f64 + 0.5) * self.lane
    }

    /// The strands, as far as the column `known`.
    pub fn strands(&self, known: usize) -> Node {
        let mut strands = group("weave");
        let (last, n) = (known.min(self.rows.len() - 1), self.rows[0].len());
        let thickness = (0.3 * self.lane).min(0.27 * self.pitch).clamp(0.8, 9.0);
        if last + 1 < self.rows.len() {
            let (x, end) = (self.x(last as f64), self.x((self.rows.len() - 1) as f64));
            strands.add(rect("unwoven", x, HEAD, end - x, n as f64 * self.lane).num("rx", 6.0));
        }
        for symbol in 0..n as u8 {
            let curves: Vec<_> = (1..=last)
                .map(|column| {
                    let (x, third) = (self.x(column as f64), self.pitch / 3.0);
                    let (from, to) = (self.y(column - 1, symbol), self.y(column, symbol));
                    [x - 2.0 * third, from, x - third, to, x, to]
                })
                .collect();
            let start = [self.x(0.0), self.y(0, symbol)];
            let mut commands = vec![('M', &start[..])];
            commands.extend(curves.iter().map(|curve| ('C', &curve[..])));
            let strand = path("", &commands);
            // A border in the ground's colour lifts a strand over those that it crosses.
            if thickness > 2.0 {
                strands.add(
                    strand.clone().class_if(true, "border").num("stroke-width", 1.7 * thickness),
                );
            }
            let strand = strand.class_if(true, "strand").coloured(symbol.into());
            strands.add(strand.num("stroke-width", thickness));
        }
        strands
    }

    /// The heading and the beads, when `t` of the step into `column` is over.
    pub fn moment(&self, order: Order, column: usize, t: f64) -> Node {
        let (row, from) = (&self.rows[column], column.saturating_sub(1));
        let x = self.x(mix(from as f64, column as f64, t));
        let mut moment = group("moment")
            .readout("row", &json_row(self.items.labels(), row))
            .child(self.heading(order, column))
            .child(line("cursor", x, HEAD, x, self.size.height - FOOT));
        let radius = (0.5 * self.lane).min(17.0);
        for symbol in 0..row.len() as u8 {
            // The strand's curve is this same easing.
            let y = mix(self.y(from, symbol), self.y(column, symbol), ease(t));
            let mut bead = group("bead").coloured(symbol.into()).child(circle("", x, y, radius));
            if radius >= 5.5 {
                bead.add(fitted("", x, y, 1.5 * radius, 1.7 * radius, self.items.label(symbol)));
            }
            moment.add(bead.class_if(radius < 4.0, "small"));
        }
        moment
    }

    fn heading(&self, order: Order, column: usize) -> Node {
        let (row, wide) = (&self.rows[column], self.size.width > 600.0);
        let name = if wide { order.name() } else { short_name(order) };
        let (size, cell, mut x) = if wide { (18.0, 22.0, 246.0) } else { (15.0, 18.0, 114.0) };
        let mut heading = group("").child(label("start bold", 14.0, HEAD / 2.0, size, name));
        let says = match column {
            0 => String::new(),
            _ => Change::describe(self.items, &self.rows[column - 1], row),
        };
        // The buttons that save the picture stand in the far corner.
        let end = self.size.width - if wide { 90.0 } else { 4.0 };
        let length = row.len() as f64 * cell;
        if x + length + 11.0 * text_width("swaps neighbours 1 and 2") < end {
            heading.add(cells("", self.items, row, cell).at(x, (HEAD - cell) / 2.0));
            x += length + 10.0;
        }
        heading.child(fitted("start soft", x, HEAD / 2.0, size - 1.0, end - x, &says))
    }
}
