//! Queens on a board, and what they attack.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Square {
    pub row: u8,
    pub column: u8,
}

/// The line along which a queen attacks a square of another row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    Column,
    Diagonal,
}

impl Square {
    /// The line that joins this square to `other`, if that lies in another row.
    pub fn line_to(self, other: Self) -> Option<Line> {
        match (self.row.abs_diff(other.row), self.column.abs_diff(other.column)) {
            (0, _) => None,
            (_, 0) => Some(Line::Column),
            (down, across) => (down == across).then_some(Line::Diagonal),
        }
    }
}

/// For each row, the column of its queen if it has one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Board(pub Vec<Option<u8>>);

impl Board {
    /// A board of `n` rows, whose first rows have queens in `columns`.
    pub fn starting(n: usize, columns: &[u8]) -> Self {
        Self((0..n).map(|row| columns.get(row).copied()).collect())
    }

    pub fn size(&self) -> usize {
        self.0.len()
    }

    /// The queens, from the top down.
    pub fn queens(&self) -> impl Iterator<Item = Square> {
        (0..).zip(&self.0).filter_map(|(row, &column)| Some(Square { row, column: column? }))
    }

    /// The highest queen of another row that attacks `square`, and the line of its attack.
    pub fn attacker(&self, square: Square) -> Option<(Square, Line)> {
        self.queens().find_map(|queen| Some((queen, queen.line_to(square)?)))
    }

    /// Every pair of queens that attack each other, the higher one first.
    pub fn conflicts(&self) -> Vec<(Square, Square, Line)> {
        let with_lower = |high: Square| {
            let lower = self.queens().filter(move |low| low.row > high.row);
            lower.filter_map(move |low| Some((high, low, high.line_to(low)?)))
        };
        self.queens().flat_map(with_lower).collect()
    }

    /// The board after a click on `square`: its row's queen comes there, or leaves if it was there.
    #[must_use]
    pub fn toggled(mut self, Square { row, column }: Square) -> Self {
        let queen = &mut self.0[usize::from(row)];
        *queen = (*queen != Some(column)).then_some(column);
        self
    }
}

/// The board as a link holds it: the column of each row's queen from 1, and 0 for an empty row.
impl fmt::Display for Board {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = |queen: &Option<u8>| queen.map_or(0, |column| column + 1).to_string();
        f.write_str(self.0.iter().map(number).collect::<Vec<_>>().join(",").trim_end_matches(",0"))
    }
}

/// What the queens above attack in the next row, with one bit for each column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Attacks {
    pub columns: u32,
    leftwards: u32,
    rightwards: u32,
}

impl Attacks {
    /// The bits of all `n` columns.
    pub fn all(n: usize) -> u32 {
        (1 << n) - 1
    }

    pub fn of(columns: &[u8]) -> Self {
        columns.iter().fold(Self::default(), |attacks, column| attacks.below(1 << column))
    }

    /// The attacks one row further down, once `queen`, a single bit, has been placed in this row.
    #[inline(always)]
    pub fn below(self, queen: u32) -> Self {
        Self {
            columns: self.columns | queen,
            leftwards: (self.leftwards | queen) >> 1,
            rightwards: (self.rightwards | queen) << 1,
        }
    }

    /// Those of `columns` that are not attacked.
    #[inline(always)]
    pub fn safe(self, columns: u32) -> u32 {
        columns & !(self.columns | self.leftwards | self.rightwards)
    }

    /// The numbers of the safe columns, from the left.
    pub fn safe_columns(self, n: usize) -> impl Iterator<Item = u8> {
        let safe = self.safe(Self::all(n));
        (0..n as u8).filter(move |column| safe >> column & 1 == 1)
    }
}
