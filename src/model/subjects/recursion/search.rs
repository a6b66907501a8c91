//! A depth-first search of a call tree, which can be entered at any step.

use std::sync::{Arc, Mutex, OnceLock};

use num_bigint::BigUint;

use super::{Action, BranchKind, Moment, Tree, Work, call_tree::indices, trace::Trace};
use crate::{
    Items,
    model::{code::Numbering, walkthrough::Position},
};

/// How many traces are kept. A frame needs those of two ranks at most.
const CACHED_TRACES: usize = 3;

pub struct Search {
    pub items: Items,
    pub tree: Tree,
    pub numbering: Numbering,
    traces: Mutex<Vec<(BigUint, Arc<Trace>)>>,
    total_work: OnceLock<Option<Work>>,
}

impl Search {
    pub(super) fn new(items: Items, tree: Tree, numbering: Numbering) -> Self {
        let (traces, total_work) = Default::default();
        Self { items, tree, numbering, traces, total_work }
    }

    pub(super) fn trace(&self, rank: &BigUint) -> Arc<Trace> {
        let mut traces = self.traces.lock().expect("tracing does not panic");
        if let Some((_, trace)) = traces.iter().find(|cached| cached.0 == *rank) {
            return trace.clone();
        }
        // During play the trace before has already found the leaf, which spares unranking.
        let previous = traces.iter().find(|cached| &cached.0 + 1u32 == *rank);
        let known = previous.and_then(|(_, trace)| Some(trace.next.as_ref()?.leaf.clone()));
        let trace = Arc::new(Trace::new(&self.tree, known.unwrap_or_else(|| self.tree.leaf(rank))));
        traces.truncate(CACHED_TRACES - 1);
        traces.insert(0, (rank.clone(), trace.clone()));
        trace
    }

    pub fn moment(&self, position: &Position) -> Moment {
        Moment::new(&self.tree, &self.trace(&position.rank), position.step)
    }

    /// The work from the start up to `position`. It is not counted for a very large uneven tree.
    pub fn work(&self, position: &Position) -> Option<Work> {
        Work::so_far(&self.tree, &self.trace(&position.rank), &position.rank, position.step)
    }

    /// The work of the whole search.
    pub fn total_work(&self) -> Option<&Work> {
        let at_the_end = || {
            self.work(&Position::default())?;
            let rank = self.tree.count() - 1u32;
            self.work(&Position { step: self.trace(&rank).events.len() - 1, rank })
        };
        self.total_work.get_or_init(at_the_end).as_ref()
    }

    /// The last `most` outputs up to that of `rank`, each with its rank.
    pub fn recent_outputs(&self, rank: &BigUint, most: usize) -> Vec<(BigUint, Vec<u8>)> {
        let count = usize::try_from(rank + 1u32).map_or(most, |count| count.min(most));
        let first = rank + 1u32 - count;
        let rows = self.tree.outputs(&first, count).into_iter();
        rows.enumerate().map(|(offset, row)| (&first + offset, row)).collect()
    }

    /// Where a click on the node at `path` goes: to a leaf's output, to the start of any other
    /// call, or to the step that leaves a branch out. The calls above the first leaf start before
    /// the walkthrough does, so for them it is the first return to that call.
    pub fn position_of(&self, path: &[usize]) -> Position {
        let (tree, depth, path) = (&self.tree, path.len(), &indices(path));
        if let Some(position) = self.position_of_omission(path) {
            return position;
        }
        let first = tree.first_rank(path);
        if depth == tree.height() {
            first.into()
        } else if first == BigUint::ZERO {
            let first_branch = &tree.first_leaf(path)[..=depth];
            self.find_step(tree.size(first_branch) - 1u32, depth, |_| true)
        } else {
            self.find_step(first - 1u32, depth, |action| action == Action::Call)
        }
    }

    /// The step that skips or prunes the branch at `path`, unless that branch is a call.
    fn position_of_omission(&self, path: &[u8]) -> Option<Position> {
        let (&i, parent) = path.split_last()?;
        let branches = self.tree.branches(parent);
        let call = branches.iter().rfind(|other| other.i <= i && other.kind == BranchKind::Call)?;
        let sibling = [parent, &[call.i]].concat();
        (call.i != i).then(|| {
            let rank = self.tree.first_rank(&sibling) + self.tree.size(&sibling) - 1u32;
            self.find_step(rank, parent.len(), |action| action.branch() == Some(i))
        })
    }

    fn find_step(
        &self,
        rank: BigUint,
        depth: usize,
        is_wanted: impl Fn(Action) -> bool,
    ) -> Position {
        let events = &self.trace(&rank).events;
        let step = events.iter().position(|event| event.depth == depth && is_wanted(event.action));
        Position { step: step.expect("the trace passes through the node"), rank }
    }
}
