//! Backtracking, and its tree of calls.
