//! The classic orders that the papers compare with.

pub mod trace;
