//! One permutation of different items, in every usual notation.
//!
//! A row is read as the function that sends the i-th smallest item to the item in place i.

mod marks;
mod write;

pub use marks::{Connector, Marks};

/// A way to write a permutation, or a number that describes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    TwoLine,
    Cycles,
    Inversions,
    Lehmer,
    Sign,
    Order,
    Inverse,
}

impl Notation {
    pub const ALL: [Self; 7] = [
        Self::TwoLine,
        Self::Cycles,
        Self::Inversions,
        Self::Lehmer,
        Self::Sign,
        Self::Order,
        Self::Inverse,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::TwoLine => "Two-line form",
            Self::Cycles => "Cycles",
            Self::Inversions => "Inversions",
            Self::Lehmer => "Lehmer code",
            Self::Sign => "Sign",
            Self::Order => "Order",
            Self::Inverse => "Inverse",
        }
    }

    /// What the notation means, in terms of its [`Marks`].
    pub fn meaning(self) -> &'static str {
        match self {
            Self::TwoLine => {
                "The top line holds the items in rising order. The permutation sends each of them \
                 to the item below it."
            }
            Self::Cycles => {
                "Follow an item down, find the result in the top line, and repeat until you are \
                 back at the start. That round trip is a cycle."
            }
            Self::Inversions => {
                "An inversion is a pair of items in which the greater one comes first. Each arc \
                 joins such a pair."
            }
            Self::Lehmer => {
                "Under each item is the number of smaller items to its right. These numbers are \
                 the Lehmer code."
            }
            Self::Sign => {
                "Each pair of lines that cross is an inversion. The sign is +1 if their number is \
                 even, and −1 if it is odd."
            }
            Self::Order => {
                "Under each item is the length of its cycle. The order is their least common \
                 multiple: apply the permutation that often, and every item is back."
            }
            Self::Inverse => {
                "The inverse undoes the permutation. It sends each item of the bottom line to the \
                 item above it."
            }
        }
    }
}

/// A row in which each of the symbols from 0 up occurs once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Permutation(Vec<u8>);

impl Permutation {
    /// Gives `None` unless `row` is a permutation of different symbols.
    pub fn new(row: Vec<u8>) -> Option<Self> {
        (0..=u8::MAX).take(row.len()).all(|symbol| row.contains(&symbol)).then_some(Self(row))
    }

    pub fn row(&self) -> &[u8] {
        &self.0
    }

    /// Every cycle, those of one item included. Each starts with its smallest symbol.
    pub fn cycles(&self) -> Vec<Vec<u8>> {
        let mut cycles = Vec::new();
        let mut is_seen = vec![false; self.0.len()];
        for start in 0..self.0.len() as u8 {
            let (mut cycle, mut symbol) = (Vec::new(), start);
            while !std::mem::replace(&mut is_seen[usize::from(symbol)], true) {
                cycle.push(symbol);
                symbol = self.0[usize::from(symbol)];
            }
            cycles.extend((!cycle.is_empty()).then_some(cycle));
        }
        cycles
    }

    /// The pairs of indices whose items are out of order.
    pub fn inversions(&self) -> impl Iterator<Item = (usize, usize)> {
        let n = self.0.len();
        let pairs = (0..n).flat_map(move |left| (left + 1..n).map(move |right| (left, right)));
        pairs.filter(|&(left, right)| self.0[left] > self.0[right])
    }

    /// For each place, the number of smaller items to its right.
    pub fn lehmer_code(&self) -> Vec<usize> {
        let mut code = vec![0; self.0.len()];
        self.inversions().for_each(|(left, _)| code[left] += 1);
        code
    }

    pub fn is_even(&self) -> bool {
        self.inversions().count().is_multiple_of(2)
    }

    /// The least number of applications that gives the identity. For 200 items it is below 2⁵³.
    pub fn order(&self) -> u64 {
        self.cycles().iter().fold(1, |order, cycle| num_integer::lcm(order, cycle.len() as u64))
    }

    pub fn inverse(&self) -> Self {
        let mut inverse = vec![0; self.0.len()];
        (0..=u8::MAX).zip(&self.0).for_each(|(from, &to)| inverse[usize::from(to)] = from);
        Self(inverse)
    }
}
