//! The state of the search after one step.

use super::{Action, Algorithm, Tree, trace::Trace};
use crate::{engine::order::heap::partner, model::code::Numbering};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Moment {
    pub action: Action,
    /// The path of the running call.
    pub path: Vec<u8>,
    /// The chosen items, or the whole array.
    pub row: Vec<u8>,
}

/// One call on the stack, with its variables as the reader's code has them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StackFrame {
    pub function: &'static str,
    /// The name and value of its parameter.
    pub argument: Option<(&'static str, usize)>,
    /// Its loop variable, once the loop has started.
    pub i: Option<usize>,
}

impl StackFrame {
    /// The call as it is written, such as `permute(2)`.
    pub fn call(&self) -> String {
        let argument = self.argument.map(|(_, value)| value.to_string());
        format!("{}({})", self.function, argument.unwrap_or_default())
    }
}

impl Moment {
    pub(super) fn new(tree: &Tree, trace: &Trace, step: usize) -> Self {
        let action = trace.events[step].action;
        let moment = Self { action, path: trace.path(step), row: Vec::new() };
        let row = match tree.algorithm() {
            // Nothing is swapped back, so the array stays as it was output until the next choice.
            Algorithm::Heap if !matches!(action, Action::Choose(_) | Action::Call) => {
                tree.row(&trace.leaf)
            }
            _ => tree.row(&moment.choices()),
        };
        Self { row, ..moment }
    }

    /// The path of the node that the step is about: a branch of the running call, or that call.
    pub fn subject(&self) -> Vec<u8> {
        self.path.iter().copied().chain(self.action.branch()).collect()
    }

    /// The choices that are in force.
    pub fn choices(&self) -> Vec<u8> {
        if matches!(self.action, Action::Choose(_)) { self.subject() } else { self.path.clone() }
    }

    /// The indices that the step swaps. They are equal when an item is swapped with itself.
    pub fn swapped(&self, tree: &Tree) -> Option<(usize, usize)> {
        let k = tree.place(self.path.len());
        match (tree.algorithm(), self.action) {
            (Algorithm::Swap, Action::Choose(i) | Action::Back(i)) => Some((k, i.into())),
            (Algorithm::Heap, Action::Choose(i)) => Some((partner(k, i - 1), k)),
            _ => None,
        }
    }

    /// The running call's variables that are indices into the items or the array.
    pub fn pointers(&self, tree: &Tree) -> Vec<(&'static str, usize)> {
        let k = (self.action != Action::Finish).then(|| ("k", tree.place(self.path.len())));
        let i = self.action.branch().map(|i| ("i", i.into()));
        let pointers = match tree.algorithm() {
            Algorithm::Arrange | Algorithm::Combine => [None, i],
            Algorithm::Swap => [k, i],
            Algorithm::Heap => [k, self.swapped(tree).map(|(j, _)| ("j", j))],
        };
        pointers.into_iter().flatten().collect()
    }

    /// Whether no call on the stack has yet decided what stands in the place with this index.
    pub fn is_undecided(&self, tree: &Tree, place: usize) -> bool {
        let depth = if tree.algorithm() == Algorithm::Heap { tree.height() - place } else { place };
        self.action != Action::Output && depth >= self.choices().len()
    }

    /// The call at `depth`, if it is on the stack.
    pub fn frame(&self, tree: &Tree, numbering: Numbering, depth: usize) -> Option<StackFrame> {
        if depth > self.path.len() || self.action == Action::Finish {
            return None;
        }
        let i = match (tree.algorithm(), self.action) {
            _ if depth < self.path.len() => Some(self.path[depth]),
            // Heap's swap ends the turn of the loop before the branch that it prepares.
            (Algorithm::Heap, Action::Choose(i)) => Some(i - 1),
            (_, action) => action.branch(),
        };
        let start = self.path[..depth].last().map_or(0, |&i| usize::from(i) + 1);
        let (function, argument) = match tree.algorithm() {
            Algorithm::Arrange => ("extend", None),
            Algorithm::Combine => ("extend", Some(("start", start))),
            Algorithm::Swap => ("permute", Some(("k", tree.place(depth)))),
            Algorithm::Heap => ("generate", Some(("k", tree.place(depth)))),
        };
        Some(StackFrame {
            function,
            argument: argument.map(|(name, index)| (name, numbering.place(index))),
            i: i.map(|i| numbering.place(i.into())),
        })
    }
}
