//! The space that a panel needs.

/// The space that a panel needs along one axis: some cells, and a fixed length besides.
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
