//! Where a row of tiles stands.

use crate::{
    Items,
    picture::{Size, lerp},
};

/// The space under the floor, for places, pointers and the names of stretches, in em.
const FOOTER_EM: f64 = 4.9;
/// The shares of the space above the floor that the tallest tile and the arrows take.
const TILE_SHARE: f64 = 0.66;
const HEADROOM_SHARE: f64 = 0.24;

#[derive(Clone, Copy)]
pub(super) struct Geometry {
    /// Where the first tile's place begins.
    pub left: f64,
    /// The distance from one tile to the next.
    pub pitch: f64,
    /// The y of the line that the tiles stand on.
    pub floor: f64,
    pub max_height: f64,
    /// The space for arrows above the tallest tile.
    pub headroom: f64,
    /// The width that can be seen.
    pub width: f64,
    /// The size of the words under the floor.
    pub font_size: f64,
}

impl Geometry {
    /// Fills `size` from `top` down.
    pub fn new(size: Size, top: f64, left: f64, pitch: f64) -> Self {
        let font_size = (0.05 * size.height).clamp(13.0, 20.0).min(0.06 * size.width);
        let space = size.height - FOOTER_EM * font_size - top;
        let max_height = (TILE_SHARE * space).min(5.0 * pitch);
        let headroom = (HEADROOM_SHARE * space).min(2.5 * pitch);
        // Narrow tiles do not grow to fill a tall picture, so they stand in its middle.
        let spare = (TILE_SHARE + HEADROOM_SHARE) * space - max_height - headroom;
        let floor = top + space - spare / 2.0;
        Self { left, pitch, floor, max_height, headroom, width: size.width, font_size }
    }

    /// The middle of the place at `index`.
    pub fn x(self, index: f64) -> f64 {
        self.left + (index + 0.5) * self.pitch
    }

    pub fn height(self, items: &Items, symbol: u8) -> f64 {
        let min_height = (0.8 * self.pitch).clamp(0.2 * self.max_height, 0.42 * self.max_height);
        match items.labels().len() - 1 {
            0 => lerp(min_height, self.max_height, 0.5),
            largest => lerp(min_height, self.max_height, f64::from(symbol) / largest as f64),
        }
    }

    /// How high a tile of `height` flies: over the tallest tile, if there is room for that.
    pub fn clearance(self, height: f64) -> f64 {
        let over = self.max_height + (1.9 * self.headroom - height).min(8.0);
        over.min(self.floor - height - 2.0)
    }

    pub fn is_visible(self, x: f64) -> bool {
        (-self.pitch..self.width + self.pitch).contains(&x)
    }
}
