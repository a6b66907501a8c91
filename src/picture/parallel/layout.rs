//! Where the parts of the picture go.

use std::ops::Range;

use crate::{
    Order,
    model::parallel::{ParallelParams, Split},
    picture::{Node, Point, Rect, Size, Vec2, lerp, rect_at, rounded},
};

/// A picture narrower or lower than this gets smaller type and margins.
const NARROW_WIDTH: f64 = 520.0;
const LOW_HEIGHT: f64 = 290.0;
const TITLE_HEIGHT: f64 = 26.0;
/// The least and the most height of a lane.
const LANE_HEIGHTS: Range<f64> = 23.0..72.0;
/// A narrow lane with this much height puts its track under its permutation.
const STACKED_LANE_HEIGHT: f64 = 42.0;
/// The space for a worker's number, and the gap on either side of a track.
pub const NUMBER_WIDTH: f64 = 26.0;
const TRACK_GAP: f64 = 10.0;
/// A permutation whose cells would be smaller than this is written as text.
const MIN_CELL: f64 = 13.0;
const MAX_CELL: f64 = 38.0;
/// The cells of more lanes than this could not be redrawn as fast as a run reports.
const MAX_LANES_WITH_CELLS: usize = 16;

/// The part of `area`'s width that `extent` gives, from 0 to 1.
pub fn slice(area: Rect, extent: &Range<f64>) -> Rect {
    Rect {
        x0: lerp(area.x0, area.x1, extent.start),
        x1: lerp(area.x0, area.x1, extent.end),
        ..area
    }
}

/// A little narrower, so that a gap shows between neighbours.
pub fn spaced(area: Rect) -> Rect {
    area.inflate(-(0.1 * area.width()).min(1.0), 0.0)
}

/// A range or a piece of work.
pub fn block(class: &str, area: Rect) -> Node {
    rounded(class, area, (area.width() / 4.0).min(5.0))
}

#[derive(Clone, Copy)]
pub struct Layout {
    /// The size of the whole picture. It may be taller than its space.
    pub size: Size,
    /// The corner from which all the areas are measured.
    pub origin: Point,
    pub font_size: f64,
    pub title: Option<Rect>,
    /// The items that permutations start with. Only the lexicographic order has them.
    pub first_items: Option<Rect>,
    /// The ranges or pieces, and how many lines of text each holds.
    pub bar: Rect,
    pub bar_lines: usize,
    /// The first lane, and its parts.
    lane: Rect,
    row: Rect,
    track: Rect,
    pub note_width: f64,
    /// The side of a cell, if permutations are drawn as cells.
    pub cell: Option<f64>,
}

impl Layout {
    pub fn new(params: &ParallelParams, space: Size, shows_last: bool) -> Self {
        let (is_narrow, is_low) = (space.width < NARROW_WIDTH, space.height < LOW_HEIGHT);
        let (margin, font_size) = if is_narrow || is_low { (8.0, 13.5) } else { (16.0, 16.0) };
        let width = space.width - 2.0 * margin;
        let bar_lines = if params.split != Split::Dynamic && shows_last && !is_low { 3 } else { 2 };
        let workers = params.workers as f64;

        let mut y = 0.0;
        let mut band = |height: f64, gap: f64| {
            y += height + gap;
            rect_at(0.0, y - height - gap, width, height)
        };
        let title = (!is_low).then(|| band(TITLE_HEIGHT, 0.0));
        let first_items =
            (params.listing.order() == Order::Lex).then(|| band(1.7 * font_size, 4.0));
        let bar = band((1.25 * bar_lines as f64 + 0.6) * font_size, margin);
        let free_height = space.height - margin - bar.y1 - margin;
        let lane = band((free_height / workers).clamp(LANE_HEIGHTS.start, LANE_HEIGHTS.end), 0.0);
        let spare_height = free_height - workers * lane.height();

        let note_width = if is_narrow { 7.2 } else { 9.2 } * font_size;
        let (row, track, cell) = lane_parts(params, lane, note_width, is_narrow);
        Self {
            size: Size { width: space.width, height: space.height - spare_height.min(0.0) },
            origin: Point::new(margin, (margin + spare_height.max(0.0)) / 2.0),
            font_size,
            title,
            first_items,
            bar,
            bar_lines,
            lane,
            row,
            track,
            note_width,
            cell,
        }
    }

    /// Where the permutation of `worker` goes. Its number and its note are level with it.
    pub fn row(&self, worker: usize) -> Rect {
        self.in_lane(self.row, worker)
    }

    pub fn track(&self, worker: usize) -> Rect {
        self.in_lane(self.track, worker)
    }

    fn in_lane(&self, part: Rect, worker: usize) -> Rect {
        part + Vec2::new(0.0, worker as f64 * self.lane.height())
    }
}

/// The areas for the permutation and the track in `lane`, and the side of a cell.
fn lane_parts(
    params: &ParallelParams,
    lane: Rect,
    note_width: f64,
    is_narrow: bool,
) -> (Rect, Rect, Option<f64>) {
    let is_stacked = is_narrow && lane.height() >= STACKED_LANE_HEIGHT;
    let between = lane.width() - NUMBER_WIDTH - note_width;
    let (row_space, row_height) = match is_stacked {
        true => (between, 0.48 * lane.height()),
        false => (0.45 * between, 0.82 * lane.height()),
    };
    let items = params.items.typed().len() as f64;
    let cell = Some((row_space / items).min(row_height).min(MAX_CELL))
        .filter(|&cell| cell >= MIN_CELL && params.workers <= MAX_LANES_WITH_CELLS);
    let row_width = cell.map_or(row_space, |cell| cell * items);
    let centred = |x, width, centre: f64, height: f64| {
        rect_at(x, lane.y0 + centre * lane.height() - height / 2.0, width, height)
    };
    if is_stacked {
        let track = centred(NUMBER_WIDTH, lane.width() - NUMBER_WIDTH, 0.73, 0.3 * lane.height());
        (centred(NUMBER_WIDTH, row_width, 0.28, row_height), track, cell)
    } else {
        let (x, width) = (NUMBER_WIDTH + row_width + TRACK_GAP, between - row_width - TRACK_GAP);
        let track = centred(x, width, 0.5, (0.62 * lane.height()).min(28.0));
        (centred(NUMBER_WIDTH, row_width, 0.5, row_height), track, cell)
    }
}
