//! The inside of a PE: its name, and its registers in two columns or in one.

use crate::{
    model::genper::Register::{self, *},
    picture::{Rect, rect_at},
};

/// The share of any spare height that goes to the registers.
const REGISTER_SHARE: f64 = 0.4;
/// What leaves a PE stands on its left, level with the register that it acts on in the next PE.
const TWO_COLUMNS: [[Register; 2]; 3] = [[Y, T], [X, Z], [C, K]];
const ONE_COLUMN: [Register; 6] = [Y, X, Z, T, K, C];

/// How a register's name, old value and value share its cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellStyle {
    /// The name above, and `old→new` below.
    Roomy,
    /// The name and the old value above, and the value below.
    Compact,
    /// All on one line.
    Line,
}

impl CellStyle {
    /// The least distance from one PE to the next, for values of one digit and of two.
    fn min_pitch(self, n: usize) -> f64 {
        let (one_digit, two_digits) = match self {
            Self::Roomy => (124.0, 170.0),
            Self::Compact => (76.0, 92.0),
            Self::Line => (62.0, 84.0),
        };
        if n < 10 { one_digit } else { two_digits }
    }

    /// The least and the greatest height of a cell.
    fn heights(self) -> (f64, f64) {
        match self {
            Self::Roomy => (29.0, 56.0),
            Self::Compact => (29.0, 42.0),
            Self::Line => (22.0, 32.0),
        }
    }

    fn rows(self, shown: &[Register]) -> Vec<Vec<Register>> {
        let row = |row: &[Register]| row.iter().copied().filter(|r| shown.contains(r)).collect();
        let rows: Vec<Vec<_>> = match self {
            Self::Roomy | Self::Compact => TWO_COLUMNS.iter().map(|pair| row(pair)).collect(),
            Self::Line => ONE_COLUMN.chunks(1).map(row).collect(),
        };
        rows.into_iter().filter(|row| !row.is_empty()).collect()
    }

    fn min_height(self, shown: &[Register]) -> f64 {
        PeLayout::TITLE + self.rows(shown).len() as f64 * self.heights().0 + PeLayout::PADDING
    }

    /// The style for a narrow PE that may be `max_height` high.
    fn narrow(shown: &[Register], max_height: f64) -> Self {
        if Self::Line.min_height(shown) <= max_height { Self::Line } else { Self::Compact }
    }
}

/// Measures count from the PE's own corner.
#[derive(Clone, Debug, PartialEq)]
pub struct PeLayout {
    /// The distance from one PE to the next.
    pub pitch: f64,
    pub width: f64,
    pub height: f64,
    pub style: CellStyle,
    /// The sizes of type for a value, and for the value that it replaced.
    pub value_font: f64,
    pub old_font: f64,
    cells: Vec<(Register, Rect)>,
}

impl PeLayout {
    /// The height of the PE's name, which is a button.
    pub const TITLE: f64 = 25.0;
    pub const PADDING: f64 = 2.0;
    /// The length of a wire.
    const MIN_GAP: f64 = 17.0;

    pub(super) fn min_pitch(n: usize, shown: &[Register], max_height: f64) -> f64 {
        CellStyle::narrow(shown, max_height).min_pitch(n)
    }

    pub(super) fn min_height(shown: &[Register]) -> f64 {
        CellStyle::Compact.min_height(shown).min(CellStyle::Line.min_height(shown))
    }

    pub(super) fn new(n: usize, shown: &[Register], pitch: f64, max_height: f64) -> Self {
        let is_roomy = pitch >= CellStyle::Roomy.min_pitch(n);
        let style = if is_roomy { CellStyle::Roomy } else { CellStyle::narrow(shown, max_height) };
        let (rows, (least, most)) = (style.rows(shown), style.heights());
        let spare = (max_height - style.min_height(shown)).max(0.0);
        let row_height = (least + REGISTER_SHARE * spare / rows.len() as f64).min(most);
        let width = pitch - (0.22 * pitch).max(Self::MIN_GAP);
        let inner = width - 2.0 * Self::PADDING;

        let mut cells = Vec::new();
        for (index, row) in rows.iter().enumerate() {
            let (width, y) = (inner / row.len() as f64, Self::TITLE + index as f64 * row_height);
            for (column, &register) in row.iter().enumerate() {
                let x = Self::PADDING + column as f64 * width;
                cells.push((register, rect_at(x, y, width, row_height)));
            }
        }
        // The widths, in em of the value, are those of the longest line of a cell.
        let digits = if n < 10 { 1.0 } else { 2.0 };
        let value_font = match style {
            CellStyle::Roomy => (0.6 * row_height).min(inner / 2.0 / (1.05 + 0.92 * digits)),
            CellStyle::Compact => (0.58 * row_height).min(inner / 2.0 / (1.1 + 0.4 * digits)),
            CellStyle::Line => (0.76 * row_height).min(inner / (1.6 + 0.92 * digits)),
        };
        let old_font = value_font * if style == CellStyle::Compact { 0.6 } else { 0.76 };
        let height = Self::TITLE + rows.len() as f64 * row_height + Self::PADDING;
        Self { pitch, width, height, style, value_font, old_font, cells }
    }

    /// The cell of `register`, if it is shown.
    pub fn cell(&self, register: Register) -> Option<Rect> {
        self.cells.iter().find(|cell| cell.0 == register).map(|cell| cell.1)
    }
}
