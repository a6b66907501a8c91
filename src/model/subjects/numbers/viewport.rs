//! What is in view, and how zooming and panning change that.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Camera, Dataset, Transform};
use crate::model::link::Link;

/// The most points that are drawn without being asked for, and the most rows in a download.
pub const MAX_AUTOMATIC_POINTS: u32 = 20_000_000;
/// The most points in one picture.
pub const MAX_POINTS: u32 = 500_000_000;

/// The part of a dataset that is in view, and how it is shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Viewport {
    pub dataset: Dataset,
    /// The ranks of the points. A series zooms and pans by changing them.
    pub ranks: Range<BigUint>,
    pub camera: Camera,
    /// Whether the differences are overlaid with their mirror image.
    pub mirror: bool,
}

impl Viewport {
    /// `link` with these ranks and this camera.
    pub fn write(&self, link: Link) -> Link {
        let link = self.camera.write(link);
        match self.is_whole() {
            true => link.without(&["from", "count"]),
            false => link.with("from", &self.ranks.start).with("count", self.count()),
        }
    }

    /// Whether no rank is left out.
    pub fn is_whole(&self) -> bool {
        self.count() == self.dataset.points()
    }

    /// The number of points.
    pub fn count(&self) -> BigUint {
        &self.ranks.end - &self.ranks.start
    }

    /// The number of points, unless they are too many for one picture.
    pub fn drawable(&self) -> Option<u32> {
        self.count().to_u32().filter(|&count| count <= MAX_POINTS)
    }

    /// The viewport with its cube turned and tilted by these degrees.
    #[must_use]
    pub fn turned(&self, turn: i32, tilt: i32) -> Self {
        Self { camera: self.camera.turned(turn, tilt), ..self.clone() }
    }

    /// The viewport after `change`, as far as the listing and the limits allow.
    #[must_use]
    pub fn moved(&self, change: Transform) -> Self {
        let mut moved = self.clone();
        if !self.dataset.plot.is_series() {
            moved.camera = self.camera.moved(change);
        } else if let Some(count @ 1..) = self.drawable() {
            let points = self.dataset.points();
            let most = points.to_u32().unwrap_or(u32::MAX).min(MAX_POINTS);
            let gaps = f64::from(count - 1).max(1.0);
            // Rounding away from the present count lets the smallest zoom have an effect.
            let wanted = gaps / change.scale;
            let wanted = if change.scale > 1.0 { wanted.floor() } else { wanted.ceil() };
            let count = (wanted as u32).saturating_add(1).max(2).min(most);
            let change = change.limited(gaps / f64::from(count - 1).max(1.0));
            let ahead = (-change.shift[0] / change.scale * gaps).round();
            let (start, far) = (&self.ranks.start, BigUint::from(ahead.abs() as u64));
            let start = if ahead < 0.0 { start - start.min(&far) } else { start + far };
            let start = start.min(points - count);
            moved.ranks = start.clone()..start + count;
        }
        moved
    }

    /// How a picture of `drawn` must move to stand in for this viewport, if it can. A series moves
    /// sideways only.
    pub fn transform_from(&self, drawn: &Self) -> Option<Transform> {
        let (now, then) = (self.camera, drawn.camera);
        if self.dataset != drawn.dataset {
            return None;
        }
        if self.dataset.plot.is_series() {
            let gaps = |viewport: &Self| Some((f64::from(viewport.drawable()?) - 1.0).max(1.0));
            let (start, old) = (&self.ranks.start, &drawn.ranks.start);
            let behind =
                if old < start { -(start - old).to_f64()? } else { (old - start).to_f64()? };
            return Some(Transform {
                scale: gaps(drawn)? / gaps(self)?,
                shift: [behind / gaps(self)?, 0.0],
            });
        }
        let (now, then) = (now.transform(), then.transform());
        (self.ranks == drawn.ranks)
            .then(|| Transform::new(now.scale / then.scale, then.shift, now.shift))
    }
}
