//! Where the parts of the picture go.

use std::ops::Range;

use permutarium::{
    Order,
    model::parallel::{ParallelParams, Split},
    picture::{Node, Size, lerp, rect},
};

/// A picture narrower or lower than this gets smaller type and margins.
const NARROW_WIDTH: f64 = 520.0;
const LOW_HEIGHT: f64 = 290.0;
const TITLE_HEIGHT: f64 = 26.0;
/// The least and the most height of a lane.
const LANE_HEIGHTS: Range<f64> = 23.0..72.0;
/// A narrow lane with this much height puts its track under its permutation.
const STACKED_LANE_HEIGHT: f64 = 42.0;
/// The room for a worker's number, and the gap on either side of a track.
pub const NUMBER_WIDTH: f64 = 26.0;
const TRACK_GAP: f64 = 10.0;
/// A permutation whose cells would be smaller than this is written as text.
const MIN_CELL: f64 = 13.0;
const MAX_CELL: f64 = 38.0;
/// The cells of more lanes than this could not be redrawn as fast as a run reports.
const MAX_LANES_WITH_CELLS: usize = 16;

#[derive(Clone, Copy)]
pub struct Area {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Area {
    /// The part of its width that `extent` gives, from 0 to 1.
    pub fn slice(self, extent: &Range<f64>) -> Self {
        let (x, width) = (self.width * extent.start, self.width * (extent.end - extent.start));
        Self { x: self.x + x, width, ..self }
    }

    /// A little narrower, so that a gap shows between neighbours.
    pub fn spaced(self) -> Self {
        let gap = (0.2 * self.width).min(2.0);
        Self { x: self.x + gap / 2.0, width: self.width - gap, ..self }
    }

    /// The area that is `t` of the way to `other`.
    pub fn towards(self, other: Self, t: f64) -> Self {
        Self {
            x: lerp(self.x, other.x, t),
            y: lerp(self.y, other.y, t),
            width: lerp(self.width, other.width, t),
            height: lerp(self.height, other.height, t),
        }
    }

    pub fn centre(self) -> (f64, f64) {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    pub fn bottom(self) -> f64 {
        self.y + self.height
    }

    pub fn node(self, class: &str) -> Node {
        rect(class, self.x, self.y, self.width, self.height)
            .number("rx", (self.width / 4.0).min(5.0))
    }
}

#[derive(Clone, Copy)]
pub struct Layout {
    /// The size of the whole picture. It may be taller than its room.
    pub size: Size,
    /// The corner from which all the areas are measured.
    pub origin: (f64, f64),
    pub font_size: f64,
    pub title: Option<Area>,
    /// The items that permutations start with. Only the lexicographic order has them.
    pub first_items: Option<Area>,
    /// The ranges or pieces, and how many lines of text each holds.
    pub bar: Area,
    pub bar_lines: usize,
    /// The first lane, and its parts.
    lane: Area,
    row: Area,
    track: Area,
    pub note_width: f64,
    /// The side of a cell, if permutations are drawn as cells.
    pub cell: Option<f64>,
}

impl Layout {
    pub fn new(params: &ParallelParams, room: Size, shows_last: bool) -> Self {
        let (is_narrow, is_low) = (room.width < NARROW_WIDTH, room.height < LOW_HEIGHT);
        let (margin, font_size) = if is_narrow || is_low { (8.0, 13.5) } else { (16.0, 16.0) };
        let width = room.width - 2.0 * margin;
        let bar_lines = if params.split != Split::Dynamic && shows_last && !is_low { 3 } else { 2 };
        let workers = params.workers as f64;

        let mut y = 0.0;
        let mut band = |height: f64, gap: f64| {
            y += height + gap;
            Area { x: 0.0, y: y - height - gap, width, height }
        };
        let title = (!is_low).then(|| band(TITLE_HEIGHT, 0.0));
        let first_items =
            (params.listing.order() == Order::Lex).then(|| band(1.7 * font_size, 4.0));
        let bar = band((1.25 * bar_lines as f64 + 0.6) * font_size, margin);
        let free_height = room.height - margin - bar.bottom() - margin;
        let lane = band((free_height / workers).clamp(LANE_HEIGHTS.start, LANE_HEIGHTS.end), 0.0);
        let spare_height = free_height - workers * lane.height;

        let note_width = if is_narrow { 7.2 } else { 9.2 } * font_size;
        let (row, track, cell) = lane_parts(params, lane, note_width, is_narrow);
        Self {
            size: Size { width: room.width, height: room.height - spare_height.min(0.0) },
            origin: (margin, (margin + spare_height.max(0.0)) / 2.0),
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
    pub fn row(&self, worker: usize) -> Area {
        self.in_lane(self.row, worker)
    }

    pub fn track(&self, worker: usize) -> Area {
        self.in_lane(self.track, worker)
    }

    fn in_lane(&self, part: Area, worker: usize) -> Area {
        Area { y: part.y + worker as f64 * self.lane.height, ..part }
    }
}

/// The areas for the permutation and the track in `lane`, and the side of a cell.
fn lane_parts(
    params: &ParallelParams,
    lane: Area,
    note_width: f64,
    is_narrow: bool,
) -> (Area, Area, Option<f64>) {
    let is_stacked = is_narrow && lane.height >= STACKED_LANE_HEIGHT;
    let between = lane.width - NUMBER_WIDTH - note_width;
    let (row_room, row_height) = match is_stacked {
        true => (between, 0.48 * lane.height),
        false => (0.45 * between, 0.82 * lane.height),
    };
    let items = params.items.typed().len() as f64;
    let cell = Some((row_room / items).min(row_height).min(MAX_CELL))
        .filter(|&cell| cell >= MIN_CELL && params.workers <= MAX_LANES_WITH_CELLS);
    let row_width = cell.map_or(row_room, |cell| cell * items);
    let centred = |x, width, centre: f64, height: f64| Area {
        x,
        y: lane.y + centre * lane.height - height / 2.0,
        width,
        height,
    };
    if is_stacked {
        let track = centred(NUMBER_WIDTH, lane.width - NUMBER_WIDTH, 0.73, 0.3 * lane.height);
        (centred(NUMBER_WIDTH, row_width, 0.28, row_height), track, cell)
    } else {
        let (x, width) = (NUMBER_WIDTH + row_width + TRACK_GAP, between - row_width - TRACK_GAP);
        let track = centred(x, width, 0.5, (0.62 * lane.height).min(28.0));
        (centred(NUMBER_WIDTH, row_width, 0.5, row_height), track, cell)
    }
}
