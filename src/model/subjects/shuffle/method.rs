//! The three shuffles. Each visits places in turn, and swaps each with a place that it draws.

use crate::model::{
    code::{Code, include_code},
    link::Keyword,
    random::Random,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Method {
    /// From the last place down, with any place up to and including itself.
    FisherYates,
    /// From the first place up, with any place at all.
    Naive,
    /// Like Fisher–Yates, but never with the place itself.
    Sattolo,
}

/// One turn of a shuffle: `place` is swapped with one of the first `choices` places.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Round {
    pub place: usize,
    pub choices: usize,
}

macro_rules! shuffle_code {
    ($folder:literal) => {
        include_code!(@files $folder,
            Pseudocode => "pseudocode.txt",
            Python => "shuffle.py",
            JavaScript => "shuffle.js",
            Cpp => "shuffle.cpp")
    };
}

impl Method {
    /// The rounds of a shuffle of `n` items.
    pub fn rounds(self, n: usize) -> Vec<Round> {
        match self {
            Self::FisherYates => {
                (1..n).rev().map(|place| Round { place, choices: place + 1 }).collect()
            }
            Self::Naive => (0..n).map(|place| Round { place, choices: n }).collect(),
            Self::Sattolo => (1..n).rev().map(|place| Round { place, choices: place }).collect(),
        }
    }

    pub fn code(self) -> Code {
        match self {
            Self::FisherYates => shuffle_code!("shuffle-fisher-yates"),
            Self::Naive => shuffle_code!("shuffle-naive"),
            Self::Sattolo => shuffle_code!("shuffle-sattolo"),
        }
    }
}

impl Round {
    /// The place to swap with.
    pub fn draw(self, random: &mut Random) -> usize {
        random.below(self.choices)
    }
}

impl Keyword for Method {
    const KEY: &str = "method";
    const ALL: &[Self] = &[Self::FisherYates, Self::Naive, Self::Sattolo];

    fn key(self) -> &'static str {
        match self {
            Self::FisherYates => "fisher-yates",
            Self::Naive => "naive",
            Self::Sattolo => "sattolo",
        }
    }

    fn label(self) -> &'static str {
        match self {
            Self::FisherYates => "Fisher–Yates",
            Self::Naive => "Any place",
            Self::Sattolo => "Sattolo",
        }
    }
}
