//! A listing with rules, from the moment that it is asked for.

use std::sync::{Arc, Mutex};

use num_bigint::BigUint;

use super::source::MAX_DIGITS;
use crate::{
    Items,
    engine::rules::counting::Counting,
    lex,
    model::{
        link::Link,
        rules::{RulesError, TypedRules},
        words::{compact_number, grouped},
    },
    rules::{RuledListing, Rules, Shape},
    selection::{Pick, Selections},
};

/// A count of up to so many steps takes a few hundredths of a second, and needs no worker.
const QUICK_STEPS: usize = 60_000;
/// The keys that say what is counted.
const KEYS: &[&str] = &["items", "sort", "k", "pick", "shape", "rules"];

/// The last that was read. Every step of the player changes the link, and must not count again.
static LAST: Mutex<Option<Arc<Ruled>>> = Mutex::new(None);

#[derive(Debug, PartialEq, Eq)]
pub struct Ruled {
    pub typed: TypedRules,
    /// A link with only the keys that say what is counted.
    pub(super) link: Link,
    /// It is `None` until a worker has done a count that is not quick.
    listing: Option<RuledListing>,
    /// The rows that can be shown, which are those that have ranks.
    pub(super) rows: BigUint,
}

impl Ruled {
    /// Reads the rules of `link`, and counts the rows if that is quick.
    pub fn read(link: &Link, items: &Items) -> Result<Arc<Self>, RulesError> {
        let pairs = KEYS.iter().filter_map(|&key| Some((key, link.get(key)?)));
        let link = pairs.fold(Link::new("list"), |link, (key, value)| link.with(key, value));
        if let Some(last) = Self::last().clone().filter(|last| last.link == link) {
            return Ok(last);
        }
        let typed = link.rules(items)?;
        let ruled = Self::new(count_quickly(typed.rules().clone()), typed, link);
        *Self::last() = Some(ruled.clone());
        Ok(ruled)
    }

    fn last() -> std::sync::MutexGuard<'static, Option<Arc<Self>>> {
        LAST.lock().expect("nothing panics while it is locked")
    }

    fn new(listing: Option<RuledListing>, typed: TypedRules, link: Link) -> Arc<Self> {
        let rows = listing.as_ref().map(RuledListing::ranked).unwrap_or_default();
        Arc::new(Self { typed, link, listing, rows })
    }

    /// The same rules, with the `listing` that a long count has found.
    pub(super) fn counted(&self, listing: RuledListing) -> Arc<Self> {
        Self::new(Some(listing), self.typed.clone(), self.link.clone())
    }

    pub fn listing(&self) -> Option<&RuledListing> {
        self.listing.as_ref()
    }

    /// The number of rows that pass, once it is known.
    pub fn count(&self) -> Option<&BigUint> {
        self.listing().map(RuledListing::count)
    }

    pub fn has_rows(&self) -> bool {
        self.rows != BigUint::ZERO
    }

    pub fn selections(&self) -> &Selections {
        self.typed.rules().selections()
    }

    pub fn shape(&self) -> Shape {
        self.typed.rules().shape()
    }

    /// The kind of selection, unless all the items are arranged.
    pub fn pick(&self) -> Option<Pick> {
        let (pick, k) = (self.selections().pick(), self.selections().k());
        (pick == Pick::Combinations || k < self.selections().multiset().size()).then_some(pick)
    }

    /// The way in which the list writes `row`.
    pub(super) fn as_listed(&self, row: &[u8]) -> Vec<u8> {
        match self.selections().pick() {
            Pick::Arrangements => self.shape().smallest(row),
            Pick::Combinations => lex::sorted(row),
        }
    }

    /// What one row is called, and what several are.
    pub fn nouns(&self) -> [&'static str; 2] {
        match (self.shape(), self.pick()) {
            (Shape::Circle, _) => ["circle", "circles"],
            (Shape::Necklace, _) => ["necklace", "necklaces"],
            (Shape::Row, Some(Pick::Combinations)) => ["combination", "combinations"],
            (Shape::Row, _) => ["arrangement", "arrangements"],
        }
    }

    /// The count with its noun, such as `72 arrangements`.
    pub fn total(&self) -> String {
        let count = compact_number(&self.count().cloned().unwrap_or_default(), MAX_DIGITS);
        format!("{count} {}", self.nouns()[usize::from(count != "1")])
    }

    /// Why rows are missing from the list, if any or all of them are.
    pub fn shortfall(&self) -> Option<String> {
        let (count, total) = (self.count()?, self.total());
        if *count == BigUint::ZERO {
            Some(format!("No {} passes these rules.", self.nouns()[0]))
        } else if !self.has_rows() {
            Some(format!("There are exactly {total}, but they cannot be listed or ranked quickly."))
        } else if self.rows < *count {
            Some(format!(
                "There are exactly {total}, but they cannot all be ranked quickly. The list, Random \
                 and downloads have only the first {}.",
                grouped(&self.rows)
            ))
        } else {
            None
        }
    }
}

pub(super) fn count_quickly(rules: Rules) -> Option<RuledListing> {
    let mut counting = Counting::new(rules);
    (counting.work(QUICK_STEPS) == Ok(true)).then(|| counting.finish())
}
