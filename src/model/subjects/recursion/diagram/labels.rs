//! The items' labels, as short as the many small nodes of a tree need them.

use std::collections::BTreeSet;

use unicode_segmentation::UnicodeSegmentation;

use crate::{
    Items,
    model::items::{ShortLabels, text_width},
};

/// A label up to this wide, in em, is never shortened.
const SHORT_ENOUGH: f64 = 1.8;

#[derive(Clone, Debug, PartialEq)]
pub struct NodeLabels {
    labels: Vec<String>,
    widest: f64,
    /// The width of the widest label before it was shortened.
    widest_whole: f64,
}

impl NodeLabels {
    /// Short labels stay whole. Long ones become their first letters, if those all differ.
    pub fn new(items: &Items) -> Self {
        let all = items.labels();
        let initial = |label: &String| label.graphemes(true).take(1).collect::<String>();
        let are_long = all.iter().any(|label| text_width(label) > SHORT_ENOUGH);
        let initials_differ = all.iter().map(initial).collect::<BTreeSet<_>>().len() == all.len();
        // The first digit of a number would be read as another number.
        let has_number = all.iter().any(|label| label.starts_with(|c: char| c.is_ascii_digit()));
        let labels: Vec<_> = if are_long && initials_differ && !has_number && !items.is_numeric() {
            all.iter().map(initial).collect()
        } else {
            let short = ShortLabels::new(items, 1.5 * SHORT_ENOUGH);
            (0..all.len()).map(|symbol| short.get(symbol as u8).into()).collect()
        };
        let widest = |all: &[String]| all.iter().map(|label| text_width(label)).fold(0.0, f64::max);
        Self { widest: widest(&labels), widest_whole: widest(all), labels }
    }

    /// How many times wider than high a tile should be, to hold a whole label.
    pub fn tile_aspect(&self) -> f64 {
        (0.5 * self.widest_whole).clamp(1.0, 2.4)
    }

    pub fn get(&self, symbol: u8) -> &str {
        &self.labels[usize::from(symbol)]
    }

    /// The type size at which every label fits a box.
    pub fn type_size(&self, width: f64, height: f64) -> f64 {
        (0.62 * height).max(11.0).min(0.92 * height).min((width - 2.0) / self.widest)
    }

    /// The width of a box that holds any label at `type_size`.
    pub(super) fn box_width(&self, type_size: f64) -> f64 {
        self.widest * type_size + 3.0
    }
}
