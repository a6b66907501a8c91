//! The room that a panel has, and the room that it needs.

use permutarium::picture::Size;

#[derive(Clone, Copy)]
pub struct Area {
    pub x: f64,
    pub y: f64,
    pub size: Size,
}

/// The room that a panel needs along one axis: some cells, and a fixed length besides.
#[derive(Clone, Copy, Default)]
pub struct Extent {
    pub cells: f64,
    pub fixed: f64,
}

impl Extent {
    pub fn length(self, cell: f64) -> f64 {
        self.cells * cell + self.fixed
    }
}

#[derive(Clone, Copy, Default)]
pub struct Footprint {
    pub width: Extent,
    pub height: Extent,
}
