//! The kinds of rule that can be typed, or chosen from a menu.

use crate::model::link::Keyword;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum RuleKind {
    #[default]
    Together,
    Apart,
    Block,
    Before,
    First,
    Last,
    Place,
    Gap,
    Alternate,
    Deranged,
    AtLeast,
}

impl Keyword for RuleKind {
    const KEY: &str = "rule";
    const ALL: &[Self] = &[
        Self::Together,
        Self::Apart,
        Self::Block,
        Self::Before,
        Self::First,
        Self::Last,
        Self::Place,
        Self::Gap,
        Self::Alternate,
        Self::Deranged,
        Self::AtLeast,
    ];

    fn key(self) -> &'static str {
        self.texts()[0]
    }

    fn label(self) -> &'static str {
        self.texts()[1]
    }
}

impl RuleKind {
    /// Its name in a line, its name in a menu, and a line that shows its form.
    const fn texts(self) -> [&'static str; 3] {
        match self {
            Self::Together => ["together", "Together, in any order", "together: a, b"],
            Self::Apart => ["apart", "Apart: no two are neighbours", "apart: a, b"],
            Self::Block => ["block", "A block, in this very order", "block: a, b"],
            Self::Before => ["before", "In this order, with any gaps", "before: a, b"],
            Self::First => ["first", "In the first place", "first: a, b"],
            Self::Last => ["last", "In the last place", "last: a, b"],
            Self::Place => ["place", "In a given place", "place 2: a, b"],
            Self::Gap => ["gap", "A given gap between two", "gap 2: a, b"],
            Self::Alternate => ["alternate", "Taking turns with the others", "alternate: a, b"],
            Self::Deranged => ["deranged", "Deranged: none in its own place", "deranged"],
            Self::AtLeast => ["at least", "At least so many chosen", "at least 2: a, b"],
        }
    }

    pub(super) fn example(self) -> &'static str {
        self.texts()[2]
    }

    /// What its number is called, if it has one.
    pub fn number_label(self) -> Option<&'static str> {
        match self {
            Self::Place => Some("Place"),
            Self::Gap => Some("Items between"),
            Self::AtLeast => Some("How many"),
            _ => None,
        }
    }

    /// Whether its items form a sequence, in which order matters and an item may come again.
    pub fn takes_sequence(self) -> bool {
        matches!(self, Self::Block | Self::Before | Self::Gap)
    }

    /// What to ask for while too few items are picked.
    pub fn prompt(self) -> &'static str {
        match self {
            Self::Gap => "Pick two items, or the same item twice.",
            Self::Block | Self::Before => "Pick the items in their order.",
            Self::First | Self::Last | Self::Place => "Pick the items that may stand there.",
            _ => "Pick the items.",
        }
    }

    /// What a press on the tile of `symbol` does to the `picked` ones.
    pub fn pick(self, picked: &mut Vec<u8>, symbol: u8) {
        if self == Self::Gap && picked.len() == 2 {
            *picked = vec![symbol];
        } else if self.takes_sequence() || !picked.contains(&symbol) {
            picked.push(symbol);
        } else {
            picked.retain(|&other| other != symbol);
        }
    }

    /// Whether it can name so many items.
    pub fn takes(self, items: usize) -> bool {
        match self {
            Self::Deranged => items == 0,
            Self::Gap => items == 2,
            _ => items > 0,
        }
    }
}
