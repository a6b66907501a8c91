//! Next permutation: the lexicographic successor, by a swap and a reversal.

pub mod trace;
