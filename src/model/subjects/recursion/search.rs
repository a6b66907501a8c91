//! A depth-first search of a call tree, which can be entered at any step.

use std::sync::{Arc, Mutex, OnceLock};

use num_bigint::BigUint;

use super::{Action, Moment, Tree, Work, call_tree::indices, census::Census, trace::Trace};
use crate::{
    Items,
    model::{
        code::Numbering,
        walkthrough::{Position, Walkthrough},
    },
};

/// How many traces are kept. A frame needs those of two ranks at most.
const CACHED_TRACES: usize = 3;

pub struct Search {
    pub items: Items,
    pub tree: Tree,
    pub numbering: Numbering,
    /// The number of steps before the first output.
    pub(super) lead_in: OnceLock<usize>,
    traces: Mutex<Vec<(BigUint, Arc<Trace>)>>,
    total_work: OnceLock<Option<Work>>,
    census: OnceLock<Option<Census>>,
}

impl Search {
    pub(super) fn new(items: Items, tree: Tree, numbering: Numbering) -> Self {
        let (lead_in, traces, total_work, census) = Default::default();
        Self { items, tree, numbering, lead_in, traces, total_work, census }
    }

    pub(super) fn trace(&self, rank: &BigUint) -> Arc<Trace> {
        let mut traces = self.traces.lock().expect("tracing does not panic");
        if let Some((_, trace)) = traces.iter().find(|cached| cached.0 == *rank) {
            return trace.clone();
        }
        // During play the trace before has already found the leaf, which spares unranking.
        let previous = traces.iter().find(|cached| &cached.0 + 1u32 == *rank);
        let known = previous.and_then(|(_, trace)| trace.next_leaf.clone());
        let trace = Arc::new(match *rank == BigUint::ZERO {
            true => Trace::first(&self.tree),
            false => Trace::later(&self.tree, known.unwrap_or_else(|| self.tree.leaf(rank))),
        });
        traces.truncate(CACHED_TRACES - 1);
        traces.insert(0, (rank.clone(), trace.clone()));
        trace
    }

    pub fn moment(&self, position: &Position) -> Moment {
        Moment::new(&self.tree, &self.trace(&position.rank), position.step)
    }

    /// The work from the start up to `position`. It is not counted for a large uneven tree.
    pub fn work(&self, position: &Position) -> Option<Work> {
        let (Position { rank, step }, trace) = (position, self.trace(&position.rank));
        if self.tree.ruled().is_none() {
            return Work::so_far(&self.tree, &trace, rank, *step);
        }
        let census = self.census.get_or_init(|| Census::of(&self.tree)).as_ref()?;
        let calls = census.calls_up_to(&trace, rank.try_into().ok()?, *step).into();
        Some(Work {
            calls,
            swaps: BigUint::ZERO,
            outputs: rank + u32::from(*step >= trace.output_step),
        })
    }

    /// The work of the whole search.
    pub fn total_work(&self) -> Option<&Work> {
        let at_the_end = || {
            self.work(&self.at_rest(BigUint::ZERO))?;
            let rank = self.count() - 1u32;
            self.work(&Position { step: self.trace(&rank).events.len() - 1, rank })
        };
        self.total_work.get_or_init(at_the_end).as_ref()
    }

    /// With rules, the work of generating every row and testing each only when it is whole.
    pub fn filtering_work(&self) -> Option<Work> {
        let Self { items, tree, numbering, .. } = self;
        tree.ruled()?;
        let whole = Tree::new(tree.algorithm(), items.multiset(), tree.height(), None);
        Self::new(items.clone(), whole, *numbering).total_work().cloned()
    }

    /// The rank of the last output that has been made at `position`.
    pub fn latest_output(&self, Position { rank, step }: &Position) -> Option<BigUint> {
        (*step >= self.trace(rank).output_step).then(|| rank.clone())
    }

    /// The last `most` outputs up to that of `rank`, each with its rank.
    pub fn recent_outputs(&self, rank: &BigUint, most: usize) -> Vec<(BigUint, Vec<u8>)> {
        let count = usize::try_from(rank + 1u32).map_or(most, |count| count.min(most));
        let first = rank + 1u32 - count;
        let rows = self.tree.outputs(&first, count).into_iter();
        rows.enumerate().map(|(offset, row)| (&first + offset, row)).collect()
    }

    /// Where a click on the node at `path` goes: to a leaf's output, to the start of any other
    /// call, or to the step that leaves a branch out.
    pub fn position_of(&self, path: &[usize]) -> Position {
        let node = indices(path);
        let (before, is_call) = self.tree.leaves_before(&node);
        if is_call && node.len() == self.tree.height() && !self.tree.is_barren() {
            return self.at_rest(before);
        }
        let rank = before.max(1u32.into()) - 1u32;
        let step = self.trace(&rank).find(|action, running| match is_call {
            true => action == Action::Call && running == node,
            false => node
                .split_last()
                .is_some_and(|(&i, caller)| action.branch() == Some(i) && running == caller),
        });
        Position { step: step.expect("the trace passes through the node"), rank }
    }
}
