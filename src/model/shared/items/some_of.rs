//! Typed text that names some of the items that are already known.

use super::{arrangement::known_labels, parse, symbol_of};
use crate::{Items, ItemsError};

/// The symbols that `text` names, in its order and as often as it does. It may have any form that
/// the Items field takes.
pub fn some_of(items: &Items, text: &str) -> Result<Vec<u8>, ItemsError> {
    // On its own, `10` or `New York` would be read as two items.
    if let Ok(symbol) = symbol(items, text.trim()) {
        return Ok(vec![symbol]);
    }
    let usual = parse(text).and_then(|typed| {
        typed.typed().iter().map(|&each| symbol(items, typed.label(each))).collect()
    });
    usual.or_else(|error| match (known_labels(items, text), error) {
        (Some(labels), _) if !labels.is_empty() => {
            labels.iter().map(|label| symbol(items, label)).collect()
        }
        // Among longer labels, a single word is a misspelt label, and not a row of letters.
        (_, ItemsError::Unknown(_)) if is_one_word(text) && has_long_labels(items) => {
            Err(ItemsError::Unknown(text.trim().into()))
        }
        (_, error) => Err(error),
    })
}

fn is_one_word(text: &str) -> bool {
    text.trim().chars().all(char::is_alphanumeric)
}

fn has_long_labels(items: &Items) -> bool {
    items.labels().iter().any(|label| label.chars().nth(1).is_some_and(char::is_alphanumeric))
}

fn symbol(items: &Items, label: &str) -> Result<u8, ItemsError> {
    symbol_of(items, label).ok_or_else(|| ItemsError::Unknown(label.into()))
}
