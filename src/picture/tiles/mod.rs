//! A permutation as tiles that move. An item has a height as well as a colour, so that a rise is
//! seen as one.
//!
//! Lessons can name the parts `tiles`, `places`, `notes`, `pointers`, `stretches` and `arrows`.

mod geometry;
mod marks;

use super::{Labels, Moment, Node, Size, Still, ease, group, lerp, parabola, rect, svg};
use crate::{
    Items,
    model::{
        code::Numbering,
        items::text_width,
        walkthrough::{Frame, Motion, Step, TracedListing},
    },
};
use geometry::Geometry;

/// Narrower tiles cannot be read, so a longer row gets an overview and a window on the action.
const MIN_PITCH: f64 = 24.0;
/// The distance from one tile to the next in that window.
const WINDOW_PITCH: f64 = 34.0;
/// The share of the picture's height that the overview takes.
const OVERVIEW_SHARE: f64 = 0.26;
const OVERVIEW_MARGIN: f64 = 12.0;
/// The share of the pitch that a tile fills.
const TILE_SHARE: f64 = 0.84;
/// Tiles that are closer together than this have no labels.
const MIN_LABELLED_PITCH: f64 = 14.0;
/// Tiles grow wider than usual for long labels, until those reach this font size.
const NAME_FONT_SIZE: f64 = 30.0;

/// A step, part of the way through its motion.
pub struct Tiles<'a> {
    pub items: &'a Items,
    pub numbering: Numbering,
    pub step: &'a Step,
    /// The step before, from which pointers travel.
    pub before: &'a Step,
    /// For each index, where its item comes from.
    pub sources: Vec<usize>,
    /// How much of the motion is over, from 0 to 1.
    pub progress: f64,
}

/// The tiles of `traced` at `frame`, filling `size`. A click on one gives its index.
pub fn draw_traced(traced: &TracedListing, frame: &Frame, size: Size) -> Node<usize> {
    let (steps, index) = (traced.trace(&frame.position.rank), frame.position.step);
    let tiles = Tiles {
        items: &traced.items,
        numbering: traced.numbering,
        step: &steps[index],
        before: &steps[index.saturating_sub(1)],
        sources: traced.sources(frame),
        progress: frame.progress,
    };
    tiles.draw(size, |index| index)
}

