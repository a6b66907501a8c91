//! The contestants of the benchmark. Each works in short calls, as the site's workers do.

mod generators;
mod readers;
mod rules;
#[cfg(target_arch = "wasm32")]
mod web;

pub use generators::{Generator, Work, start};
pub use readers::Reading;
pub use rules::rule_races;
