//! Arrangements and combinations of k items, from a set or a multiset, in dictionary order.
//!
//! [`arrangements`] and [`combinations`] iterate over any slice. [`Selections`] also counts, ranks
//! and unranks, on rows of symbols.
//!
//! ```
//! use permutarium::{Items, selection::{Pick, Selections}};
//!
//! let items = Items::parse("MISSISSIPPI")?;
//! let words = Selections::new(Pick::Arrangements, items.multiset().clone(), 4)?;
//! assert_eq!(words.count().to_string(), "176");
//! assert_eq!(words.rank(&items.typed()[..4])?.to_string(), "61");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod arrangement;
mod combination;
mod iter;
mod long_arrangement;

use num_bigint::BigUint;

pub use iter::{Iter, arrangements, combinations};

use crate::{Multiset, engine::big::grouped};

/// Whether the order of the chosen items matters.
///
/// ```
/// use permutarium::{Multiset, selection::{Pick, Selections}};
///
/// let count = |pick| Selections::new(pick, Multiset::distinct(5).unwrap(), 2).unwrap().count().clone();
/// assert_eq!(count(Pick::Arrangements), 20u32.into());
/// assert_eq!(count(Pick::Combinations), 10u32.into());
/// ```
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize,
)]
pub enum Pick {
    /// Order matters: `ab` and `ba` are two arrangements. They are also called k-permutations.
    #[default]
    Arrangements,
    /// Order does not matter: `ab` and `ba` are one combination, which is written in rising order.
    Combinations,
}

/// Why selections cannot be listed, or have no such row.
///
/// ```
/// use permutarium::{Multiset, selection::{Pick, SelectionError, Selections}};
///
/// let four_of_three = Selections::new(Pick::Combinations, Multiset::distinct(3)?, 4);
/// assert_eq!(four_of_three, Err(SelectionError::TooMany { k: 4, size: 3 }));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SelectionError {
    /// `k` is more than the number of items, which is `size`.
    #[error("k is {k}, but it cannot be more than the number of items, which is {size}.")]
    TooMany { k: usize, size: usize },
    /// The rank is past `last`.
    #[error("That rank is out of range: ranks run from 0 to {}.", grouped(.last))]
    Rank { last: BigUint },
    /// The row is not in the listing.
    #[error("That row is not one of the selections.")]
    Row,
}

/// All selections of `k` items from a multiset, in dictionary order.
///
/// ```
/// use permutarium::{Multiset, selection::{Pick, Selections}};
///
/// let hands = Selections::new(Pick::Combinations, Multiset::distinct(52)?, 5)?;
/// assert_eq!(hands.count().to_string(), "2598960");
/// assert_eq!(hands.unrank(&1_000_000u32.into())?.len(), 5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selections {
    pick: Pick,
    multiset: Multiset,
    k: usize,
    count: BigUint,
}

/// A prefix that grows one symbol at a time, and counts the selections that continue it.
trait Prefix {
    /// How many selections start with this prefix and then `symbol`. The prefix is shorter than k.
    fn count_with(&mut self, symbol: u8) -> BigUint;

    /// Appends `symbol`, for which [`Prefix::count_with`] is not 0.
    fn push(&mut self, symbol: u8);
}

