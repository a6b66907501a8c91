//! The calls of a search under rules. No formula gives them, so they are counted by making them.

use std::collections::BTreeMap;

use super::{Action, BranchKind, Tree, trace::Trace};

/// A branch with no output is stepped through if it has at most this many nodes under it.
const MAX_DEAD_END_NODES: usize = 200;
/// The most nodes in a tree whose calls are counted.
const MAX_NODES: usize = 400_000;

#[derive(Default)]
pub(super) struct Census {
    nodes: usize,
    calls: usize,
    /// The calls up to each output.
    at_outputs: Vec<usize>,
    /// The calls up to the end of each long dead end, by its path.
    after_dead_ends: BTreeMap<Vec<u8>, usize>,
}

impl Census {
    /// Gives `None` for a tree that is too large.
    pub fn of(tree: &Tree) -> Option<Self> {
        let mut census = Self::default();
        let may_fit = *tree.count() <= MAX_NODES.into();
        (may_fit && census.visit(tree, &mut Vec::new(), MAX_NODES)).then_some(census)
    }

    /// Whether the branch at `path`, which has no output, is too long to step through.
    pub fn is_long(tree: &Tree, mut path: Vec<u8>) -> bool {
        !Self::default().visit(tree, &mut path, MAX_DEAD_END_NODES)
    }

    /// Makes the call at `path`, and says whether it ended before there were over `most` nodes.
    fn visit(&mut self, tree: &Tree, path: &mut Vec<u8>, most: usize) -> bool {
        let (branches, earlier) = (tree.tested_branches(path), (self.nodes, self.at_outputs.len()));
        self.calls += 1;
        self.nodes += branches.len();
        if path.len() == tree.height() {
            self.at_outputs.push(self.calls);
        }
        for branch in branches.iter().filter(|branch| branch.kind == BranchKind::Call) {
            path.push(branch.i);
            if self.nodes > most || !self.visit(tree, path, most) {
                return false;
            }
            path.pop();
        }
        if self.nodes - earlier.0 > MAX_DEAD_END_NODES && self.at_outputs.len() == earlier.1 {
            self.after_dead_ends.insert(path.clone(), self.calls);
        }
        self.nodes <= most
    }

    /// The calls from the start up to `step` of `trace`, which is the trace of `rank`.
    pub fn calls_up_to(&self, trace: &Trace, rank: usize, step: usize) -> usize {
        let mut since = 0;
        for (step, event) in trace.events[..=step].iter().enumerate().rev() {
            match event.action {
                Action::Call => since += 1,
                Action::Output => return self.at_outputs[rank] + since,
                Action::DeadEnd(i) => {
                    return self.after_dead_ends[&[trace.path(step), vec![i]].concat()] + since;
                }
                _ => {}
            }
        }
        since
    }
}
