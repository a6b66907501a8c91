//! The rows that pass, with their ranks.

use std::{
    fmt,
    sync::{Arc, OnceLock},
};

use num_bigint::BigUint;

use super::{
    Rows, RuleError, Rules, Shape,
    rooks::Rooks,
    start::{Start, has_two_ends},
    table::Completions,
};
use crate::selection::Pick;

/// The rows that pass some [`Rules`], in dictionary order. It is cheap to clone.
///
/// ```
/// use permutarium::{Multiset, rules::{Rule, Rules, Shape}};
///
/// let in_order = Rules::new(Multiset::distinct(5)?, Shape::Row, vec![Rule::Before(vec![0, 1, 2])])?;
/// let listing = in_order.listing()?;
/// assert_eq!(listing.count(), &20u32.into());
/// assert_eq!(listing.rank(&[4, 3, 0, 1, 2])?, 19u32.into());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct RuledListing(Arc<Inner>);

struct Inner {
    rules: Rules,
    count: BigUint,
    counts: Counts,
    /// Where the counts give no ranks, the first rows.
    first_rows: OnceLock<Vec<Vec<u8>>>,
}

/// All that counting finds.
pub(super) struct Counts {
    /// The rows that each of the shape's symmetries leaves unchanged.
    pub(super) unchanged: Vec<BigUint>,
    pub(super) completions: Completions,
    /// Whether the completions give every rank.
    pub(super) has_ranks: bool,
}

/// Where counts give no ranks, rows are listed until this many items have been looked at.
const LISTING_WORK: usize = 4_000_000;

impl RuledListing {
    pub(super) fn new(rules: Rules, counts: Counts) -> Self {
        let symmetries = rules.shape.symmetries(rules.selections.k());
        let times = || symmetries.iter().map(|symmetry| symmetry.times);
        let sum: BigUint = counts.unchanged.iter().zip(times()).map(|(rows, n)| rows * n).sum();
        let count = sum / times().sum::<usize>();
        Self(Arc::new(Inner { rules, count, counts, first_rows: OnceLock::new() }))
    }

