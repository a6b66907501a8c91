//! Listings as files: text, CSV and JSON.

mod cell;
mod layout;
mod range;

pub use cell::{BOM, cell, uncell};
pub use layout::{Format, Layout, MAX_BYTES, size_in_words};
pub use range::{file_name, ranks};
