//! The items from the smallest to the largest, as far as one line has room for them.

use super::{ShortLabels, text_width};
use crate::Items;

/// The width to which labels are shortened if the line is too full, in em.
const SHORT_LABEL: f64 = 3.6;
/// The room that a label needs around it, and that of the ellipsis, in em.
const AROUND_LABEL: f64 = 1.4;
const ELLIPSIS: f64 = 1.7;

/// The smallest items and the largest one.
#[derive(Clone, Debug, PartialEq)]
pub struct OrderSummary {
    pub first: Vec<SummaryEntry>,
    /// Whether items between `first` and `last` are left out.
    pub is_cut: bool,
    pub last: SummaryEntry,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SummaryEntry {
    pub symbol: u8,
    pub label: String,
    pub copies: usize,
}

impl SummaryEntry {
    fn width(&self) -> f64 {
        let copies = if self.copies > 1 { text_width(&format!("x{}", self.copies)) } else { 0.0 };
        text_width(&self.label) + copies + AROUND_LABEL
    }
}

impl OrderSummary {
    /// As many of `items` as fit about `width` em. Up to three are always shown.
    pub fn new(items: &Items, width: f64) -> Self {
        let whole: f64 = items.labels().iter().map(|label| text_width(label) + AROUND_LABEL).sum();
        let label_width = if whole <= width { width } else { SHORT_LABEL };
        let (labels, copies) =
            (ShortLabels::new(items, label_width), items.multiset().multiplicities());
        let entry = |symbol: usize| SummaryEntry {
            symbol: symbol as u8,
            label: labels.get(symbol as u8).into(),
            copies: copies[symbol],
        };
        let mut first: Vec<_> = (0..copies.len() - 1).map(entry).collect();
        let last = entry(first.len());
        let mut needed = first.iter().chain([&last]).map(SummaryEntry::width).sum::<f64>();
        let is_cut = needed > width && first.len() > 2;
        while is_cut && needed + ELLIPSIS > width && first.len() > 1 {
            needed -= first.pop().map_or(0.0, |entry| entry.width());
        }
        Self { first, is_cut, last }
    }
}
