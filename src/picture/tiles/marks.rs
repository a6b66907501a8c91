//! What is drawn above and below the tiles.

use std::cmp::Ordering;

use super::{Tiles, geometry::Geometry};
use crate::{
    model::{
        items::{isolated, text_width},
        walkthrough::{Motion, Pointer, Span},
    },
    picture::{
        Labels, Node, Path, Point, circle, ease, fitted_text, group, lerp, line, rect, text,
    },
};

/// The gap between a tile and an arrow above it.
const GAP: f64 = 9.0;
/// A reversal is drawn with arrows for this many of its outer pairs.
const MAX_ARROWS: usize = 4;
/// How far under the floor each line of marks is, in em.
const PLACES_EM: f64 = 0.85;
const POINTERS_EM: f64 = 2.4;
const STRETCHES_EM: f64 = 3.2;

/// The way that the tiles move, or how two of them compare.
pub(super) fn above<A>(tiles: &Tiles, geometry: Geometry) -> Node<A> {
    let one_way = |from, to| arrow(tiles, geometry, [from, to], false, 0.6);
    let arrows = match &tiles.step.motion {
        Motion::Still => vec![],
        Motion::Swap(a, b) => vec![arrow(tiles, geometry, [*a, *b], true, 0.6)],
        Motion::RotateLeft(range) => vec![one_way(range.start, range.end - 1)],
        Motion::RotateRight(range) => vec![one_way(range.end - 1, range.start)],
        Motion::Reverse(range) => {
            let pairs = (range.len() / 2).min(MAX_ARROWS);
            let pair = |i| {
                let reach = 0.8 * (pairs - i) as f64 / pairs as f64;
                arrow(tiles, geometry, [range.start + i, range.end - 1 - i], true, reach)
            };
            (0..pairs).map(pair).collect()
        }
    };
    let comparison = match (tiles.step.relation, &tiles.step.focus[..]) {
        (Some(relation), &[a, b]) => Some(comparison(tiles, geometry, [a, b], relation)),
        _ => None,
    };
    group("arrows").children(arrows).children(comparison)
}

/// The point just above the tile at `index`.
fn top_of(tiles: &Tiles, geometry: Geometry, index: usize) -> Point {
    let height = geometry.height(tiles.items, tiles.step.row[index]);
    Point::new(geometry.x(index as f64), geometry.floor - height - GAP)
}

/// A curve from one tile to another, which rises through the share `reach` of the headroom.
fn arrow<A>(
    tiles: &Tiles,
    geometry: Geometry,
    ends: [usize; 2],
    two_way: bool,
    reach: f64,
) -> Node<A> {
    let [start, end] = ends.map(|index| top_of(tiles, geometry, index));
    let peak = geometry.floor - geometry.max_height - GAP - reach * geometry.headroom;
    // A cubic curve reaches three quarters of the way to its control points.
    let control = (4.0 * peak - (start.y + end.y) / 2.0) / 3.0;
    let curve = Path::from(start.x, start.y).curve_to((start.x, control), (end.x, control), end);
    let head = |Point { x, y }| {
        Path::from(x - 6.0, y - GAP).line_to(x, y + 2.0).line_to(x + 6.0, y - GAP).node("tip")
    };
    group("").child(curve.node("flight")).child(head(end)).children(two_way.then(|| head(start)))
}

