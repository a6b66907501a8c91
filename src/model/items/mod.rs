//! The Items field and the labels in pictures. All text that enters here is already in NFC.

mod labels;
mod paste;

pub use labels::{ShortLabels, isolated, text_width};
pub use paste::pasted;

use crate::{Items, ItemsError, engine};

/// Reads the text of an Items field.
pub fn parse(text: &str) -> Result<Items, ItemsError> {
    Items::parse_normalized(text)
}

/// Reads `text` as an arrangement of `items`.
pub fn arrangement(items: &Items, text: &str) -> Result<Vec<u8>, ItemsError> {
    let read = |text: &str| items.arrangement(&parse(text)?);
    read(text).or_else(|error| read(&ascii_digits(text)).map_err(|_| error))
}

/// `text` with the digits of other scripts as ASCII digits, and without direction marks. Ranks and
/// other typed numbers go through this before they are parsed.
pub fn ascii_digits(text: &str) -> String {
    engine::items::ascii_digits(text)
}
