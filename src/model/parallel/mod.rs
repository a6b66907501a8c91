//! Sharing a listing among workers.

pub mod job;
