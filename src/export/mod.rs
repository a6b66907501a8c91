//! Listings as files: text, CSV and JSON.

mod cell;

pub use cell::{BOM, cell, uncell};
