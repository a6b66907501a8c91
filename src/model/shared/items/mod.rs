//! The Items field and the labels in pictures. All text that enters here is already in NFC.

mod ambiguity;
mod arrangement;
mod initials;
mod labels;
mod named;
mod numbered_copies;
mod paste;
mod readings;
mod some_of;
mod summary;

pub use ambiguity::{Ambiguity, Correction, ambiguity};
pub use arrangement::arrangement;
pub(crate) use arrangement::symbol_of;
pub use initials::Initials;
pub use labels::{ShortLabels, isolated, text_width};
pub use numbered_copies::NumberedCopies;
pub use paste::pasted;
pub use some_of::some_of;
pub use summary::{OrderSummary, SummaryEntry};

use crate::{
    Items, ItemsError, Sort,
    engine::{self, items::chars::is_gap},
};

/// What Enter types at the end of the field. Unlike a comma it leaves `BANANA` six items for as
/// long as nothing follows, and unlike a line end it keeps the field on one line.
pub const PENDING_SEPARATOR: &str = "\t";

/// If the edit from `old` to `new` starts an item after a [`PENDING_SEPARATOR`], `new` with a comma
/// in its place.
pub fn settle_separator(old: &str, new: &str) -> Option<String> {
    let before = old.strip_suffix(PENDING_SEPARATOR)?.trim_end_matches(is_gap);
    let added = new.strip_prefix(old).filter(|added| !added.trim().is_empty())?;
    Some(if before.is_empty() { added.into() } else { format!("{before}, {added}") })
}

/// Reads the text of an Items field.
pub fn parse(text: &str) -> Result<Items, ItemsError> {
    Items::parse_normalized(text)
}

/// `text` with the digits of other scripts as ASCII digits, and without direction marks. Ranks and
/// other typed numbers go through this before they are parsed.
pub fn ascii_digits(text: &str) -> String {
    engine::items::ascii_digits(text)
}

/// Whether the ways to sort `items` give different orders.
pub fn sort_can_matter(items: &Items) -> bool {
    let differs = |sort| items.clone().sorted_by(sort).labels() != items.labels();
    [Sort::Auto, Sort::Typed, Sort::Natural].into_iter().any(differs)
}
