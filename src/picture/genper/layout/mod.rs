//! Where the parts of the picture go. The PEs stand in a line, with the staircase under them. The
//! finished permutations go beside them if there is room, and otherwise below.

mod output;
mod registers;
mod space;

use crate::{
    model::genper::{Register, Run},
    picture::{Point, Rect, rect_at},
};
pub use output::OutputLayout;
pub use registers::{CellStyle, PeLayout};
use space::Space;

const MARGIN: f64 = 4.0;
/// The space between the PEs and whatever is under them.
const GUTTER: f64 = 8.0;
/// The width that a picture needs for each em of each label.
const WIDTH_PER_EM: f64 = 56.0;

/// What the picture holds. A lesson may leave parts out, and the rest then grows.
#[derive(Clone, Debug, PartialEq)]
pub struct Contents {
    /// C is always among them.
    pub registers: Vec<Register>,
    pub has_host: bool,
    pub has_staircase: bool,
    pub has_output: bool,
    /// The width of the widest label, in em.
    pub label_width: f64,
}

/// The size of an item's tile, and of the type in it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TileSize {
    pub width: f64,
    pub height: f64,
    pub font: f64,
}

impl TileSize {
    /// A tile's width over its height. Up to two digits fit a square.
    fn aspect(label_width: f64) -> f64 {
        (0.62 * label_width + 0.25).max(1.0)
    }

    fn fitting(max_width: f64, height: f64, label_width: f64) -> Self {
        let width = (height * Self::aspect(label_width)).min(max_width);
        Self { width, height, font: (0.76 * height).min(0.88 * width / label_width) }
    }
}

/// All measures are to be multiplied by `scale`.
#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub n: usize,
    pub scale: f64,
    /// This is more than the space's width if the picture has to scroll.
    pub width: f64,
    pub height: f64,
    pub pe: PeLayout,
    /// The corner of PE(1).
    left: f64,
    pub top: f64,
    host_width: f64,
    /// How many steps of the staircase are shown, and the height of each.
    pub steps: usize,
    rise: f64,
    pub tile: TileSize,
    pub output: Option<OutputLayout>,
}

impl Layout {
    pub fn new(run: &Run, contents: &Contents, space_width: f64, space_height: f64) -> Self {
        Space::new(run, contents, space_width, space_height).arrange()
    }

    pub fn pe_box(&self, i: usize) -> Rect {
        let x = self.left + (i - 1) as f64 * self.pe.pitch;
        rect_at(x, self.top, self.pe.width, self.pe.height)
    }

    /// The host reaches down to the lower of its two wires.
    pub fn host(&self) -> Rect {
        let wires =
            [Register::X, Register::Y].into_iter().find_map(|register| self.pe.cell(register));
        let height = wires.map_or(self.pe.height, |cell| cell.y1 + PeLayout::PADDING);
        self.pe_box(self.n + 1).with_size((self.host_width, height))
    }

    /// The centre of an output of PE(`i`) after it has fallen `depth` steps. At −1 it is still in C.
    pub fn stair(&self, i: usize, depth: f64) -> Point {
        let (pe, c) = (self.pe_box(i), self.pe.cell(Register::C).unwrap_or_default());
        let first = pe.y1 + GUTTER + self.rise / 2.0;
        let rise = if depth < 0.0 { first - pe.y0 - c.center().y } else { self.rise };
        let x = if self.tile.width > c.width() { pe.center().x } else { pe.x0 + c.center().x };
        Point::new(x, first + depth * rise)
    }

    /// The start and the font size of a caption in the staircase's empty corner, if there is room.
    pub fn caption(&self) -> Option<(Point, f64)> {
        let (x, y) = (self.left, self.stair(1, self.steps as f64 - 1.0).y);
        let is_taken = self
            .output
            .is_some_and(|output| output.first_line(0.0).y0 < y && output.first_line(0.0).x0 <= x);
        let size = (0.16 * self.pe.pitch).clamp(12.0, 16.0).min(0.56 * self.rise);
        (self.steps > 2 && !is_taken).then_some((Point::new(x, y - 0.2 * size), size))
    }

    /// Where the left edge of a space that is `space_width` wide must be, to show PE(`i`) and the
    /// neighbour that it reads. It stays at `left` if both are in sight. All three are shares of
    /// the picture's width.
    pub fn scroll_to_show(&self, i: usize, left: f64, space_width: f64) -> f64 {
        let start = (self.pe_box(i).x0 - MARGIN) / self.width;
        let end = (self.pe_box(i + 1).x1 / self.width).min(1.0);
        if left <= start && end <= left + space_width {
            left
        } else {
            ((start + end - space_width) / 2.0).clamp(0.0, start.max(0.0))
        }
    }

    /// The step on which PE(`i`)'s item of the completed permutation stands. If the staircase is
    /// cut short, this is the step just out of sight.
    pub fn last_step(&self, i: usize) -> f64 {
        if self.steps == 0 { -1.0 } else { (i - 1).min(self.steps) as f64 }
    }
}

/// The width, in em, to which labels are shortened when `n` PEs share a space.
pub fn max_label_width(n: usize, space_width: f64) -> f64 {
    (space_width / (n as f64 * WIDTH_PER_EM)).clamp(2.2, 5.0)
}
