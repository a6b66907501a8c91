//! The tree of starters. Its root is the sorted row, and each level moves an item further left.

use num_bigint::BigUint;

use super::rows_per_starter;
use crate::Listing;

/// A node of the tree. A branch's first stop is no move, so its row is that of its first leaf.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Branch {
    pub depth: usize,
    /// The number of its first starter, from 0.
    pub first: BigUint,
    pub row: Vec<u8>,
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
        (depth + 3..self.n()).fold(1u32.into(), |leaves: BigUint, stops| leaves * stops)
    }

    /// The index from which the branches at `depth` differ from their parent.
    pub fn place(self, depth: usize) -> usize {
        self.n() - 2 - depth
    }

    /// The branch at `depth` on the way to `starter`.
    pub fn branch(self, depth: usize, starter: &BigUint) -> Branch {
        let first = starter - starter % self.leaves(depth);
        let row =
            self.0.unrank(&(&first * rows_per_starter(self.n()))).expect("the starter exists");
        Branch { depth, first, row }
    }

    pub fn children(self, parent: &Branch) -> Vec<Branch> {
        let (depth, leaves) = (parent.depth + 1, self.leaves(parent.depth + 1));
        let stops = if depth > self.depth() { 0 } else { depth + 2 };
        (0..stops).map(|stop| self.branch(depth, &(&parent.first + &leaves * stop))).collect()
    }

    /// The depth at which the way to `starter` leaves the way to the one before.
    pub fn fork(self, starter: &BigUint) -> usize {
        (0..self.depth())
            .find(|&depth| starter % self.leaves(depth) == BigUint::ZERO)
            .unwrap_or(self.depth())
    }
}
