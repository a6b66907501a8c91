//! Scrolling through more rows than a browser has pixels.
//!
//! The scroll bar spans at most [`BAR_ROWS`] rows. A wheel or a finger moves the listing by as many
//! rows as it moves the bar, so every row can be reached. A drag of the bar's thumb goes to the same
//! share of the whole listing.

use std::ops::Range;

use num_bigint::BigUint;

use crate::model::words::{ratio, share};

/// The most rows that the bar spans. Browsers limit the height of an element.
pub const BAR_ROWS: u32 = 100_000;
/// At each end of the bar, this many rows stand for themselves.
const END_ROWS: u32 = 2000;
/// A row counts as visible if no more than this share of it is cut off.
const SLIVER: f64 = 0.1;

/// `from - by`, or 0.
pub fn saturating_sub(from: &BigUint, by: &BigUint) -> BigUint {
    from - from.min(by)
}

pub(crate) fn saturating_u32(number: &BigUint) -> u32 {
    number.try_into().unwrap_or(u32::MAX)
}

/// The row at the top edge of the picture.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Top {
    pub rank: BigUint,
    /// How much of that row is above the edge, from 0 to 1.
    pub cut: f64,
}

/// A picture that has room for `rows` rows of a listing of `count`.
#[derive(Clone, Debug, PartialEq)]
pub struct Viewport {
    pub count: BigUint,
    pub rows: f64,
}

impl Viewport {
    /// The ranks that can be seen nearly whole. There is at least one.
    pub fn visible(&self, top: &Top) -> Range<BigUint> {
        let end = &top.rank + ((top.cut + self.rows + SLIVER) as u32).max(1);
        let end = end.min(self.count.clone());
        (&top.rank + u32::from(top.cut > SLIVER)).min(&end - 1u32)..end
    }

    /// The visible rank that is nearest to `rank`.
    pub fn nearest_visible(&self, top: &Top, rank: &BigUint) -> BigUint {
        let Range { start, end } = self.visible(top);
        rank.clone().clamp(start, end - 1u32)
    }

    /// The top that puts `rank` in the middle.
    pub fn centre(&self, rank: &BigUint) -> Top {
        with_rows_above(rank, ((self.rows - 1.0) / 2.0).floor())
    }

    /// The top that brings `rank` into view, unless it is there already: by a small move if it is
    /// just outside, and otherwise to the middle.
    pub fn reveal(&self, top: &Top, rank: &BigUint) -> Option<Top> {
        let visible = self.visible(top);
        if visible.contains(rank) {
            None
        } else if rank + 1u32 == visible.start {
            Some(with_rows_above(rank, 0.0))
        } else if *rank == visible.end {
            Some(with_rows_above(rank, self.rows - 1.0))
        } else {
            Some(self.centre(rank))
        }
    }

    /// The rank `rows` below `rank` (above, if negative), or the end of the listing on that side.
    pub fn offset(&self, rank: &BigUint, rows: i32) -> BigUint {
        match rows {
            ..0 => saturating_sub(rank, &rows.unsigned_abs().into()),
            _ => (rank + rows.unsigned_abs()).min(&self.count - 1u32),
        }
    }

    /// The number of rows that the bar spans.
    pub fn bar_rows(&self) -> u32 {
        saturating_u32(&self.count).min(BAR_ROWS)
    }

    /// The row of the bar that stands for `rank`.
    pub fn bar_row(&self, rank: &BigUint) -> u32 {
        match (saturating_u32(rank), saturating_u32(&(&self.count - rank))) {
            (above, below) if above <= END_ROWS || above.saturating_add(below) <= BAR_ROWS => above,
            (_, below @ ..=END_ROWS) => BAR_ROWS - below,
            _ => {
                let part = ratio(&(rank - END_ROWS), &(&self.count - 2 * END_ROWS));
                END_ROWS + (part * f64::from(BAR_ROWS - 2 * END_ROWS)) as u32
            }
        }
    }

    /// The rank that a row of the bar stands for, in a listing that is longer than the bar.
    fn rank_at(&self, row: u32) -> BigUint {
        if row <= END_ROWS {
            row.into()
        } else if row >= BAR_ROWS - END_ROWS {
            &self.count - BAR_ROWS.saturating_sub(row)
        } else {
            let part = f64::from(row - END_ROWS) / f64::from(BAR_ROWS - 2 * END_ROWS);
            share(&(&self.count - 2 * END_ROWS), part) + END_ROWS
        }
    }

    /// Where `top` goes when the bar moves from row `from` to row `to`.
    pub fn follow(&self, top: &Top, from: f64, to: f64, gesture: Gesture) -> Top {
        let row = to as u32;
        let rank = match gesture {
            _ if self.count <= BAR_ROWS.into() => row.into(),
            Gesture::Drag => self.rank_at(row),
            Gesture::Scroll => saturating_sub(&(&top.rank + row), &(from as u32).into()),
        };
        Top { rank: rank.min(&self.count - 1u32), cut: to.fract() }
    }

    /// Whether the bar, at row `bar`, is so far from where `top` belongs that it must be put back.
    /// It must not reach an end before the listing does.
    pub fn has_drifted(&self, top: &Top, bar: f64) -> bool {
        let due = self.bar_row(&top.rank);
        let slack = if (END_ROWS..BAR_ROWS - END_ROWS).contains(&due) { END_ROWS / 2 } else { 0 };
        due.abs_diff(bar as u32) > slack
    }
}

fn with_rows_above(rank: &BigUint, rows: f64) -> Top {
    let rows = rows.clamp(0.0, f64::from(saturating_u32(rank)));
    Top { rank: rank - rows.ceil() as u32, cut: rows.ceil() - rows }
}

/// How the user moved the scroll bar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    /// With a wheel, a finger or a key.
    Scroll,
    /// By its thumb.
    Drag,
}

impl Gesture {
    /// Browsers do not report the gesture, so a long move with no wheel turning counts as a drag.
    pub fn guess(pixels: f64, ms_since_wheel: Option<f64>) -> Self {
        const LONG_MOVE_PIXELS: f64 = 1500.0;
        const WHEEL_MS: f64 = 500.0;
        let is_wheel = ms_since_wheel.is_some_and(|ms| ms <= WHEEL_MS);
        if pixels.abs() > LONG_MOVE_PIXELS && !is_wheel { Self::Drag } else { Self::Scroll }
    }
}
