//! The finished permutations: one box for each cycle, with its header on the top line.

use super::{Contents, TileSize};
use crate::{
    model::{
        genper::{Run, Snapshot},
        items::text_width,
        words::ending,
    },
    picture::{Point, Rect, rect_at},
};

/// Two cycles, and the header after them.
const MAX_BOXES: usize = 3;
/// A longer cycle shows its header, a gap and its latest permutations.
const MAX_LINES: usize = 5;
const MIN_LINE: f64 = 17.0;
const MIN_ITEM: f64 = 19.0;
const MAX_ITEM: f64 = 36.0;
const PADDING: f64 = 3.0;
const GAP: f64 = 5.0;
/// The width of the word “header” beside a header, and the least width of a caption.
const HEADER_LABEL: f64 = 48.0;
const MIN_WIDTH: f64 = 104.0;
/// A narrower picture than this has no room for the word “header”.
const WIDE_PICTURE: f64 = 560.0;
/// The greatest factor by which the output alone is magnified.
const MAX_OVERVIEW_SCALE: f64 = 2.4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OutputLayout {
    n: usize,
    origin: Point,
    pub boxes: usize,
    /// How many boxes stand side by side.
    columns: usize,
    /// The width of a box.
    pub width: f64,
    /// The lines in a box, and the height of each.
    pub lines: usize,
    pub line: f64,
    /// The height of a line if there is room for it.
    full_line: f64,
    label_width: f64,
    pub has_header_label: bool,
}

impl OutputLayout {
    /// The height of the caption above a box.
    pub const CAPTION: f64 = 17.0;
    /// The size of type for captions and ranks.
    pub const FONT: f64 = 13.0;

    fn new(run: &Run, label_width: f64, full_line: f64, has_header_label: bool) -> Self {
        let items = run.n() as f64 * full_line * TileSize::aspect(label_width);
        let width = items + Self::beside_items(run, has_header_label);
        Self {
            n: run.n(),
            origin: Point::ZERO,
            boxes: MAX_BOXES,
            columns: 1,
            width: width.max(MIN_WIDTH),
            lines: run.n().min(MAX_LINES),
            line: full_line,
            full_line,
            label_width,
            has_header_label,
        }
    }

    /// The width that a line needs besides its items.
    fn beside_items(run: &Run, has_header_label: bool) -> f64 {
        let rank = Self::FONT * text_width(&ending(run.listing().count()));
        3.0 * PADDING + rank + if has_header_label { HEADER_LABEL } else { 0.0 }
    }

    /// Boxes one above the other, beside an array in a picture `space` wide.
    pub(super) fn stacked(run: &Run, contents: &Contents, space: f64) -> Self {
        let items = run.n() as f64 * TileSize::aspect(contents.label_width);
        let line = (0.16 * space / items).clamp(MIN_ITEM + 2.0, 30.0);
        Self::new(run, contents.label_width, line, space > WIDE_PICTURE && items <= 6.0)
    }

    /// As many boxes side by side as fit into `space`.
    pub(super) fn side_by_side(run: &Run, contents: &Contents, space: f64) -> Self {
        let has_header_label = space > WIDE_PICTURE;
        let for_items = space / MAX_BOXES as f64 - GAP - Self::beside_items(run, has_header_label);
        let line = for_items / run.n() as f64 / TileSize::aspect(contents.label_width);
        let layout =
            Self::new(run, contents.label_width, line.clamp(MIN_ITEM, MAX_ITEM), has_header_label);
        let boxes = (((space + GAP) / (layout.width + GAP)) as usize).clamp(1, MAX_BOXES);
        Self { boxes, columns: boxes, ..layout }
    }

    /// Some whole `cycles` and nothing else, with the factor by which they fill the space.
    pub fn overview(
        run: &Run,
        cycles: usize,
        label_width: f64,
        width: f64,
        height: f64,
    ) -> (Self, f64) {
        let boxes = cycles.max(1);
        let one =
            Self { boxes, lines: run.n(), ..Self::new(run, label_width, MIN_ITEM + 2.0, false) };
        let one = Self { width: run.n() as f64 * one.item_pitch() + 2.0 * PADDING, ..one };
        let scale = |layout: &Self| {
            (width / (layout.total_width() + 2.0 * GAP)).min(height / (layout.height() + 2.0 * GAP))
        };
        // The boxes stand in one row or in two.
        let grids = (boxes.div_ceil(2)..=boxes).map(|columns| Self { columns, ..one });
        let best = grids.max_by(|a, b| scale(a).total_cmp(&scale(b))).unwrap_or(one);
        let scale = scale(&best).min(MAX_OVERVIEW_SCALE);
        let (x, y) = (width / scale - best.total_width(), height / scale - best.height());
        (best.at(x / 2.0, y / 2.0), scale)
    }

