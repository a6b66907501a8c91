//! The shape of a call tree, worked out one node at a time.
//!
//! A *path* names a node: it holds the value of the loop variable i, counted from 0, in each call
//! from the root down. The leaves, from left to right, are the listing.

use std::ops::Range;

use num_bigint::BigUint;

use super::{Cut, Ruled, census::Census, memo::Memo};
use crate::{
    Listing, Multiset, Order,
    engine::{
        multiset::arrangements,
        order::{
            heap::Heap,
            odometer::{Rule, to_digits},
        },
    },
    selection::{Pick, Selections},
};

/// The recursive function whose calls form the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Algorithm {
    /// Add each unused item to the path.
    Arrange,
    /// Add each item that comes after the last one chosen.
    Combine,
    /// Swap each later item into a place, and swap it back.
    Swap,
    /// Heap's algorithm, which fills the places from the right and never swaps back.
    Heap,
}

impl Algorithm {
    /// Whether the items are swapped within one array, and not added to a path.
    pub fn is_in_place(self) -> bool {
        matches!(self, Self::Swap | Self::Heap)
    }
}

/// What a call does when its loop comes to `i`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Branch {
    pub i: u8,
    /// The item that the branch puts in the call's place.
    pub symbol: u8,
    pub kind: BranchKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BranchKind {
    Call,
    /// Further copies of the item that has just been tried.
    Skipped {
        copies: usize,
    },
    /// Too few items are left to fill the path, so the loop ends.
    Pruned,
    /// The item would break a rule, and so would its further copies.
    Cut(Cut),
    /// A call that outputs nothing, and makes too many calls to step through.
    DeadEnd,
}

/// The library's listing that has the leaves as its rows.
enum Leaves {
    Permutations(Listing),
    Selections(Selections),
    Ruled(Ruled),
}

pub struct Tree {
    algorithm: Algorithm,
    sorted: Vec<u8>,
    height: usize,
    leaves: Leaves,
    branches: Memo<Vec<Branch>>,
    sizes: Memo<BigUint>,
    first_ranks: Memo<BigUint>,
}

