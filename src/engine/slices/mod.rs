//! Permutations of the caller's own slices, whatever the type of their items.

mod iterator;
mod orders;
mod pruned;
mod step;
mod visitor;
mod walk;

pub use iterator::{Permutations, permutations, permutations_by_position, permutations_in};
pub use pruned::{
    derangements, for_each_derangement, for_each_permutation_where, permutations_where,
};
pub use step::{next_permutation, prev_permutation};
pub use visitor::{
    Flow, for_each_permutation, for_each_permutation_by_position, for_each_permutation_in,
};
