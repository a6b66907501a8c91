//! The whole list: look-up and download.

pub mod export;
pub mod job;
