//! Permutations as rows of cells, for the tree and the columns. A long row shows only a part.

use std::ops::Range;

use crate::{
    BigUint, Items,
    model::{
        starters::{StarterFrame, StartersParams, visible_range},
        walkthrough::Motion,
    },
    picture::{Labels, Node, Rect, Size, ease, fitted_text, group, lerp, parabola, rect, text},
};

/// A click goes to a rank.
pub type Scene = Node<BigUint>;

/// The space for a panel's title.
pub const TITLE_HEIGHT: f64 = 26.0;
/// The least distance from one row to the next, in cells.
pub const ROW_PITCH: f64 = 1.2;

/// What the tree and the columns are drawn from.
pub struct Drawing<'a> {
    pub params: &'a StartersParams,
    pub frame: &'a StarterFrame,
    pub cells: Cells,
    /// Whether what has not been made yet is shown, in pale colours.
    pub shows_upcoming: bool,
}

impl Drawing<'_> {
    /// A row that has not been made yet.
    pub fn upcoming(&self, row: &[u8], spot: Spot) -> Scene {
        let pale =
            self.shows_upcoming.then(|| self.cells.row("upcoming", row, spot).part("upcoming"));
        group("").child(self.cells.border("slot", spot)).children(pale)
    }
}

/// The top left corner of a row, and the index of the first cell that it shows.
#[derive(Clone, Copy)]
pub struct Spot {
    pub x: f64,
    pub y: f64,
    pub first: usize,
}

pub struct Cells {
    pub width: f64,
    pub height: f64,
    pub n: usize,
    pub visible: usize,
    labels: Labels,
}

impl Cells {
    pub fn new(items: &Items, Size { width, height }: Size, visible: usize) -> Self {
        let labels = Labels::fit(items, 0.84 * width, 0.66 * height);
        Self { width, height, n: items.typed().len(), visible, labels }
    }

    pub fn row_width(&self) -> f64 {
        self.visible as f64 * self.width
    }

    /// A row at this corner, which shows the cells round the index `focus`.
    pub fn spot(&self, x: f64, y: f64, focus: usize) -> Spot {
        Spot { x, y, first: visible_range(self.n, self.visible, focus).start }
    }

    /// The indices that have cells. An ellipsis takes the place of the cell at an end that is cut.
    fn shown(&self, spot: Spot) -> Range<usize> {
        let end = spot.first + self.visible;
        spot.first + usize::from(spot.first > 0)..end - usize::from(end < self.n)
    }

    /// The left edge of the cell at `index`, or of the ellipsis that stands for it.
    pub fn x(&self, spot: Spot, index: usize) -> f64 {
        spot.x + index.saturating_sub(spot.first).min(self.visible - 1) as f64 * self.width
    }

    fn cell(&self, symbol: u8, x: f64, y: f64) -> Scene {
        let gap = 0.04 * self.height;
        let shape = rect("", x + gap, y + gap, self.width - 2.0 * gap, self.height - 2.0 * gap);
        let label = self.labels.text("", x + self.width / 2.0, y + self.height / 2.0, symbol);
        let cell = group("cell").coloured(symbol.into());
        let cell = cell.child(shape.number("rx", self.height / 6.0)).child(label);
        if symbol == 0 { cell.part("smallest-item") } else { cell }
    }

    pub fn row(&self, class: &str, row: &[u8], spot: Spot) -> Scene {
        let shown = self.shown(spot);
        let ellipsis = |index| {
            let (x, y) = (self.x(spot, index) + self.width / 2.0, spot.y + self.height / 2.0);
            (!shown.contains(&index)).then(|| text("soft", x, y, 0.66 * self.height, "…"))
        };
        group(class)
            .children(shown.clone().map(|index| self.cell(row[index], self.x(spot, index), spot.y)))
            .children([0, self.n - 1].into_iter().filter_map(ellipsis))
    }

    /// A border round a whole row.
    pub fn border(&self, class: &str, Spot { x, y, .. }: Spot) -> Scene {
        const PADDING: f64 = 1.5;
        let (width, height) = (self.row_width() + 2.0 * PADDING, self.height + 2.0 * PADDING);
        rect(class, x - PADDING, y - PADDING, width, height).number("rx", self.height / 5.0)
    }

    /// A frame round the items that move, if any of them is in sight.
    pub fn frame(&self, spot: Spot, moving: Range<usize>) -> Option<Scene> {
        let shown = self.shown(spot);
        let (left, right) = (self.x(spot, moving.start), self.x(spot, moving.end - 1) + self.width);
        (moving.start < shown.end && shown.start < moving.end).then(|| {
            rect("moving", left, spot.y, right - left, self.height).number("rx", self.height / 5.0)
        })
    }

    /// `row` on its way from one spot to another, while `motion` happens in it.
    pub fn flying(
        &self,
        row: &[u8],
        motion: &Motion,
        [from, to]: [Spot; 2],
        progress: f64,
    ) -> Scene {
        let t = ease(progress);
        let cell = |index: usize| {
            let source = motion.source(index);
            // Items that pass each other fly at different heights, which are in cells.
            let lift = match motion {
                Motion::Reverse(_) => 0.25 + 0.9 * index as f64 / row.len() as f64,
                _ if index > source => 0.6,
                Motion::Swap(..) if index < source => -0.3,
                _ => 0.0,
            };
            let x = lerp(self.x(from, source), self.x(to, index), t);
            self.cell(row[index], x, lerp(from.y, to.y, t) - lift * self.height * parabola(t))
        };
        group("").children(self.shown(to).map(cell))
    }
}

/// A panel's title, in the space that starts at `top`.
pub fn title(area: Rect, top: f64, words: &str) -> Scene {
    let (x, y) = (area.x0 + area.width() / 2.0, top + TITLE_HEIGHT / 2.0);
    fitted_text("bold", x, y, 16.0, area.width(), words).part("titles")
}

/// A starter's own colour, in the tree and in the coverage grid.
pub fn starter_colour(starter: &BigUint) -> String {
    /// Steps of the golden angle keep neighbours' hues apart.
    const HUE_STEP: u32 = 137;
    let index = u32::try_from(starter % 360u32).unwrap_or(0);
    format!("hsl({},60%,{}%)", (215 + HUE_STEP * index) % 360, 66 + 8 * (index % 2))
}