impl Tree {
    /// `k` must be at most the number of items. The in-place algorithms take all the items, and
    /// these must all differ. They take no rules.
    pub(super) fn new(
        algorithm: Algorithm,
        multiset: &Multiset,
        k: usize,
        ruled: Option<Ruled>,
    ) -> Self {
        let n = multiset.size();
        let permutations = |order| {
            Leaves::Permutations(Listing::new(order, multiset.clone()).expect("the items differ"))
        };
        let selections = |pick| {
            Leaves::Selections(Selections::new(pick, multiset.clone(), k).expect("k is at most n"))
        };
        let (leaves, height) = match algorithm {
            Algorithm::Arrange if k == n => (permutations(Order::Lex), n),
            Algorithm::Arrange => (selections(Pick::Arrangements), k),
            Algorithm::Combine => (selections(Pick::Combinations), k),
            Algorithm::Swap => (permutations(Order::Swap), n - 1),
            Algorithm::Heap => (permutations(Order::Heap), n - 1),
        };
        let leaves = ruled.map_or(leaves, Leaves::Ruled);
        let (branches, sizes, first_ranks) = Default::default();
        Self { algorithm, sorted: multiset.sorted(), height, leaves, branches, sizes, first_ranks }
    }

    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }

    pub fn ruled(&self) -> Option<&Ruled> {
        match &self.leaves {
            Leaves::Ruled(ruled) => Some(ruled),
            Leaves::Permutations(_) | Leaves::Selections(_) => None,
        }
    }

    /// Whether nothing obeys the rules.
    pub fn is_barren(&self) -> bool {
        *self.count() == BigUint::ZERO
    }

    /// The items, smallest first.
    pub fn sorted(&self) -> &[u8] {
        &self.sorted
    }

    /// The depth of the leaves. The root has depth 0.
    pub fn height(&self) -> usize {
        self.height
    }

    /// The number of items in an output.
    pub fn output_length(&self) -> usize {
        if self.algorithm.is_in_place() { self.sorted.len() } else { self.height }
    }

    /// The number of leaves.
    pub fn count(&self) -> &BigUint {
        match &self.leaves {
            Leaves::Permutations(listing) => listing.count(),
            Leaves::Selections(selections) => selections.count(),
            Leaves::Ruled(ruled) => ruled.listing.count(),
        }
    }

    /// The index of the place that a call at `depth` fills.
    pub fn place(&self, depth: usize) -> usize {
        match self.algorithm {
            Algorithm::Arrange | Algorithm::Combine | Algorithm::Swap => depth,
            Algorithm::Heap => self.height - depth,
        }
    }

    /// The chosen items, or the whole array, as the call at `path` starts.
    pub fn row(&self, path: &[u8]) -> Vec<u8> {
        let mut row = self.sorted.clone();
        match self.algorithm {
            Algorithm::Arrange | Algorithm::Combine => {
                return path.iter().map(|&i| row[usize::from(i)]).collect();
            }
            Algorithm::Swap => path.iter().enumerate().for_each(|(k, &i)| row.swap(k, i.into())),
            Algorithm::Heap => skip_heap_branches(&mut row, path),
        }
        row
    }

    /// The branches of the call at `path`, in the order of its loop.
    pub fn branches(&self, path: &[u8]) -> Vec<Branch> {
        self.branches.get(path, || {
            let mut branches = self.tested_branches(path);
            for branch in branches.iter_mut().filter(|it| it.kind == BranchKind::Call) {
                let call = [path, &[branch.i]].concat();
                if self.ruled().is_some()
                    && self.size(&call) == BigUint::ZERO
                    && Census::is_long(self, call)
                {
                    branch.kind = BranchKind::DeadEnd;
                }
            }
            branches
        })
    }

    /// The branches as the program sees them: it does not know a dead end from any other call.
    pub(super) fn tested_branches(&self, path: &[u8]) -> Vec<Branch> {
        let mut branches = self.run_loop(path);
        let Some(ruled) = self.ruled().filter(|_| !branches.is_empty()) else { return branches };
        // The path, and after it the unused items. Each of those is tried at their front.
        let mut row = self.row(path);
        row.extend(self.unused(path).map(|i| self.sorted[i]));
        let (depth, mut cut) = (path.len(), None);
        branches.retain_mut(|branch| {
            if branch.kind == BranchKind::Call {
                let offset = row[depth..].iter().position(|&symbol| symbol == branch.symbol);
                row.swap(depth, depth + offset.expect("the item is unused"));
                cut = ruled.cut(&row[..=depth], &row[depth + 1..]);
                branch.kind = cut.map_or(BranchKind::Call, BranchKind::Cut);
            }
            cut.is_none() || !matches!(branch.kind, BranchKind::Skipped { .. })
        });
        branches
    }

    fn run_loop(&self, path: &[u8]) -> Vec<Branch> {
        let (n, depth) = (self.sorted.len(), path.len());
        let call = |i: usize, symbol| Branch { i: i as u8, symbol, kind: BranchKind::Call };
        match self.algorithm {
            _ if depth == self.height => Vec::new(),
            Algorithm::Arrange => self.first_copies(self.unused(path)),
            Algorithm::Combine => {
                let start = path.last().map_or(0, |&i| usize::from(i) + 1);
                let too_late = n + 1 - (self.height - depth);
                let mut branches = self.first_copies(start..too_late);
                let pruned =
                    |&symbol| Branch { kind: BranchKind::Pruned, ..call(too_late, symbol) };
                branches.extend(self.sorted.get(too_late).map(pruned));
                branches
            }
            Algorithm::Swap => {
                let row = self.row(path);
                (depth..n).map(|i| call(i, row[i])).collect()
            }
            Algorithm::Heap => {
                let (start, k) = (self.row(path), self.place(depth));
                let branch = |i: usize| {
                    let mut row = start[..=k].to_vec();
                    skip_heap_branches(&mut row, &[i as u8]);
                    call(i, row[k])
                };
                (0..=k).map(branch).collect()
            }
        }
    }

    /// The indices of the sorted items that `path` has not chosen.
    fn unused(&self, path: &[u8]) -> impl Iterator<Item = usize> {
        let mut used = vec![false; self.sorted.len()];
        path.iter().for_each(|&i| used[usize::from(i)] = true);
        (0..used.len()).filter(move |&i| !used[i])
    }

    /// A call for the first copy of each item among `indices`, and one skip for its other copies.
    fn first_copies(&self, indices: impl Iterator<Item = usize>) -> Vec<Branch> {
        let indices: Vec<_> = indices.collect();
        let mut branches = Vec::new();
        for run in indices.chunk_by(|&a, &b| self.sorted[a] == self.sorted[b]) {
            let branch = |i: usize, kind| Branch { i: i as u8, symbol: self.sorted[i], kind };
            let skipped = BranchKind::Skipped { copies: run.len() - 1 };
            branches.push(branch(run[0], BranchKind::Call));
            branches.extend(run.get(1).map(|&i| branch(i, skipped)));
        }
        branches
    }

    /// The path of the first leaf under the call at `path`, if there are no rules.
    pub fn first_leaf(&self, path: &[u8]) -> Vec<u8> {
        let (mut leaf, missing) = (path.to_vec(), self.height - path.len());
        match self.algorithm {
            Algorithm::Arrange => leaf.extend(self.unused(path).take(missing).map(|i| i as u8)),
            Algorithm::Combine => leaf.extend((path.last().map_or(0, |i| i + 1)..).take(missing)),
            Algorithm::Swap => leaf.extend(path.len() as u8..self.height as u8),
            Algorithm::Heap => leaf.resize(self.height, 0),
        }
        leaf
    }

    /// The path of the leaf with `rank`, which must lie in the listing.
    pub fn leaf(&self, rank: &BigUint) -> Vec<u8> {
        if self.algorithm.is_in_place() {
            let radices: Vec<u8> = (2..=self.sorted.len() as u8).collect();
            let turns = to_digits(rank, &radices).into_iter().rev();
            return turns.zip(self.first_leaf(&[])).map(|(turn, first)| first + turn).collect();
        }
        // The copies of an item are chosen from left to right.
        let mut chosen = [0; 256];
        let index = |symbol: u8| {
            let copies = &mut chosen[usize::from(symbol)];
            *copies += 1;
            self.sorted.partition_point(|&other| other < symbol) as u8 + (*copies - 1)
        };
        self.outputs(rank, 1).concat().into_iter().map(index).collect()
    }

    /// Up to `most` outputs, from that of `rank` on.
    pub fn outputs(&self, rank: &BigUint, most: usize) -> Vec<Vec<u8>> {
        let rows = match &self.leaves {
            Leaves::Permutations(all) => all.rows(rank).ok().map(|rows| rows.take(most).collect()),
            Leaves::Selections(all) => all.rows(rank).ok().map(|rows| rows.take(most).collect()),
            Leaves::Ruled(all) => all.listing.rows(rank).ok().map(|rows| rows.take(most).collect()),
        };
        rows.unwrap_or_default()
    }

    /// The rank of `row`, if it is output.
    pub fn rank(&self, row: &[u8]) -> Option<BigUint> {
        match &self.leaves {
            Leaves::Permutations(listing) => listing.rank(row).ok(),
            Leaves::Selections(selections) => selections.rank(row).ok(),
            Leaves::Ruled(ruled) => ruled.listing.rank(row).ok(),
        }
    }

    /// The number of leaves to the left of the call at `path`.
    pub fn first_rank(&self, path: &[u8]) -> BigUint {
        let on_level = |depth: usize| {
            let branches = self.branches(&path[..depth]).into_iter();
            let calls =
                branches.filter(move |it| it.i < path[depth] && it.kind == BranchKind::Call);
            calls.map(move |call| self.size(&[&path[..depth], &[call.i]].concat()))
        };
        self.first_ranks.get(path, || match self.leaves {
            Leaves::Ruled(_) => (0..path.len()).flat_map(on_level).sum(),
            _ => self.rank(&self.row(&self.first_leaf(path))).expect("a leaf is output"),
        })
    }

    /// The number of leaves to the left of any node, and whether that node is a call.
    pub fn leaves_before(&self, node: &[u8]) -> (BigUint, bool) {
        let Some((&i, caller)) = node.split_last() else { return (BigUint::ZERO, true) };
        let branches = self.branches(caller);
        let index = branches.partition_point(|branch| branch.i < i);
        let before = self.first_rank(caller) + self.size_of_branches(caller, 0..index);
        (before, branches[index].kind == BranchKind::Call)
    }

    /// The number of leaves under some neighbouring branches of the call at `path`.
    pub fn size_of_branches(&self, path: &[u8], among: Range<usize>) -> BigUint {
        let branches = self.branches(path);
        let is_call = |branch: &&Branch| branch.kind == BranchKind::Call;
        let mut calls =
            branches[among.clone()].iter().filter(is_call).map(|it| [path, &[it.i]].concat());
        match (calls.next(), calls.next_back()) {
            _ if among.len() == branches.len() => self.size(path),
            (Some(first), Some(last)) => {
                self.first_rank(&last) - self.first_rank(&first) + self.size(&last)
            }
            (Some(only), None) => self.size(&only),
            (None, _) => BigUint::ZERO,
        }
    }

    /// The number of leaves under the call at `path`.
    pub fn size(&self, path: &[u8]) -> BigUint {
        self.sizes.get(path, || match &self.leaves {
            Leaves::Selections(all) => all.completions(&self.row(path)),
            Leaves::Ruled(ruled) => ruled.completions(&self.row(path)),
            Leaves::Permutations(_) if self.algorithm.is_in_place() => {
                arrangements(&self.sorted[path.len()..])
            }
            Leaves::Permutations(_) => {
                arrangements(&self.unused(path).map(|i| self.sorted[i]).collect::<Vec<_>>())
            }
        })
    }
}

/// Rearranges `row` as Heap's algorithm does on its way to the call at `path`.
fn skip_heap_branches(row: &mut [u8], path: &[u8]) {
    let mut digits = vec![0; row.len() - 1 - path.len()];
    digits.extend(path.iter().rev());
    Heap.arrange(row, &digits);
}