impl Selections {
    /// Fails if `k` is more than the number of items. With `k` = 0 there is one selection, the
    /// empty one.
    ///
    /// ```
    /// # use permutarium::{Multiset, selection::{Pick, Selections}};
    /// assert!(Selections::new(Pick::Arrangements, Multiset::distinct(3)?, 3).is_ok());
    /// assert!(Selections::new(Pick::Arrangements, Multiset::distinct(3)?, 4).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn new(pick: Pick, multiset: Multiset, k: usize) -> Result<Self, SelectionError> {
        let size = multiset.size();
        if k > size {
            return Err(SelectionError::TooMany { k, size });
        }
        Ok(Self { pick, k, count: count(pick, multiset.multiplicities(), k), multiset })
    }

    /// Whether these are arrangements or combinations.
    ///
    /// ```
    /// # use permutarium::{Multiset, selection::{Pick, Selections}};
    /// let pairs = Selections::new(Pick::Combinations, Multiset::distinct(4)?, 2)?;
    /// assert_eq!(pairs.pick(), Pick::Combinations);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn pick(&self) -> Pick {
        self.pick
    }

    /// What the items are chosen from.
    ///
    /// ```
    /// # use permutarium::{Multiset, selection::{Pick, Selections}};
    /// let pairs = Selections::new(Pick::Combinations, Multiset::distinct(4)?, 2)?;
    /// assert_eq!(pairs.multiset().size(), 4);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn multiset(&self) -> &Multiset {
        &self.multiset
    }

    /// The number of items in each selection.
    ///
    /// ```
    /// # use permutarium::{Multiset, selection::{Pick, Selections}};
    /// let pairs = Selections::new(Pick::Combinations, Multiset::distinct(4)?, 2)?;
    /// assert_eq!(pairs.k(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn k(&self) -> usize {
        self.k
    }

    /// The number of selections.
    ///
    /// ```
    /// # use permutarium::{Multiset, selection::{Pick, Selections}};
    /// let abbc = Selections::new(Pick::Arrangements, Multiset::new(&[1, 2, 1])?, 2)?;
    /// assert_eq!(abbc.count(), &7u32.into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn count(&self) -> &BigUint {
        &self.count
    }

    /// The number of selections that start with `prefix`, which may be 0.
    ///
    /// ```
    /// # use permutarium::{Multiset, selection::{Pick, Selections}};
    /// let abbc = Selections::new(Pick::Combinations, Multiset::new(&[1, 2, 1])?, 2)?;
    /// assert_eq!(abbc.completions(&[1]), 2u32.into()); // bb and bc
    /// assert_eq!(abbc.completions(&[2]), 0u32.into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn completions(&self, prefix: &[u8]) -> BigUint {
        match self.choices_after(prefix) {
            Some(left) => count(self.pick, &left, self.k - prefix.len()),
            None => BigUint::ZERO,
        }
    }

    /// The number of selections before `row`. A combination must be in rising order.
    ///
    /// ```
    /// # use permutarium::{Multiset, selection::{Pick, Selections}};
    /// let abbc = Selections::new(Pick::Arrangements, Multiset::new(&[1, 2, 1])?, 2)?;
    /// assert_eq!(abbc.rank(&[1, 1])?, 3u32.into()); // ab, ac and ba come before bb
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn rank(&self, row: &[u8]) -> Result<BigUint, SelectionError> {
        if row.len() != self.k || self.choices_after(row).is_none() {
            return Err(SelectionError::Row);
        }
        Ok(self.blocks_before(row).flatten().sum())
    }

    /// For each place of `row` and each symbol smaller than the one there, the number of selections
    /// that agree with `row` before that place and have that symbol in it.
    pub(crate) fn blocks_before(&self, row: &[u8]) -> impl Iterator<Item = Vec<BigUint>> {
        let mut prefix = self.empty_prefix();
        row.iter().map(move |&symbol| {
            let blocks = (0..symbol).map(|smaller| prefix.count_with(smaller)).collect();
            prefix.push(symbol);
            blocks
        })
    }

    /// The selection with `rank` selections before it.
    ///
    /// ```
    /// # use permutarium::{Multiset, selection::{Pick, Selections}};
    /// let abbc = Selections::new(Pick::Arrangements, Multiset::new(&[1, 2, 1])?, 2)?;
    /// assert_eq!(abbc.unrank(&3u32.into())?, [1, 1]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn unrank(&self, rank: &BigUint) -> Result<Vec<u8>, SelectionError> {
        if rank >= &self.count {
            return Err(SelectionError::Rank { last: &self.count - 1u32 });
        }
        let mut prefix = self.empty_prefix();
        let mut to_skip = rank.clone();
        let mut next_symbol = || {
            let mut symbol = 0;
            loop {
                let block = prefix.count_with(symbol);
                if to_skip < block {
                    prefix.push(symbol);
                    return symbol;
                }
                to_skip -= block;
                symbol += 1;
            }
        };
        Ok((0..self.k).map(|_| next_symbol()).collect())
    }

    /// The selections from `rank` to the end.
    ///
    /// ```
    /// # use permutarium::{Multiset, selection::{Pick, Selections}};
    /// let abbc = Selections::new(Pick::Combinations, Multiset::new(&[1, 2, 1])?, 2)?;
    /// assert_eq!(abbc.rows(&2u32.into())?.collect::<Vec<_>>(), [[1, 1], [1, 2]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn rows(&self, rank: &BigUint) -> Result<Iter<u8>, SelectionError> {
        Ok(Iter::starting_at(self.pick, self.multiset.sorted(), self.unrank(rank)?))
    }

    /// How many copies of each symbol may follow `prefix`, unless it is itself impossible.
    fn choices_after(&self, prefix: &[u8]) -> Option<Vec<usize>> {
        let mut left = self.multiset.multiplicities().to_vec();
        for symbol in prefix.iter().copied().map(usize::from) {
            left[symbol] = left.get(symbol)?.checked_sub(1)?;
            if self.pick == Pick::Combinations {
                left[..symbol].fill(0);
            }
        }
        (prefix.len() <= self.k).then_some(left)
    }

    fn empty_prefix(&self) -> Box<dyn Prefix> {
        let multiplicities = self.multiset.multiplicities();
        // The two counters give the same numbers, and take about equally long when k is 7/10 of n.
        let is_long = 10 * self.k > 7 * self.multiset.size();
        match self.pick {
            Pick::Arrangements if is_long => {
                Box::new(long_arrangement::Counter::new(multiplicities, self.k))
            }
            Pick::Arrangements => Box::new(arrangement::Counter::new(multiplicities, self.k)),
            Pick::Combinations => Box::new(combination::Counter::new(multiplicities, self.k)),
        }
    }
}

/// The arrangements of all the items.
impl From<Multiset> for Selections {
    fn from(multiset: Multiset) -> Self {
        Self { pick: Pick::Arrangements, k: multiset.size(), count: multiset.count(), multiset }
    }
}

fn count(pick: Pick, multiplicities: &[usize], k: usize) -> BigUint {
    match pick {
        Pick::Arrangements => arrangement::count(multiplicities, k),
        Pick::Combinations => combination::count(multiplicities, k),
    }
}
