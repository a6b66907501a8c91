//! Listings as files: text, CSV and JSON.

mod layout;
mod range;

pub use crate::model::csv::{BOM, cell, uncell};
pub use layout::{Format, Layout, MAX_BYTES, size_in_words};
pub use range::{file_name, ranks};
