//! The four shuffles. Each visits places in turn, and moves the item there to a place that it draws.

use crate::model::{
    code::{Code, Numbering, include_code},
    link::keywords,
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
    /// Insertion sort, whose comparator tosses a coin.
    RandomSort,
}

/// One turn of a shuffle: the item at `place` goes to one of the first `choices` places.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Round {
    pub place: usize,
    pub choices: usize,
    /// Whether the item moves left one place at a time, for as long as a coin shows heads.
    /// Otherwise it is swapped with one place, and each is equally likely.
    pub tosses_coins: bool,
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
        let round = |place| {
            let choices = match self {
                Self::FisherYates | Self::RandomSort => place + 1,
                Self::Naive => n,
                Self::Sattolo => place,
            };
            Round { place, choices, tosses_coins: self == Self::RandomSort }
        };
        match self {
            Self::FisherYates | Self::Sattolo => (1..n).rev().map(round).collect(),
            Self::Naive => (0..n).map(round).collect(),
            Self::RandomSort => (1..n).map(round).collect(),
        }
    }

    /// One sequence of draws, as [`Ways::sequences`](super::Ways::sequences) gives it: the places
    /// that were drawn, or each round's coins as heads and tails.
    pub fn spell_draws(self, draws: &[usize], numbering: Numbering) -> String {
        let spell = |(index, &draw): (usize, &usize)| match self {
            Self::RandomSort => {
                (0..=index).map(|toss| if draw >> toss & 1 == 1 { 'H' } else { 'T' }).collect()
            }
            _ => numbering.place(draw).to_string(),
        };
        draws.iter().enumerate().map(spell).collect::<Vec<String>>().join(", ")
    }

    pub fn code(self) -> Code {
        match self {
            Self::FisherYates => shuffle_code!("shuffle-fisher-yates"),
            Self::Naive => shuffle_code!("shuffle-naive"),
            Self::Sattolo => shuffle_code!("shuffle-sattolo"),
            Self::RandomSort => shuffle_code!("shuffle-random-sort"),
        }
    }
}

impl Round {
    /// The place that the item goes to.
    pub fn draw(self, random: &mut Random) -> usize {
        match self.tosses_coins {
            true => self.place - (0..self.place).take_while(|_| random.below(2) == 1).count(),
            false => random.below(self.choices),
        }
    }

    /// Moves the item to the place `drawn`.
    pub(super) fn apply(self, row: &mut [u8], drawn: usize) {
        match self.tosses_coins {
            true => row[drawn..=self.place].rotate_right(1),
            false => row.swap(self.place, drawn),
        }
    }

    /// The place that is drawn in each of the round's equally likely ways. To make them equally
    /// likely, all the coins that might be needed are tossed: bit t of a way is toss t. So this is
    /// meant for a few items.
    pub(super) fn ways(self) -> impl Iterator<Item = usize> {
        let count = if self.tosses_coins { 1 << self.place } else { self.choices };
        (0..count).map(move |way: usize| match self.tosses_coins {
            true => self.place - way.trailing_ones() as usize,
            false => way,
        })
    }

    /// Turns the chances that an item stands at each place before the round into those after it.
    pub(super) fn spread(self, at: &mut [f64]) {
        let here = at[self.place];
        if self.tosses_coins {
            // The chance that the moving item gets as far as each place, from the right.
            let mut reaches = 1.0;
            at[self.place] = 0.0;
            for place in (1..=self.place).rev() {
                reaches /= 2.0;
                let pushed = at[place - 1] * reaches;
                at[place] += pushed + here * reaches;
                at[place - 1] -= pushed;
            }
            at[0] += here * reaches;
        } else {
            let each = 1.0 / self.choices as f64;
            let arriving = at[..self.choices].iter().sum::<f64>() * each;
            at[..self.choices].iter_mut().for_each(|chance| *chance += (here - *chance) * each);
            at[self.place] = arriving;
        }
    }
}

keywords!(Method in "method" {
    FisherYates => ("fisher-yates", "Fisher–Yates"),
    Naive => ("naive", "Any place"),
    Sattolo => ("sattolo", "Sattolo"),
    RandomSort => ("random-sort", "Random sort"),
});
