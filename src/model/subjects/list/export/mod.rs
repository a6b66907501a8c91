//! Listings as files: text, CSV and JSON.

mod layout;
mod name;
mod size;

pub use layout::{Format, Layout};
pub use name::file_name;
pub use size::{MAX_BYTES, TooLarge, size_in_words};
