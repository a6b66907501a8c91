//! The three ways to find the shortest tour.

use serde::{Deserialize, Serialize};

use crate::model::{
    code::{Code, include_code},
    link::{Keyword, keywords},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Method {
    Exhaustive,
    /// Branch and bound.
    Pruned,
    /// Held and Karp's dynamic programme.
    Table,
}

keywords!(Method in "method" {
    Exhaustive => ("exhaustive", "Every tour"),
    Pruned => ("pruned", "Branch and bound"),
    Table => ("table", "Held–Karp table"),
});

macro_rules! tour_code {
    ($folder:literal) => {
        include_code!(@files $folder,
            Pseudocode => "pseudocode.txt",
            Python => "tour.py",
            JavaScript => "tour.js",
            Cpp => "tour.cpp")
    };
}

impl Method {
    /// The most cities that it takes. Time limits the first two methods, and memory the table.
    pub fn limit(self) -> usize {
        match self {
            Self::Exhaustive => 14,
            Self::Pruned => 30,
            Self::Table => 22,
        }
    }

    /// The next method that takes `cities`, going round to the first after the last.
    pub fn next_for(self, cities: usize) -> Option<Self> {
        let others = Self::ALL.iter().cycle().skip(self as usize + 1).take(Self::ALL.len() - 1);
        others.copied().find(|method| cities <= method.limit())
    }

    pub fn code(self) -> Code {
        match self {
            Self::Exhaustive => tour_code!("tour-exhaustive"),
            Self::Pruned => tour_code!("tour-pruned"),
            Self::Table => tour_code!("tour-table"),
        }
    }
}
