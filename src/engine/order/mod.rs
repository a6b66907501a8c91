//! The orders, and the registry through which everything else finds them.

pub(crate) mod genper;
pub(crate) mod heap;
pub(crate) mod langdon;
pub mod lex;
mod method;
pub(crate) mod odometer;
pub(crate) mod sjt;
pub(crate) mod starters;
pub(crate) mod swap;
pub(crate) mod zaks;

use std::{fmt, str::FromStr};

pub(crate) use method::{Generator, Method, Pattern};
use odometer::OdometerOrder;

/// The most items in a [`Multiset`](crate::Multiset), and so in a [`Listing`](crate::Listing).
///
/// ```
/// use permutarium::{MAX_ITEMS, Multiset};
///
/// assert!(Multiset::distinct(MAX_ITEMS).is_ok());
/// assert!(Multiset::distinct(MAX_ITEMS + 1).is_err());
/// ```
pub const MAX_ITEMS: usize = 200;

/// An order in which to list permutations. Each starts from the sorted row.
///
/// As text an order is its [`key`](Self::key).
///
/// ```
/// use permutarium::Order;
///
/// assert_eq!("heap".parse(), Ok(Order::Heap));
/// assert_eq!(Order::Sjt.to_string(), "sjt");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Order {
    /// Dictionary order, by swap and reversal. The only one that takes repeated items.
    #[default]
    Lex,
    /// Karim et al.: starters by exchange, rows by exchange.
    Pgues,
    /// Karim et al.: starters by rotation, rows by rotation.
    Permut1,
    /// Karim et al.: starters by exchange, rows by rotation.
    Permut2,
    /// The output of Lin's linear array.
    Genper,
    /// Heap's one swap for each row.
    Heap,
    /// Steinhaus–Johnson–Trotter: one swap of neighbours for each row.
    Sjt,
    /// Langdon's rotations.
    Langdon,
    /// Backtracking: swap each item into a place, list the later places, and swap back.
    Swap,
    /// Zaks's one reversal of a prefix for each row.
    Zaks,
}

impl Order {
    /// Every order.
    ///
    /// ```
    /// use permutarium::Order;
    ///
    /// assert!(Order::ALL.contains(&Order::Zaks));
    /// ```
    pub const ALL: &[Order] = &[
        Self::Lex,
        Self::Pgues,
        Self::Permut1,
        Self::Permut2,
        Self::Genper,
        Self::Heap,
        Self::Sjt,
        Self::Langdon,
        Self::Swap,
        Self::Zaks,
    ];

    /// The order's key, its name and its algorithms.
    fn entry(self) -> (&'static str, &'static str, &'static dyn Method) {
        match self {
            Self::Lex => ("lex", "Lexicographic", &lex::Lex),
            Self::Pgues => ("pgues", "PGuES", &OdometerOrder(starters::PGUES)),
            Self::Permut1 => ("permut1", "PERMUT1", &OdometerOrder(starters::PERMUT1)),
            Self::Permut2 => ("permut2", "PERMUT2", &OdometerOrder(starters::PERMUT2)),
            Self::Genper => ("genper", "GENPER", &OdometerOrder(genper::Genper)),
            Self::Heap => ("heap", "Heap", &OdometerOrder(heap::Heap)),
            Self::Sjt => ("sjt", "Steinhaus–Johnson–Trotter", &OdometerOrder(sjt::Sjt)),
            Self::Langdon => ("langdon", "Langdon", &OdometerOrder(langdon::Langdon)),
            Self::Swap => ("swap", "Swap and swap back", &OdometerOrder(swap::Swap)),
            Self::Zaks => ("zaks", "Zaks", &OdometerOrder(zaks::Zaks)),
        }
    }

    /// The order's name in links, such as `lex`.
    ///
    /// ```
    /// assert_eq!(permutarium::Order::Genper.key(), "genper");
    /// ```
    pub fn key(self) -> &'static str {
        self.entry().0
    }

    /// The order whose [`key`](Self::key) this is.
    ///
    /// ```
    /// use permutarium::Order;
    ///
    /// assert_eq!(Order::from_key("lex"), Some(Order::Lex));
    /// assert_eq!(Order::from_key("Lex"), None);
    /// ```
    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|order| order.key() == key)
    }

    /// The order's name for people.
    ///
    /// ```
    /// assert_eq!(permutarium::Order::Lex.name(), "Lexicographic");
    /// ```
    pub fn name(self) -> &'static str {
        self.entry().1
    }

    /// Whether the order can list a multiset with repeats.
    ///
    /// ```
    /// use permutarium::Order;
    ///
    /// assert!(Order::Lex.takes_repeats() && !Order::Heap.takes_repeats());
    /// ```
    pub fn takes_repeats(self) -> bool {
        self == Self::Lex
    }

    pub(crate) fn method(self) -> &'static dyn Method {
        self.entry().2
    }
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.key())
    }
}

impl FromStr for Order {
    type Err = ParseOrderError;

    fn from_str(key: &str) -> Result<Self, Self::Err> {
        Self::from_key(key).ok_or_else(|| ParseOrderError(key.to_owned()))
    }
}

/// A text that is not the key of any [`Order`].
///
/// ```
/// let error = "quick".parse::<permutarium::Order>().unwrap_err();
/// assert!(error.to_string().starts_with("“quick” is not an order. The orders are lex, pgues,"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("“{0}” is not an order. The orders are {keys}.", keys = all_keys())]
pub struct ParseOrderError(String);

fn all_keys() -> String {
    Order::ALL.iter().map(|order| order.key()).collect::<Vec<_>>().join(", ")
}
