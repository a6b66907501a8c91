//! The strands and paths of one window of ranks, and the cursors that move over them.

use std::sync::Arc;

use super::{
    layout::{AXIS_HEIGHT, Layout},
    paths::OrderPath,
    weave::Weave,
};
use crate::{
    BigUint,
    model::{
        compare::{Comparison, Permutohedron, Window},
        items::{Initials, text_width},
        walkthrough::Frame,
    },
    picture::{Node, Point, ease, group, rect, text},
};

/// All that decides how the weaves look, apart from their cursors.
#[derive(PartialEq)]
pub struct WeaveKey {
    pub comparison: Arc<Comparison>,
    pub layout: Layout,
    pub first_rank: BigUint,
    /// The last rank that may be seen, while the learner is being asked.
    pub limit: Option<BigUint>,
}

/// What stays the same from frame to frame, while the player moves within one window.
pub struct Backdrop {
    pub key: WeaveKey,
    window: Window,
    /// The last column that may be seen.
    last_column: usize,
    strands: Node<BigUint>,
}

impl Backdrop {
    pub fn new(key: WeaveKey) -> Self {
        let window = key.comparison.window(key.first_rank.clone(), key.layout.steps);
        let last_column =
            key.limit.as_ref().map_or(window.columns() - 1, |rank| window.column(rank));
        let mut backdrop = Self { key, window, last_column, strands: group("") };
        let strands = backdrop.each_weave(|weave| weave.strands(last_column));
        backdrop.strands = strands.part("strands").children(backdrop.axis());
        backdrop
    }

    /// What `draw` makes of each order's weave, one under another.
    fn each_weave(&self, draw: impl Fn(&Weave) -> Node<BigUint>) -> Node<BigUint> {
        let WeaveKey { comparison, layout, .. } = &self.key;
        let Some(size) = layout.weave else { return group("") };
        group("").children(self.window.rows.iter().enumerate().map(|(index, (order, rows))| {
            let weave = draw(&Weave::new(&comparison.items, *order, rows, size));
            weave.part(order.key()).translate(0.0, layout.top + index as f64 * size.height)
        }))
    }

    /// The ranks under the weaves, and a strip over each column that goes to its rank.
    fn axis(&self) -> Option<Node<BigUint>> {
        const FONT_SIZE: f64 = 13.0;
        let (Self { window, key, .. }, size) = (self, self.key.layout.weave?);
        let (order, rows) = &window.rows[0];
        let weave = Weave::new(&key.comparison.items, *order, rows, size);
        let (top, height) = (key.layout.top, window.rows.len() as f64 * size.height);
        let label_width = FONT_SIZE * (text_width(&window.rank_label(window.columns() - 1)) + 1.0);
        let every = [1, 2, 6].into_iter().find(|&every| every as f64 * weave.pitch > label_width);

        let mut axis = group("axis");
        for column in 0..window.columns() {
            let x = weave.x(column as f64);
            if column % every.unwrap_or(12) == 0 {
                let y = top + height + AXIS_HEIGHT / 2.0 - 2.0;
                axis.push(text("soft", x, y, FONT_SIZE, &window.rank_label(column)));
            }
            let left = (x - weave.pitch / 2.0).max(0.0);
            let width = (x + weave.pitch / 2.0).min(size.width) - left;
            let strip = rect("column", left, top, width, height + AXIS_HEIGHT);
            axis.push(strip.on_click(&window.first + column));
        }
        Some(axis)
    }

    pub fn weaves(&self, initials: &Initials, frame: &Frame) -> Node<BigUint> {
        let (column, t) = (self.window.column(&frame.position.rank), ease(frame.progress));
        let cursors = self.each_weave(|weave| weave.cursor(initials, column, t));
        group("").part("weaves").child(self.strands.clone()).child(cursors)
    }

    pub fn paths(
        &self,
        solid: &Permutohedron,
        initials: &Initials,
        frame: &Frame,
    ) -> Node<BigUint> {
        let Some(grid) = self.key.layout.solids else { return group("") };
        let (rank, t) = (self.window.column(&frame.position.rank), ease(frame.progress));
        let tours = self.window.rows.iter().enumerate().map(|(index, (order, rows))| {
            let Point { x, y } = grid.corner(index);
            let tour = OrderPath::new(solid, initials, rows, self.last_column, grid.size);
            tour.draw(*order, rank, t).part(order.key()).translate(x, y)
        });
        group("").part("paths").children(tours)
    }
}
