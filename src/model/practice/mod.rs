//! Practice sets and homework.