impl Tiles<'_> {
    /// The tiles with their marks, filling `size`. A click on one gives `action` of its index.
    pub fn draw<A>(&self, size: Size, action: fn(usize) -> A) -> Node<A> {
        let (Size { width, height }, count) = (size, self.step.row.len() as f64);
        let widest = self.items.labels().iter().map(|label| text_width(label)).fold(0.0, f64::max);
        let max_pitch = (0.34 * height).max(widest * NAME_FONT_SIZE / TILE_SHARE);
        // The ends leave room for a pointer that has run off the row, but long labels come first.
        let ends = if widest > 2.0 { 0.5 } else { 1.3 };
        let pitch = (width / (count + ends)).min(max_pitch);
        let mut scene = group("tiles");
        let geometry = if pitch >= MIN_PITCH.min(0.1 * height) {
            Geometry::new(size, 0.0, (width - count * pitch) / 2.0, pitch)
        } else {
            let centre = lerp(centre_of(self.before), centre_of(self.step), ease(self.progress));
            let left = (width / 2.0 - (centre + 0.5) * WINDOW_PITCH)
                .min(WINDOW_PITCH)
                .max(width - (count + 1.0) * WINDOW_PITCH);
            scene.push(self.overview(size, left, action));
            Geometry::new(size, OVERVIEW_SHARE * height, left, WINDOW_PITCH)
        };
        scene
            .child(marks::below(self, geometry))
            .child(marks::above(self, geometry).part("arrows"))
            .child(self.bars(geometry, action).part("tiles"))
    }

    /// The whole of a long row, with a frame round the part that is shown from `window_left`.
    fn overview<A>(&self, size: Size, window_left: f64, action: fn(usize) -> A) -> Node<A> {
        let bottom = OVERVIEW_SHARE * size.height;
        let strip = Geometry {
            left: OVERVIEW_MARGIN,
            pitch: (size.width - 2.0 * OVERVIEW_MARGIN) / self.step.row.len() as f64,
            floor: bottom - 4.0,
            max_height: 0.5 * bottom,
            headroom: 0.15 * bottom,
            width: size.width,
            font_size: 0.0,
        };
        let scale = strip.pitch / WINDOW_PITCH;
        let (x, top) = (OVERVIEW_MARGIN - window_left * scale, 0.38 * bottom);
        let window = rect("window", x, top, size.width * scale, bottom - top).number("rx", 4.0);
        group("overview").child(window).child(self.bars(strip, action))
    }

    fn bars<A>(&self, geometry: Geometry, action: fn(usize) -> A) -> Node<A> {
        let Self { items, step, sources, .. } = self;
        let (t, full_width) = (ease(self.progress), TILE_SHARE * geometry.pitch);
        let max_font_size = (0.62 * full_width).max(12.0).min(0.3 * geometry.max_height);
        let labels = (geometry.pitch >= MIN_LABELLED_PITCH)
            .then(|| Labels::fit(items, 0.9 * full_width, max_font_size));
        let (mut resting, mut flying) = (group(""), group(""));
        for ((index, &symbol), lift) in step.row.iter().enumerate().zip(self.lifts()) {
            let x = geometry.x(lerp(sources[index] as f64, index as f64, t));
            if !geometry.is_visible(x) {
                continue;
            }
            // Tiles shrink in flight, so that they pass each other in sight.
            let flight = if lift == 0.0 { 0.0 } else { parabola(t).sqrt() };
            let scale = 1.0 - 0.45 * flight;
            let (width, height) =
                (full_width * scale.sqrt(), geometry.height(items, symbol) * scale);
            let is_settled =
                step.spans.iter().any(|span| span.settled && span.range.contains(&index));
            let corner = (width / 7.0).min(10.0);
            let label = labels.as_ref().map(|labels| {
                let size = labels.font_size * scale.sqrt();
                labels.text_of_size("", 0.0, -(0.7 * size).min(height / 2.0), size, symbol)
            });
            let tile = group("tile")
                .coloured(symbol.into())
                .class_if(step.focus.contains(&index), "focus")
                .class_if(is_settled, "settled")
                .on_click(action(index))
                .child(rect("", -width / 2.0, -height, width, height).number("rx", corner))
                .children(label);
            let y = geometry.floor - lift * flight * geometry.clearance(height);
            let layer = if lift != 0.0 && t < 1.0 { &mut flying } else { &mut resting };
            layer.push(tile.translate(x, y));
        }
        resting.child(flying)
    }

    /// How high each tile flies, where 1 clears the row. What goes right passes over the row, and
    /// what goes left dips under it. In a rotation one tile flies, and the others slide.
    fn lifts(&self) -> impl Iterator<Item = f64> {
        let travel = |index: usize| index as f64 - self.sources[index] as f64;
        let furthest = (0..self.sources.len()).map(|index| travel(index).abs()).fold(1.0, f64::max);
        (0..self.sources.len()).map(move |index| {
            match (&self.step.motion, travel(index) / furthest) {
                (Motion::RotateLeft(range), _) => f64::from(index + 1 == range.end),
                (Motion::RotateRight(range), _) => f64::from(index == range.start),
                (_, share) if share < 0.0 => 0.3 * share,
                (_, share) => share,
            }
        })
    }
}

/// The index that matters most in `step`.
fn centre_of(step: &Step) -> f64 {
    let pointer = step.pointers.last().map(|pointer| pointer.at as f64);
    step.focus.last().map(|&index| index as f64).or(pointer).unwrap_or(step.row.len() as f64)
}

/// The moment of a view whose picture is its tiles alone.
pub(super) fn still(traced: &TracedListing, moment: &Moment) -> Option<Still> {
    let (frame, size) = (moment.frame(traced)?, moment.size);
    let picture = svg(size.width, size.height).child(draw_traced(traced, &frame, size));
    Some(Still::new(picture, traced.step(&frame.position).sentence))
}
