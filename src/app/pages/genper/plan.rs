//! Where everything in the picture stands, and when it moves.

use permutarium::model::genper::{Register, Run};

use super::ending;
use crate::scene::{Node, Size, ease, group, label, rect, text_width};

const MARGIN: f64 = 10.0;
pub const TOP: f64 = 4.0;
/// The height of a PE's name, and the space round its registers.
pub const TITLE: f64 = 26.0;
pub const PAD: f64 = 4.0;

#[derive(Clone, Copy)]
pub struct Plan {
    pub n: usize,
    pub scale: f64,
    pub width: f64,
    pub height: f64,
    left: f64,
    /// From one PE to the next.
    pub pitch: f64,
    /// The length of a wire.
    pub gap: f64,
    /// Whether a PE's registers stand in one column, and not in two.
    pub slim: bool,
    /// The size of a register.
    pub cell: Size,
    /// The height of a step of the staircase, and how many steps are shown.
    pub rise: f64,
    pub depth: usize,
    /// Whether the cycles stand side by side under the staircase, and not under the host.
    pub narrow: bool,
    /// From one item of a straightened row to the next.
    pub item: f64,
    pub list_width: f64,
    /// The left and right ends of what must be drawn.
    seen: (f64, f64),
}

impl Plan {
    /// With a `left_edge`, as a share of the width, only one roomful from there is to be drawn.
    pub fn new(run: &Run, room: Size, left_edge: Option<f64>) -> Self {
        let (n, count) = (run.n(), run.n() as f64);
        let narrow = room.width < 560.0 && room.height > room.width && n <= 4;
        // The room that the picture is designed for. In any other it is scaled, within limits.
        let usual = match narrow {
            true => Size { width: 345.0, height: 480.0 },
            false => Size {
                width: (200.0 * count + 220.0).min(920.0),
                height: (220.0 + 54.0 * count).min(420.0),
            },
        };
        let across = (room.width / usual.width).max(if narrow { 0.0 } else { 1.0 });
        let scale = (room.height / usual.height).min(across).max(0.55);
        let (width, height) = (room.width / scale, (room.height / scale).max(usual.height));

        let item = if narrow {
            21.0
        } else if n > 6 {
            22.0
        } else {
            28.0
        };
        let ranks = 13.0 * text_width(&ending(run.listing().count()));
        let list_width = count * item + ranks + if narrow { 10.0 } else { 66.0 };
        let beside = if narrow { 34.0 } else { list_width + 2.0 * MARGIN };
        let least = if n < 10 { 77.0 } else { 106.0 };
        let pitch = ((width - beside) / count).clamp(least, 200.0);
        let slim = pitch < 132.0;
        let gap = if slim { (0.3 * pitch).min(pitch - 58.0) } else { 0.25 * pitch };
        let inner = pitch - gap - 2.0 * PAD;
        let cell = match slim {
            true => Size { width: inner, height: 29.0 },
            false => Size { width: inner / 2.0, height: 52.0 },
        };
        let used = count * pitch + beside;
        let left = (width - used).max(0.0) / 2.0 + if narrow { 2.0 } else { MARGIN };
        let (width, rise, depth) = (width.max(used), 0.0, 0);
        let seen = left_edge
            .map_or((0.0, width), |edge| (edge * width, edge * width + room.width / scale));
        let mut plan = Self {
            seen,
            n,
            scale,
            width,
            height,
            left,
            pitch,
            gap,
            slim,
            cell,
            rise,
            depth,
            narrow,
            item,
            list_width,
        };

        let floor = if narrow { plan.list_top() - 24.0 } else { height - 4.0 };
        let fall = floor - plan.bottom() - 14.0;
        plan.depth = n.min((fall / 23.0) as usize);
        plan.rise = (fall / plan.depth as f64).min(54.0);
        plan
    }

    /// The left edge of PE(`i`), or for n + 1 of the host.
    pub fn x(&self, i: usize) -> f64 {
        self.left + (i - 1) as f64 * self.pitch
    }

    /// Whether anything from `x` to `x + width` must be drawn.
    pub fn shows(&self, x: f64, width: f64) -> bool {
        x + width > self.seen.0 && x < self.seen.1
    }

    pub fn shows_pe(&self, i: usize) -> bool {
        self.shows(self.x(i), self.pitch)
    }

    /// The lower edge of the PEs.
    pub fn bottom(&self) -> f64 {
        self.spot(Register::C).1 + self.cell.height + PAD
    }

    /// The corner of a register, with x counted from its PE's left edge. What leaves a PE stands on
    /// its left, level with the register that it acts on in the next.
    pub fn spot(&self, register: Register) -> (f64, f64) {
        // In the order C K T X Y Z.
        let (column, row) = match self.slim {
            true => (0, [5, 4, 3, 1, 0, 2][register as usize]),
            false => [(0, 2), (1, 2), (1, 0), (0, 1), (0, 0), (1, 1)][register as usize],
        };
        (PAD + f64::from(column) * self.cell.width, TOP + TITLE + f64::from(row) * self.cell.height)
    }

    /// Where an output of PE(`i`) is after `depth` ticks. At −1 it is still in C.
    pub fn stair(&self, i: usize, depth: f64) -> (f64, f64) {
        let first = self.bottom() + 14.0 + self.rise / 2.0;
        let rise =
            if depth < 0.0 { first - self.bottom() + self.cell.height / 2.0 } else { self.rise };
        (self.x(i) + PAD + self.cell.width / 2.0, first + depth * rise)
    }

    /// The side of a tile on the staircase.
    pub fn tile(&self) -> f64 {
        (0.84 * self.rise).min(40.0)
    }

    /// An item from 1 as a square in its colour, centred on a point.
    pub fn square(&self, class: &str, item: u8, (x, y): (f64, f64), side: f64) -> Node {
        let size = side * if self.n < 10 { 0.72 } else { 0.62 };
        group(class)
            .coloured((item - 1).into())
            .at(x, y)
            .child(rect("", -side / 2.0, -side / 2.0, side, side).num("rx", side / 6.0))
            .child(label("", 0.0, 0.0, size, &item.to_string()))
    }

    pub fn list_top(&self) -> f64 {
        match self.narrow {
            true => self.height - 104.0,
            false => self.spot(Register::X).1 + self.cell.height + PAD + 14.0,
        }
    }
}

/// The three parts of a tick's motion, each going from 0 to 1 in its turn.
#[derive(Clone, Copy)]
pub struct Phase {
    /// Values travel along the wires. When they arrive, the registers change.
    pub travel: f64,
    /// The outputs fall one step.
    pub fall: f64,
    /// The completed row is straightened.
    pub straighten: f64,
}

impl Phase {
    pub fn new(t: f64) -> Self {
        let part = |from: f64, to: f64| ease((t - from) / (to - from));
        Self { travel: part(0.0, 0.34), fall: part(0.36, 0.64), straighten: part(0.66, 1.0) }
    }

    pub fn has_arrived(self) -> bool {
        self.travel >= 1.0
    }
}
