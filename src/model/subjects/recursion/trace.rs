//! The way from one leaf to the next, and the way down to the first leaf.

use super::{Algorithm, BranchKind, Cut, Tree};
use crate::model::{code::LineName, walkthrough::Step};

/// What happens in one step. A number is the index i of the branch that it happens to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Output,
    /// A call returns, and its caller undoes the choice. Heap's algorithm undoes nothing.
    Back(u8),
    Skip {
        i: u8,
        copies: usize,
    },
    Prune(u8),
    Cut(u8, Cut),
    /// A whole call that outputs nothing is passed over.
    DeadEnd(u8),
    Choose(u8),
    /// A new call starts.
    Call,
    /// The first call returns.
    Finish,
}

impl Action {
    pub fn branch(self) -> Option<u8> {
        match self {
            Self::Back(i)
            | Self::Skip { i, .. }
            | Self::Prune(i)
            | Self::Cut(i, _)
            | Self::DeadEnd(i)
            | Self::Choose(i) => Some(i),
            Self::Output | Self::Call | Self::Finish => None,
        }
    }

    pub fn line(self) -> LineName {
        match self {
            Self::Output => Step::OUTPUT,
            Self::Back(_) => LineName("back"),
            Self::Skip { .. } => LineName("skip"),
            Self::Prune(_) => LineName("prune"),
            Self::Cut(..) => LineName("cut"),
            Self::Choose(_) => LineName("choose"),
            Self::Call | Self::DeadEnd(_) => LineName("call"),
            Self::Finish => LineName("loop"),
        }
    }
}

/// An action, and the call that is running once it is over.
#[derive(Clone, Copy, Debug)]
pub(super) struct Event {
    pub action: Action,
    pub depth: usize,
    /// The last index in that call's path. The root has none.
    last: Option<u8>,
}

/// The steps of one rank. They hold no rows and no sentences, so 200 items cost little.
#[derive(Default)]
pub(super) struct Trace {
    pub leaf: Vec<u8>,
    /// The step that outputs the leaf. Only the first rank has steps before it.
    pub output_step: usize,
    pub next_leaf: Option<Vec<u8>>,
    pub events: Vec<Event>,
}

/// The first choice after an output.
pub(super) struct Turn {
    /// The depth of the call that makes it, and the branch that it takes.
    pub depth: usize,
    pub i: u8,
    /// The first step after the last return.
    pub step: usize,
}

impl Trace {
    /// The trace of the first rank, which starts with the first call.
    pub fn first(tree: &Tree) -> Self {
        let mut trace = Self::default();
        trace.push(Action::Call, &[]);
        // With k = 0 the first call is a leaf, unless the empty row breaks a rule.
        let tried = (tree.height() == 0 && tree.is_barren()).then_some(u8::MAX);
        match trace.search(tree, Vec::new(), tried) {
            Some(leaf) => trace.go_on_from(tree, leaf),
            None => Self { output_step: trace.events.len(), ..trace },
        }
    }

    /// The trace of any later rank, which starts with the output of its `leaf`.
    pub fn later(tree: &Tree, leaf: Vec<u8>) -> Self {
        Self::default().go_on_from(tree, leaf)
    }

    fn go_on_from(mut self, tree: &Tree, leaf: Vec<u8>) -> Self {
        self.output_step = self.events.len();
        self.push(Action::Output, &leaf);
        self.next_leaf = self.search(tree, leaf.clone(), Some(u8::MAX));
        Self { leaf, ..self }
    }

    /// Runs on to the next leaf, from the call at `path`, whose loop has come past `tried`.
    fn search(&mut self, tree: &Tree, mut path: Vec<u8>, mut tried: Option<u8>) -> Option<Vec<u8>> {
        while path.len() < tree.height() || tried.is_some() {
            let Some((i, kind)) = next_branch(tree, &path, tried) else {
                tried = path.pop();
                self.push(tried.map_or(Action::Finish, Action::Back), &path);
                tried?;
                continue;
            };
            let action = match kind {
                BranchKind::Call => Action::Choose(i),
                BranchKind::Skipped { copies } => Action::Skip { i, copies },
                BranchKind::Pruned => Action::Prune(i),
                BranchKind::Cut(cut) => Action::Cut(i, cut),
                BranchKind::DeadEnd => Action::DeadEnd(i),
            };
            // A call of Heap's takes its first branch with whatever item stands in its place.
            if tried.is_some() || tree.algorithm() != Algorithm::Heap {
                self.push(action, &path);
            }
            tried = Some(i);
            if kind == BranchKind::Call {
                path.extend(tried.take());
                self.push(Action::Call, &path);
            }
        }
        Some(path)
    }

    fn push(&mut self, action: Action, path: &[u8]) {
        self.events.push(Event { action, depth: path.len(), last: path.last().copied() });
    }

    /// The path of the running call after `step`.
    pub fn path(&self, step: usize) -> Vec<u8> {
        let mut path = self.leaf.clone();
        self.events[..=step].iter().for_each(|event| event.follow(&mut path));
        path
    }

    /// The first step after which `is_wanted` accepts the action and the running call's path.
    pub fn find(&self, is_wanted: impl Fn(Action, &[u8]) -> bool) -> Option<usize> {
        let mut path = self.leaf.clone();
        self.events.iter().position(|event| {
            event.follow(&mut path);
            is_wanted(event.action, &path)
        })
    }

    pub fn turn(&self) -> Option<Turn> {
        let mut step = 0;
        for (index, event) in self.events.iter().enumerate().skip(self.output_step) {
            match event.action {
                Action::Back(_) => step = index + 1,
                Action::Choose(i) => return Some(Turn { depth: event.depth, i, step }),
                _ => {}
            }
        }
        None
    }
}

impl Event {
    /// Changes the `path` of the call that ran before the event to that of the one that runs now.
    fn follow(&self, path: &mut Vec<u8>) {
        path.truncate(self.depth.saturating_sub(1));
        path.extend(self.last);
    }
}

/// The branch that follows `tried` in the call at `path`. The in-place algorithms skip nothing,
/// which spares working out their items.
fn next_branch(tree: &Tree, path: &[u8], tried: Option<u8>) -> Option<(u8, BranchKind)> {
    let is_later = |i: u8| Some(i) > tried;
    let mut turns = match tree.algorithm() {
        _ if path.len() == tree.height() => return None,
        Algorithm::Swap => path.len() as u8..=tree.height() as u8,
        Algorithm::Heap => 0..=tree.place(path.len()) as u8,
        Algorithm::Arrange | Algorithm::Combine => {
            let branch = tree.branches(path).into_iter().find(|branch| is_later(branch.i))?;
            return Some((branch.i, branch.kind));
        }
    };
    turns.find(|&i| is_later(i)).map(|i| (i, BranchKind::Call))
}
