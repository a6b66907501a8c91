//! What a notation means, as marks on two lines of tiles: the sorted items above the permutation.

use super::{Notation, Permutation};

/// A line between tiles, which are given by their indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connector {
    /// An arrow from a top tile to the one below it.
    Down(usize),
    /// An arrow from a bottom tile to the one above it.
    Up(usize),
    /// A line between the two tiles of one item.
    SameItem { top: usize, bottom: usize },
    /// An arc between two bottom tiles.
    Pair(usize, usize),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    pub shows_top_line: bool,
    /// Each connector, with the symbol whose colour it takes.
    pub connectors: Vec<(Connector, u8)>,
    /// A number under each bottom tile, or none at all.
    pub numbers: Vec<usize>,
}

impl Permutation {
    pub fn marks(&self, notation: Notation) -> Marks {
        let (row, cycles) = (self.row(), self.cycles());
        let indices = 0..row.len();
        let cycle_of = |index: usize| {
            cycles.iter().find(|cycle| cycle.contains(&row[index])).expect("cycles hold every item")
        };
        let same_item = |bottom: usize| Connector::SameItem { top: row[bottom].into(), bottom };
        let round_trip = |index: usize| {
            [Connector::Down(index), same_item(index)].map(|line| (line, cycle_of(index)[0]))
        };
        let connectors = match notation {
            Notation::TwoLine => indices.map(|at| (Connector::Down(at), at as u8)).collect(),
            Notation::Inverse => indices.map(|at| (Connector::Up(at), row[at])).collect(),
            Notation::Sign => indices.map(|at| (same_item(at), row[at])).collect(),
            Notation::Cycles | Notation::Order => indices.flat_map(round_trip).collect(),
            Notation::Inversions | Notation::Lehmer => {
                let arc = |(left, right)| (Connector::Pair(left, right), row[left]);
                self.inversions().map(arc).collect()
            }
        };
        let numbers = match notation {
            Notation::Lehmer => self.lehmer_code(),
            Notation::Order => (0..row.len()).map(|index| cycle_of(index).len()).collect(),
            _ => Vec::new(),
        };
        let shows_top_line = !matches!(notation, Notation::Inversions | Notation::Lehmer);
        Marks { shows_top_line, connectors, numbers }
    }
}
