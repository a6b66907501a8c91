//! Lists the rows that pass, by backtracking.

use std::iter::FusedIterator;

use super::{RuledListing, Shape};
use crate::selection::Pick;

/// With no more items left than this, trying them is quicker than asking the counts.
const FEW_ITEMS: usize = 6;

/// An iterator over the rows that pass some rules. [`RuledListing::rows`] makes one.
///
/// ```
/// use permutarium::{Multiset, rules::{Rules, Shape}};
///
/// let circles = Rules::new(Multiset::new(&[2, 2])?, Shape::Circle, vec![])?.listing()?;
/// assert!(circles.rows(&0u32.into())?.eq([[0, 0, 1, 1], [0, 1, 0, 1]]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Rows {
    listing: RuledListing,
    prefix: Vec<u8>,
    /// The copies of each symbol that the prefix leaves, and the number of all the items.
    left: Vec<u8>,
    size: usize,
    /// What the rules remember after each length of the prefix, one after another.
    memories: Vec<u8>,
    /// For a round shape, the shortest period of each length of the prefix.
    periods: Vec<usize>,
    /// The smallest symbol that has not been tried after the prefix, until the rows run out.
    untried: Option<usize>,
}

impl Rows {
    /// The rows from the first one that starts with `first`.
    pub(super) fn new(listing: RuledListing, first: &[u8]) -> Self {
        let rules = listing.rules();
        let k = rules.selections.k();
        let mut rows = Self {
            prefix: Vec::with_capacity(k),
            left: rules.left_after(&[]).expect("every row starts with nothing"),
            size: rules.selections.multiset().size(),
            memories: rules.plan.start.repeat(k + 1),
            periods: vec![1; k + 1],
            untried: (listing.count().bits() > 0).then_some(0),
            listing,
        };
        let is_listed = first.iter().all(|&symbol| rows.try_push(symbol));
        debug_assert!(is_listed);
        rows
    }

    /// The next row, unless there is none or the `tries` run out first.
    #[inline]
    pub(super) fn next_within(&mut self, tries: &mut usize) -> Option<Vec<u8>> {
        let k = self.periods.len() - 1;
        while self.untried.is_some() && self.prefix.len() < k {
            let untried = self.untried?;
            match self.left[untried..].iter().position(|&copies| copies > 0) {
                Some(skipped) => {
                    *tries = tries.checked_sub(1)?;
                    let symbol = untried + skipped;
                    self.untried = Some(if self.try_push(symbol as u8) { 0 } else { symbol + 1 });
                }
                None => self.pop(),
            }
        }
        let row = self.untried.map(|_| self.prefix.clone())?;
        self.pop();
        Some(row)
    }

    #[inline]
    fn pop(&mut self) {
        self.untried = self.prefix.pop().map(|symbol| {
            self.left[usize::from(symbol)] += 1;
            usize::from(symbol) + 1
        });
    }

    /// Adds `symbol` to the prefix, unless no listed row can start so.
    #[inline]
    fn try_push(&mut self, symbol: u8) -> bool {
        let (rules, place, k) = (self.listing.rules(), self.prefix.len(), self.periods.len() - 1);
        if place > 0 && rules.shape != Shape::Row {
            // The test of Fredricksen, Kessler and Maiorana: no rotation may be smaller.
            let period = self.periods[place];
            let repeated = self.prefix[place - period];
            self.periods[place + 1] = if symbol == repeated { period } else { place + 1 };
            if symbol < repeated || (place + 1 == k && !k.is_multiple_of(self.periods[k])) {
                return false;
            }
        } else if rules.selections.pick() == Pick::Combinations
            && self.prefix.last() > Some(&symbol)
        {
            return false;
        }
        let width = rules.plan.start.len();
        let (before, memory) = self.memories[place * width..][..2 * width].split_at_mut(width);
        memory.copy_from_slice(before);
        if !rules.plan.read(memory, place, symbol) {
            return false;
        }
        self.prefix.push(symbol);
        self.left[usize::from(symbol)] -= 1;
        let leads_on = if place + 1 == k {
            rules.plan.passes(memory)
                && (rules.shape != Shape::Necklace
                    || rules.shape.smallest(&self.prefix) == self.prefix)
        } else {
            self.size - place <= FEW_ITEMS || self.listing.leads_on(&self.prefix, &self.left)
        };
        if !leads_on {
            self.pop();
        }
        leads_on
    }
}

impl Iterator for Rows {
    type Item = Vec<u8>;

    fn next(&mut self) -> Option<Vec<u8>> {
        loop {
            let mut tries = usize::MAX;
            let row = self.next_within(&mut tries);
            if row.is_some() || self.untried.is_none() {
                return row;
            }
        }
    }
}

impl FusedIterator for Rows {}
