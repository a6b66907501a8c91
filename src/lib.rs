//! Permutations of sets and multisets in ten orders, with exact ranks at any size.
//!
//! ```
//! use permutarium::{Items, Listing, Order};
//!
//! let items = Items::parse("MISSISSIPPI")?;
//! let listing = Listing::new(Order::Lex, items.multiset().clone())?;
//! assert_eq!(listing.count().to_string(), "34650");
//! assert_eq!(listing.rank(items.typed())?.to_string(), "13736");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A *row* is one permutation, as a slice of *symbols*: `0` stands for the smallest item, `1` for
//! the next, and so on. Ranks count from 0.
//!
//! | To | Use |
//! |---|---|
//! | read typed text as items | [`Items`] |
//! | count, rank and unrank | [`Multiset`], [`Order`], [`Listing`] |
//! | walk row by row | [`Cursor`], [`lex`] |
//! | generate in bulk | [`Bulk`], [`Digest`] |
//! | share the work out | [`split`] |
//!
//! The feature `site` adds the module `model`, which serves the web site alone and may change in
//! any release.

mod engine;
#[cfg(feature = "site")]
#[doc(hidden)]
pub mod model;

pub use engine::{
    items::*,
    kernel::{Batch, Bulk, Digest},
    multiset::{MAX_ITEMS, Multiset},
    order::{Cursor, Listing, ListingError, Order, lex},
    selection, split,
};
pub use num_bigint::BigUint;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
