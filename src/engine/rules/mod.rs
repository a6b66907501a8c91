//! Rows, circles and necklaces that obey rules: counted exactly, ranked, and listed in dictionary
//! order.
//!
//! ```
//! use permutarium::{Items, rules::{Rule, Rules, Shape}};
//!
//! let items = Items::parse("MISSISSIPPI")?; // I, M, P and S are the symbols 0 to 3
//! let no_double_s = Rules::new(items.multiset().clone(), Shape::Row, vec![Rule::Apart(vec![3])])?;
//! let listing = no_double_s.listing()?;
//! assert_eq!(listing.count().to_string(), "7350");
//! assert_eq!(items.spell(&listing.unrank(&0u32.into())?), "I I I I S M S P S P S");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! No count comes from listing rows. It comes from dynamic programming over what a prefix must
//! remember, from rook polynomials for derangements, and from Burnside's lemma for circles.

mod checker;
pub(crate) mod counting;
mod error;
mod listing;
mod plan;
mod rooks;
mod rows;
mod rule;
mod search;
mod start;
pub(crate) mod symmetry;
mod table;
#[cfg(feature = "site")]
mod transfer;

use std::{fmt, sync::Arc};

pub use error::RuleError;
pub use listing::RuledListing;
pub use rows::Rows;
pub use rule::Rule;
pub use symmetry::Shape;

use crate::selection::{Pick, Selections};
use counting::Counting;
use plan::Plan;
use symmetry::Symmetry;

/// What to arrange, in which shape, and the rules that must all hold.
///
/// ```
/// use permutarium::{Multiset, rules::{Rule, Rules, Shape}};
///
/// let table = Rules::new(Multiset::distinct(8)?, Shape::Circle, vec![Rule::Together(vec![0, 1])])?;
/// assert_eq!(table.listing()?.count().to_string(), "1440");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Rules {
    selections: Selections,
    shape: Shape,
    rules: Vec<Rule>,
    /// The rules, made ready to be checked place by place.
    plan: Arc<Plan>,
}

impl Rules {
    /// Takes a [`Multiset`](crate::Multiset), to arrange all of it, or [`Selections`] of k items.
    /// Fails if a rule makes no sense for them. Rules that nothing passes are no error.
    ///
    /// ```
    /// # use permutarium::{Multiset, rules::{Rule, Rules, Shape}};
    /// let first = |shape| Rules::new(Multiset::distinct(3).unwrap(), shape, vec![Rule::Place(0, vec![2])]);
    /// assert!(first(Shape::Row).is_ok());
    /// assert!(first(Shape::Circle).is_err());
    /// ```
    pub fn new(
        selections: impl Into<Selections>,
        shape: Shape,
        rules: Vec<Rule>,
    ) -> Result<Self, RuleError> {
        let selections = selections.into();
        if shape != Shape::Row && selections.pick() == Pick::Combinations {
            return Err(RuleError::CombinationShape);
        }
        for (index, rule) in rules.iter().enumerate() {
            rule.check(index, &selections, shape)?;
        }
        let plan = Plan::new(&selections, shape, &rules, &Symmetry::identity(selections.k()));
        Ok(Self { selections, shape, rules, plan: plan.into() })
    }

    /// What is arranged.
    ///
    /// ```
    /// # use permutarium::{Multiset, rules::{Rules, Shape}};
    /// assert_eq!(Rules::new(Multiset::distinct(3)?, Shape::Row, vec![])?.selections().k(), 3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn selections(&self) -> &Selections {
        &self.selections
    }

    /// Which rows count as the same.
    ///
    /// ```
    /// # use permutarium::{Multiset, rules::{Rules, Shape}};
    /// assert_eq!(Rules::new(Multiset::distinct(3)?, Shape::Circle, vec![])?.shape(), Shape::Circle);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// The rules, as they were given.
    ///
    /// ```
    /// # use permutarium::{Multiset, rules::{Rules, Shape}};
    /// assert!(Rules::new(Multiset::distinct(3)?, Shape::Row, vec![])?.as_slice().is_empty());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn as_slice(&self) -> &[Rule] {
        &self.rules
    }

    /// The index of the first rule that `prefix` plainly breaks, so that no row which starts with
    /// it can pass. For a whole row the answer is exact. A shorter prefix may break no rule yet,
    /// and still lead nowhere.
    ///
    /// # Panics
    /// If `prefix` is longer than a row, or uses items that are not there.
    ///
    /// ```
    /// # use permutarium::{Multiset, rules::{Rule, Rules, Shape}};
    /// let rules = vec![Rule::Apart(vec![0, 1]), Rule::Together(vec![2, 3])];
    /// let rules = Rules::new(Multiset::distinct(4)?, Shape::Row, rules)?;
    /// assert_eq!(rules.broken_by(&[0, 2]), None);
    /// assert_eq!(rules.broken_by(&[2, 0]), Some(1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn broken_by(&self, prefix: &[u8]) -> Option<usize> {
        let left = self.left_after(prefix).expect("the prefix is made of the items");
        self.plan.broken_by(prefix, &left)
    }

    /// Counts the rows that pass. Fails with [`RuleError::TooHard`] if that takes too much work.
    ///
    /// ```
    /// # use permutarium::{Multiset, rules::{Rule, Rules, Shape}};
    /// let hats = Multiset::distinct(20)?;
    /// let nobody_gets_their_own = vec![Rule::Deranged(hats.sorted())];
    /// let listing = Rules::new(hats, Shape::Row, nobody_gets_their_own)?.listing()?;
    /// assert_eq!(listing.count().to_string(), "895014631192902121");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn listing(&self) -> Result<RuledListing, RuleError> {
        let mut counting = Counting::new(self.clone());
        while !counting.work(usize::MAX)? {}
        Ok(counting.finish())
    }

    fn multiplicities(&self) -> &[usize] {
        self.selections.multiset().multiplicities()
    }

    /// The copies of each symbol that `prefix` leaves, unless no row could start with it.
    fn left_after(&self, prefix: &[u8]) -> Option<Vec<u8>> {
        let mut left: Vec<_> = self.multiplicities().iter().map(|&copies| copies as u8).collect();
        for &symbol in prefix {
            let copies = left.get_mut(usize::from(symbol))?;
            *copies = copies.checked_sub(1)?;
        }
        (prefix.len() <= self.selections.k()).then_some(left)
    }
}

impl fmt::Debug for Rules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Rules")
            .field(&self.selections)
            .field(&self.shape)
            .field(&self.rules)
            .finish()
    }
}

impl PartialEq for Rules {
    fn eq(&self, other: &Self) -> bool {
        (&self.selections, self.shape, &self.rules)
            == (&other.selections, other.shape, &other.rules)
    }
}

impl Eq for Rules {}
