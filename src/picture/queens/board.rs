//! The chessboard, its queens, and what they attack.

use super::Click;
use crate::{
    model::{
        queens::{Board, Square},
        words::json_row,
    },
    picture::{
        Node, Path, Point, Rect, circle, group, lerp, line, rect_at, rounded, text, tree::faded,
    },
};

/// The outline of a crown, in a square of side 1 round the origin.
const CROWN: [(f64, f64); 9] = [
    (-0.27, 0.18),
    (-0.37, -0.2),
    (-0.17, -0.02),
    (0.0, -0.31),
    (0.17, -0.02),
    (0.37, -0.2),
    (0.27, 0.18),
    (0.27, 0.31),
    (-0.27, 0.31),
];

/// A board, part of the way from one state to another.
pub(super) struct BoardPicture<'a> {
    pub before: &'a Board,
    pub after: &'a Board,
    pub t: f64,
    /// The column from which the search looks along the first empty row, if it does.
    pub looking_from: Option<u8>,
    pub is_dead_end: bool,
    pub is_by_hand: bool,
}

/// Where the squares are.
#[derive(Clone, Copy)]
struct Grid {
    corner: Point,
    cell: f64,
}

impl Grid {
    fn area(self, Square { row, column }: Square) -> Rect {
        let Self { corner, cell } = self;
        rect_at(corner.x + f64::from(column) * cell, corner.y + f64::from(row) * cell, cell, cell)
    }

    fn centre(self, square: Square) -> Point {
        self.area(square).center()
    }
}

impl<'a> BoardPicture<'a> {
    pub fn by_hand(board: &'a Board) -> Self {
        let (looking_from, is_dead_end) = (None, false);
        Self { before: board, after: board, t: 1.0, looking_from, is_dead_end, is_by_hand: true }
    }

    pub fn draw(&self, area: Rect) -> Node<Click> {
        let n = self.after.size() as u8;
        let type_size = (0.6 * area.width() / f64::from(n + 1)).clamp(8.0, 15.0);
        let margin = 1.4 * type_size;
        let corner = Point::new(area.x0 + margin, area.y0 + margin);
        let grid = Grid { corner, cell: (area.width() - margin).max(1.0) / f64::from(n) };
        let numbers = (0..n).flat_map(|index| {
            let (centre, number) =
                (grid.centre(Square { row: index, column: index }), (index + 1).to_string());
            [(centre.x, area.y0 + 0.6 * type_size), (area.x0 + 0.6 * type_size, centre.y)]
                .map(|(x, y)| text("soft", x, y, type_size, &number))
        });
        let squares = || (0..n).flat_map(|row| (0..n).map(move |column| Square { row, column }));
        let labels: Vec<_> = (1..=n).map(|column| column.to_string()).collect();
        let columns: Vec<_> = self.after.queens().map(|queen| queen.column).collect();
        group("board")
            .child(group("").attr("aria-hidden", "true").children(numbers))
            .child(group("squares").children(squares().map(|square| self.square(grid, square))))
            .child(
                group("over")
                    .children(squares().filter_map(|square| self.attack(grid, square)))
                    .part("attacks"),
            )
            .child(
                group("over")
                    .children(self.tried(grid))
                    .children(self.looking(grid))
                    .children(self.conflicts(grid)),
            )
            .child(group("over").children((0..n).filter_map(|row| self.queen(grid, row))))
            .readout("current", &json_row(&labels, &columns))
            .part("board")
    }

    fn square(&self, grid: Grid, square @ Square { row, column }: Square) -> Node<Click> {
        let shade = if (row + column) % 2 == 0 { "light" } else { "dark" };
        let node = rounded(shade, grid.area(square), 0.0);
        if !self.is_by_hand {
            return node.on_click(Click::Square(square));
        }
        let has_queen = self.after.0[usize::from(row)] == Some(column);
        node.button(&format!("Row {}, column {}", row + 1, column + 1), Click::Square(square))
            .attr("aria-pressed", &has_queen.to_string())
    }

