//! A finished picture, and the mapping between its pixels and its ranks.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::model::{
    numbers::{Plot, Symmetry, Viewport, ln},
    words::ratio,
};

/// What a picture is drawn on. All lengths here are in device pixels.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct CanvasSpec {
    pub width: usize,
    pub height: usize,
    /// The size of the labels' type. Margins, dots and lines are in proportion.
    pub em: f64,
    pub dark: bool,
}

impl CanvasSpec {
    /// The most pixels along one side, and in all.
    pub(super) const MAX_SIDE: usize = 4096;
    const MAX_PIXELS: f64 = 3.8e6;
    /// A box with a shorter side than this, in CSS pixels, is not drawn in.
    const MIN_SIDE: f64 = 40.0;

    /// The canvas for a box of `width` by `height` CSS pixels. It has at least two pixels for each
    /// of those, which makes smooth dots and a PNG fit for a slide.
    pub fn fitting(
        [width, height]: [f64; 2],
        font_size: f64,
        pixel_ratio: f64,
        dark: bool,
    ) -> Option<Self> {
        let most = (Self::MAX_PIXELS / (width * height))
            .sqrt()
            .min(Self::MAX_SIDE as f64 / width.max(height));
        let density = pixel_ratio.max(2.0).min(most);
        (width.min(height) >= Self::MIN_SIDE).then_some(Self {
            width: (width * density) as usize,
            height: (height * density) as usize,
            em: font_size * density,
            dark,
        })
    }

    /// The same canvas at half the resolution, for drafts.
    #[must_use]
    pub fn halved(self) -> Self {
        Self { width: self.width / 2, height: self.height / 2, em: self.em / 2.0, ..self }
    }

    /// The space between the frame and the outermost points.
    pub fn padding(&self) -> f64 {
        (0.6 * self.em).round()
    }
}

/// Text for the page to set, centred on `y`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Label {
    pub text: String,
    pub x: f64,
    pub y: f64,
    /// The fraction of the text that lies left of `x`.
    pub align: f64,
    /// Whether it names an axis.
    pub title: bool,
}

/// A report on a picture under way. All but `progress` is empty when there is nothing new to see.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Chart {
    /// From 0 to 1.
    pub progress: f64,
    /// The left, top, width and height of the pixels on the canvas.
    pub frame: [usize; 4],
    /// Red, green, blue and opacity, row by row.
    #[serde(with = "serde_bytes")]
    pub pixels: Vec<u8>,
    pub labels: Vec<Label>,
    /// Whether the differences mirror, if that was asked.
    pub symmetry: Option<Symmetry>,
    /// Four bytes for each pixel, column by column: 0, or 1 more than the offset in the viewport's
    /// ranks of its highest or nearest point.
    #[serde(with = "serde_bytes")]
    pub(super) hit_map: Vec<u8>,
    /// The two ends of each axis.
    pub(super) bounds: Vec<ByteBuf>,
    /// For x and then y in the frame: the factors of three axes, and a constant.
    pub(super) projection: Vec<f64>,
}

impl Chart {
    /// The offset of the point that stands for a pixel of the frame.
    pub fn point_at(&self, x: usize, y: usize) -> Option<u32> {
        let [_, _, width, height] = self.frame;
        let at = (x < width && y < height).then(|| 4 * (x * height + y))?;
        u32::from_le_bytes(*self.hit_map.get(at..)?.first_chunk()?).checked_sub(1)
    }

    /// The offset of the point nearest to `at` in the frame, within `reach`. In a series, a column
    /// also answers with its highest point, so that a spike can be pointed at anywhere.
    pub fn nearest(&self, plot: Plot, at: [f64; 2], reach: f64) -> Option<u32> {
        let around = |axis: usize| (at[axis] - reach) as usize..=(at[axis] + reach) as usize;
        let mut best = (reach * reach, None);
        for x in around(0) {
            let across = x as f64 + 0.5 - at[0];
            for y in around(1) {
                let down = y as f64 + 0.5 - at[1];
                let distance = across * across + down * down;
                if let Some(offset) = self.point_at(x, y).filter(|_| distance < best.0) {
                    best = (distance, Some(offset));
                }
            }
        }
        if best.1.is_none() && plot.is_series() {
            best.0 = f64::INFINITY;
            for (x, (y, offset)) in (0..self.frame[2]).filter_map(|x| {
                Some((x, ((x as f64 - at[0]).abs() < 4.0 * reach).then(|| self.peak(x))??))
            }) {
                let distance = (x as f64 + 0.5 - at[0]).abs() + 0.1 * (y as f64 - at[1]).max(0.0);
                if distance < best.0 {
                    best = (distance, Some(offset));
                }
            }
        }
        best.1
    }

    /// The place and the offset of the highest point in a column.
    fn peak(&self, x: usize) -> Option<(usize, u32)> {
        (0..self.frame[3]).find_map(|y| Some((y, self.point_at(x, y)?)))
    }

    /// The offset of the next point from `at`, where `direction` is one step across or down. Sideways in
    /// a series, that is the highest point of the next column that has any.
    pub fn neighbour(&self, plot: Plot, at: [f64; 2], direction: [isize; 2]) -> Option<u32> {
        let [x, y] = at.map(|at| at as isize);
        let longest = self.frame[2].max(self.frame[3]) as isize;
        if plot.is_series() && direction[0] != 0 {
            return (1..longest)
                .find_map(|far| Some(self.peak((x + far * direction[0]) as usize)?.1));
        }
        // Search a widening wedge, from its middle outwards.
        (1..longest).find_map(|far| {
            (0..=2 * far).find_map(|turn| {
                let aside = if turn % 2 == 0 { turn / 2 } else { -(turn + 1) / 2 };
                let (x, y) = (
                    x + far * direction[0] + aside * direction[1],
                    y + far * direction[1] + aside * direction[0],
                );
                self.point_at(x as usize, y as usize)
            })
        })
    }

    /// Where in the frame the point of `rank` lies, if it is one of those that `viewport` drew.
    pub fn locate(&self, viewport: &Viewport, rank: &BigUint) -> Option<[f64; 2]> {
        let dataset = &viewport.dataset;
        if !viewport.ranks.contains(rank) || self.projection.is_empty() {
            return None;
        }
        let mut values = dataset.values(&dataset.row(rank));
        if dataset.plot.is_series() {
            values.insert(0, rank.clone());
        }
        let mut at = [self.projection[3], self.projection[7]];
        for (axis, (value, ends)) in values.iter().zip(self.bounds.chunks(2)).take(3).enumerate() {
            let [low, high] = [0, 1].map(|end| BigUint::from_bytes_le(&ends[end]));
            let span = high - &low;
            let fraction = match dataset.plot {
                _ if span == BigUint::ZERO => 0.5,
                Plot::Log if axis == 1 => {
                    let float = |number| ratio(number, &1u32.into());
                    (ln(value) - float(&low)) / float(&span)
                }
                _ => ratio(&(value - low), &span),
            };
            at = [
                at[0] + fraction * self.projection[axis],
                at[1] + fraction * self.projection[4 + axis],
            ];
        }
        Some(at)
    }
}
