//! The shortest names for items, for beads and nodes that have room for one character.

use std::collections::BTreeSet;

use unicode_segmentation::UnicodeSegmentation;

use super::labels::{ShortLabels, isolated, text_width};
use crate::Items;

/// A label of up to so many characters, and so wide in em, can stand for itself.
const MAX_WHOLE_LENGTH: usize = 3;
const MAX_WHOLE_WIDTH: f64 = 2.4;
/// The width, in em, to which a label is cut where there is no legend.
const SHORTENED_WIDTH: f64 = 2.7;

/// A different mark for each item: its first character, where those tell the items apart.
#[derive(Clone, Debug, PartialEq)]
pub struct Initials {
    marks: Vec<String>,
    widest: f64,
    /// Whether the marks differ from the labels, so that a picture needs a legend.
    pub needs_legend: bool,
}

impl Initials {
    /// Long labels that have no initials get their numbers in sorted order.
    pub fn new(items: &Items) -> Self {
        Self::or_else(items, || (1..=items.labels().len()).map(|it| it.to_string()).collect())
    }

    /// For a picture with no legend. Long labels that have no initials are cut short.
    pub fn recognisable(items: &Items) -> Self {
        Self::or_else(items, || {
            let short = ShortLabels::new(items, SHORTENED_WIDTH);
            (0..items.labels().len()).map(|symbol| short.get(symbol as u8).into()).collect()
        })
    }

    fn or_else(items: &Items, other_marks: impl FnOnce() -> Vec<String>) -> Self {
        let labels = items.labels();
        let initials: Vec<String> =
            labels.iter().map(|label| label.graphemes(true).take(1).collect()).collect();
        let all_differ = initials.iter().collect::<BTreeSet<_>>().len() == labels.len();
        // The first digit of a number would be read as another number.
        let has_number = items.is_numeric()
            || labels.iter().any(|label| label.starts_with(|c: char| c.is_ascii_digit()));
        let is_short = |label: &String| {
            label.graphemes(true).count() <= MAX_WHOLE_LENGTH
                && text_width(label) <= MAX_WHOLE_WIDTH
        };
        let marks = if all_differ && !has_number {
            initials
        } else if labels.iter().all(is_short) {
            labels.to_vec()
        } else {
            other_marks()
        };
        let widest = marks.iter().map(|mark| text_width(mark)).fold(0.0, f64::max);
        Self { needs_legend: marks != labels, marks, widest }
    }

    pub fn get(&self, symbol: u8) -> &str {
        &self.marks[usize::from(symbol)]
    }

    /// The width of the widest mark, in em.
    pub fn widest(&self) -> f64 {
        self.widest
    }

    /// `row` as one short word. Marks of several characters have spaces between them.
    pub fn spell(&self, row: &[u8]) -> String {
        let is_long = self.marks.iter().any(|mark| mark.graphemes(true).count() > 1);
        let marks: Vec<_> = row.iter().map(|&symbol| isolated(self.get(symbol))).collect();
        marks.join(if is_long { " " } else { "" })
    }
}
