//! The zoom, the pan and the angle from which a scatter plot is seen.

use serde::{Deserialize, Serialize};

use super::Transform;
use crate::model::link::{Link, LinkError};

/// The width and the height of the whole picture, in the units of `x` and `y`.
const WHOLE: usize = 1_000_000_000;
const MAX_ZOOM: usize = 100_000_000;

/// All are whole numbers, so that a link holds them exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Camera {
    /// The magnification, per cent.
    zoom: usize,
    /// The middle of the view, from the left and from the top of the whole picture.
    x: usize,
    y: usize,
    /// Degrees about the upright axis, and above the floor.
    pub(crate) turn: usize,
    pub(crate) tilt: usize,
}

impl Default for Camera {
    fn default() -> Self {
        Self { zoom: 100, x: WHOLE / 2, y: WHOLE / 2, turn: 32, tilt: 22 }
    }
}

impl Camera {
    const KEYS: [&str; 5] = ["zoom", "x", "y", "turn", "tilt"];

    pub(super) fn read(link: &Link) -> Result<Self, LinkError> {
        let ranges = [100..=MAX_ZOOM, 0..=WHOLE, 0..=WHOLE, 0..=359, 0..=90];
        let mut values = Self::default().values();
        for ((key, range), value) in Self::KEYS.iter().zip(ranges).zip(&mut values) {
            *value = link.number(key, range)?.unwrap_or(*value);
        }
        let [zoom, x, y, turn, tilt] = values;
        Ok(Self { zoom, x, y, turn, tilt })
    }

    /// `link` with the keys that differ from their defaults.
    pub(super) fn write(&self, mut link: Link) -> Link {
        for ((key, value), usual) in
            Self::KEYS.iter().zip(self.values()).zip(Self::default().values())
        {
            link = if value == usual { link.without(&[key]) } else { link.with(key, value) };
        }
        link
    }

    fn values(&self) -> [usize; 5] {
        [self.zoom, self.x, self.y, self.turn, self.tilt]
    }

    pub fn is_zoomed(&self) -> bool {
        self.zoom > 100
    }

    /// Where the whole picture lies, as a transform of one that fills the view.
    pub(crate) fn transform(&self) -> Transform {
        let scale = self.zoom as f64 / 100.0;
        Transform {
            scale,
            shift: [self.x, self.y].map(|at| 0.5 - scale * at as f64 / WHOLE as f64),
        }
    }

    /// The camera after `change`, as far as the picture's edges allow.
    pub(super) fn moved(self, change: Transform) -> Self {
        let before = self.transform();
        let zoom = ((self.zoom as f64 * change.scale).round() as usize).clamp(100, MAX_ZOOM);
        let change = change.limited(zoom as f64 / self.zoom as f64);
        let scale = zoom as f64 / 100.0;
        let [x, y] = [0, 1].map(|axis| {
            let shift = before.shift[axis] * change.scale + change.shift[axis];
            ((0.5 - shift.min(0.0).max(1.0 - scale)) / scale * WHOLE as f64).round() as usize
        });
        Self { zoom, x, y, ..self }
    }

    #[must_use]
    pub(super) fn turned(self, turn: i32, tilt: i32) -> Self {
        let turn = (self.turn as i32 + turn).rem_euclid(360) as usize;
        Self { turn, tilt: (self.tilt as i32 + tilt).clamp(0, 90) as usize, ..self }
    }
}
