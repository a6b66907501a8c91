//! De Florio's successor machine.

pub mod trace;