    pub(super) fn latest_only(self) -> Self {
        Self { boxes: 1, columns: 1, lines: 1, line: self.full_line.min(24.0), ..self }
    }

    /// These boxes, or as many of them as fit into `height`.
    pub(super) fn within(self, height: f64) -> Self {
        let fewer = (1..=self.boxes).rev().map(|boxes| Self { boxes, ..self });
        let Some(layout) = fewer.into_iter().find(|layout| layout.min_height() <= height + 0.01)
        else {
            return self.latest_only();
        };
        let fixed = Self { line: 0.0, ..layout }.height();
        let lines = Self { line: 1.0, ..layout }.height() - fixed;
        Self { line: ((height - fixed) / lines).min(self.full_line), ..layout }
    }

    pub(super) fn at(self, x: f64, y: f64) -> Self {
        Self { origin: Point::new(x, y), ..self }
    }

    pub(super) fn min_height(self) -> f64 {
        Self { line: MIN_LINE, ..self }.height()
    }

    pub(super) fn height(self) -> f64 {
        let rows = self.boxes.div_ceil(self.columns);
        // The third box of a stack holds only a header.
        let is_stack = self.columns == 1 && self.boxes == MAX_BOXES;
        let lines = if is_stack { 2 * self.lines + 1 } else { rows * self.lines };
        rows as f64 * (Self::CAPTION + PADDING) + lines as f64 * self.line
    }

    pub(super) fn total_width(self) -> f64 {
        self.columns as f64 * (self.width + GAP) - GAP
    }

    /// The top line of box number `index`. A box that is moving stands between two numbers.
    pub fn first_line(&self, index: f64) -> Rect {
        let (row, column) = match self.columns {
            1 => (index, 0.0),
            columns if columns == self.boxes => (0.0, index),
            columns => ((index / columns as f64).floor(), index % columns as f64),
        };
        let box_height = Self::CAPTION + PADDING + self.lines as f64 * self.line;
        let Point { x, y } = self.origin + (column * (self.width + GAP), row * box_height);
        rect_at(x, y + Self::CAPTION + PADDING, self.width, self.line)
    }

    /// The distance from one item of a line to the next.
    pub fn item_pitch(&self) -> f64 {
        self.full_line * TileSize::aspect(self.label_width)
    }

    /// The centre of the item in place `i`, which counts from 1, of `line`.
    pub fn item(&self, line: Rect, i: usize) -> Point {
        Point::new(line.x0 + PADDING + (i as f64 - 0.5) * self.item_pitch(), line.center().y)
    }

    /// Where the rank in `line` begins.
    pub fn rank_x(&self, line: Rect) -> f64 {
        line.x0 + 2.0 * PADDING + self.n as f64 * self.item_pitch()
    }

    pub fn tile(&self) -> TileSize {
        let width = self.item_pitch() - PADDING;
        TileSize { width, ..TileSize::fitting(width, self.line - PADDING, self.label_width) }
    }

    /// For each box, the rows of `snapshot` on its lines. `None` stands for rows that are left out.
    pub fn rows(&self, snapshot: &Snapshot) -> Vec<Vec<Option<usize>>> {
        let (n, latest) = (self.n, snapshot.completed().unwrap_or(0));
        if self.lines == 1 && self.boxes == 1 {
            return vec![vec![Some(latest)]];
        }
        let first = if self.boxes == 1 { latest / n } else { 0 };
        let cycle = |cycle: usize| {
            let header = cycle * n;
            let skipped = (latest.min(header + n - 1) + 1).saturating_sub(header + self.lines);
            let row = |index| match index {
                0 => Some(header),
                1 if skipped > 0 => None,
                _ => Some(header + skipped + index),
            };
            (0..if cycle == 2 { 1 } else { self.lines }).map(row).collect()
        };
        (first..first + self.boxes)
            .take_while(|cycle| cycle * n < snapshot.rows)
            .map(cycle)
            .collect()
    }
}
