//! Where the weaves and the permutohedra go.

use super::{paths, weave};
use crate::{
    model::compare::{Comparison, Show},
    picture::{Point, Size},
};

/// The space for the legend over everything, and for the ranks under the weaves.
pub const LEGEND_HEIGHT: f64 = 24.0;
pub const AXIS_HEIGHT: f64 = 20.0;
const TOP_MARGIN: f64 = 4.0;
/// A picture wider than this has room for more steps.
const WIDE: f64 = 600.0;
/// The least width in which a permutohedron's caption can be read.
const MIN_CAPTION_WIDTH: f64 = 150.0;
/// Both kinds of picture are shown only if a permutohedron can have this radius.
const MIN_RADIUS: f64 = 44.0;

/// Permutohedra in lines of `across`, each in a cell of `size`.
#[derive(Clone, Copy, PartialEq)]
pub struct Grid {
    origin: Point,
    pub size: Size,
    across: usize,
}

impl Grid {
    /// The grid with the largest permutohedra that fits `space` from this corner.
    fn new(comparison: &Comparison, x: f64, y: f64, space: Size) -> Self {
        let orders = comparison.listings.len();
        let grid = |across: usize| {
            let (width, height) = (space.width - x, space.height - y);
            let size = Size {
                width: width / across as f64,
                height: height / orders.div_ceil(across) as f64,
            };
            Self { origin: Point::new(x, y), size, across }
        };
        let legible = (1..=orders).map(grid).filter(|grid| grid.size.width >= MIN_CAPTION_WIDTH);
        legible.max_by_key(|grid| paths::radius(grid.size) as u32).unwrap_or_else(|| grid(1))
    }

    pub fn corner(self, index: usize) -> Point {
        let (right, down) = ((index % self.across) as f64, (index / self.across) as f64);
        self.origin + (right * self.size.width, down * self.size.height)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Layout {
    /// Where the weaves start.
    pub top: f64,
    /// The size of one weave, if weaves are shown.
    pub weave: Option<Size>,
    pub solids: Option<Grid>,
    /// The number of steps that are shown at once.
    pub steps: usize,
}

impl Layout {
    /// Where weaves and permutohedra would both be too small, `Show::Both` gives weaves alone.
    pub fn new(comparison: &Comparison, show: Show, has_legend: bool, space: Size) -> Self {
        let (n, orders) = (comparison.n(), comparison.listings.len());
        let top = if has_legend { LEGEND_HEIGHT } else { TOP_MARGIN };
        let weave =
            |width, height: f64| Size { width, height: (height - AXIS_HEIGHT) / orders as f64 };
        let height = space.height - top;
        let weaves_alone = (Some(weave(space.width, height)), None);
        let (weave, solids) = match if comparison.has_solid() { show } else { Show::Weaves } {
            Show::Weaves => weaves_alone,
            Show::Paths => (None, Some(Grid::new(comparison, 0.0, top, space))),
            Show::Both => {
                let (weave, grid) = if space.width < 1.3 * space.height {
                    let above = 0.55 * height;
                    (weave(space.width, above), Grid::new(comparison, 0.0, top + above, space))
                } else {
                    let solids = height * if orders == 2 { 1.7 } else { 1.2 };
                    let left = space.width - solids.min(0.5 * space.width);
                    (weave(left, height), Grid::new(comparison, left, top, space))
                };
                let fits = paths::radius(grid.size) >= MIN_RADIUS && weave::is_legible(weave, n);
                if fits { (Some(weave), Some(grid)) } else { weaves_alone }
            }
        };
        // These are whole blocks of the listings, so that their patterns line up.
        let steps = match n {
            5 if space.width > 1.5 * WIDE => 120,
            5..=12 if space.width > WIDE => 60,
            _ => 24,
        };
        Self { top, weave, solids, steps }
    }
}
