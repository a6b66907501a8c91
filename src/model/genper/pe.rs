//! One processing element: its six registers and its program.

use std::{fmt, ops::Index};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    C,
    K,
    T,
    X,
    Y,
    Z,
}

impl Register {
    pub const ALL: [Self; 6] = [Self::C, Self::K, Self::T, Self::X, Self::Y, Self::Z];

    pub fn name(self) -> &'static str {
        ["C", "K", "T", "X", "Y", "Z"][self as usize]
    }

    /// What the register is for, in one line.
    pub fn purpose(self) -> &'static str {
        match self {
            Self::C => "the item that this PE puts out. It goes up by 1 each tick, from n to 1.",
            Self::K => "how many rows of its cycle this PE has put out. After n comes a header.",
            Self::T => "this PE’s item of the next header. Each wave that passes adds 1 to it.",
            Self::X => "the flag on its way left: last tick’s Z, so it moves at half speed.",
            Self::Y => "the wave on its way left: add 1 to T, and go from Y to 1. 0 is no wave.",
            Self::Z => "1 in the tick in which this PE starts a wave. In PE(1) it ends the run.",
        }
    }
}

/// All that a PE holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pe {
    pub c: u8,
    pub k: u8,
    pub t: u8,
    pub x: u8,
    pub y: u8,
    pub z: u8,
}

/// All that a PE can see of its right neighbour, or PE(n) of the host.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wires {
    pub y: u8,
    pub x: u8,
}

/// A line of the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    IfInCycle,
    RaiseC,
    WrapC,
    Count,
    LoadHeader,
    Output,
    Delay,
    IfWave,
    RaiseT,
    WrapT,
    PassWave,
    NoWave,
    IfFlag,
    StartWave,
    NoFlag,
}

impl Line {
    /// The program's text, in the order of the variants. Two spaces indent a line.
    pub const PROGRAM: [&str; 15] = [
        "if K < n",
        "  if C < n: C ← C + 1",
        "  else C ← 1",
        "  K ← K + 1",
        "else C ← T; K ← 1",
        "output C",
        "X ← Z",
        "if Y(i+1) ≠ 0",
        "  if T < Y(i+1): T ← T + 1",
        "  else T ← 1",
        "  Y ← Y(i+1)",
        "else Y ← 0",
        "if X(i+1) = 1 and T = i",
        "  Y ← i − 1; Z ← 1",
        "else Z ← 0",
    ];

    /// The registers that the line assigns.
    pub fn writes(self) -> &'static [Register] {
        use Register::*;
        match self {
            Self::IfInCycle | Self::Output | Self::IfWave | Self::IfFlag => &[],
            Self::RaiseC | Self::WrapC => &[C],
            Self::Count => &[K],
            Self::LoadHeader => &[C, K],
            Self::Delay => &[X],
            Self::RaiseT | Self::WrapT => &[T],
            Self::PassWave | Self::NoWave => &[Y],
            Self::StartWave => &[Y, Z],
            Self::NoFlag => &[Z],
        }
    }
}

/// A line as one PE ran it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Statement {
    pub line: Line,
    /// The number of the PE.
    pub i: u8,
    pub n: u8,
    pub input: Wires,
    pub before: Pe,
    pub after: Pe,
}

impl Pe {
    /// Runs one tick as PE(`i`) of `n`, and shows `watch` the registers after each line.
    #[inline]
    pub fn run(&mut self, i: u8, n: u8, input: Wires, mut watch: impl FnMut(Line, &Self)) {
        watch(Line::IfInCycle, self);
        if self.k < n {
            if self.c < n {
                self.c += 1;
                watch(Line::RaiseC, self);
            } else {
                self.c = 1;
                watch(Line::WrapC, self);
            }
            self.k += 1;
            watch(Line::Count, self);
        } else {
            (self.c, self.k) = (self.t, 1);
            watch(Line::LoadHeader, self);
        }
        watch(Line::Output, self);

        self.x = self.z;
        watch(Line::Delay, self);

        watch(Line::IfWave, self);
        if input.y != 0 {
            if self.t < input.y {
                self.t += 1;
                watch(Line::RaiseT, self);
            } else {
                self.t = 1;
                watch(Line::WrapT, self);
            }
            self.y = input.y;
            watch(Line::PassWave, self);
        } else {
            self.y = 0;
            watch(Line::NoWave, self);
        }

        watch(Line::IfFlag, self);
        if input.x == 1 && self.t == i {
            (self.y, self.z) = (i - 1, 1);
            watch(Line::StartWave, self);
        } else {
            self.z = 0;
            watch(Line::NoFlag, self);
        }
    }
}

impl Index<Register> for Pe {
    type Output = u8;

    fn index(&self, register: Register) -> &u8 {
        [&self.c, &self.k, &self.t, &self.x, &self.y, &self.z][register as usize]
    }
}

/// The registers as C K T X Y Z.
impl fmt::Display for Pe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { c, k, t, x, y, z } = self;
        write!(f, "{c} {k} {t} {x} {y} {z}")
    }
}
