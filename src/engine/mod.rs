//! The library: items, orders, ranks, iterators, kernels and splits. It knows nothing of the site.
//!
//! Each module uses only those on the lines above its own.
//!
//! | Modules | Hold |
//! |---|---|
//! | [`big`] | helpers for numbers of any size |
//! | [`order`] | one file for each order, on rows of symbols |
//! | [`error`], [`cursor`] | the errors, and a position in an order |
//! | [`multiset`] | what is permuted |
//! | [`listing`], [`items`], [`split`] | the checked interface to an order, typed text, and shares |
//! | [`kernel`], [`slices`], [`selection`] | bulk generation, the caller's own slices, k of n items |
//! | [`rules`] | the selections that obey rules, and circles |
//! | `parallel` | the feature `rayon` |

pub(crate) mod big;
pub(crate) mod cursor;
pub(crate) mod error;
pub(crate) mod items;
pub(crate) mod kernel;
pub(crate) mod listing;
pub(crate) mod multiset;
pub(crate) mod order;
#[cfg(feature = "rayon")]
mod parallel;
pub mod rules;
pub mod selection;
pub(crate) mod slices;
pub mod split;
