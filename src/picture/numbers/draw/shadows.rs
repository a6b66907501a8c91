//! Soft shadows for a cloud of points, from a coarse map of what is nearest to the eye.

use super::raster::{Cell, Raster};

/// The tiles that can shade a point. Most lie above and to the left, where the light is.
const AROUND: [[isize; 2]; 10] =
    [[-1, -1], [0, -1], [-1, 0], [1, -1], [-2, -2], [0, -3], [-3, 0], [2, 1], [-3, -5], [0, 2]];

pub(super) struct Shadows {
    tile: f32,
    columns: usize,
    nearest: Vec<f32>,
    /// The closeness by which a tile must stand in front of a point to give its full shadow.
    depth: f32,
}

impl Shadows {
    /// `tile` and the cube's `side` are in pixels.
    pub fn new(raster: &Raster, spots: &[([f32; 2], Cell)], tile: f32, side: f32) -> Self {
        let [columns, rows] = [raster.width, raster.height].map(|n| (n as f32 / tile) as usize + 1);
        let mut nearest = vec![0.0f32; columns * rows];
        for ([x, y], cell) in spots {
            let tile = &mut nearest[(y / tile) as usize * columns + (x / tile) as usize];
            if cell.closeness() > *tile {
                *tile = cell.closeness();
            }
        }
        Self { tile, columns, nearest, depth: (6.0 * tile / side).max(0.05) }
    }

    /// From 0 in the open to 1 at the bottom of a hollow.
    pub fn shadow(&self, at: [f32; 2], closeness: f32) -> f32 {
        let [x, y] = at.map(|at| (at / self.tile) as isize);
        let shade = |[across, down]: &[isize; 2]| {
            let column = usize::try_from(x + across).ok().filter(|&x| x < self.columns)?;
            let tile = self.nearest.get(usize::try_from(y + down).ok()? * self.columns + column)?;
            Some(((tile - closeness) / self.depth - 0.2).clamp(0.0, 1.0))
        };
        AROUND.iter().filter_map(shade).sum::<f32>() / AROUND.len() as f32
    }
}
