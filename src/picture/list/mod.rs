//! The whole list: its rows, and the notations of one of them.

pub mod grid;
pub mod notation;
mod ring;
mod rows;

use std::sync::Arc;

use crate::{
    model::list::{List, ListParams},
    picture::{Moment, Still},
};
use grid::Grid;
pub use rows::Rows;

pub(super) fn still(params: ListParams, moment: &Moment) -> Option<Still> {
    if !params.has_rows() {
        return None;
    }
    let list = Arc::new(List::new(params.items, params.source));
    let rank = moment.frame(&*list)?.position.rank;
    let grid = Arc::new(Grid::new(&list, moment.size.width, moment.size.height));
    let (top, sentence) = (grid.viewport.centre(&rank), list.sentence(&rank));
    let rows = Rows {
        left: if grid.row_width > grid.width {
            grid.first_scroll_left(&list, &rank).min(grid.row_width - grid.width)
        } else {
            0.0
        },
        present_row: list.row(&rank),
        present: rank,
        list,
        grid,
        chosen: None,
        hides_later_rows: false,
    };
    Some(Still::new(rows.draw(&top, false), sentence))
}
