//! What the tree and the columns both need to know about a frame.

use permutarium::{
    BigUint, Items,
    model::{
        starters::{Seat, Tree, trace::line},
        walkthrough::{Motion, Step},
    },
};

use crate::{
    player::Frame,
    scene::{Node, ease, group, hump, mix},
    widgets::{rows::cell, walk::Walk},
};

pub struct Moment<'a> {
    pub walk: &'a Walk,
    pub n: usize,
    pub step: Step,
    /// Whether the step is the row at rest.
    pub at_rest: bool,
    /// The starter on show, which is the next one once the tree has grown.
    pub starter: BigUint,
    /// How many of its rows are out.
    pub filled: usize,
    pub t: f64,
}

impl<'a> Moment<'a> {
    pub fn new(walk: &'a Walk, frame: &Frame) -> Self {
        let n = walk.items.typed().len();
        let mut place = frame.place.clone();
        // Within a starter, a leap is the one step that it stands for.
        let seat = Seat::of(n, &place.rank);
        if frame.leap && (seat.line > 0 || seat.mirrored) {
            (place.rank, place.step) = (&place.rank - 1u32, 1);
        }
        let (step, seat) = (walk.step(&place), Seat::of(n, &place.rank));
        let out = 2 * seat.line + usize::from(seat.mirrored) + 1;
        let (starter, filled) = match step.line {
            line::MOVE | line::DESCEND => (seat.starter + 1u32, 0),
            line::CLIMB => (seat.starter, out),
            _ => (seat.starter, out + place.step),
        };
        Self { walk, n, step, at_rest: place.step == 0, starter, filled, t: frame.t }
    }

    pub fn tree(&self) -> Tree<'a> {
        Tree(&self.walk.listing)
    }
}

/// The corner of a row, and the size of its cells.
#[derive(Clone, Copy, Default)]
pub struct Spot {
    pub x: f64,
    pub y: f64,
    pub size: f64,
}

impl Spot {
    pub fn moved(self, dx: f64, dy: f64) -> Self {
        Self { x: self.x + dx, y: self.y + dy, ..self }
    }
}

/// `row` on its way from one spot to another, with `motion` happening in it.
pub fn travelling(
    items: &Items,
    row: &[u8],
    motion: &Motion,
    from: Spot,
    to: Spot,
    t: f64,
) -> Node {
    let (mut cells, t) = (group(""), ease(t));
    let size = mix(from.size, to.size, t);
    for (index, &symbol) in row.iter().enumerate() {
        let source = motion.source(index);
        let x = mix(from.x + source as f64 * from.size, to.x + index as f64 * to.size, t);
        let lift = match motion {
            Motion::Reverse(_) => 0.25 + 0.9 * index as f64 / row.len() as f64,
            _ if index > source => 0.6,
            Motion::Swap(..) if index < source => -0.3,
            _ => 0.0,
        };
        cells.add(cell(items, symbol, size).at(x, mix(from.y, to.y, t) - lift * size * hump(t)));
    }
    cells
}

/// A starter's own colour, in the tree and in the coverage grid.
pub fn colour(starter: &BigUint) -> String {
    let index = u32::try_from(starter % 360u32).unwrap_or(0);
    format!("hsl({},60%,{}%)", (215 + 137 * index) % 360, 66 + 8 * (index % 2))
}
