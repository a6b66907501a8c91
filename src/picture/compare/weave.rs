//! A weave: ranks run to the right, the places run down, and each item is a strand.

use crate::{
    BigUint, Items, Order,
    model::{
        change::Change,
        compare::short_name,
        items::{Initials, text_width},
        words::json_row,
    },
    picture::{Node, Path, Size, circle, ease, fitted_text, group, lerp, line, rect, text},
};

/// The space for the order's name, as a share of the weave's height and within these limits.
const HEADING_SHARE: f64 = 0.28;
const MIN_HEADING: f64 = 16.0;
const MAX_HEADING: f64 = 28.0;
const BOTTOM_MARGIN: f64 = 3.0;
const SIDE_MARGIN: f64 = 22.0;
const TEXT_MARGIN: f64 = 12.0;
/// A weave wider than this has room for the order's whole name.
const WIDE: f64 = 560.0;
/// Beads smaller than these have no label, or are left out.
const MIN_LABELLED_RADIUS: f64 = 5.0;
const MIN_BEAD_RADIUS: f64 = 1.5;

fn heading_height(size: Size) -> f64 {
    (HEADING_SHARE * size.height).clamp(MIN_HEADING, MAX_HEADING)
}

/// The distance from one place to the next.
fn lane_height(size: Size, n: usize) -> f64 {
    (size.height - heading_height(size) - BOTTOM_MARGIN).max(1.0) / n as f64
}

/// Whether a weave of this size has room to label its `n` beads.
pub fn is_legible(size: Size, n: usize) -> bool {
    lane_height(size, n) >= 2.0 * MIN_LABELLED_RADIUS && size.width >= WIDE / 2.0
}

/// An item as a coloured disc.
pub fn bead(initials: &Initials, symbol: u8, x: f64, y: f64, radius: f64) -> Node<BigUint> {
    let size = radius * (1.7 / initials.widest()).min(1.5);
    let label = (radius >= MIN_LABELLED_RADIUS).then(|| text("", x, y, size, initials.get(symbol)));
    let bead = group("bead").coloured(symbol.into()).class_if(label.is_none(), "tiny");
    bead.child(circle("", x, y, radius)).children(label)
}

/// One order's weave, with its corner at the origin.
pub struct Weave<'a> {
    items: &'a Items,
    order: Order,
    rows: &'a [Vec<u8>],
    size: Size,
    /// The distance from one column to the next.
    pub pitch: f64,
    top: f64,
    lane: f64,
}

impl<'a> Weave<'a> {
    pub fn new(items: &'a Items, order: Order, rows: &'a [Vec<u8>], size: Size) -> Self {
        let pitch = (size.width - 2.0 * SIDE_MARGIN) / (rows.len().max(2) - 1) as f64;
        let (top, lane) = (heading_height(size), lane_height(size, rows[0].len()));
        Self { items, order, rows, size, pitch, top, lane }
    }

    pub fn x(&self, column: f64) -> f64 {
        SIDE_MARGIN + column * self.pitch
    }

    fn y(&self, column: usize, symbol: u8) -> f64 {
        let index = self.rows[column].iter().position(|&other| other == symbol).unwrap_or(0);
        self.top + (index as f64 + 0.5) * self.lane
    }

    /// The strands, as far as `last_column`.
    pub fn strands(&self, last_column: usize) -> Node<BigUint> {
        let (mut strands, n) = (group("weave"), self.rows[0].len());
        let thickness = (0.3 * self.lane).min(0.27 * self.pitch).clamp(0.6, 9.0);
        if last_column + 1 < self.rows.len() {
            let (x, end) = (self.x(last_column as f64), self.x((self.rows.len() - 1) as f64));
            strands.push(
                rect("unwoven", x, self.top, end - x, n as f64 * self.lane).number("rx", 6.0),
            );
        }
        for symbol in 0..n as u8 {
            let start = Path::from(self.x(0.0), self.y(0, symbol));
            let path = (1..=last_column).fold(start, |path, column| {
                let (x, third) = (self.x(column as f64), self.pitch / 3.0);
                let (from, to) = (self.y(column - 1, symbol), self.y(column, symbol));
                path.curve_to((x - 2.0 * third, from), (x - third, to), (x, to))
            });
            // A border in the background's colour lifts a strand over those that it crosses.
            if thickness > 2.0 {
                strands.push(path.node("border").number("stroke-width", 1.7 * thickness));
            }
            strands.push(
                path.node("strand").coloured(symbol.into()).number("stroke-width", thickness),
            );
        }
        strands
    }

    /// The heading and the beads, when `t` of the step into `column` is over.
    pub fn cursor(&self, initials: &Initials, column: usize, t: f64) -> Node<BigUint> {
        let (row, from) = (&self.rows[column], column.saturating_sub(1));
        let (x, radius) =
            (self.x(lerp(from as f64, column as f64, t)), (0.5 * self.lane).min(17.0));
        let beads = (0..row.len() as u8).filter(|_| radius >= MIN_BEAD_RADIUS).map(|symbol| {
            // The strand's curve is this same easing.
            let y = lerp(self.y(from, symbol), self.y(column, symbol), ease(t));
            bead(initials, symbol, x, y, radius)
        });
        group("cursor")
            .readout("row", &json_row(self.items.labels(), row))
            .child(self.heading(initials, column))
            .child(line("", x, self.top, x, self.size.height - BOTTOM_MARGIN))
            .children(beads)
    }

    /// The order's name, its permutation if that is short, and what the step into it did.
    fn heading(&self, initials: &Initials, column: usize) -> Node<BigUint> {
        let (row, is_wide) = (&self.rows[column], self.size.width > WIDE);
        let name_of = |order: Order| if is_wide { order.name() } else { short_name(order) };
        let (size, y) = ((0.66 * self.top).max(13.0), self.top / 2.0);
        let mut heading =
            group("").child(text("start bold", TEXT_MARGIN, y, size, name_of(self.order)));

        let longest =
            Order::ALL.iter().map(|&order| text_width(name_of(order))).fold(0.0, f64::max);
        let (mut x, end) = (TEXT_MARGIN + size * (longest + 0.3), self.size.width - 4.0);
        let spelled = initials.spell(row);
        let spelled_width = size * (text_width(&spelled) + 1.0);
        let beads_are_labelled = self.lane >= 2.0 * MIN_LABELLED_RADIUS;
        if (is_wide || !beads_are_labelled) && spelled_width < 0.35 * (end - x) {
            heading.push(text("start bold accent", x, y, size, &spelled));
            x += spelled_width;
        }
        let change = column.checked_sub(1).map(|before| {
            let words = Change::describe(self.items, &self.rows[before], row);
            fitted_text("start soft", x, y, size - 1.0, end - x, &words).part("changes")
        });
        heading.children(change)
    }
}