    /// The shading of a square that is attacked, in a row that still needs a queen.
    fn attack(&self, grid: Grid, square: Square) -> Option<Node<Click>> {
        let [before, after] = [self.before, self.after].map(|board| {
            f64::from(
                board.0[usize::from(square.row)].is_none() && board.attacker(square).is_some(),
            )
        });
        let (opacity, area) = (lerp(before, after, self.t), grid.area(square));
        let (Point { x, y }, arm) = (area.center(), 0.1 * grid.cell);
        let cross = || {
            let stroke = Path::from(x - arm, y - arm).line_to(x + arm, y + arm);
            stroke.move_to(x + arm, y - arm).line_to(x - arm, y + arm).node("")
        };
        (opacity > 0.0)
            .then(|| faded(group("attacked").child(rounded("", area, 0.0)).child(cross()), opacity))
    }

    /// The trace of a queen on each square of the next row that has been tried.
    fn tried(&self, grid: Grid) -> impl Iterator<Item = Node<Click>> {
        let row = self.after.queens().count() as u8;
        let passed = (0..self.looking_from.unwrap_or(0)).map(move |column| Square { row, column });
        passed.filter(|&square| self.after.attacker(square).is_none()).map(move |square| {
            let Point { x, y } = grid.centre(square);
            crown("tried", grid.cell).translate(x, y)
        })
    }

    /// The frame round the squares that the search has yet to look at in the next row.
    fn looking(&self, grid: Grid) -> Option<Node<Click>> {
        let (row, last) = (self.after.queens().count() as u8, self.after.size() as u8 - 1);
        let first = self.looking_from.filter(|&first| first <= last)?;
        let area =
            grid.area(Square { row, column: first }).union(grid.area(Square { row, column: last }));
        Some(faded(
            rounded("looking", area.inset(-1.5), 2.0).class_if(self.is_dead_end, "dead"),
            self.t,
        ))
    }

    /// A line between each two queens that attack each other. The sentence names the first pair.
    fn conflicts(&self, grid: Grid) -> impl Iterator<Item = Node<Click>> {
        self.after.conflicts().into_iter().enumerate().map(move |(index, (high, low, _))| {
            let [a, b] = [high, low].map(|queen| grid.centre(queen));
            let rings = [a, b].map(|queen| circle("", queen.x, queen.y, 0.47 * grid.cell));
            let pair = group("conflict").child(line("", a.x, a.y, b.x, b.y));
            if index == 0 { pair.children(rings) } else { pair.class_if(true, "other") }
        })
    }

    /// A new queen slides in from the left, and one that is taken off is lifted.
    fn queen(&self, grid: Grid, row: u8) -> Option<Node<Click>> {
        let [before, after] = [self.before, self.after].map(|board| board.0[usize::from(row)]);
        let centre = |column| grid.centre(Square { row, column });
        let (column, start) = (after.or(before)?, centre(before.unwrap_or(0)));
        let end = after.map_or(start - (0.0, 0.5 * grid.cell), centre);
        let opacity = lerp(f64::from(before.is_some()), f64::from(after.is_some()), self.t);
        let (Point { x, y }, cell) = (start.lerp(end, self.t), grid.cell);
        let queen = crown("queen", cell).coloured(column.into());
        (opacity > 0.0).then(|| faded(queen, opacity).translate(x, y))
    }
}

/// A crown round the origin, for a square of side `cell`.
fn crown(class: &str, cell: f64) -> Node<Click> {
    let corners = CROWN.map(|(x, y)| (x * cell, (y + 0.02) * cell));
    let start = Path::from(corners[0].0, corners[0].1);
    let outline = corners[1..].iter().fold(start, |path, &(x, y)| path.line_to(x, y));
    let with_band = outline.command('Z', &[]).line_to(corners[6].0, corners[6].1).node("");
    let pearls = [1, 3, 5].map(|tip| circle("", corners[tip].0, corners[tip].1, 0.06 * cell));
    group(class).number("stroke-width", (cell / 30.0).max(0.8)).child(with_band).children(pearls)
}
