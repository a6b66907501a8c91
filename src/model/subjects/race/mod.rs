//! The timings of Karim, Ibrahim, Omar and Ahmad, and whether a rerun bears them out.

pub mod axis;
pub mod job;
pub mod paper;
mod results;

use crate::{
    Order,
    model::{
        glossary::Term,
        link::{Link, LinkError, Params},
    },
};
pub use results::{Heat, Race, RaceError, TableRow};

/// The largest `n`. One plain listing of this many items already takes days.
pub const MAX_N: usize = 16;

pub const TERMS: &[Term] = &[
    Term::new(
        "the paper",
        "The paper is “New Permutation Generation Under Exchange Strategy”, by Karim, Ibrahim, \
         Omar and Ahmad (2013). It introduces the method PGuES.",
    ),
    Term::new("plain", "A plain program makes one permutation at a time, as its algorithm says."),
    Term::new(
        "vectorised",
        "A vectorised program makes the same permutations from tables, and moves all the items of \
         a permutation with one processor instruction.",
    ),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RaceParams {
    /// The most items to list.
    pub n: usize,
}

impl Params for RaceParams {
    type Error = LinkError;
    const DEFAULTS: &[(&str, &str)] = &[("n", "11")];

    fn read(link: &Link) -> Result<Self, LinkError> {
        Ok(Self { n: link.required_number("n", 1..=MAX_N)? })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contestant {
    Order(Order),
    /// It has only the paper's times, because we could find the method described nowhere.
    Thongchiew,
}

impl Contestant {
    /// The paper's contestants, fastest first, and then the other orders.
    pub fn all() -> impl Iterator<Item = Self> {
        let others = Order::ALL.iter().filter(|order| !paper::RANKING.contains(order));
        let in_paper = paper::RANKING.into_iter().map(Self::Order).chain([Self::Thongchiew]);
        in_paper.chain(others.copied().map(Self::Order))
    }

    pub fn order(self) -> Option<Order> {
        match self {
            Self::Order(order) => Some(order),
            Self::Thongchiew => None,
        }
    }

    pub fn name(self) -> &'static str {
        self.order().map_or("Thongchiew", Order::name)
    }

    /// The name where room is short.
    pub fn short_name(self) -> &'static str {
        match self {
            Self::Order(Order::Sjt) => "SJT",
            Self::Order(Order::Swap) => "Swap",
            _ => self.name(),
        }
    }
}

/// Where a time comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Series {
    Paper,
    Plain,
    Vectorised,
}

impl Series {
    pub const ALL: [Self; 3] = [Self::Paper, Self::Plain, Self::Vectorised];

    /// The name in the chart's legend.
    pub fn label(self) -> &'static str {
        match self {
            Self::Paper => "the paper",
            Self::Plain => "here, plain",
            Self::Vectorised => "here, vectorised",
        }
    }

    /// The name in the table and in the CSV file.
    pub fn name(self) -> &'static str {
        match self {
            Self::Paper => "paper",
            Self::Plain => "plain",
            Self::Vectorised => "vectorised",
        }
    }
}
