//! The library: items, orders, ranks, iterators, kernels and splits. It knows nothing of the site.

pub(crate) mod big;
pub(crate) mod items;
pub(crate) mod kernel;
pub(crate) mod multiset;
pub(crate) mod order;
pub mod selection;
pub mod split;
