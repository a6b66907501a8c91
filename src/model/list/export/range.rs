//! Which rows a download holds, and what its file is called.

use std::ops::Range;

use num_bigint::BigUint;

use super::Format;
use crate::{
    Listing,
    model::{
        link::{Link, excerpt, natural},
        words::{brief, counted},
    },
};

/// The ranks that the keys `from` and `count` choose among `total`. By default they start at the
/// first row and run to the last.
pub fn ranks(link: &Link, total: &BigUint) -> Result<Range<BigUint>, String> {
    let from = link.below("from", total)?.unwrap_or_default();
    let Some(text) = link.get("count") else { return Ok(from..total.clone()) };
    let (count, left) = (natural("count", text)?, total - &from);
    if count == BigUint::ZERO || count > left {
        return Err(format!(
            "count {} is out of range: from rank {} you can take {}{}.",
            excerpt(text),
            brief(&from, 21),
            if left == 1u32.into() { "only " } else { "1 to " },
            counted(&left, "row"),
        ));
    }
    let end = &from + count;
    Ok(from..end)
}

/// Such as `permutations-heap-8.csv`, or `permutations-lex-21-ranks-100-199.txt` for a range.
pub fn file_name(listing: &Listing, ranks: &Range<BigUint>, format: Format) -> String {
    let part = match ranks {
        _ if ranks.start == BigUint::ZERO && ranks.end == *listing.count() => String::new(),
        // File systems allow names of 255 bytes.
        _ if ranks.end.bits() > 128 => "-part".into(),
        _ => format!("-ranks-{}-{}", ranks.start, &ranks.end - 1u32),
    };
    let (order, n) = (listing.order().key(), listing.multiset().size());
    format!("permutations-{order}-{n}{part}.{}", format.key())
}
