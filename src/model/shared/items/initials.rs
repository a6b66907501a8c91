//! The shortest names for items, for beads and corners that have room for one character.

use std::collections::BTreeSet;

use unicode_segmentation::UnicodeSegmentation;

use super::labels::{isolated, text_width};
use crate::Items;

/// A different mark for each item: its first character, or else its number in sorted order.
#[derive(Clone, Debug, PartialEq)]
pub struct Initials {
    marks: Vec<String>,
    widest: f64,
    /// Whether the marks differ from the labels, so that a picture needs a legend.
    pub needs_legend: bool,
}

impl Initials {
    pub fn new(items: &Items) -> Self {
        let labels = items.labels();
        let initial = |label: &String| label.graphemes(true).next().unwrap_or_default().to_owned();
        let mut marks: Vec<_> = labels.iter().map(initial).collect();
        if items.is_numeric() && labels.iter().all(|label| label.len() <= 3) {
            marks = labels.to_vec();
        } else if items.is_numeric() || marks.iter().collect::<BTreeSet<_>>().len() < marks.len() {
            marks = (1..=labels.len()).map(|number| number.to_string()).collect();
        }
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
