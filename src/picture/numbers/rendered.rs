//! A chart together with what it was drawn from, which relates places on the canvas to ranks.
//!
//! A *position* is in fractions of the whole canvas, from its top left corner.

use num_bigint::BigUint;

use super::{CanvasSpec, Chart};
use crate::model::numbers::{Direction, Transform, Viewport};

/// How near the pointer must come to a point to pick it, in em.
const REACH: f64 = 2.0;

pub struct Rendered {
    pub viewport: Viewport,
    pub canvas: CanvasSpec,
    pub chart: Chart,
}

impl Rendered {
    /// The left, top, width and height of the chart's pixels on the canvas.
    pub fn frame(&self) -> [f64; 4] {
        self.chart.frame.map(|length| length as f64)
    }

    /// Where the frame goes when `change` is applied. A series moves sideways only.
    pub fn moved_frame(&self, change: Transform) -> [f64; 4] {
        let ([left, top, width, height], padding) = (self.frame(), self.canvas.padding());
        let stretch = if self.viewport.dataset.plot.is_series() { 1.0 } else { change.scale };
        let x = left + padding * (1.0 - change.scale) + change.shift[0] * (width - 2.0 * padding);
        let y = top + padding * (1.0 - stretch) + change.shift[1] * (height - 2.0 * padding);
        [x, y, width * change.scale, height * stretch]
    }

    /// The position of the point of `rank`, if it is in view.
    pub fn position(&self, rank: &BigUint) -> Option<[f64; 2]> {
        let ([x, y], [left, top, ..]) = (self.pixel_of(rank)?, self.frame());
        Some([(x + left) / self.canvas.width as f64, (y + top) / self.canvas.height as f64])
    }

    /// `position` in fractions of the plotted area, as a [`Transform`] takes it.
    pub fn in_view(&self, position: [f64; 2]) -> [f64; 2] {
        let ([x, y], [.., width, height]) = (self.pixel_at(position), self.frame());
        let padding = self.canvas.padding();
        [(x - padding) / (width - 2.0 * padding), (y - padding) / (height - 2.0 * padding)]
    }

    /// The rank of the point that a pointer at `position` picks.
    pub fn rank_at(&self, position: [f64; 2]) -> Option<BigUint> {
        let (plot, reach) = (self.viewport.dataset.plot, REACH * self.canvas.em);
        Some(
            &self.viewport.ranks.start
                + self.chart.nearest(plot, self.pixel_at(position), reach)?,
        )
    }

    /// The rank of the next point from `rank`, or of the leftmost if `rank` is not in view.
    pub fn neighbour(&self, rank: &BigUint, direction: Direction) -> Option<BigUint> {
        let (from, direction) = match self.pixel_of(rank) {
            Some(pixel) => (pixel, direction),
            None => ([-1.0, self.frame()[3] / 2.0], Direction::Right),
        };
        let offset = self.chart.neighbour(self.viewport.dataset.plot, from, direction.vector())?;
        Some(&self.viewport.ranks.start + offset)
    }

    fn pixel_of(&self, rank: &BigUint) -> Option<[f64; 2]> {
        let ([x, y], [.., width, height]) =
            (self.chart.locate(&self.viewport, rank)?, self.frame());
        ((0.0..width).contains(&x) && (0.0..height).contains(&y)).then_some([x, y])
    }

    fn pixel_at(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        let [left, top, ..] = self.frame();
        [x * self.canvas.width as f64 - left, y * self.canvas.height as f64 - top]
    }
}
