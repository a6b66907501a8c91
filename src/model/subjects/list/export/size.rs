//! The sizes of files, and their limit.

use num_bigint::BigUint;

use crate::model::{
    link::InputError,
    words::{compact_number, counted, grouped, ratio, rounded},
};

/// The largest file that is made.
pub const MAX_BYTES: u32 = 500_000_000;

/// The refusal of a file that would be larger than [`MAX_BYTES`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "{} would make a file of {size}, and the limit is 500 MB. Choose a range of up to {}.",
    counted(rows, "row", "rows"),
    counted(most_rows, "row", "rows")
)]
pub struct TooLarge {
    pub(super) rows: BigUint,
    pub(super) size: String,
    pub(super) most_rows: u32,
}

impl InputError for TooLarge {}

/// `76204800` as `76.2 MB`. Units go up by thousands.
pub fn size_in_words(bytes: &BigUint) -> String {
    if *bytes < BigUint::from(1000u32) {
        return counted(bytes, "byte", "bytes");
    }
    let mut unit = BigUint::from(1u32);
    for name in ["kB", "MB", "GB", "TB", "PB"] {
        unit *= 1000u32;
        let amount = ratio(bytes, &unit);
        if *bytes < &unit * 1000u32 && amount < 999.5 {
            // A file just over the limit must not be said to have the limit's size.
            return match *bytes > BigUint::from(MAX_BYTES) && name == "MB" && amount < 500.5 {
                true => grouped(bytes) + " bytes",
                false => format!("{} {name}", rounded(amount)),
            };
        }
    }
    compact_number(bytes, 0) + " bytes"
}
