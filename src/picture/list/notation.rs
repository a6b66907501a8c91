//! What a notation means on the tiles, and the diagram of the cycles.

use crate::{
    Items,
    model::list::notation::{Connector, Notation, Permutation},
    picture::{Labels, Node, Path, Point, Size, Vec2, group, svg, text},
};

/// With more items than this, the connectors would be a tangle.
const MAX_MARKED_ITEMS: usize = 24;
const MARGIN: f64 = 4.0;
const MAX_TILE: f64 = 28.0;
/// The widest that a tile and the space after it may be.
const MAX_PITCH: f64 = 54.0;
/// The space under the tiles for a number.
const NUMBER_HEIGHT: f64 = 18.0;
const ARROW_HEAD: f64 = 4.0;

/// The two lines of tiles.
struct Lines {
    left: f64,
    pitch: f64,
    tile: f64,
    /// The lower edge of the top line, and the upper edge of the bottom line.
    top: f64,
    bottom: f64,
    count: usize,
}

impl Lines {
    fn new(count: usize, Size { width, height }: Size) -> Self {
        let pitch = ((width - 2.0 * MARGIN) / count as f64).min(MAX_PITCH);
        let tile = pitch.min(MAX_TILE);
        let left = (width - pitch * count as f64) / 2.0;
        Self { left, pitch, tile, top: MARGIN + tile, bottom: height - NUMBER_HEIGHT - tile, count }
    }

    fn middle(&self, index: usize) -> f64 {
        self.left + (index as f64 + 0.5) * self.pitch
    }

    fn path(&self, connector: Connector) -> Path {
        let Self { top, bottom, .. } = *self;
        let upright = |x: f64, from: f64, to: f64| {
            with_arrow_head(
                Path::from(x, from).line_to(x, to),
                (x, to),
                (0.0, (to - from).signum()),
            )
        };
        match connector {
            Connector::Down(index) => upright(self.middle(index), top + 1.0, bottom - 2.0),
            Connector::Up(index) => upright(self.middle(index), bottom - 1.0, top + 2.0),
            Connector::SameItem { top: from, bottom: to } => {
                let aside = self.tile / 4.0;
                Path::from(self.middle(from) + aside, top).line_to(self.middle(to) + aside, bottom)
            }
            Connector::Pair(left, right) => {
                // A cubic curve reaches three quarters of the height of its control points.
                let share = ((right - left) as f64 / (self.count - 1) as f64).sqrt();
                let y = bottom - share * (bottom - MARGIN) / 0.75;
                let (x1, x2) = (self.middle(left), self.middle(right));
                Path::from(x1, bottom).curve_to((x1, y), (x2, y), (x2, bottom))
            }
        }
    }
}

/// Adds to `path` an arrow head at `tip`, which points in the unit `direction`.
fn with_arrow_head(path: Path, tip: impl Into<Point>, direction: impl Into<Vec2>) -> Path {
    let (Point { x, y }, Vec2 { x: dx, y: dy }) = (tip.into(), direction.into() * ARROW_HEAD);
    path.move_to(x - dx - dy, y - dy - dx).line_to(x, y).line_to(x - dx + dy, y - dy + dx)
}

pub fn marked_tiles(
    permutation: &Permutation,
    items: &Items,
    notation: Notation,
    size: Size,
) -> Node {
    let (row, picture) = (permutation.row(), svg(size.width, size.height));
    if row.len() > MAX_MARKED_ITEMS {
        let note = format!("This picture is drawn for up to {MAX_MARKED_ITEMS} items.");
        return picture.child(text("soft", size.width / 2.0, size.height / 2.0, 15.0, &note));
    }
    let (marks, lines) = (permutation.marks(notation), Lines::new(row.len(), size));
    let labels = Labels::for_cells(items, lines.tile);
    let tile = |index: usize, symbol: u8, y: f64| {
        labels.cell(symbol).translate(lines.middle(index) - lines.tile / 2.0, y)
    };
    let top = (0..row.len()).filter(|_| marks.shows_top_line).map(|at| tile(at, at as u8, MARGIN));
    let bottom = row.iter().enumerate().map(|(index, &symbol)| tile(index, symbol, lines.bottom));
    let connector = |&(connector, symbol): &(Connector, u8)| {
        let is_return =
            matches!(connector, Connector::SameItem { .. }) && notation != Notation::Sign;
        lines
            .path(connector)
            .node("connector")
            .class_if(is_return, "dashed")
            .coloured(symbol.into())
    };
    let number = |(index, number): (usize, &usize)| {
        let y = size.height - NUMBER_HEIGHT / 2.0;
        text("bold", lines.middle(index), y, (0.8 * lines.pitch).min(15.0), &number.to_string())
    };
    picture
        .child(group("").children(marks.connectors.iter().map(connector)))
        .child(group("").children(top))
        .child(group("").children(bottom))
        .child(group("numbers").children(marks.numbers.iter().enumerate().map(number)))
}

/// Each cycle as a chain of tiles, with an arrow from its last back to its first.
pub fn cycle_diagram(permutation: &Permutation, items: &Items, size: Size) -> Node {
    const TILE: f64 = 24.0;
    const PITCH: f64 = 40.0;
    const LOOP_HEIGHT: f64 = 14.0;
    let labels = Labels::for_cells(items, TILE);
    let (mut diagram, mut left) = (group(""), MARGIN);
    for cycle in permutation.cycles() {
        let (y, mut arrows) = (LOOP_HEIGHT + TILE / 2.0, Path::default());
        for (index, &symbol) in cycle.iter().enumerate() {
            let x = left + index as f64 * PITCH;
            diagram.push(labels.cell(symbol).translate(x, LOOP_HEIGHT));
            if index > 0 {
                let shaft = arrows.move_to(x - PITCH + TILE + 1.0, y).line_to(x - 1.0, y);
                arrows = with_arrow_head(shaft, (x - 1.0, y), (1.0, 0.0));
            }
        }
        let (start, end) =
            (left + TILE / 4.0, left + (cycle.len() - 1) as f64 * PITCH + 0.8 * TILE);
        let back = arrows.move_to(end, LOOP_HEIGHT).line_to(end, MARGIN).line_to(start, MARGIN);
        let back =
            with_arrow_head(back.line_to(start, LOOP_HEIGHT), (start, LOOP_HEIGHT), (0.0, 1.0));
        diagram.push(back.node("cycle-arrows"));
        left += cycle.len() as f64 * PITCH;
    }
    svg(size.width.max(left), size.height).child(diagram)
}
