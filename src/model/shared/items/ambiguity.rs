//! The note on a text that can be read in two ways.

use super::{
    labels::isolated,
    named::are_named,
    readings::{Notation, Reading, other_readings},
};
use crate::{
    Items, MAX_INPUT_CHARS, Sort,
    engine::items::{
        chars::{is_digit, without_direction_marks},
        grammar::List,
    },
};

/// Fewer names than this may be a coincidence: May and June are people too.
const FEWEST_NAMES: usize = 3;
/// The most characters of a label or a text that a note quotes.
const MAX_QUOTED_CHARS: usize = 24;

/// A second way to read the Items field, and how to get it.
#[derive(Clone, Debug, PartialEq)]
pub struct Ambiguity {
    /// Says how the text was read, and what else it may mean.
    pub sentence: String,
    /// The words on the button.
    pub button: String,
    /// What the button does.
    pub correction: Correction,
    /// The words on a second button and what it does, where there is a third reading.
    pub alternative: Option<(String, Correction)>,
}

/// The change that gives the other reading.
#[derive(Clone, Debug, PartialEq)]
pub enum Correction {
    /// Put this text into the field.
    Text(String),
    /// Keep the text, and order the items in this way.
    Sort(Sort),
}

/// The ambiguity in `text`, if it has one. Only [`Sort::Auto`] can be ambiguous, since any other order was
/// chosen.
pub fn ambiguity(text: &str, sort: Sort) -> Option<Ambiguity> {
    let is_too_long = |text: &str| text.chars().count() > MAX_INPUT_CHARS;
    if is_too_long(text) {
        return None;
    }
    let mut readings = other_readings(text).into_iter();
    match readings.find(|reading| !is_too_long(&reading.text())) {
        Some(reading) => {
            let (button, correction) = offer(&reading);
            let alternative = readings.find(|other| other.notation == Notation::ProductFromLeft);
            let (sentence, alternative) =
                (about_notation(&reading), alternative.as_ref().map(offer));
            Some(Ambiguity { sentence, button, correction, alternative })
        }
        None if sort == Sort::Auto => about_order(text),
        None => None,
    }
}

fn about_notation(reading: &Reading) -> String {
    let count = reading.labels.len();
    match reading.notation {
        Notation::Cycles => "This was read as plain text. Did you mean cycle notation?".into(),
        Notation::ProductFromRight | Notation::ProductFromLeft => {
            "Did you mean a product of cycles? Books multiply in both directions.".into()
        }
        Notation::Quotes => {
            format!("The quotation marks were read as text. Did you mean {count} items?")
        }
        Notation::Range => format!("This was not read as a range. Did you mean {count} items?"),
        Notation::Multiplicities => {
            "The numbers were read as text. Did you mean them as counts?".into()
        }
        Notation::Enclosed => format!("This was read as one item. Did you mean {count} items?"),
        Notation::Mark(mark) => {
            format!("“{mark}” was not read as a separator. Did you mean {count} items?")
        }
        Notation::StrongerSeparator => {
            format!("Commas and semicolons separate too. Did you mean {count} items?")
        }
    }
}

/// The words on the button that takes `reading`, and what it does.
fn offer(reading: &Reading) -> (String, Correction) {
    let (text, count) = (reading.text(), reading.labels.len());
    let shown = if reading.labels.iter().any(|label| isolated(label) != *label) {
        // Right-to-left labels would change places in the text itself.
        reading.labels.iter().take(4).map(|label| quoted(label)).collect::<Vec<_>>().join(", ")
            + if count > 4 { ", …" } else { "" }
    } else {
        quoted(&text)
    };
    let button = match reading.notation {
        Notation::ProductFromRight => format!("Read as {shown} (right to left)"),
        Notation::ProductFromLeft => format!("Read as {shown} (left to right)"),
        _ => format!("Read as {shown}"),
    };
    (button, Correction::Text(text))
}

fn about_order(text: &str) -> Option<Ambiguity> {
    let items = Items::parse_normalized(text).ok()?;
    if items.is_numeric() || List::new(&without_direction_marks(text)).is_word() {
        return None;
    }
    let typed = items.clone().sorted_by(Sort::Typed);
    let (other, button) = if typed.labels().len() >= FEWEST_NAMES && are_named(typed.labels()) {
        (typed, "Keep the order as typed")
    } else {
        (items.clone().sorted_by(Sort::Natural), "Order by the numbers")
    };
    // The first place where the two orders differ, among the labels that the other order is about.
    let matters = |label: &&String| other.sort() == Sort::Typed || label.contains(is_digit);
    let mut pairs =
        items.labels().iter().filter(matters).zip(other.labels().iter().filter(matters));
    let (early, late) = pairs.find(|(ours, theirs)| ours != theirs)?;
    let (early, late) = (quoted(early), quoted(late));
    Some(Ambiguity {
        sentence: format!("The items are ordered as text, so “{early}” comes before “{late}”."),
        button: button.into(),
        correction: Correction::Sort(other.sort()),
        alternative: None,
    })
}

/// `text` as a sentence can hold it.
fn quoted(text: &str) -> String {
    let start: String = text.chars().take(MAX_QUOTED_CHARS).collect();
    isolated(&if start.len() < text.len() { start + "…" } else { start }).into_owned()
}
