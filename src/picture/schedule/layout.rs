//! Where the parts of the timeline go.

use crate::{
    model::{items::text_width, schedule::Problem, words::fixed},
    picture::{Node, Point, fitted_text, text},
};

/// The narrowest day that has tiles of its own. Narrower days are drawn as a few long paths.
pub const MIN_TILE_WIDTH: f64 = 13.0;
/// The narrowest day that can hold an amount.
pub const MIN_AMOUNT_WIDTH: f64 = 24.0;
/// The lowest row that can hold text.
pub const MIN_TEXT_HEIGHT: f64 = 11.0;
pub const MARGIN: f64 = 14.0;
/// The space for the title and the days' numbers.
const HEADING_HEIGHT: f64 = 55.0;
const GAP: f64 = 6.0;
/// The share of the space under the strip that the tasks' rows may take.
const ROWS_SHARE: f64 = 0.7;

/// A horizontal band of the picture.
#[derive(Clone, Copy)]
pub struct Band {
    pub top: f64,
    pub height: f64,
}

pub struct Layout<'a> {
    pub problem: &'a Problem,
    pub schedule: &'a [usize],
    pub left: f64,
    pub right: f64,
    pub day_width: f64,
    pub row_height: f64,
    /// The schedule itself.
    pub strip: Band,
    /// The top of each task's row.
    pub rows: Vec<f64>,
    /// What each day earns.
    pub bars: Band,
}

impl<'a> Layout<'a> {
    pub fn new(problem: &'a Problem, schedule: &'a [usize], width: f64, height: f64) -> Self {
        let (tasks, days) = (problem.tasks(), schedule.len() as f64);
        let left = if width < 500.0 { 54.0 } else { 112.0 };
        let day_width = ((width - MARGIN - left) / days).min(130.0);
        let strip = Band { top: HEADING_HEIGHT, height: (height * 0.13).clamp(26.0, 54.0) };
        let top = strip.top + strip.height + GAP;
        let space = (height - top - GAP).max(40.0);
        let row_height = (space * ROWS_SHARE / tasks.len() as f64).min(64.0);
        // Rows that are too low for a name go in order of deadline, which draws a curve.
        let mut order: Vec<usize> = (0..tasks.len()).collect();
        if row_height < MIN_TEXT_HEIGHT {
            order.sort_by_key(|&task| tasks[task].deadline);
        }
        let mut rows = vec![0.0; tasks.len()];
        for (place, task) in order.into_iter().enumerate() {
            rows[task] = top + row_height * place as f64;
        }
        let used = row_height * tasks.len() as f64;
        let bars = Band { top: top + used + GAP, height: space - used - GAP };
        Self {
            problem,
            schedule,
            left,
            right: left + day_width * days,
            day_width,
            row_height,
            strip,
            rows,
            bars,
        }
    }

    /// The left edge of `day`.
    pub fn x(&self, day: usize) -> f64 {
        self.left + self.day_width * day.min(self.schedule.len()) as f64
    }

    /// The day nearest to a point, and whether the point is on it.
    pub fn day_at(&self, Point { x, y }: Point) -> (usize, bool) {
        let day = (((x - self.left) / self.day_width) as usize).min(self.schedule.len() - 1);
        let heights = self.strip.top - GAP..=self.bars.top + self.bars.height;
        (day, (self.left..=self.right).contains(&x) && heights.contains(&y))
    }

    pub fn caption(&self, y: f64, words: &str) -> Node {
        fitted_text("end soft", self.left - 8.0, y, 15.0, self.left - 12.0, words)
    }

    /// What `task` earns on `day`, if that can be read at `size` or a little less.
    pub fn amount(&self, class: &str, task: usize, day: usize, size: f64) -> Node {
        let amount = self.problem.money(self.problem.earning(task, day)).signed();
        let size = size.min((self.day_width * 0.9 - 4.0) / text_width(&amount));
        let is_legible = size >= 9.0 && self.day_width >= MIN_AMOUNT_WIDTH;
        text(class, 0.0, 0.0, size.max(1.0), if is_legible { &amount } else { "" })
    }
}

/// Many rectangles as one path. A day may be a fraction of a pixel wide, so it keeps two decimals.
#[derive(Clone, Default)]
pub struct Rectangles(String);

impl Rectangles {
    pub fn add(&mut self, x: f64, y: f64, width: f64, height: f64) {
        for (letter, number) in [("M", x), (" ", y), ("h", width), ("v", height), ("h", -width)] {
            self.0.extend([letter, &fixed(number, 2)]);
        }
        self.0.push('z');
    }

    pub fn node(&self, class: &str) -> Node {
        Node::new("path", class).attr("d", &self.0)
    }
}
