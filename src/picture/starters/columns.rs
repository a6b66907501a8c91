//! Stage 2: a starter's rows in column A, and their mirror images in column B.

use std::ops::Range;

use super::{
    cells::{Drawing, ROW_PITCH, Scene, Spot, TITLE_HEIGHT, title},
    footprint::{Extent, Footprint},
};
use crate::{
    model::{
        starters::{Column, Move, TablePlace, Tree, column_a, rows_per_starter, visible_range},
        words::compact_number,
    },
    picture::{Node, Rect, fitted_text, group, line, text},
};

const HEADING_HEIGHT: f64 = 22.0;
/// The space for the rows' numbers, and the gap in which the mirror stands.
const NUMBERS_WIDTH: f64 = 26.0;
const MIRROR_GAP: f64 = 22.0;
/// More rows than this are shown only where there is room to spare.
const MAX_NEEDED_ROWS: usize = 6;
/// The greatest distance from one row to the next, in cells.
const MAX_ROW_PITCH: f64 = 1.7;

pub fn footprint(rows: usize, visible: usize) -> Footprint {
    Footprint {
        width: Extent { cells: 2.0 * visible as f64, fixed: NUMBERS_WIDTH + MIRROR_GAP + 4.0 },
        height: Extent {
            cells: ROW_PITCH * rows.min(MAX_NEEDED_ROWS) as f64,
            fixed: TITLE_HEIGHT + HEADING_HEIGHT,
        },
    }
}

struct Columns<'a> {
    drawing: &'a Drawing<'a>,
    /// The rows of column A, and those of them that are in sight.
    rows: Vec<Vec<u8>>,
    shown: Range<usize>,
    /// The corner of the first row in sight.
    left: f64,
    top: f64,
    pitch: f64,
}

/// A new starter flies in from `starter_spot`, its place in the tree.
pub fn draw(drawing: &Drawing, area: Rect, starter_spot: Option<Spot>) -> Scene {
    let Drawing { params, frame, cells, .. } = drawing;
    let rows = column_a(params.method, &Tree(&params.listing).starter(&frame.starter).row);
    let height = area.height() - TITLE_HEIGHT - HEADING_HEIGHT;
    let fitting = (height / (ROW_PITCH * cells.height) + 0.01) as usize;
    let shown = visible_range(rows.len(), fitting, frame.made / 2);
    let pitch = (height / shown.len() as f64).min(MAX_ROW_PITCH * cells.height);
    let title_top = area.y0 + (height - pitch * shown.len() as f64) / 2.0;
    let left = area.x0 + (area.width() + NUMBERS_WIDTH - MIRROR_GAP) / 2.0 - cells.row_width();
    let top = title_top + TITLE_HEIGHT + HEADING_HEIGHT;
    let columns = Columns { drawing, rows, shown, left, top, pitch };

    let number = compact_number(&(&frame.starter + 1u32), 9);
    group("columns")
        .part("columns")
        .child(title(area, title_top, &format!("Stage 2: the rows of starter {number}")))
        .child(columns.column(Column::A).child(columns.numbers()).part("column-a"))
        .child(columns.column(Column::B).child(columns.mirror()).part("column-b"))
        .children(columns.flying(starter_spot))
}

impl Columns<'_> {
    fn row(&self, index: usize, column: Column) -> Vec<u8> {
        let mut row = self.rows[index].clone();
        if column == Column::B {
            row.reverse();
        }
        row
    }

    fn spot(&self, index: usize, column: Column) -> Spot {
        let Drawing { params, frame, cells, .. } = self.drawing;
        let focus = match params.method.row_move() {
            Move::Slide => frame.made / 2,
            Move::Rotate => 0,
        };
        let y = self.top + (index as f64 - self.shown.start as f64) * self.pitch;
        let Spot { x, first, .. } = cells.spot(self.left, y, focus);
        match column {
            Column::A => Spot { x, y, first },
            Column::B => Spot {
                x: x + cells.row_width() + MIRROR_GAP,
                y,
                first: cells.n - cells.visible - first,
            },
        }
    }

    fn column(&self, column: Column) -> Scene {
        let Drawing { params, frame, cells, .. } = self.drawing;
        let heading = match (column, params.method.row_move()) {
            (Column::A, Move::Slide) => "column A: sliding",
            (Column::A, Move::Rotate) => "column A: rotating",
            (Column::B, _) => "column B: mirror images",
        };
        let heading = match cells.row_width() < 125.0 {
            true => format!("column {}", column.letter()),
            false => heading.into(),
        };
        let (width, x) = (cells.row_width(), self.spot(0, column).x);
        let y = self.top - 0.6 * HEADING_HEIGHT;
        let heading =
            fitted_text("soft", x + width / 2.0, y, 15.0, width + 0.3 * MIRROR_GAP, &heading);
        let places = self.shown.clone().map(|row| TablePlace {
            starter: frame.starter.clone(),
            row,
            column,
        });
        let entries = places.filter(|place| place.offset() < rows_per_starter(cells.n));
        group("").child(heading).children(entries.map(|place| self.entry(&place)))
    }

    fn entry(&self, place: &TablePlace) -> Scene {
        let Drawing { frame, cells, .. } = self.drawing;
        let (row, spot) = (self.row(place.row, place.column), self.spot(place.row, place.column));
        let is_latest = place.offset() + 1 == frame.made && !frame.is_in_tree();
        let is_flying = is_latest && frame.is_making && frame.progress < 1.0;
        let content = if is_flying {
            cells.border("slot", spot)
        } else if place.offset() >= frame.made {
            self.drawing.upcoming(&row, spot)
        } else {
            // The smallest item is framed, so that its diagonal shows.
            let smallest = row.iter().position(|&symbol| symbol == 0).unwrap_or(0);
            let frame = cells.frame(spot, smallest..smallest + 1);
            cells.row("made", &row, spot).children(frame.map(|frame| frame.part("smallest-item")))
        };
        group("entry")
            .child(Node::new("title", "").text(&place.label()))
            .child(content)
            .child(cells.border("border", spot).class_if(is_latest, "current"))
            .on_click(place.rank(cells.n))
    }

    /// The row that is being made, on its way from the one that it is made from.
    fn flying(&self, starter_spot: Option<Spot>) -> Option<Scene> {
        let Drawing { frame, cells, .. } = self.drawing;
        if !frame.is_making || frame.progress >= 1.0 {
            return None;
        }
        let TablePlace { row, column, .. } = TablePlace::of(cells.n, &(frame.made - 1).into());
        let to = self.spot(row, column);
        let from = match (row, column) {
            (0, Column::A) => starter_spot.unwrap_or(to),
            (_, Column::A) => self.spot(row - 1, Column::A),
            (_, Column::B) => self.spot(row, Column::A),
        };
        Some(cells.flying(&self.row(row, column), &frame.step.motion, [from, to], frame.progress))
    }

    fn numbers(&self) -> Scene {
        let number = |index: usize| {
            let y = self.spot(index, Column::A).y + self.drawing.cells.height / 2.0;
            text("soft end", self.left - 7.0, y, 13.0, &(index + 1).to_string())
        };
        group("").children(self.shown.clone().map(number))
    }

    fn mirror(&self) -> Scene {
        let cells = &self.drawing.cells;
        let x = self.left + cells.row_width() + MIRROR_GAP / 2.0;
        line("mirror", x, self.top, x, self.spot(self.shown.end - 1, Column::A).y + cells.height)
    }
}
