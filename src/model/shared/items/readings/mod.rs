//! The other ways in which a text can be read.
//!
//! The grammar gives every text one reading, which links rely on. Each module here recognises one
//! notation that the grammar takes literally, and gives the items that it would stand for.

mod cycles;
mod multiplicities;
mod quotes;
mod ranges;
mod separators;

use crate::{
    MAX_ITEMS,
    engine::items::{
        chars::{is_gap, without_direction_marks},
        grammar::{List, read},
        quotes::unquote,
        write::{write, write_with_quotes},
    },
};

/// A notation that the grammar takes literally.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Notation {
    /// `(1 3)(2 4)`.
    Cycles,
    /// `(1 2)(2 3)`, where the order of the cycles matters, with the last one applied first.
    ProductFromRight,
    /// The same, with the first one applied first.
    ProductFromLeft,
    /// `„a,b“, c`.
    Quotes,
    /// `1-6`.
    Range,
    /// `a^2 b^3`.
    Multiplicities,
    /// `"banana"`.
    Enclosed,
    /// `a|b|c`, with this mark.
    Mark(&'static str),
    /// `1,5; 2,5`.
    StrongerSeparator,
}

/// What a text lists if it is in another notation.
pub(super) struct Reading {
    pub(super) notation: Notation,
    pub(super) labels: Vec<String>,
    /// A text for the labels that is shorter than listing them, such as `1..6`.
    short_text: Option<String>,
}

impl Reading {
    fn new(notation: Notation, labels: Vec<String>) -> Self {
        Self { notation, labels, short_text: None }
    }

    /// Text that the grammar reads as these labels.
    pub(super) fn text(&self) -> String {
        let labels: Vec<_> = self.labels.iter().map(String::as_str).collect();
        let short_text = self.short_text.clone().filter(|text| {
            read(text).is_ok_and(|read| read == labels) && other_readings(text).is_empty()
        });
        let are_characters = labels.iter().all(|label| label.chars().count() == 1);
        short_text
            .unwrap_or_else(|| unambiguous_text(&labels, if are_characters { " " } else { ", " }))
    }
}

/// The readings of `text` that differ from the grammar's, the likeliest first.
pub(super) fn other_readings(text: &str) -> Vec<Reading> {
    let usual = read(text).unwrap_or_default();
    let text = without_direction_marks(text);
    let list = List::new(&text);
    let mut readings = vec![enclosed(&text, &list, &usual), quotes::reading(&text)];
    // Whoever quotes an item has said where it ends.
    if !list.pieces.iter().any(|piece| unquote(piece).is_some()) {
        // The brackets of a single cycle are not in the body.
        let cycles = cycles::readings(list.body).or_else(|| cycles::readings(&text));
        readings.extend(cycles.into_iter().flatten().map(Some));
        readings.extend([
            ranges::reading(&list),
            multiplicities::reading(&list),
            separators::at_mark(&list),
            separators::at_strongest(&list),
        ]);
    }
    let is_other = |reading: &Reading| {
        (2..=MAX_ITEMS).contains(&reading.labels.len()) && reading.labels != usual
    };
    readings.into_iter().flatten().filter(is_other).collect()
}

/// Text that reads as `labels` and in no other way.
pub(super) fn unambiguous_text(labels: &[&str], separator: &str) -> String {
    let text = write(labels, separator);
    if other_readings(&text).is_empty() { text } else { write_with_quotes(labels, separator) }
}

/// One item in quotes or brackets, read without them. `Alice,` is only a list being typed.
fn enclosed(text: &str, list: &List, usual: &[String]) -> Option<Reading> {
    let [label] = usual else { return None };
    let is_enclosed = list.in_brackets || unquote(text.trim_matches(is_gap)).is_some();
    let is_being_typed = list.pieces != [list.body];
    (is_enclosed && !is_being_typed).then_some(Reading {
        notation: Notation::Enclosed,
        labels: read(label).ok()?,
        short_text: Some(label.clone()),
    })
}
