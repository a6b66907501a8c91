//! Permutations of sets and multisets in eight orders, with exact ranks at any size.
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
//! Modules that are hidden from these pages serve the site alone, and may change in any release.

mod items;
mod kernel;
mod multiset;
mod order;
pub mod split;

#[doc(hidden)]
pub mod compare;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod genper;
#[doc(hidden)]
pub mod job;
#[doc(hidden)]
pub mod link;
#[doc(hidden)]
pub mod numbers;
#[doc(hidden)]
pub mod race;
#[doc(hidden)]
pub mod schedule;
#[doc(hidden)]
pub mod starters;
#[doc(hidden)]
pub mod trace;
#[doc(hidden)]
pub mod words;

pub use items::{Items, ItemsError, MAX_INPUT_CHARS};
pub use kernel::{Batch, Bulk, Digest};
pub use multiset::{MAX_ITEMS, Multiset};
pub use num_bigint::BigUint;
pub use order::{Cursor, Listing, ListingError, Order, lex};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
