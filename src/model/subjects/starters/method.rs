//! The three methods, which differ in the move that each stage makes.

use std::ops::Range;

use crate::{
    Order,
    model::{
        code::{Code, include_code},
        link::Keyword,
        walkthrough::Motion,
    },
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Pgues,
    Permut1,
    Permut2,
}

impl Method {
    pub fn order(self) -> Order {
        match self {
            Self::Pgues => Order::Pgues,
            Self::Permut1 => Order::Permut1,
            Self::Permut2 => Order::Permut2,
        }
    }

    pub fn code(self) -> Code {
        match self {
            Self::Pgues => include_code!("pgues"),
            Self::Permut1 => include_code!("permut1"),
            Self::Permut2 => include_code!("permut2"),
        }
    }

    /// The move that makes a starter from an earlier one.
    pub fn starter_move(self) -> Move {
        match self {
            Self::Pgues | Self::Permut2 => Move::Slide,
            Self::Permut1 => Move::Rotate,
        }
    }

    /// The move that makes a row of column A from the one above it.
    pub fn row_move(self) -> Move {
        match self {
            Self::Pgues => Move::Slide,
            Self::Permut1 | Self::Permut2 => Move::Rotate,
        }
    }
}

impl Keyword for Method {
    const KEY: &str = "method";
    const ALL: &[Self] = &[Self::Pgues, Self::Permut1, Self::Permut2];

    fn key(self) -> &'static str {
        self.order().key()
    }

    fn label(self) -> &'static str {
        self.order().name()
    }
}

/// A move that is made again and again, starting from one index of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// The item that started there swaps with its right-hand neighbour.
    Slide,
    /// The items from there to the end rotate left.
    Rotate,
}

impl Move {
    /// The next move from `start` in a row of `n` items, when `made` have been made.
    pub(super) fn motion(self, n: usize, start: usize, made: usize) -> Motion {
        match self {
            Self::Slide => Motion::Swap(start + made, start + made + 1),
            Self::Rotate => Motion::RotateLeft(start..n),
        }
    }

    /// The indices that hold the moving items, once `made` moves have been made from `start`.
    pub(super) fn moving(self, n: usize, start: usize, made: usize) -> Range<usize> {
        match self {
            Self::Slide => start + made..start + made + 1,
            Self::Rotate => start..n,
        }
    }
}
