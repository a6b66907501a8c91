//! The tiles above the tree: one array, or the items beside the path that is chosen from them.

use std::ops::Range;

use crate::{
    model::{
        items::text_width,
        recursion::{Algorithm, Moment, Search, Tree},
    },
    picture::{
        Point, Rect,
        tree::{HEADING_HEIGHT, window_start},
    },
};

/// Narrower tiles cannot be read, so a longer shelf shows only the part that is being worked on.
const MIN_PITCH: f64 = 27.0;
/// The space between two shelves.
const GAP: f64 = 26.0;
/// The room under the tiles, for their numbers.
const NUMBERS_HEIGHT: f64 = 16.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShelfKind {
    /// The sorted items, with a gap for each that is in use.
    Items,
    Path,
    Array,
}

/// A row of places.
#[derive(Clone, Debug, PartialEq)]
pub struct Shelf {
    pub kind: ShelfKind,
    /// The left edge of the first place that is shown.
    pub left: f64,
    pub shown: Range<usize>,
    pub length: usize,
}

/// The shelves, and where each item stands on them.
#[derive(Clone, Debug, PartialEq)]
pub struct Tiles {
    pub shelves: Vec<Shelf>,
    pub pitch: f64,
    pub tile_height: f64,
    /// The height of the tiles' centres.
    pub y: f64,
    /// For each of the sorted items, the index of its shelf and its place there.
    pub spots: Vec<(usize, usize)>,
}

impl Tiles {
    pub fn new(Search { tree, items, .. }: &Search, moment: &Moment, area: Rect) -> Self {
        // How many times wider than high a tile should be, to hold its label.
        let widest = items.labels().iter().map(|label| text_width(label)).fold(0.0, f64::max);
        let aspect = (0.5 * widest).clamp(1.0, 2.4);
        let lengths = shelf_lengths(tree);
        let tallest = area.height() - HEADING_HEIGHT - NUMBERS_HEIGHT;
        let space = area.width() - GAP * lengths.len() as f64;
        let places: usize = lengths.iter().map(|(_, length)| length).sum();
        let narrowest = MIN_PITCH * aspect.sqrt();
        let pitch = (space / places as f64).min(1.12 * aspect * tallest).max(narrowest);

        // The last shelf takes up to its share of the places that fit, and the first has the rest.
        let fitting = ((space / pitch + 1e-6) as usize).max(lengths.len());
        let on_last = lengths[lengths.len() - 1].1.min(fitting / lengths.len());
        let shown = |kind, length: usize| match kind {
            ShelfKind::Items => length.min(fitting - on_last),
            ShelfKind::Path | ShelfKind::Array => on_last,
        };
        let used: usize = lengths.iter().map(|&(kind, length)| shown(kind, length)).sum();
        let mut left = area.x0 + (space - used as f64 * pitch + GAP) / 2.0;
        let mut shelves = Vec::new();
        for (kind, length) in lengths {
            let count = shown(kind, length);
            let start = window_start(length, count, focus(tree, moment, kind));
            shelves.push(Shelf { kind, left, shown: start..start + count, length });
            left += count as f64 * pitch + GAP;
        }
        let y = area.y0 + HEADING_HEIGHT + tallest / 2.0;
        Self {
            shelves,
            pitch,
            tile_height: tallest.min(1.2 * pitch),
            y,
            spots: spots(tree, moment),
        }
    }

    /// The centre of a place. One that is not shown stands just past the end of its shelf.
    pub fn centre(&self, (shelf, place): (usize, usize)) -> Point {
        let Shelf { left, shown, .. } = &self.shelves[shelf];
        let offset = (place as f64 - shown.start as f64).clamp(-1.0, shown.len() as f64);
        Point { x: left + (offset + 0.5) * self.pitch, y: self.y }
    }

    pub fn shows(&self, (shelf, place): (usize, usize)) -> bool {
        self.shelves[shelf].shown.contains(&place)
    }
}

fn shelf_lengths(tree: &Tree) -> Vec<(ShelfKind, usize)> {
    let n = tree.sorted().len();
    match tree.algorithm().is_in_place() {
        true => vec![(ShelfKind::Array, n)],
        false => vec![(ShelfKind::Items, n), (ShelfKind::Path, tree.height())],
    }
}

/// The place on a shelf that must be in sight.
fn focus(tree: &Tree, moment: &Moment, kind: ShelfKind) -> usize {
    match kind {
        ShelfKind::Items => moment.subject().last().map_or(0, |&i| i.into()),
        ShelfKind::Path | ShelfKind::Array => tree.place(moment.path.len()),
    }
}

fn spots(tree: &Tree, moment: &Moment) -> Vec<(usize, usize)> {
    let mut spots: Vec<_> = (0..tree.sorted().len()).map(|index| (0, index)).collect();
    let (shelf, standing) = match tree.algorithm() {
        Algorithm::Arrange | Algorithm::Combine => (1, moment.choices()),
        Algorithm::Swap | Algorithm::Heap => (0, moment.row.clone()),
    };
    for (place, item) in standing.into_iter().enumerate() {
        spots[usize::from(item)] = (shelf, place);
    }
    spots
}
