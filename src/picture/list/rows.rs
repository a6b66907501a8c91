//! The rows of the listing that are in view.

use std::{cmp::Ordering, ops::Range, sync::Arc};

use crate::{
    BigUint,
    model::{
        items::isolated,
        list::{List, scroll::Top},
        words::json_row,
    },
    picture::{
        Node, Point, fitted_text, group,
        list::grid::{Grid, PADDING},
        rect, svg, text,
    },
};

const TEXT_SIZE: f64 = 16.0;
const TILE_GAP: f64 = 3.0;
/// The width of the stripe that marks the present row and the chosen ones.
const STRIPE_WIDTH: f64 = 4.0;

/// What the picture shows. A click on a row gives its rank.
pub struct Rows {
    pub list: Arc<List>,
    pub grid: Arc<Grid>,
    pub left: f64,
    pub present: BigUint,
    pub present_row: Vec<u8>,
    /// The range that is chosen for copying and downloading.
    pub chosen: Option<Range<BigUint>>,
    pub hides_later_rows: bool,
}

impl Rows {
    pub fn draw(&self, top: &Top, is_moving: bool) -> Node<BigUint> {
        let Self { list, grid, .. } = self;
        let first = top.rank.clone().min(list.source.count() - 1u32);
        // While the listing scrolls, each row keeps its element and its offset, so that only a row
        // that comes into view costs anything. At rest the elements are in reading order.
        let slots = grid.viewport.rows as usize + 2;
        let offset =
            if is_moving { usize::try_from(&first % (64 * slots)).unwrap_or(0) } else { 0 };
        let (mut above, mut lines) = (list.row_before(&first), Vec::new());
        for (index, row) in list.rows(&first, slots).into_iter().enumerate() {
            let line = self.line(&first + index, &row, above.as_deref());
            lines.push(line.translate(0.0, (offset + index) as f64 * grid.row_height));
            above = Some(row);
        }
        let wrapped = lines.split_off(lines.len().min(slots - offset % slots));
        let rows = group("rows")
            .translate(0.0, -(offset as f64 + top.cut) * grid.row_height)
            .attr("role", "list")
            .readout("current", &json_row(list.items.labels(), &self.present_row))
            .children(wrapped.into_iter().chain(lines));
        svg(grid.width, grid.height).child(rows)
    }

    fn line(&self, rank: BigUint, row: &[u8], above: Option<&[u8]>) -> Node<BigUint> {
        let (grid, middle) = (&self.grid, self.grid.row_height / 2.0);
        let is_hidden = self.hides_later_rows && rank > self.present;
        let number = grid.rank_label(&rank);
        let spoken = if is_hidden { "?".into() } else { self.list.items.spell(row) };
        let caption = (grid.has_captions && !is_hidden).then(|| {
            let x = grid.items_left + row.len() as f64 * grid.cell_width + PADDING;
            let words = self.list.caption(above, row);
            fitted_text("start soft", x, middle, TEXT_SIZE, grid.width - x, &words).part("captions")
        });
        let ring_width = grid.ring.map_or(0.0, |ring| ring.extent());
        let ring = grid.ring.map(|ring| {
            let centre = Point::new(grid.items_left - (ring_width + PADDING) / 2.0, middle);
            ring.draw(centre, row, (!is_hidden).then_some(&grid.labels))
        });
        self.named_for_lessons(group("row"), &rank, row)
            .class_if(rank == self.present, "present")
            .class_if(self.chosen.as_ref().is_some_and(|range| range.contains(&rank)), "chosen")
            .attr("role", "listitem")
            .attr("aria-label", &format!("{number}: {spoken}"))
            .attr("data-rank", &rank.to_string())
            .child(rect("band", 0.0, 0.0, grid.width, grid.row_height))
            .child(self.tiles(row, above, is_hidden))
            // The rank stays in place, and covers the items that scroll under it.
            .child(rect("band", 0.0, 0.0, grid.items_left - TILE_GAP, grid.row_height))
            .child(rect("stripe", 0.0, 0.0, STRIPE_WIDTH, grid.row_height))
            .child(
                text(
                    "end rank",
                    grid.items_left - ring_width - PADDING,
                    middle,
                    TEXT_SIZE,
                    &number,
                )
                .part("ranks"),
            )
            .children(ring)
            .children(caption)
            .on_click(rank)
    }

    fn named_for_lessons(&self, line: Node<BigUint>, rank: &BigUint, row: &[u8]) -> Node<BigUint> {
        let line = line.part(match rank.cmp(&self.present) {
            Ordering::Less => "earlier",
            Ordering::Equal => "present",
            Ordering::Greater => "later",
        });
        line.part(if row.first() == self.present_row.first() { "block" } else { "other-blocks" })
    }

    /// The tiles of `row` that are in view.
    fn tiles(&self, row: &[u8], above: Option<&[u8]>, is_hidden: bool) -> Node<BigUint> {
        let Grid { cell_width, tile_height, row_height, .. } = *self.grid;
        let tile = |(index, &symbol): (usize, &u8)| {
            let x = self.grid.items_left + index as f64 * cell_width - self.left;
            let y = (row_height - tile_height) / 2.0;
            let square = rect("", x + TILE_GAP / 2.0, y, cell_width - TILE_GAP, tile_height);
            let label = isolated(if is_hidden { "?" } else { self.grid.labels.get(symbol) });
            let tile = match above {
                _ if is_hidden => group("unknown"),
                Some(above) if above[index] != symbol => group("changed").coloured(symbol.into()),
                _ => group("kept").coloured(symbol.into()),
            };
            tile.child(square.number("rx", tile_height / 6.0)).child(text(
                "",
                x + cell_width / 2.0,
                row_height / 2.0,
                self.grid.font_size,
                &label,
            ))
        };
        let (first, most) = (self.left / cell_width, self.grid.width / cell_width + 2.0);
        let in_view = row.iter().enumerate().skip(first as usize).take(most as usize);
        group("").attr("aria-hidden", "true").children(in_view.map(tile))
    }
}
