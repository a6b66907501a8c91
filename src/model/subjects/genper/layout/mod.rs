//! Where the parts of the picture go. The PEs stand in a line, with the staircase under them. The
//! finished permutations go beside them if there is room, and otherwise below.

mod output;
mod registers;
mod room;

use super::{Register, Run};
pub use output::OutputLayout;
pub use registers::{CellStyle, PeLayout};
use room::Room;

const MARGIN: f64 = 4.0;
/// The space between the PEs and whatever is under them.
const GUTTER: f64 = 8.0;
/// The width that a picture needs for each em of each label.
const ROOM_PER_EM: f64 = 56.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Rect {
    pub fn right(self) -> f64 {
        self.x + self.width
    }

    pub fn bottom(self) -> f64 {
        self.y + self.height
    }

    pub fn centre(self) -> (f64, f64) {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }
}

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
    /// This is more than the room's width if the picture has to scroll.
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
    pub fn new(run: &Run, contents: &Contents, room_width: f64, room_height: f64) -> Self {
        Room::new(run, contents, room_width, room_height).arrange()
    }

    pub fn pe_box(&self, i: usize) -> Rect {
        let x = self.left + (i - 1) as f64 * self.pe.pitch;
        Rect { x, y: self.top, width: self.pe.width, height: self.pe.height }
    }

    /// The host reaches down to the lower of its two wires.
    pub fn host(&self) -> Rect {
        let wires =
            [Register::X, Register::Y].into_iter().find_map(|register| self.pe.cell(register));
        let height = wires.map_or(self.pe.height, |cell| cell.bottom() + PeLayout::PADDING);
        Rect { width: self.host_width, height, ..self.pe_box(self.n + 1) }
    }

    /// The centre of an output of PE(`i`) after it has fallen `depth` steps. At −1 it is still in C.
    pub fn stair(&self, i: usize, depth: f64) -> (f64, f64) {
        let (pe, c) = (self.pe_box(i), self.pe.cell(Register::C).unwrap_or_default());
        let first = pe.bottom() + GUTTER + self.rise / 2.0;
        let rise = if depth < 0.0 { first - pe.y - c.centre().1 } else { self.rise };
        let x = if self.tile.width > c.width { pe.centre().0 } else { pe.x + c.centre().0 };
        (x, first + depth * rise)
    }

    /// The start and the font size of a caption in the staircase's empty corner, if there is room.
    pub fn caption(&self) -> Option<(f64, f64, f64)> {
        let (x, y) = (self.left, self.stair(1, self.steps as f64 - 1.0).1);
        let is_taken = self
            .output
            .is_some_and(|output| output.first_line(0.0).y < y && output.first_line(0.0).x <= x);
        let size = (0.16 * self.pe.pitch).clamp(12.0, 16.0).min(0.56 * self.rise);
        (self.steps > 2 && !is_taken).then_some((x, y - 0.2 * size, size))
    }

    /// Where the left edge of a room that is `room_width` wide must be, to show PE(`i`) and the
    /// neighbour that it reads. It stays at `left` if both are in sight. All three are shares of
    /// the picture's width.
    pub fn scroll_to_show(&self, i: usize, left: f64, room_width: f64) -> f64 {
        let start = (self.pe_box(i).x - MARGIN) / self.width;
        let end = (self.pe_box(i + 1).right() / self.width).min(1.0);
        if left <= start && end <= left + room_width {
            left
        } else {
            ((start + end - room_width) / 2.0).clamp(0.0, start.max(0.0))
        }
    }

    /// The step on which PE(`i`)'s item of the completed permutation stands. If the staircase is
    /// cut short, this is the step just out of sight.
    pub fn last_step(&self, i: usize) -> f64 {
        if self.steps == 0 { -1.0 } else { (i - 1).min(self.steps) as f64 }
    }
}

/// The width, in em, to which labels are shortened when `n` PEs share a room.
pub fn max_label_width(n: usize, room_width: f64) -> f64 {
    (room_width / (n as f64 * ROOM_PER_EM)).clamp(2.2, 5.0)
}
