//! What each view knows and asks, with no browser.

mod shared;
mod subjects;

pub use shared::*;
pub use subjects::*;
