//! Finds the prefixes of listed rows in dictionary order, by backtracking.

use super::{RuledListing, Shape};
use crate::selection::Pick;

/// With no more items left than this, trying them is quicker than asking the counts.
const FEW_ITEMS: usize = 6;

#[derive(Clone, Debug)]
pub(super) struct Search {
    listing: RuledListing,
    pub(super) prefix: Vec<u8>,
    /// The copies of each symbol that the prefix leaves, and the number of all the items.
    left: Vec<u8>,
    size: usize,
    /// What the rules remember after each length of the prefix, one after another.
    memories: Vec<u8>,
    /// For a round shape, the shortest period of each length of the prefix.
    periods: Vec<usize>,
}

impl Search {
    /// A search that stands on `prefix`, which starts a listed row.
    pub(super) fn new(listing: RuledListing, prefix: &[u8]) -> Self {
        let rules = listing.rules();
        let k = rules.selections.k();
        let mut search = Self {
            prefix: Vec::with_capacity(k),
            left: rules.left_after(&[]).expect("every row starts with nothing"),
            size: rules.selections.multiset().size(),
            memories: rules.plan.start.repeat(k + 1),
            periods: vec![1; k + 1],
            listing,
        };
        let is_listed = prefix.iter().all(|&symbol| search.try_push(symbol));
        debug_assert!(is_listed);
        search
    }

    /// Grows a shorter prefix to the first of `length`, or moves from one of that length to the
    /// next. The first `kept` items stay. Gives `false` if there is none, or the `tries` run out.
    pub(super) fn advance(&mut self, kept: usize, length: usize, tries: &mut u64) -> bool {
        // The smallest symbol that has not been tried after the prefix.
        let mut untried = if self.prefix.len() == length { self.left.len() } else { 0 };
        while *tries > 0 {
            match (untried..self.left.len()).find(|&symbol| self.left[symbol] > 0) {
                Some(symbol) => {
                    *tries -= 1;
                    untried = if self.try_push(symbol as u8) { 0 } else { symbol + 1 };
                    if self.prefix.len() == length {
                        return true;
                    }
                }
                None if self.prefix.len() == kept => break,
                None => untried = self.pop() + 1,
            }
        }
        false
    }

    /// All that decides how the prefix of a plain row can go on, if their order matters.
    pub(super) fn situation(&self) -> [&[u8]; 2] {
        let width = self.listing.rules().plan.start.len();
        [&self.memories[self.prefix.len() * width..][..width], &self.left]
    }

    fn pop(&mut self) -> usize {
        let symbol = usize::from(self.prefix.pop().expect("the prefix is not empty"));
        self.left[symbol] += 1;
        symbol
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
