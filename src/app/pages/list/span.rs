//! How the rows of a scroll bar stand for the ranks of a listing that is far longer.

use permutarium::{
    BigUint,
    model::words::{ratio, share},
};

/// The most rows that the bar spans. Browsers cap the height of an element.
pub const SPAN: u32 = 100_000;
/// At each end of the bar, this many rows stand for themselves.
pub const MARGIN: u32 = 2000;

/// `from - by`, or 0.
pub fn back(from: &BigUint, by: &BigUint) -> BigUint {
    from - from.min(by)
}

pub fn small(number: BigUint) -> u32 {
    number.try_into().unwrap_or(u32::MAX)
}

/// The row of the bar that stands for `rank`.
pub fn bar_row(rank: &BigUint, count: &BigUint) -> u32 {
    match (small(rank.clone()), small(count - rank)) {
        (above, below) if above <= MARGIN || above.saturating_add(below) <= SPAN => above,
        (_, below @ ..=MARGIN) => SPAN - below,
        _ => {
            let part = ratio(&(rank - MARGIN), &(count - 2 * MARGIN));
            MARGIN + (part * f64::from(SPAN - 2 * MARGIN)) as u32
        }
    }
}

/// The rank that a row of the bar stands for, in a listing of more than [`SPAN`] rows.
pub fn rank_at(row: u32, count: &BigUint) -> BigUint {
    match row {
        ..=MARGIN => row.into(),
        _ if row >= SPAN - MARGIN => count - SPAN.saturating_sub(row),
        _ => {
            let part = f64::from(row - MARGIN) / f64::from(SPAN - 2 * MARGIN);
            share(&(count - 2 * MARGIN), part) + MARGIN
        }
    }
}
