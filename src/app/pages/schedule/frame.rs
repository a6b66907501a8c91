//! Where the parts of the timeline go.

use permutarium::model::{schedule::Problem, words::fixed};

use crate::scene::{Node, el, fitted, label, text_width};

/// The narrowest day that has tiles of its own. Narrower days are drawn as a few long paths.
pub const TILE: f64 = 13.0;
/// The narrowest day that can hold an amount.
pub const NUMBERED: f64 = 24.0;
/// The lowest row that can hold text.
pub const LEGIBLE: f64 = 11.0;

/// Where things go. Each band is its top and its height.
pub struct Frame<'a> {
    pub problem: &'a Problem,
    pub schedule: &'a [usize],
    pub left: f64,
    pub right: f64,
    /// The width of a day, and the height of a task's row.
    pub day: f64,
    pub row: f64,
    pub strip: (f64, f64),
    /// The top of each task's row.
    pub rows: Vec<f64>,
    pub bars: (f64, f64),
}

impl<'a> Frame<'a> {
    pub fn new(problem: &'a Problem, schedule: &'a [usize], width: f64, height: f64) -> Self {
        let (tasks, days) = (problem.tasks(), schedule.len() as f64);
        let left = if width < 500.0 { 54.0 } else { 112.0 };
        let day = ((width - 14.0 - left) / days).min(130.0);
        let strip = (55.0, (height * 0.13).clamp(26.0, 54.0));
        let top = strip.0 + strip.1 + 8.0;
        let room = (height - top - 6.0).max(40.0);
        let row = (room * 0.7 / tasks.len() as f64).min(64.0);
        // Rows that are too low for a name go in order of deadline, which draws a curve.
        let mut order: Vec<usize> = Vec::new();
        for (index, task) in tasks.iter().enumerate() {
            let is_above =
                |&other: &usize| row >= LEGIBLE || tasks[other].deadline <= task.deadline;
            order.insert(order.partition_point(is_above), index);
        }
        let mut rows = vec![0.0; tasks.len()];
        order
            .into_iter()
            .enumerate()
            .for_each(|(place, task)| rows[task] = top + row * place as f64);
        let used = row * tasks.len() as f64;
        let bars = (top + used + 6.0, room - used - 6.0);
        Self { problem, schedule, left, right: left + day * days, day, row, strip, rows, bars }
    }

    pub fn x(&self, day: usize) -> f64 {
        self.left + self.day * day.min(self.schedule.len()) as f64
    }

    pub fn caption(&self, y: f64, text: &str) -> Node {
        fitted("end soft", self.left - 8.0, y, 15.0, self.left - 12.0, text)
    }

    /// What `task` earns on `day`, if that can be read at `size` or a little less.
    pub fn amount(&self, class: &str, task: usize, day: usize, size: f64) -> Node {
        let text = self.problem.money(self.problem.earning(task, day)).signed();
        let size = size.min((self.day * 0.9 - 4.0) / text_width(&text));
        let text = if size < 9.0 || self.day < NUMBERED { "" } else { &text };
        label(class, 0.0, 0.0, size.max(1.0), text)
    }
}

/// Many rectangles as one path.
#[derive(Clone, Default)]
pub struct Boxes(String);

impl Boxes {
    pub fn add(&mut self, x: f64, y: f64, width: f64, height: f64) {
        for (letter, number) in [("M", x), (" ", y), ("h", width), ("v", height), ("h", -width)] {
            self.0.extend([letter, &fixed(number, 2)]);
        }
        self.0.push('z');
    }

    pub fn node(&self, class: &str) -> Node {
        el("path", class).attr("d", &self.0)
    }
}