fn comparison<A>(
    tiles: &Tiles,
    geometry: Geometry,
    pair: [usize; 2],
    relation: Ordering,
) -> Node<A> {
    let [Point { x: x1, y: y1 }, Point { x: x2, y: y2 }] =
        pair.map(|index| top_of(tiles, geometry, index));
    let y = geometry.floor - geometry.max_height - GAP - 0.35 * geometry.headroom;
    let bridge = Path::from(x1, y1).line_to(x1, y).line_to(x2, y).line_to(x2, y2).node("bridge");
    let size = (0.42 * geometry.headroom).clamp(15.0, 28.0);
    let labels = Labels::fit(tiles.items, 0.4 * geometry.width, size);
    let [left, right] = pair.map(|index| isolated(labels.get(tiles.step.row[index])));
    let sign = match relation {
        Ordering::Less => '<',
        Ordering::Equal => '=',
        Ordering::Greater => '>',
    };
    let words = format!("{left} {sign} {right}");
    let half_width = text_width(&words) * labels.font_size / 2.0;
    let x = ((x1 + x2) / 2.0).min(geometry.width - half_width).max(half_width);
    let baseline = (y - 0.75 * size).max(0.5 * size);
    group("").child(bridge).child(text("relation", x, baseline, labels.font_size, &words))
}

/// Named stretches, the floor, place numbers or notes, and pointers.
pub(super) fn below<A>(tiles: &Tiles, geometry: Geometry) -> Node<A> {
    let (step, Geometry { floor, font_size, pitch, .. }) = (tiles.step, geometry);
    let [left, right] = [-0.5, step.row.len() as f64 - 0.5].map(|index| geometry.x(index));
    let place = |index: usize| {
        let (x, y) = (geometry.x(index as f64), floor + PLACES_EM * font_size);
        geometry.is_visible(x).then(|| match step.notes.get(index) {
            Some(note) => {
                fitted_text("note", x, y, 1.1 * font_size, 0.95 * pitch, note).part("notes")
            }
            None => {
                let number = tiles.numbering.place(index).to_string();
                fitted_text("place", x, y, 0.8 * font_size, 0.9 * pitch, &number).part("places")
            }
        })
    };
    group("marks")
        .children(step.spans.iter().map(|span| stretch(span, geometry).part("stretches")))
        .child(line("floor", left, floor + 2.0, right, floor + 2.0))
        .children((0..step.row.len()).filter_map(place))
        .children(step.pointers.iter().map(|each| pointer(tiles, each, geometry).part("pointers")))
}

fn stretch<A>(span: &Span, geometry: Geometry) -> Node<A> {
    let Geometry { floor, font_size, .. } = geometry;
    let left = geometry.x(span.range.start as f64 - 0.47);
    let right = geometry.x(span.range.end as f64 - 0.53);
    let (top, bottom) = (floor - geometry.max_height - 6.0, floor + STRETCHES_EM * font_size);
    let (seen_left, seen_right) = (left.max(0.0), right.min(geometry.width));
    let name = (seen_left < seen_right).then(|| {
        let (x, width) =
            ((seen_left + seen_right) / 2.0, (seen_right - seen_left).max(4.0 * font_size));
        fitted_text("", x, bottom + 0.75 * font_size, font_size, width, &span.name)
    });
    let band = rect("", left, top, right - left, bottom - top).number("rx", 8.0);
    group("stretch").class_if(span.settled, "settled").child(band).children(name)
}

fn pointer<A>(tiles: &Tiles, pointer: &Pointer, geometry: Geometry) -> Node<A> {
    let (size, radius) = (geometry.font_size, 0.62 * geometry.font_size);
    let from = tiles.before.pointers.iter().find(|old| old.name == pointer.name).unwrap_or(pointer);
    let x = geometry.x(lerp(from.at as f64, pointer.at as f64, ease(tiles.progress)));
    // One that has run off an end of the row stays in sight. One outside a long row's window does not.
    let x = if geometry.is_visible(x) { x.min(geometry.width - radius).max(radius) } else { x };
    let corner = 0.7 * radius;
    let point = Path::from(0.0, -1.55 * radius).line_to(corner, -corner).line_to(-corner, -corner);
    group("pointer")
        .child(point.node(""))
        .child(circle("", 0.0, 0.0, radius))
        .child(text("", 0.0, -0.1 * size, size, &pointer.name))
        .translate(x, geometry.floor + POINTERS_EM * size)
}
