//! What a link asks to see, and how zooming and panning change that.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Camera, Coding, MAX_BASE, Orbit, Plot};
use crate::{
    Items, Listing, Order,
    model::link::{Link, natural},
};

/// The most points that are drawn without being asked for, and the most rows in a download.
pub const AT_ONCE: u32 = 20_000_000;
/// The most points in one picture.
pub const MOST_POINTS: u32 = 500_000_000;

/// A zoom and a pan: what lay at `f` goes to `f · scale + shift`, in fractions of the view from
/// its top left corner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Move {
    pub scale: f64,
    pub shift: [f64; 2],
}

impl Move {
    /// Magnifies by `scale`, and takes what lay at `from` to `to`.
    pub fn new(scale: f64, from: [f64; 2], to: [f64; 2]) -> Self {
        Self { scale, shift: [to[0] - from[0] * scale, to[1] - from[1] * scale] }
    }

    /// A zoom by `scale` about the same fixed point.
    pub(super) fn limited(self, scale: f64) -> Self {
        if (self.scale - 1.0).abs() < 0.01 {
            return Self { scale, ..self };
        }
        let share = (1.0 - scale) / (1.0 - self.scale);
        Self { scale, shift: self.shift.map(|shift| shift * share) }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Request {
    pub orbit: Orbit,
    /// The ranks of the points. A series zooms and pans by changing them.
    pub ranks: Range<BigUint>,
    pub camera: Camera,
    /// Whether the differences are overlaid with their mirror image.
    pub mirror: bool,
}

impl Request {
    /// Reads every key but `items` and `rank`. An error is a sentence for the user.
    pub fn read(link: &Link, items: &Items, usual: Plot) -> Result<Self, String> {
        let plot = link.one_of("plot", &Plot::ALL)?.unwrap_or(usual);
        let mut coding = Coding::new(items);
        if let Some(base) = link.number("base", 1..=MAX_BASE)? {
            coding = coding.in_base(base as u32)?;
        }
        let listing = Listing::new(Order::Lex, items.multiset().clone());
        let orbit = Orbit { listing: listing.map_err(|error| error.to_string())?, coding, plot };
        let from = link.below("from", orbit.listing.count())?.unwrap_or_default();
        let end = match link.get("count").map(|text| natural("count", text)).transpose()? {
            Some(count) if count == BigUint::ZERO => return Err("count must be 1 or more.".into()),
            Some(count) => orbit.points().min(&from + count),
            None => orbit.points(),
        };
        let mirror = link.flag("mirror")? && plot.is_step();
        Ok(Self { orbit, ranks: from..end, camera: Camera::read(link)?, mirror })
    }

    /// `link` with these ranks and this camera.
    pub fn write(&self, link: Link) -> Link {
        let link = self.camera.write(link);
        match self.count() == self.orbit.points() {
            true => link.without(&["from", "count"]),
            false => link.with("from", &self.ranks.start).with("count", &self.count()),
        }
    }

    /// The number of points.
    pub fn count(&self) -> BigUint {
        &self.ranks.end - &self.ranks.start
    }

    /// The number of points, unless they are too many for one picture.
    pub fn drawable(&self) -> Option<u32> {
        self.count().to_u32().filter(|&count| count <= MOST_POINTS)
    }

    /// The request after `change`, as far as the listing and the limits allow.
    #[must_use]
    pub fn moved(&self, change: Move) -> Self {
        let mut moved = self.clone();
        if !self.orbit.plot.is_series() {
            moved.camera = self.camera.moved(change);
        } else if let Some(count @ 1..) = self.drawable() {
            let points = self.orbit.points();
            let most = points.to_u32().unwrap_or(u32::MAX).min(MOST_POINTS);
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

    /// How a picture of `drawn` must move to stand in for this request, if it can. A series moves
    /// sideways only.
    pub fn since(&self, drawn: &Self) -> Option<Move> {
        let (now, then) = (self.camera, drawn.camera);
        if self.orbit != drawn.orbit {
            return None;
        }
        if self.orbit.plot.is_series() {
            let gaps = |request: &Self| Some((f64::from(request.drawable()?) - 1.0).max(1.0));
            let (start, old) = (&self.ranks.start, &drawn.ranks.start);
            let behind =
                if old < start { -(start - old).to_f64()? } else { (old - start).to_f64()? };
            return Some(Move {
                scale: gaps(drawn)? / gaps(self)?,
                shift: [behind / gaps(self)?, 0.0],
            });
        }
        let (now, then) = (now.placing(), then.placing());
        (self.ranks == drawn.ranks)
            .then(|| Move::new(now.scale / then.scale, then.shift, now.shift))
    }
}
