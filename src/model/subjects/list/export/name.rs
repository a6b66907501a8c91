//! What a downloaded file is called.

use std::ops::Range;

use num_bigint::BigUint;

use super::Format;
use crate::model::{link::Keyword, list::Source};

/// Such as `permutations-heap-8.csv`, `combinations-3-of-8.txt`, or for a range
/// `permutations-lex-21-ranks-100-199.txt`.
pub fn file_name(source: &Source, ranks: &Range<BigUint>, format: Format) -> String {
    let part = match ranks {
        _ if ranks.start == BigUint::ZERO && ranks.end == *source.full_count() => String::new(),
        // File systems allow names of 255 bytes.
        _ if ranks.end.bits() > 128 => "-part".into(),
        _ => format!("-ranks-{}-{}", ranks.start, &ranks.end - 1u32),
    };
    let rows = match source {
        Source::Permutations(listing) => format!("permutations-{}", listing.order().key()),
        Source::Selections(selections) => {
            format!("{}-{}-of", selections.pick().key(), selections.k())
        }
        Source::Ruled(ruled) => {
            let rules = if ruled.typed.lines().is_empty() { "" } else { "-with-rules" };
            format!("{}{rules}-{}-of", ruled.nouns()[1], source.row_length())
        }
    };
    format!("{rows}-{}{part}.{}", source.multiset().size(), format.key())
}
