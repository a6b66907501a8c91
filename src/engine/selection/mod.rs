//! Arrangements and combinations of k items.
