//! How many calls and swaps the search makes, worked out without running it.

use num_bigint::BigUint;

use super::{Action, Algorithm, Tree, trace::Trace};
use crate::{
    Multiset,
    selection::{Pick, Selections},
};

/// In a tree whose branches differ in size, every level needs a rank of its own. With more items
/// than this, that would slow a step down.
const MAX_UNEVEN_ITEMS: usize = 32;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Work {
    pub calls: BigUint,
    /// A swap of an item with itself counts, because the code makes it.
    pub swaps: BigUint,
    pub outputs: BigUint,
}

impl Work {
    /// The work from the start up to `step` of `trace`, which is the trace of `rank`.
    pub(super) fn so_far(tree: &Tree, trace: &Trace, rank: &BigUint, step: usize) -> Option<Self> {
        let calls_to_leaf = calls_up_to(tree, &trace.leaf)?;
        let has_output = step >= trace.output_step;
        let events = &trace.events[if has_output { trace.output_step } else { 0 }..=step];
        let count = |is_wanted: fn(Action) -> bool| {
            events.iter().filter(|event| is_wanted(event.action)).count()
        };
        let choices = count(|action| matches!(action, Action::Choose(_)));
        let returns = count(|action| matches!(action, Action::Back(_)));
        let swaps = match tree.algorithm() {
            Algorithm::Arrange | Algorithm::Combine => BigUint::ZERO,
            Algorithm::Swap if !has_output => choices.into(),
            // A swap leads into each call but the first, and another out of each that has returned.
            Algorithm::Swap => (&calls_to_leaf - 1u32) * 2u32 - tree.height() + choices + returns,
            Algorithm::Heap => rank + choices,
        };
        let earlier_calls = if has_output { calls_to_leaf } else { BigUint::ZERO };
        let calls = earlier_calls + count(|action| action == Action::Call);
        Some(Self { calls, swaps, outputs: rank + u32::from(has_output) })
    }
}

/// The calls up to and including `leaf`: on each level, the one above it and those to its left.
fn calls_up_to(tree: &Tree, leaf: &[u8]) -> Option<BigUint> {
    let sorted = tree.sorted();
    let is_set = sorted.windows(2).all(|pair| pair[0] != pair[1]);
    let to_the_left = match tree.algorithm() {
        Algorithm::Swap | Algorithm::Heap => even_levels(tree, leaf),
        Algorithm::Arrange if is_set => even_levels(tree, leaf),
        _ if sorted.len() > MAX_UNEVEN_ITEMS => return None,
        Algorithm::Arrange => uneven_levels(tree, leaf, Pick::Arrangements),
        Algorithm::Combine => uneven_levels(tree, leaf, Pick::Combinations),
    };
    Some(to_the_left + leaf.len() + 1u32)
}

/// The calls to the left of `leaf` when every call at depth d has n − d branches.
fn even_levels(tree: &Tree, leaf: &[u8]) -> BigUint {
    let (mut on_level, mut sum) = (BigUint::ZERO, BigUint::ZERO);
    for (depth, &i) in leaf.iter().enumerate() {
        let passed_over = match tree.algorithm() {
            Algorithm::Arrange | Algorithm::Combine => {
                leaf[..depth].iter().filter(|&&used| used < i).count()
            }
            Algorithm::Swap => depth,
            Algorithm::Heap => 0,
        };
        on_level = on_level * (tree.sorted().len() - depth) + (usize::from(i) - passed_over);
        sum += &on_level;
    }
    sum
}

/// The calls to the left of `leaf` in any tree of choices. Those at depth d are the selections of
/// d items, and pruning keeps a combination off the items that its later places need.
fn uneven_levels(tree: &Tree, leaf: &[u8], pick: Pick) -> BigUint {
    let (sorted, row) = (tree.sorted(), tree.row(leaf));
    let on_level = |depth: usize| {
        let reserved = if pick == Pick::Combinations { leaf.len() - depth } else { 0 };
        let runs = sorted[..sorted.len() - reserved].chunk_by(|a, b| a == b);
        let multiset = Multiset::new(&runs.map(<[u8]>::len).collect::<Vec<_>>()).ok()?;
        Selections::new(pick, multiset, depth).ok()?.rank(&row[..depth]).ok()
    };
    (1..=leaf.len()).map(|depth| on_level(depth).expect("a path is a selection")).sum()
}
