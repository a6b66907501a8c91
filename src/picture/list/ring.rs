//! A row drawn as a circle: clockwise from the top.

use std::f64::consts::TAU;

use crate::{
    model::items::{ShortLabels, isolated},
    picture::{Node, Point, Vec2, circle, group, text},
};

const BEAD_RADIUS: f64 = 10.5;
const MIN_RADIUS: f64 = 17.0;
const MAX_RADIUS: f64 = 42.0;
const MAX_FONT_SIZE: f64 = 14.0;
/// A smaller label is left out. The row beside the ring has it.
const MIN_FONT_SIZE: f64 = 9.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ring {
    radius: f64,
    bead_radius: f64,
}

impl Ring {
    pub fn new(beads: usize) -> Self {
        let half_angle = TAU / 2.0 / beads.max(3) as f64;
        let radius = ((BEAD_RADIUS + 0.7) / half_angle.sin()).clamp(MIN_RADIUS, MAX_RADIUS);
        Self { radius, bead_radius: (0.94 * radius * half_angle.sin()).clamp(1.5, BEAD_RADIUS) }
    }

    /// The width and height, with a margin.
    pub fn extent(self) -> f64 {
        (2.0 * (self.radius + self.bead_radius) + 8.0).ceil()
    }

    /// With no `labels`, the beads are blanks.
    pub fn draw<A>(self, centre: Point, row: &[u8], labels: Option<&ShortLabels>) -> Node<A> {
        let bead = |(place, &symbol): (usize, &u8)| {
            let angle = TAU * (place as f64 / row.len() as f64 - 0.25);
            let Point { x, y } = centre + Vec2::from_angle(angle) * self.radius;
            let disc = circle("", x, y, self.bead_radius);
            let Some(labels) = labels else { return group("blank").child(disc) };
            let size = (1.7 * self.bead_radius / labels.widest().max(1.25)).min(MAX_FONT_SIZE);
            let label = (size >= MIN_FONT_SIZE)
                .then(|| text("", x, y, size, &isolated(labels.get(symbol))));
            group("bead").coloured(symbol.into()).child(disc).children(label)
        };
        group("necklace")
            .attr("aria-hidden", "true")
            .child(circle("thread", centre.x, centre.y, self.radius))
            .children(row.iter().enumerate().map(bead))
    }
}
