//! Where the parts of the picture go. The PEs stand in a line, with the staircase under them. The
//! finished permutations go beside them if there is room, and otherwise below.

mod output;
mod registers;

use super::{Register, Run};
pub use output::OutputLayout;
pub use registers::{CellStyle, PeLayout};

const MARGIN: f64 = 4.0;
/// In a larger room than this, the picture is magnified.
const FULL_WIDTH: f64 = 920.0;
const FULL_HEIGHT: f64 = 420.0;
/// In a lower room than this, the picture is reduced.
const MIN_HEIGHT: f64 = 212.0;
/// An array that is a little too wide is reduced by up to this factor. A wider one scrolls.
const MIN_SCALE: f64 = 0.84;
const MAX_PITCH: f64 = 200.0;
const NARROW_HOST: f64 = 30.0;
const WIDE_HOST: f64 = 76.0;
/// The space between the PEs and whatever is under them.
const GUTTER: f64 = 8.0;
/// The height of a step of the staircase.
const MIN_RISE: f64 = 20.0;
const MAX_RISE: f64 = 54.0;
/// The steps of the staircase for which there is always room.
const MIN_STEPS: usize = 4;
const MAX_TILE: f64 = 40.0;
/// The width that a picture needs for each em of each label.
const ROOM_PER_EM: f64 = 70.0;
/// The share of any spare height that goes to the registers.
const REGISTER_SHARE: f64 = 0.4;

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

/// Where the finished permutations go.
#[derive(Clone, Copy, PartialEq)]
enum Placement {
    Hidden,
    UnderHost,
    Below,
    /// Only the latest permutation, in the corner that the staircase leaves empty.
    Corner,
}

impl Layout {
    pub fn new(run: &Run, contents: &Contents, room_width: f64, room_height: f64) -> Self {
        let (n, count) = (run.n(), run.n() as f64);
        let min_staircase =
            if contents.has_staircase { n.min(MIN_STEPS) as f64 * MIN_RISE } else { 0.0 };
        let min_host = if contents.has_host { NARROW_HOST } else { 0.0 };
        let scale = vertical_scale(room_width, room_height);
        let pe_room = room_height / scale - 2.0 * MARGIN - GUTTER - min_staircase;
        let min_array = count * PeLayout::min_pitch(n, &contents.registers, pe_room);
        let squeeze = room_width / scale / (min_array + min_host + 2.0 * MARGIN);
        let scale = if (MIN_SCALE..1.0).contains(&squeeze) { scale * squeeze } else { scale };
        let (width, height) =
            (room_width / scale - 2.0 * MARGIN, room_height / scale - 2.0 * MARGIN);

        let beside = OutputLayout::stacked(run, contents, width);
        let below = OutputLayout::side_by_side(run, contents, width);
        let spare = height - GUTTER - min_staircase - PeLayout::min_height(&contents.registers);
        let has_corner = contents.has_staircase && n <= MIN_STEPS && n > 2;
        let placement = match () {
            _ if !contents.has_output => Placement::Hidden,
            _ if contents.has_staircase && min_array + beside.width <= width => {
                Placement::UnderHost
            }
            _ if squeeze < MIN_SCALE || below.width > width => Placement::UnderHost,
            _ if below.min_height() <= spare => Placement::Below,
            _ if has_corner => Placement::Corner,
            _ => Placement::UnderHost,
        };

        let roomy_host = contents.has_host && width > count * MAX_PITCH / 2.0 + WIDE_HOST;
        let is_beside = placement == Placement::UnderHost;
        let host_width =
            if roomy_host || contents.has_host && is_beside { WIDE_HOST } else { min_host };
        let side = if is_beside { beside.width } else { host_width };
        let pitch = ((width - side) / count).clamp(min_array / count, MAX_PITCH);
        let reserved = if placement == Placement::Below { below.min_height() } else { 0.0 };
        let pe_room = height - GUTTER - min_staircase - reserved;
        let pe = PeLayout::new(n, &contents.registers, pitch, pe_room);

        let rest = height - pe.height - GUTTER;
        let below = below.within(if contents.has_staircase {
            reserved.max(0.42 * rest).min(rest - min_staircase)
        } else {
            rest
        });
        let fall = if placement == Placement::Below { rest - below.height() } else { rest };
        let steps = if contents.has_staircase {
            n.min((fall / MIN_RISE + 0.01) as usize).max(1)
        } else {
            0
        };
        let rise = (fall / steps.max(1) as f64).min(MAX_RISE);
        let unused = if is_beside { 0.0 } else { fall - steps as f64 * rise };
        let used = count * pitch + side;
        let mut layout = Self {
            n,
            scale,
            width: width.max(used) + 2.0 * MARGIN,
            height: height + 2.0 * MARGIN,
            left: MARGIN + (width - used).max(0.0) / 2.0,
            top: MARGIN + unused / 2.0,
            host_width,
            steps,
            rise,
            tile: TileSize::fitting(pe.width, (0.88 * rise).min(MAX_TILE), contents.label_width),
            pe,
            output: None,
        };
        layout.output = layout.place_output(placement, beside, below, contents.has_host);
        layout
    }

    fn place_output(
        &self,
        placement: Placement,
        beside: OutputLayout,
        below: OutputLayout,
        has_host: bool,
    ) -> Option<OutputLayout> {
        let floor = self.pe_box(1).bottom() + GUTTER + self.steps as f64 * self.rise;
        match placement {
            Placement::Hidden => None,
            Placement::UnderHost => {
                let top = if has_host { self.host().bottom() + GUTTER } else { self.top };
                Some(beside.within(self.height - MARGIN - top).at(self.host().x, top))
            }
            Placement::Below => Some(below.at((self.width - below.total_width()) / 2.0, floor)),
            Placement::Corner => {
                let latest = below.latest_only();
                Some(latest.at(self.left, floor - latest.height()))
            }
        }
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

fn vertical_scale(width: f64, height: f64) -> f64 {
    if height < MIN_HEIGHT {
        height.max(1.0) / MIN_HEIGHT
    } else {
        (width / FULL_WIDTH).min(height / FULL_HEIGHT).max(1.0)
    }
}
