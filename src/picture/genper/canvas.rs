//! What every part of the picture is drawn from.

use std::ops::Range;

use super::{
    Target,
    layout::{Layout, TileSize},
};
use crate::{
    model::{
        genper::{Simulation, Snapshot},
        items::{ShortLabels, isolated},
    },
    picture::{Node, Point, Rect, ease, group, rounded, text},
};

pub struct Canvas<'a> {
    pub simulation: &'a Simulation,
    pub snapshot: &'a Snapshot,
    pub layout: &'a Layout,
    pub labels: &'a ShortLabels,
    pub phase: Phase,
    /// The stretch of the picture's width that must be drawn.
    pub visible: Range<f64>,
    /// Whether the first permutations are shown faintly before the array has started.
    pub has_preview: bool,
}

impl Canvas<'_> {
    pub fn shows(&self, left: f64, right: f64) -> bool {
        right > self.visible.start && left < self.visible.end
    }

    pub fn shows_pe(&self, i: usize) -> bool {
        self.shows(self.layout.pe_box(i).x0, self.layout.pe_box(i + 1).x0)
    }
}

/// The three parts of a tick's motion, each going from 0 to 1 in its turn.
#[derive(Clone, Copy)]
pub struct Phase {
    /// Values travel along the wires. When they arrive, the registers change.
    pub travel: f64,
    /// The outputs fall one step.
    pub fall: f64,
    /// The completed permutation flies from its diagonal to its line.
    pub collect: f64,
}

impl Phase {
    pub fn new(progress: f64) -> Self {
        let part = |from: f64, to: f64| ease((progress - from) / (to - from));
        Self { travel: part(0.0, 0.34), fall: part(0.36, 0.64), collect: part(0.66, 1.0) }
    }

    pub fn has_arrived(self) -> bool {
        self.travel >= 1.0
    }
}

/// The item `symbol` in its colour, centred on a point.
pub fn tile(
    class: &str,
    labels: &ShortLabels,
    symbol: u8,
    at: Point,
    size: TileSize,
) -> Node<Target> {
    let TileSize { width, height, font } = size;
    group(class)
        .coloured(symbol.into())
        .translate(at.x, at.y)
        .child(rounded("", Rect::from_center_size(Point::ZERO, (width, height)), height / 6.0))
        .child(text("", 0.0, 0.0, font, &isolated(labels.get(symbol))))
}
