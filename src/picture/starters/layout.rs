//! How the picture's space is shared out. All cells have one size, and of the ways to arrange the
//! panels, the one with the largest cells is used.

use super::{
    cells::Cells,
    columns,
    footprint::{Extent, Footprint},
    tree::TreeShape,
};
use crate::{
    Items,
    model::{
        items::text_width,
        starters::{Overview, rows_per_starter},
    },
    picture::{Rect, Size, lerp},
};

/// The smallest cell that can be read, and the largest that looks right.
const MIN_CELL: f64 = 16.0;
const MAX_CELL: f64 = 56.0;
/// A cell's width over its height.
const MIN_ASPECT: f64 = 0.78;
const MAX_ASPECT: f64 = 2.4;
/// A row that is too long shows between this few and this many of its cells.
const MIN_VISIBLE: usize = 8;
const MAX_VISIBLE: usize = 32;
const MARGIN: f64 = 6.0;
/// A tree grows sideways only if that makes its cells this much larger. On a phone the two shapes
/// nearly tie, and a longer sentence under the picture would otherwise flip between them.
const SIDEWAYS_GAIN: f64 = 1.1;

#[derive(Clone, Copy)]
pub enum Panels {
    /// If only one fits, it is the one that matters at this step.
    Both {
        overview: Overview,
        overview_matters: bool,
    },
    Overview(Overview),
    Columns,
}

#[derive(Clone, Copy)]
pub enum OverviewShape {
    Tree(TreeShape),
    Grid,
}

/// One way to arrange the panels.
#[derive(Clone, Copy)]
struct Arrangement {
    overview: Option<OverviewShape>,
    has_columns: bool,
    is_side_by_side: bool,
    /// The number of cells shown in each row.
    visible: usize,
}

impl Arrangement {
    fn footprints(self, n: usize) -> [Footprint; 2] {
        const GRID: Footprint = Footprint {
            width: Extent { cells: 12.0, fixed: 0.0 },
            height: Extent { cells: 8.0, fixed: 40.0 },
        };
        let overview = self.overview.map(|shape| match shape {
            OverviewShape::Tree(shape) => shape.footprint(n, self.visible),
            OverviewShape::Grid => GRID,
        });
        let rows = rows_per_starter(n).div_ceil(2);
        let columns = self.has_columns.then(|| columns::footprint(rows, self.visible));
        [overview, columns].map(Option::unwrap_or_default)
    }

    /// The widest and the tallest cell with which the panels fit `space`.
    fn largest_cell(self, n: usize, space: Size) -> Size {
        let fit = |extents: [Extent; 2], length: f64, are_in_line: bool| {
            let [a, b] = extents;
            match are_in_line {
                true => (length - a.fixed - b.fixed) / (a.cells + b.cells),
                false => ((length - a.fixed) / a.cells).min((length - b.fixed) / b.cells),
            }
        };
        let footprints = self.footprints(n);
        Size {
            width: fit(footprints.map(|each| each.width), space.width, self.is_side_by_side),
            height: fit(footprints.map(|each| each.height), space.height, !self.is_side_by_side),
        }
    }

    /// The areas of the overview and the columns, in proportion to what they need.
    fn areas(self, cells: &Cells, space: Rect) -> [Rect; 2] {
        let [first, second] = self.footprints(cells.n).map(|each| match self.is_side_by_side {
            true => each.width.length(cells.width),
            false => each.height.length(cells.height),
        });
        let share = first / (first + second);
        let (x, y) = (lerp(space.x0, space.x1, share), lerp(space.y0, space.y1, share));
        match self.is_side_by_side {
            true => [Rect { x1: x, ..space }, Rect { x0: x, ..space }],
            false => [Rect { y1: y, ..space }, Rect { y0: y, ..space }],
        }
    }
}

/// Every way to arrange `panels`, with `visible` of the `n` cells of each row.
fn arrangements(panels: Panels, n: usize, visible: usize) -> Vec<Arrangement> {
    let (overview, has_columns) = match panels {
        Panels::Both { overview, .. } => (Some(overview), true),
        Panels::Overview(overview) => (Some(overview), false),
        Panels::Columns => (None, true),
    };
    let shapes: Vec<_> = match overview {
        Some(Overview::Tree) => {
            TreeShape::all_for(n).iter().map(|&shape| Some(OverviewShape::Tree(shape))).collect()
        }
        Some(Overview::Coverage) => vec![Some(OverviewShape::Grid)],
        None => vec![None],
    };
    let both_ways = |overview| {
        [false, true].map(|is_side_by_side| Arrangement {
            overview,
            has_columns,
            is_side_by_side,
            visible,
        })
    };
    shapes.into_iter().flat_map(both_ways).collect()
}

/// The arrangement with the largest cells of this `aspect`, and the size that its cells may have.
fn best_arrangement(panels: Panels, n: usize, aspect: f64, space: Size) -> (Arrangement, Size) {
    let score = |(each, cell): &(Arrangement, Size)| {
        let is_sideways = matches!(each.overview, Some(OverviewShape::Tree(TreeShape::Sideways)));
        cell.height.min(cell.width / aspect) / if is_sideways { SIDEWAYS_GAIN } else { 1.0 }
    };
    let best_with = |visible| {
        let sized = arrangements(panels, n, visible)
            .into_iter()
            .map(|each| (each, each.largest_cell(n, space)));
        sized.max_by(|a, b| score(a).total_cmp(&score(b))).expect("there is always one")
    };
    // Long labels are shortened before anything is left out.
    let is_legible = |cell: Size| cell.height.min(cell.width / aspect.sqrt()) >= MIN_CELL;
    let fewest = n.min(MIN_VISIBLE);
    let legible =
        (fewest..=n.min(MAX_VISIBLE)).rev().map(best_with).find(|best| is_legible(best.1));
    legible.unwrap_or_else(|| match panels {
        Panels::Both { overview, overview_matters } => {
            let only = if overview_matters { Panels::Overview(overview) } else { Panels::Columns };
            best_arrangement(only, n, aspect, space)
        }
        Panels::Overview(_) | Panels::Columns => best_with(fewest),
    })
}

pub struct Layout {
    pub cells: Cells,
    pub overview: Option<(OverviewShape, Rect)>,
    pub columns: Option<Rect>,
}

impl Layout {
    pub fn new(items: &Items, panels: Panels, Size { width, height }: Size) -> Self {
        let size = Size { width: width - 2.0 * MARGIN, height: height - 2.0 * MARGIN };
        let widest = items.labels().iter().map(|label| text_width(label)).fold(0.0, f64::max);
        let aspect = (0.6 * widest + 0.3).clamp(1.0, MAX_ASPECT);

        let (arrangement, largest) = best_arrangement(panels, items.typed().len(), aspect, size);
        let height =
            largest.height.min(largest.width / MIN_ASPECT / aspect.sqrt()).clamp(1.0, MAX_CELL);
        let cell = Size { width: largest.width.min(height * aspect), height };
        let cells = Cells::new(items, cell, arrangement.visible);
        let [overview, columns] =
            arrangement.areas(&cells, Rect::from_origin_size((MARGIN, MARGIN), size));
        Self {
            cells,
            overview: arrangement.overview.map(|shape| (shape, overview)),
            columns: arrangement.has_columns.then_some(columns),
        }
    }
}
