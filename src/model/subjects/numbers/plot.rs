//! The seven plots, and what each needs of its items.

use serde::{Deserialize, Serialize};

use crate::{
    Items, MAX_ITEMS,
    model::{items, link::keywords},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Plot {
    Number,
    Difference,
    Log,
    Halves,
    Thirds,
    Quarters,
    Split,
}

impl Plot {
    /// The equal parts that a row is cut into, each read as a number of its own.
    pub fn parts(self) -> usize {
        match self {
            Self::Halves => 2,
            Self::Thirds => 3,
            Self::Quarters => 4,
            Self::Number | Self::Difference | Self::Log | Self::Split => 1,
        }
    }

    /// Whether a point is the step from a row to the next, and not the row itself.
    pub fn is_step(self) -> bool {
        matches!(self, Self::Difference | Self::Log)
    }

    /// Whether the ranks run along the horizontal axis.
    pub fn is_series(self) -> bool {
        self == Self::Number || self.is_step()
    }

    pub fn is_3d(self) -> bool {
        self.parts() > 2
    }

    /// The names of a point's exact values.
    pub fn names(self) -> &'static [&'static str] {
        match self {
            Self::Number => &["number ν(p)"],
            Self::Difference | Self::Log => &["difference"],
            Self::Halves => &["left half", "right half"],
            Self::Thirds => &["first third", "second third", "last third"],
            Self::Quarters => &["first quarter", "second quarter", "third quarter", "last quarter"],
            Self::Split => &[],
        }
    }

    /// If `items` do not divide into the parts, the text of similar items that do.
    pub fn divisible_example(self, items: &Items) -> Option<String> {
        let (length, parts) = (items.typed().len(), self.parts());
        let spare = length % parts;
        if spare == 0 {
            return None;
        }
        let shorten = (2 * spare <= parts && length > 2 * parts) || length + parts > MAX_ITEMS;
        let wanted = length - spare + if shorten { 0 } else { parts };
        let labels: Vec<_> =
            items.typed().iter().cycle().map(|&s| items.label(s)).take(wanted).collect();
        // Punctuation among the labels can make a text read as other items.
        let reads_back = |text: &String| {
            items::parse(text).is_ok_and(|read| {
                read.typed().iter().map(|&s| read.label(s)).eq(labels.iter().copied())
            })
        };
        let example = ["", " ", ", "].iter().map(|gap| labels.join(gap)).find(reads_back);
        Some(example.unwrap_or_else(|| "000011112222".into()))
    }
}

keywords!(Plot in "plot" {
    Number => ("number", "Number"),
    Difference => ("difference", "Difference"),
    Log => ("log", "Log"),
    Halves => ("halves", "Halves"),
    Thirds => ("thirds", "Thirds"),
    Quarters => ("quarters", "Quarters"),
    Split => ("split", "Split"),
});
