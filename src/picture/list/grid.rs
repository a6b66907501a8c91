//! The measures of the listing's rows, in the units of its picture.

use num_bigint::BigUint;

use crate::model::{
    items::ShortLabels,
    list::{
        List, first_difference,
        scroll::{Viewport, saturating_u32},
    },
    words::grouped,
};

use super::ring::Ring;
use crate::rules::Shape;

pub const PADDING: f64 = 12.0;
/// The space for a few words about each step.
const CAPTION_WIDTH: f64 = 200.0;
/// A picture that is narrower than this is on a phone, and has rows that a finger can hit.
const NARROW_WIDTH: f64 = 500.0;
const TOUCH_ROW_HEIGHT: f64 = 44.0;
/// Rows get lower than that before fewer than this many would be seen.
const MIN_TOUCH_ROWS: f64 = 8.0;
const MIN_ROW_HEIGHT: f64 = 30.0;
const MAX_ROW_HEIGHT: f64 = 64.0;
/// The room for the tiles beside a ring.
const RING_TILE_ROW_HEIGHT: f64 = 36.0;
const ROW_GAP: f64 = 5.0;
const DIGIT_WIDTH: f64 = 7.9;
const MIN_CELL_WIDTH: f64 = 22.0;
const MAX_CELL_WIDTH: f64 = 170.0;
/// The part of a cell's width that its label leaves free.
const CELL_MARGIN: f64 = 9.0;
const MIN_FONT_SIZE: f64 = 13.0;
/// Longer labels are shortened, in em.
const MAX_LABEL_WIDTH: f64 = 8.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    pub width: f64,
    pub height: f64,
    pub viewport: Viewport,
    pub row_height: f64,
    /// The width of a whole row, which may be more than the picture's.
    pub row_width: f64,
    pub cell_width: f64,
    pub tile_height: f64,
    /// All labels share this size.
    pub font_size: f64,
    pub labels: ShortLabels,
    /// Where the items start, to the right of the ranks.
    pub items_left: f64,
    /// A round shape is also drawn as a ring, between its rank and its items.
    pub(super) ring: Option<Ring>,
    pub has_captions: bool,
    /// The most characters of a rank that fit.
    rank_length: usize,
}

impl Grid {
    pub fn new(list: &List, width: f64, height: f64) -> Self {
        let (count, is_narrow) = (list.source.count(), width < NARROW_WIDTH);
        let touch_height =
            (height / MIN_TOUCH_ROWS).floor().clamp(MIN_ROW_HEIGHT, TOUCH_ROW_HEIGHT);
        let least = if is_narrow { touch_height } else { MIN_ROW_HEIGHT };
        let to_fit_all = (height / f64::from(saturating_u32(count))).floor();
        let ring = (list.source.shape() != Shape::Row).then(|| Ring::new(list.source.row_length()));
        let ring_width = ring.map_or(0.0, Ring::extent);
        let tile_row_height = if ring.is_some() {
            RING_TILE_ROW_HEIGHT
        } else {
            to_fit_all.clamp(least, MAX_ROW_HEIGHT)
        };
        let row_height = tile_row_height.max(ring_width);
        let rank_space = width * if is_narrow { 0.21 } else { 0.27 } / DIGIT_WIDTH;
        let rank_length = grouped(&(count - 1u32)).len().min((rank_space as usize).clamp(8, 26));
        let ranks_width = rank_length as f64 * DIGIT_WIDTH + 2.0 * PADDING + ring_width;

        let places = list.source.row_length() as f64;
        let labels = ShortLabels::new(&list.items, MAX_LABEL_WIDTH);
        let space = (width - ranks_width - PADDING) / places.max(1.0);
        let cell_width = cell_width(labels.widest(), tile_row_height, space);
        let row_width = ranks_width + places * cell_width + PADDING;
        let has_captions = row_width + CAPTION_WIDTH <= width;
        let spare = width - row_width - if has_captions { CAPTION_WIDTH } else { 0.0 };
        let tile_height = (tile_row_height - ROW_GAP).min(cell_width * 1.35);
        Self {
            width,
            height,
            viewport: Viewport { count: count.clone(), rows: height / row_height },
            row_height,
            row_width: row_width.floor(),
            cell_width,
            tile_height,
            font_size: (0.68 * tile_height).min((cell_width - CELL_MARGIN) / labels.widest()),
            labels,
            items_left: ranks_width + spare.max(0.0) / 2.0,
            ring,
            has_captions,
            rank_length,
        }
    }

    /// Whether the rows are the same as in `other`, so that only more or fewer of them are seen.
    pub fn has_rows_like(&self, other: &Self) -> bool {
        (self.width, self.row_height) == (other.width, other.row_height)
    }

    /// The height of all that the scroll bar spans.
    pub fn scroll_height(&self) -> f64 {
        f64::from(self.viewport.bar_rows()) * self.row_height
    }

    /// `rank` as it fits beside its row. A long one keeps its last digits.
    pub fn rank_label(&self, rank: &BigUint) -> String {
        let number = grouped(rank);
        if number.len() <= self.rank_length {
            return number;
        }
        format!("…{}", number[number.len() + 1 - self.rank_length..].trim_matches(','))
    }

    /// How far to scroll sideways, so that what changes around `rank` can be seen.
    pub fn first_scroll_left(&self, list: &List, rank: &BigUint) -> f64 {
        let neighbour = list.rows(&(rank + 1u32), 1).pop().or_else(|| list.row_before(rank));
        let index = first_difference(&list.row(rank), &neighbour.unwrap_or_default());
        (index as f64 * self.cell_width - (self.width - self.items_left) / 2.0).max(0.0)
    }
}

/// As near to `space` as is good for labels of up to `widest` em.
fn cell_width(widest: f64, row_height: f64, space: f64) -> f64 {
    let least = (widest * MIN_FONT_SIZE + CELL_MARGIN).max(MIN_CELL_WIDTH);
    let roomy = (widest * 0.56 * row_height + CELL_MARGIN).clamp(row_height, MAX_CELL_WIDTH);
    space.min(roomy).max(least)
}
