//! A typed arrangement of items that are already known.

use super::readings::other_readings;
use crate::{
    Items, ItemsError, MAX_ITEMS, Sort,
    engine::items::{
        chars::{MINUS_SIGNS, ascii_digits, is_gap, without_direction_marks},
        grammar::List,
    },
};

/// Reads `text` as an arrangement of `items`. It may have any form that the Items field takes. Of
/// several readings, the first that is an arrangement counts.
pub fn arrangement(items: &Items, text: &str) -> Result<Vec<u8>, ItemsError> {
    let usual = Items::parse_normalized(text).and_then(|read| {
        row_of(items, read.typed().iter().map(|&symbol| read.label(symbol).into()).collect())
    });
    let mut error = match usual {
        Ok(_) | Err(ItemsError::TooLong) => return usual,
        Err(error) => error,
    };
    let others = other_readings(text).into_iter().map(|reading| reading.labels);
    for labels in others.chain(known_labels(items, text)) {
        match row_of(items, labels) {
            Ok(row) => return Ok(row),
            // A reading that finds only known labels is the one that was meant.
            Err(miscounted @ ItemsError::Miscounted { .. })
                if matches!(error, ItemsError::Unknown(_)) =>
            {
                error = miscounted;
            }
            Err(_) => {}
        }
    }
    Err(error)
}

/// The symbol that a typed `label` stands for. Digits and minus signs may be typed in any of their
/// forms, and letters in the other case, unless that fits several items.
pub(crate) fn symbol_of(items: &Items, label: &str) -> Option<u8> {
    let plain = |label: &str| ascii_digits(label).replace(MINUS_SIGNS, "-");
    let only_match = |simplified: &dyn Fn(&str) -> String| {
        let wanted = simplified(label);
        let known = (0..=u8::MAX).zip(items.labels());
        let mut matches = known.filter(|(_, known)| simplified(known) == wanted);
        matches.next().filter(|_| matches.next().is_none()).map(|(symbol, _)| symbol)
    };
    let exact = items.labels().iter().position(|known| known == label).map(|index| index as u8);
    exact.or_else(|| only_match(&plain)).or_else(|| only_match(&|text| plain(text).to_lowercase()))
}

/// The row that `labels` spell.
fn row_of(items: &Items, mut labels: Vec<String>) -> Result<Vec<u8>, ItemsError> {
    for label in &mut labels {
        if let Some(symbol) = symbol_of(items, label) {
            items.label(symbol).clone_into(label);
        }
    }
    items.arrangement(&Items::from_labels(&labels, Sort::Typed)?)
}

/// Reads `text` by taking the longest known label again and again. That needs no quotes or commas:
/// `New York Paris`, `1,200 950`.
pub(super) fn known_labels(items: &Items, text: &str) -> Option<Vec<String>> {
    let text = without_direction_marks(text);
    let read = |text: &str| {
        let (mut labels, mut rest) = (Vec::new(), text.trim_start_matches(is_gap));
        while !rest.is_empty() && labels.len() <= MAX_ITEMS {
            let comes_next = |label: &&String| {
                rest.split_at_checked(label.len()).is_some_and(|(start, after)| {
                    start.to_lowercase() == label.to_lowercase()
                        && after.chars().next().is_none_or(is_gap)
                })
            };
            let label = items.labels().iter().filter(comes_next).max_by_key(|label| label.len())?;
            labels.push(rest[..label.len()].into());
            rest = rest[label.len()..].trim_start_matches(is_gap);
        }
        Some(labels)
    };
    read(&text).or_else(|| read(List::new(&text).body))
}
