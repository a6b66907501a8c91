//! Which rows go on paper.

use num_bigint::BigUint;

use super::{
    ListParams,
    scroll::{saturating_sub, saturating_u32},
    source::MAX_DIGITS,
};
use crate::model::{
    items::text_width,
    words::{compact_number, elided_number, grouped},
};

/// All the permutations of six items fit.
const MAX_ROWS: usize = 720;
const MAX_ITEMS_PRINTED: usize = 7200;
/// The least width of an item's label, and the room round it, in em.
const MIN_LABEL_WIDTH: f64 = 1.05;
const LABEL_MARGIN: f64 = 0.5;

#[derive(Clone, Debug, PartialEq)]
pub struct Handout {
    pub first: BigUint,
    pub rows: Vec<Vec<u8>>,
    /// Says whether this is the whole listing, and otherwise which part.
    pub note: String,
    /// Names the order of the rows.
    pub order: String,
    /// The room for a rank, and for a rank with its row, in em.
    pub rank_width: f64,
    pub line_width: f64,
}

impl Handout {
    /// The chosen range or the whole listing. Of too many rows, those from `current` on are taken.
    pub fn new(params: &ListParams, current: &BigUint) -> Self {
        let ListParams { items, source, range, .. } = params;
        let most = MAX_ROWS.min(MAX_ITEMS_PRINTED / source.row_length().max(1));
        let length = most.min(saturating_u32(&params.rows_in_range()) as usize);
        let first = match params.chosen() {
            Some(chosen) => chosen.start,
            None => current.clone().min(saturating_sub(&range.end, &length.into())),
        };
        let note = if *source.full_count() == length.into() {
            format!("This is the whole listing: {}.", source.total())
        } else {
            format!(
                "The listing is cut: this handout shows only {} of its {} rows, from rank {} to \
                 rank {}.",
                grouped(&length),
                compact_number(source.full_count(), MAX_DIGITS),
                elided_number(&first, MAX_DIGITS),
                elided_number(&(&first + length - 1u32), MAX_DIGITS),
            )
        };
        let rank_width = text_width(&elided_number(&(&first + length), MAX_DIGITS)) + LABEL_MARGIN;
        let widest =
            items.labels().iter().map(|label| text_width(label)).fold(MIN_LABEL_WIDTH, f64::max);
        let line_width = rank_width + source.row_length() as f64 * (widest + LABEL_MARGIN);
        let rows = source.rows(&first).take(length).collect();
        let order = format!("Order: {}", source.order().name());
        Self { first, rows, note, order, rank_width, line_width }
    }
}
