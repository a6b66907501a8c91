//! A search under rules: which branches it cuts, and how many rows lie under the others.

use std::sync::Mutex;

use num_bigint::BigUint;

use super::prefix_test::{Cut, Prefix};
use crate::{
    engine::rules::counting::Counting,
    model::rules::TypedRules,
    rules::{RuledListing, Rules},
};

/// The most items that the tree takes with rules. Every node in sight needs a count of its own.
pub const MAX_RULED_ITEMS: usize = 32;
/// The steps of counting that the page can wait for.
const COUNTING_STEPS: usize = 300_000;

/// Rules, with the rows that pass them.
#[derive(Clone, Debug, PartialEq)]
pub struct Ruled {
    pub typed: TypedRules,
    pub(super) listing: RuledListing,
}

impl Ruled {
    /// Gives `None` for rows that cannot all be ranked at once.
    pub(super) fn new(typed: TypedRules) -> Option<Self> {
        Some(Self { listing: quick_listing(typed.rules())?, typed })
    }

    /// Why `path`, which leaves the items `unused`, is not followed.
    pub(super) fn cut(&self, path: &[u8], unused: &[u8]) -> Option<Cut> {
        Prefix::new(self.typed.rules(), path, unused).cut()
    }

    /// The number of rows that start with `prefix`.
    pub(super) fn completions(&self, prefix: &[u8]) -> BigUint {
        self.listing.completions(prefix).unwrap_or_else(|| {
            let end = self.rows_while(|row| &row[..prefix.len()] <= prefix);
            end - self.rows_while(|row| row < prefix)
        })
    }

    /// The number of rows that `is_early` accepts, which must be the first ones.
    fn rows_while(&self, is_early: impl Fn(&[u8]) -> bool) -> BigUint {
        let (mut low, mut high) = (BigUint::ZERO, self.listing.count().clone());
        while low < high {
            let middle = (&low + &high) / 2u32;
            match is_early(&self.listing.unrank(&middle).expect("every row is ranked")) {
                true => low = middle + 1u32,
                false => high = middle,
            }
        }
        low
    }

    /// The reason for a cut, in a word or two.
    pub(super) fn reason(&self, cut: Cut) -> String {
        match cut {
            Cut::Rule(index) => self.typed.line(index.into()),
            Cut::NotSmallest => "not smallest".into(),
        }
    }
}

/// The listing, if all of it can be ranked at once. A link is read again at every step, so the
/// last answer is kept.
fn quick_listing(rules: &Rules) -> Option<RuledListing> {
    static LAST: Mutex<Option<(Rules, Option<RuledListing>)>> = Mutex::new(None);
    let mut last = LAST.lock().expect("counting does not panic");
    last.take_if(|last| last.0 != *rules);
    let count = || {
        let mut counting = Counting::new(rules.clone());
        let listing = (counting.work(COUNTING_STEPS) == Ok(true)).then(|| counting.finish());
        (rules.clone(), listing.filter(|listing| listing.ranked() == *listing.count()))
    };
    last.get_or_insert_with(count).1.clone()
}
