//! Permutations of slices, sets and multisets in ten orders, with exact ranks at any size.
//!
//! ```
//! for word in permutarium::permutations(&['a', 'b', 'b']) {
//!     println!("{word:?}"); // abb, bab, bba: each distinct permutation once
//! }
//! ```
//!
//! | To | Use |
//! |---|---|
//! | iterate over the permutations of a slice | [`permutations`], [`permutations_in`], [`permutations_by_position`] |
//! | visit them in place, with no allocation | [`for_each_permutation`], [`for_each_permutation_in`], [`for_each_permutation_by_position`] |
//! | step a slice forwards or back, or rank it | [`next_permutation`], [`prev_permutation`], [`lex`] |
//! | read typed text as items | [`Items`], [`Sort`] |
//! | count, rank and unrank | [`Multiset`], [`Order`], [`Listing`] |
//! | choose k of the items | [`selection`] |
//! | skip every permutation whose prefix fails a test | [`permutations_where`], [`for_each_permutation_where`] |
//! | leave no item in its place | [`derangements`], [`for_each_derangement`] |
//! | count, rank and list what obeys rules; circles and necklaces | [`rules`] |
//! | walk row by row | [`Cursor`] |
//! | generate in bulk, with vector instructions | [`Bulk`], [`Digest`], [`DigestFormat`] |
//! | share the work out | [`split`], and the feature `rayon` |
//!
//! From [`Items`] on, a permutation is a *row*: a slice of *symbols*, where `0` stands for the
//! smallest item, `1` for the next, and so on. A row's *rank* is the number of rows before it.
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
//! | Feature | Adds |
//! |---|---|
//! | `rayon` | `into_par_iter` for [`Permutations`], and `Bulk::par_split` |
//! | `site` | the modules `model` and `picture`, which serve the web site alone and may change in any release |

mod engine;
#[cfg(feature = "site")]
#[doc(hidden)]
pub mod model;
#[cfg(feature = "site")]
#[doc(hidden)]
pub mod picture;

pub use engine::{
    cursor::Cursor,
    error::ListingError,
    items::*,
    kernel::{Batch, Bulk, Digest, DigestFormat},
    listing::Listing,
    multiset::Multiset,
    order::{MAX_ITEMS, Order, ParseOrderError, lex},
    rules, selection,
    slices::*,
    split,
};
pub use num_bigint::BigUint;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
