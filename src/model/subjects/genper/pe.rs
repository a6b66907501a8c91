//! One processing element: its six registers and its program.

use std::{fmt, ops::Index};

use crate::model::code::LineName;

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
        match self {
            Self::C => "C",
            Self::K => "K",
            Self::T => "T",
            Self::X => "X",
            Self::Y => "Y",
            Self::Z => "Z",
        }
    }

    /// What the register is for, in one word.
    pub fn role(self) -> &'static str {
        match self {
            Self::C => "item",
            Self::K => "count",
            Self::T => "next",
            Self::X => "flag",
            Self::Y => "wave",
            Self::Z => "delay",
        }
    }

    /// What the register is for, in one line.
    pub fn purpose(self) -> &'static str {
        match self {
            Self::C => "C: the item that this PE outputs. In a cycle it goes up by 1 at each tick.",
            Self::K => "K: how many items of this cycle the PE has output. At n, the cycle ends.",
            Self::T => "T: this PE’s item of the next header. Each wave that passes adds 1 to it.",
            Self::X => "X: the flag for the left neighbour. It lets that PE start a wave.",
            Self::Y => "Y: the wave for the left neighbour. It adds 1 to T. 0 means no wave.",
            Self::Z => "Z: holds the flag for one tick, so that the flag follows the wave.",
        }
    }
}

/// The registers of a PE.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pe {
    pub c: u8,
    pub k: u8,
    pub t: u8,
    pub x: u8,
    pub y: u8,
    pub z: u8,
}

/// What a PE reads from its right neighbour, or PE(n) from the host.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wires {
    pub y: u8,
    pub x: u8,
}

/// A line of the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    IfInCycle,
    IncrementC,
    WrapC,
    Count,
    LoadHeader,
    Output,
    Delay,
    IfWave,
    IncrementT,
    WrapT,
    PassWave,
    NoWave,
    IfFlag,
    StartWave,
    NoFlag,
}

impl Line {
    /// The line's name in the files of `programs/genper`.
    pub fn name(self) -> LineName {
        LineName(match self {
            Self::IfInCycle => "if-in-cycle",
            Self::IncrementC => "increment-c",
            Self::WrapC => "wrap-c",
            Self::Count => "count",
            Self::LoadHeader => "load-header",
            Self::Output => "output",
            Self::Delay => "delay",
            Self::IfWave => "if-wave",
            Self::IncrementT => "increment-t",
            Self::WrapT => "wrap-t",
            Self::PassWave => "pass-wave",
            Self::NoWave => "no-wave",
            Self::IfFlag => "if-flag",
            Self::StartWave => "start-wave",
            Self::NoFlag => "no-flag",
        })
    }

    /// The registers that the line assigns.
    pub fn writes(self) -> &'static [Register] {
        use Register::*;
        match self {
            Self::IfInCycle | Self::Output | Self::IfWave | Self::IfFlag => &[],
            Self::IncrementC | Self::WrapC => &[C],
            Self::Count => &[K],
            Self::LoadHeader => &[C, K],
            Self::Delay => &[X],
            Self::IncrementT | Self::WrapT => &[T],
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
    /// Runs one tick as PE(`i`) of `n`, and calls `observe` with the registers after each line.
    #[inline]
    pub(super) fn run(&mut self, i: u8, n: u8, input: Wires, mut observe: impl FnMut(Line, &Self)) {
        observe(Line::IfInCycle, self);
        if self.k < n {
            if self.c < n {
                self.c += 1;
                observe(Line::IncrementC, self);
            } else {
                self.c = 1;
                observe(Line::WrapC, self);
            }
            self.k += 1;
            observe(Line::Count, self);
        } else {
            (self.c, self.k) = (self.t, 1);
            observe(Line::LoadHeader, self);
        }
        observe(Line::Output, self);

        self.x = self.z;
        observe(Line::Delay, self);

        observe(Line::IfWave, self);
        if input.y != 0 {
            if self.t < input.y {
                self.t += 1;
                observe(Line::IncrementT, self);
            } else {
                self.t = 1;
                observe(Line::WrapT, self);
            }
            self.y = input.y;
            observe(Line::PassWave, self);
        } else {
            self.y = 0;
            observe(Line::NoWave, self);
        }

        observe(Line::IfFlag, self);
        if input.x == 1 && self.t == i {
            (self.y, self.z) = (i - 1, 1);
            observe(Line::StartWave, self);
        } else {
            self.z = 0;
            observe(Line::NoFlag, self);
        }
    }
}

impl Index<Register> for Pe {
    type Output = u8;

    fn index(&self, register: Register) -> &u8 {
        match register {
            Register::C => &self.c,
            Register::K => &self.k,
            Register::T => &self.t,
            Register::X => &self.x,
            Register::Y => &self.y,
            Register::Z => &self.z,
        }
    }
}

/// The registers as C K T X Y Z.
impl fmt::Display for Pe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { c, k, t, x, y, z } = self;
        write!(f, "{c} {k} {t} {x} {y} {z}")
    }
}
