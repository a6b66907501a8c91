//! Stage 1: the tree of starters. Its root is the sorted items, and the moves of each level start
//! one place further left.

use std::ops::Range;

use num_bigint::BigUint;

use super::{Method, rows_per_starter};
use crate::Listing;

/// A node of the tree. A first child is its parent unchanged, so a node equals its first starter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Branch {
    pub depth: usize,
    /// The number of its first starter, from 0.
    pub first: BigUint,
    pub row: Vec<u8>,
    /// The number of moves that make it from its parent.
    pub moves: usize,
}

/// The tree of a listing in one of the starter orders.
#[derive(Clone, Copy)]
pub struct Tree<'a>(pub &'a Listing);

impl Tree<'_> {
    fn n(self) -> usize {
        self.0.multiset().size()
    }

    /// The depth of the starters.
    pub fn depth(self) -> usize {
        self.n().saturating_sub(3)
    }

    /// The number of starters below a branch at `depth`. At the root it is (n − 1)! / 2.
    pub fn leaves(self, depth: usize) -> BigUint {
        (depth + 3..self.n()).fold(1u32.into(), |leaves: BigUint, children| leaves * children)
    }

    /// The index at which the moves start that make the branches at `depth`, which is not 0.
    pub(super) fn move_start(self, depth: usize) -> usize {
        self.n() - 2 - depth
    }

    /// The indices of the items that move from `branch` to its next sibling. The root has none.
    pub fn moving(self, method: Method, branch: &Branch) -> Option<Range<usize>> {
        let start = (branch.depth > 0).then(|| self.move_start(branch.depth))?;
        Some(method.starter_move().moving(self.n(), start, branch.moves))
    }

    /// The branch at `depth` on the path to `starter`.
    pub fn branch(self, depth: usize, starter: &BigUint) -> Branch {
        let leaves = self.leaves(depth);
        let first = starter - starter % &leaves;
        let row =
            self.0.unrank(&(&first * rows_per_starter(self.n()))).expect("the starter exists");
        let moves = usize::try_from(starter / leaves % (depth + 2)).expect("a remainder is small");
        Branch { depth, first, row, moves }
    }

    pub fn starter(self, number: &BigUint) -> Branch {
        self.branch(self.depth(), number)
    }

    pub fn child_count(self, parent: &Branch) -> usize {
        if parent.depth < self.depth() { parent.depth + 3 } else { 0 }
    }

    pub fn child(self, parent: &Branch, index: usize) -> Branch {
        self.branch(parent.depth + 1, &(&parent.first + self.leaves(parent.depth + 1) * index))
    }

    pub fn children(self, parent: &Branch) -> Vec<Branch> {
        (0..self.child_count(parent)).map(|index| self.child(parent, index)).collect()
    }

    /// The depth at which the path to `starter` leaves the path to the one before.
    pub fn fork(self, starter: &BigUint) -> usize {
        let (mut depth, mut rest) = (self.depth(), starter.clone());
        while depth > 0 && &rest % (depth + 2) == BigUint::ZERO {
            rest /= depth + 2;
            depth -= 1;
        }
        depth
    }
}
