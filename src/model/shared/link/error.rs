//! What can be wrong with a link, or with something that a user has typed.

use num_bigint::BigUint;

use super::{MAX_KEYS, MAX_READ_LENGTH};
use crate::{ItemsError, ListingError, model::words::grouped};

/// An error that the page shows to the user. Its text is one or more whole sentences.
pub trait InputError: std::error::Error {
    /// Whether a field is merely empty. The page then waits for input, and shows no alert.
    fn is_blank(&self) -> bool {
        false
    }

    /// A way out of the error, if one press can give it.
    fn offer(&self) -> Option<Offer> {
        None
    }
}

/// A link that the page offers to the user.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Offer {
    pub label: String,
    pub href: String,
}

/// Why the value of a key cannot be read. `text` is always an [`excerpt`] of that value.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    #[error("{key} is empty.")]
    Blank { key: &'static str },
    #[error(transparent)]
    Items(#[from] ItemsError),
    #[error("{error}")]
    Listing { error: ListingError, offer: Option<Offer> },
    #[error("{key} must be one of {}, not “{text}”.", choices.join(", "))]
    NotAChoice { key: &'static str, choices: Vec<&'static str>, text: String },
    #[error("{key} must be a whole number, 0 or more, not “{text}”.")]
    NotANumber { key: &'static str, text: String },
    #[error(
        "{key} must be a whole number from {} to {}, not “{text}”.",
        grouped(least),
        grouped(most)
    )]
    NotBetween { key: &'static str, least: usize, most: usize, text: String },
    #[error("{key} is too large: it has more than 1,000 digits.")]
    TooManyDigits { key: &'static str },
    #[error("{key} {text} is out of range: here it runs from 0 to {}.", grouped(last))]
    PastTheEnd { key: &'static str, last: BigUint, text: String },
    #[error("{key} must be a rising range such as 0..5, not “{text}”.")]
    NotARange { key: &'static str, text: String },
    #[error("This link has too many keys: the limit is {MAX_KEYS}. The rest were not read.")]
    TooManyKeys,
    #[error("This link is too long to read: the limit is {} characters.", grouped(&MAX_READ_LENGTH))]
    TooLongToRead,
}

impl InputError for LinkError {
    fn is_blank(&self) -> bool {
        matches!(self, Self::Blank { .. } | Self::Items(ItemsError::Empty))
    }

    fn offer(&self) -> Option<Offer> {
        match self {
            Self::Listing { offer, .. } => offer.clone(),
            _ => None,
        }
    }
}

impl InputError for ItemsError {
    fn is_blank(&self) -> bool {
        *self == Self::Empty
    }
}

/// The start of `text`, short enough for a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
