//! What questions are about, and how hard they are.

use serde::{Deserialize, Serialize};

use crate::model::link::{Keyword, Link};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Topic {
    Next,
    Rank,
    Count,
    Selections,
    Orders,
    Starters,
    Genper,
    Split,
    Backtracking,
    Shuffle,
    Neighbours,
    Places,
    Circles,
    Complements,
}

impl Keyword for Topic {
    const KEY: &str = "topic";
    const ALL: &[Self] = &[
        Self::Next,
        Self::Rank,
        Self::Count,
        Self::Selections,
        Self::Orders,
        Self::Starters,
        Self::Genper,
        Self::Split,
        Self::Backtracking,
        Self::Shuffle,
        Self::Neighbours,
        Self::Places,
        Self::Circles,
        Self::Complements,
    ];

    fn key(self) -> &'static str {
        match self {
            Self::Next => "next",
            Self::Rank => "rank",
            Self::Count => "count",
            Self::Selections => "selections",
            Self::Orders => "orders",
            Self::Starters => "starters",
            Self::Genper => "genper",
            Self::Split => "split",
            Self::Backtracking => "backtracking",
            Self::Shuffle => "shuffle",
            Self::Neighbours => "neighbours",
            Self::Places => "places",
            Self::Circles => "circles",
            Self::Complements => "complements",
        }
    }

    fn label(self) -> &'static str {
        match self {
            Self::Next => "Next permutation",
            Self::Rank => "Ranks",
            Self::Count => "Counting",
            Self::Selections => "Selections",
            Self::Orders => "Other orders",
            Self::Starters => "Starter sets",
            Self::Genper => "GENPER’s registers",
            Self::Split => "Splitting the work",
            Self::Backtracking => "Backtracking",
            Self::Shuffle => "Shuffling",
            Self::Neighbours => "Together and apart",
            Self::Places => "Restricted places",
            Self::Circles => "Circles",
            Self::Complements => "Complements",
        }
    }
}

impl Topic {
    /// The link to the lesson that teaches it.
    pub fn lesson(self) -> Link {
        let name = match self {
            Self::Next => "next-permutation",
            Self::Rank | Self::Selections => "ranks-and-selections",
            Self::Count => "repeated-items",
            Self::Orders => "classics",
            Self::Starters => "starter-sets",
            Self::Genper => "genper",
            Self::Split => "splitting-the-work",
            Self::Backtracking => "backtracking",
            Self::Shuffle => "shuffling",
            Self::Neighbours | Self::Places | Self::Circles | Self::Complements => {
                "counting-with-rules"
            }
        };
        Link::new("lessons").with("lesson", name)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Level {
    One,
    Two,
    Three,
}

impl Level {
    /// The value for this level.
    pub(super) fn choose<T>(self, one: T, two: T, three: T) -> T {
        match self {
            Self::One => one,
            Self::Two => two,
            Self::Three => three,
        }
    }
}

impl Keyword for Level {
    const KEY: &str = "level";
    const ALL: &[Self] = &[Self::One, Self::Two, Self::Three];

    fn key(self) -> &'static str {
        self.choose("1", "2", "3")
    }

    fn label(self) -> &'static str {
        self.choose("1: first steps", "2: harder", "3: hardest")
    }
}
