//! The Items field and the labels in pictures. All text that enters here is already in NFC.

mod arrangement;
mod doubt;
mod labels;
mod named;
mod paste;
mod readings;

pub use arrangement::arrangement;
pub use doubt::{Doubt, Remedy, doubt};
pub use labels::{ShortLabels, isolated, text_width};
pub use paste::pasted;

use crate::{Items, ItemsError, engine};

/// Reads the text of an Items field.
pub fn parse(text: &str) -> Result<Items, ItemsError> {
    Items::parse_normalized(text)
}

/// `text` with the digits of other scripts as ASCII digits, and without direction marks. Ranks and
/// other typed numbers go through this before they are parsed.
pub fn ascii_digits(text: &str) -> String {
    engine::items::ascii_digits(text)
}
