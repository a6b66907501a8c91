//! The home page: the permutations of a visitor's name.

use unicode_segmentation::UnicodeSegmentation;

use crate::{
    Items,
    model::{
        code::Numbering,
        items, next,
        walkthrough::{Motion, Position, TracedListing, Walkthrough},
        words::{compact_number, ordinal},
    },
};

/// Narayana Pandita described the algorithm.
pub const EXAMPLE: &str = "NARAYANA";
/// The most letters that are taken.
pub const MAX_LETTERS: usize = 40;

/// The letters of a name, in capitals, and their walkthrough.
pub struct Name(pub TracedListing);

impl Name {
    /// Spaces and punctuation are left out. A text with no letter gives the example.
    pub fn new(text: &str) -> Self {
        let letters = |text: &str| -> Option<Items> {
            let capitals = text.to_uppercase();
            let is_letter = |letter: &&str| {
                letter.starts_with(|c: char| c.is_alphanumeric() || c >= '\u{1f000}')
            };
            let letters: Vec<_> =
                capitals.graphemes(true).filter(is_letter).take(MAX_LETTERS).collect();
            items::parse(&letters.join(" ")).ok()
        };
        let items = letters(text).or_else(|| letters(EXAMPLE)).expect("the example has letters");
        Self(next::walkthrough(&items, Numbering::FromOne))
    }

    pub fn start(&self) -> Position {
        self.0.start().into()
    }

    /// The next step at which tiles move or a permutation is output. After the last comes the first.
    pub fn after(&self, position: &Position) -> Position {
        let shows_something = |position: &Position| {
            position.step == 0 || self.0.step(position).motion != Motion::Still
        };
        std::iter::successors(self.0.after(position), |position| self.0.after(position))
            .find(shows_something)
            .unwrap_or_default()
    }

    /// How many permutations there are, and which of them the name is.
    pub fn sentence(&self) -> String {
        let (items, rank, count) = (&self.0.items, self.0.start(), self.0.count());
        let name: String = items.typed().iter().map(|&symbol| items.label(symbol)).collect();
        let (name, total) = (items::isolated(&name), compact_number(&count, 21));
        match count.bits() {
            1 => format!("{name} has only one permutation."),
            2..=60 => format!(
                "{name} has {total} permutations. In dictionary order it is the {}, so its rank, which counts from 0, is {}.",
                ordinal(&(&rank + 1u32)),
                compact_number(&rank, 21)
            ),
            _ => format!(
                "{name} has {total} permutations. In dictionary order, {} of them come before it. That is its rank.",
                compact_number(&rank, 21)
            ),
        }
    }
}