    /// The rules that the rows pass.
    ///
    /// ```
    /// # use permutarium::{Multiset, rules::{Rules, Shape}};
    /// let rules = Rules::new(Multiset::distinct(4)?, Shape::Circle, vec![])?;
    /// assert_eq!(rules.listing()?.rules(), &rules);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn rules(&self) -> &Rules {
        &self.0.rules
    }

    /// The number of rows, which may be 0.
    ///
    /// ```
    /// # use permutarium::{Multiset, rules::{Rules, Shape}};
    /// let necklaces = Rules::new(Multiset::new(&[6, 6])?, Shape::Necklace, vec![])?.listing()?;
    /// assert_eq!(necklaces.count(), &50u32.into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn count(&self) -> &BigUint {
        &self.0.count
    }

    /// How many rows, from the first on, can be ranked and unranked. That is all of them, except in
    /// large round shapes, chiefly those with repeated items. Their ranks come from listing the
    /// first few thousand.
    ///
    /// ```
    /// # use permutarium::{Multiset, rules::{Rules, Shape}};
    /// let circles = Rules::new(Multiset::new(&[30, 30])?, Shape::Circle, vec![])?.listing()?;
    /// assert!(&circles.ranked() < circles.count());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn ranked(&self) -> BigUint {
        self.first_rows().map_or_else(|| self.count().clone(), |rows| rows.len().into())
    }

    /// The number of rows that start with `prefix`, which may be 0. Round shapes with repeated
    /// items, and others whose [ranks come from listing](RuledListing::ranked), give `None`.
    ///
    /// ```
    /// # use permutarium::{Multiset, rules::{Rule, Rules, Shape}};
    /// let rules = Rules::new(Multiset::distinct(4)?, Shape::Row, vec![Rule::Together(vec![0, 1])])?;
    /// assert_eq!(rules.listing()?.completions(&[2]), Some(4u32.into()));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn completions(&self, prefix: &[u8]) -> Option<BigUint> {
        self.has_blocks().then(|| match prefix.split_last() {
            None => self.count().clone(),
            Some(_) if self.rules().left_after(prefix).is_none() => BigUint::ZERO,
            Some((&last, before)) if Rooks::of(self.rules()).is_some() => {
                self.blocks(before).swap_remove(last.into())
            }
            Some(_) => self.rows_after(prefix),
        })
    }

    /// The number of rows before `row`. A combination must be in rising order, and a circle must be
    /// written as its [smallest](Shape::smallest) row.
    ///
    /// ```
    /// # use permutarium::{Multiset, rules::{Rules, Shape}};
    /// let circles = Rules::new(Multiset::distinct(4)?, Shape::Circle, vec![])?.listing()?;
    /// assert_eq!(circles.rank(&Shape::Circle.smallest(&[3, 2, 1, 0]))?, 5u32.into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn rank(&self, row: &[u8]) -> Result<BigUint, RuleError> {
        let rules = self.rules();
        let is_listed = row.len() == rules.selections.k()
            && rules.left_after(row).is_some()
            && (rules.selections.pick() == Pick::Arrangements || row.is_sorted())
            && rules.broken_by(row).is_none()
            && rules.shape.smallest(row) == row;
        if !is_listed {
            return Err(RuleError::Row);
        }
        if let Some(rows) = self.first_rows() {
            let rank = rows.binary_search_by(|listed| listed[..].cmp(row));
            return rank.map(BigUint::from).map_err(|_| self.unranked());
        }
        let before = |place: usize| self.blocks(&row[..place]).into_iter().take(row[place].into());
        Ok((0..row.len()).flat_map(before).sum())
    }

    /// The row with `rank` rows before it.
    ///
    /// ```
    /// # use permutarium::{Multiset, rules::{Rule, Rules, Shape}};
    /// let rules = Rules::new(Multiset::distinct(4)?, Shape::Row, vec![Rule::Deranged(vec![0, 1, 2, 3])])?;
    /// assert_eq!(rules.listing()?.unrank(&8u32.into())?, [3, 2, 1, 0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn unrank(&self, rank: &BigUint) -> Result<Vec<u8>, RuleError> {
        if rank >= self.count() {
            return Err(RuleError::Rank { count: self.count().clone() });
        }
        if let Some(rows) = self.first_rows() {
            let row = usize::try_from(rank).ok().and_then(|rank| rows.get(rank));
            return row.cloned().ok_or_else(|| self.unranked());
        }
        let (mut row, mut to_skip) = (Vec::new(), rank.clone());
        while row.len() < self.rules().selections.k() {
            let (blocks, mut symbol) = (self.blocks(&row), 0);
            while to_skip >= blocks[symbol] {
                to_skip -= &blocks[symbol];
                symbol += 1;
            }
            row.push(symbol as u8);
        }
        Ok(row)
    }

    /// The rows from `rank` to the end. From rank 0 this never fails, even if there are no rows or
    /// they cannot all be ranked.
    ///
    /// ```
    /// # use permutarium::{Multiset, rules::{Rule, Rules, Shape}};
    /// let rules = Rules::new(Multiset::distinct(3)?, Shape::Row, vec![Rule::Apart(vec![0, 1])])?;
    /// assert!(rules.listing()?.rows(&0u32.into())?.eq([[0, 2, 1], [1, 2, 0]]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn rows(&self, rank: &BigUint) -> Result<Rows, RuleError> {
        let first = (*rank != BigUint::ZERO).then(|| self.unrank(rank)).transpose()?;
        Ok(Rows::new(self.clone(), first.as_deref(), u64::MAX))
    }

    pub(super) fn counts(&self) -> &Counts {
        &self.0.counts
    }

    fn unranked(&self) -> RuleError {
        RuleError::Unranked { ranked: self.ranked() }
    }

    /// Whether [`RuledListing::blocks`] can be used.
    pub(crate) fn has_blocks(&self) -> bool {
        self.counts().has_ranks
    }

    fn first_rows(&self) -> Option<&Vec<Vec<u8>>> {
        let list = || {
            let tries = LISTING_WORK / (self.rules().selections.multiset().size() + 8);
            Rows::new(self.clone(), None, tries as u64).collect()
        };
        (!self.has_blocks()).then(|| self.0.first_rows.get_or_init(list))
    }

    /// For each symbol, the number of rows that start with `prefix` and then that symbol. The
    /// prefix is the start of a listed row, and not the whole of it.
    pub(crate) fn blocks(&self, prefix: &[u8]) -> Vec<BigUint> {
        let rules = self.rules();
        let left = rules.left_after(prefix).expect("the prefix starts a row");
        if let Some(rooks) = Rooks::of(rules) {
            return rooks.blocks(prefix, &left);
        }
        // Once a circle has its first two items, only their order with other symbols matters.
        let is_plain = rules.shape == Shape::Row && rules.selections.pick() == Pick::Arrangements;
        let can_share = is_plain || (rules.shape != Shape::Row && prefix.len() >= 2);
        let sides = |symbol: u8| [0, 1].map(|at| !is_plain && symbol > prefix[at]);
        let mut blocks: Vec<BigUint> = Vec::new();
        for symbol in 0..left.len() as u8 {
            let is_alike = |&other: &u8| {
                can_share
                    && left[usize::from(other)] == left[usize::from(symbol)]
                    && sides(other) == sides(symbol)
                    && rules.plan.treats_alike(other, symbol)
            };
            blocks.push(match (0..symbol).find(is_alike) {
                Some(other) => blocks[usize::from(other)].clone(),
                None => self.rows_after(&[prefix, &[symbol]].concat()),
            });
        }
        blocks
    }

    /// The number of listed rows that start with `prefix`, which is not empty.
    fn rows_after(&self, prefix: &[u8]) -> BigUint {
        let rules = self.rules();
        let rows = |start: Start| {
            let completions = self.look_up(&start.prefix, &start.left)?;
            Some(rules.plan.rows(completions, &start.left) * start.times)
        };
        match prefix {
            &[first] if has_two_ends(rules) && rules.left_after(prefix).is_some() => {
                let seconds = first + 1..rules.multiplicities().len() as u8;
                seconds.map(|second| self.rows_after(&[first, second])).sum()
            }
            _ => Start::of(rules, prefix).into_iter().filter_map(rows).sum(),
        }
    }

    /// The completions of a prefix, unless it has none. A state is missing from the table only
    /// if a shorter prefix broke a rule.
    fn look_up(&self, prefix: &[u8], left: &[u8]) -> Option<&BigUint> {
        let state = self.rules().plan.state_after(prefix, left)?;
        self.counts().completions.get(&state[..]).filter(|&count| *count != BigUint::ZERO)
    }

    /// Whether a row that passes the rules starts with `prefix`, which leaves `left`. Without
    /// ranks, that row may not be the smallest of its circle.
    pub(super) fn leads_on(&self, prefix: &[u8], left: &[u8]) -> bool {
        match Rooks::of(self.rules()) {
            Some(rooks) => rooks.leads_on(prefix, left),
            None if self.rules().shape != Shape::Row && self.has_blocks() => {
                self.rows_after(prefix) != BigUint::ZERO
            }
            None => self.look_up(prefix, left).is_some(),
        }
    }
}

impl fmt::Debug for RuledListing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RuledListing").field("count", self.count()).finish_non_exhaustive()
    }
}

impl PartialEq for RuledListing {
    fn eq(&self, other: &Self) -> bool {
        self.rules() == other.rules()
    }
}

impl Eq for RuledListing {}
