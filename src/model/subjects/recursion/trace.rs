//! The way from one leaf to the next: up while the calls have nothing left to try, and then down.

use super::{Algorithm, Branch, BranchKind, Tree};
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
    Choose(u8),
    /// A new call starts.
    Call,
    /// The first call returns.
    Finish,
}

impl Action {
    pub fn branch(self) -> Option<u8> {
        match self {
            Self::Back(i) | Self::Skip { i, .. } | Self::Prune(i) | Self::Choose(i) => Some(i),
            Self::Output | Self::Call | Self::Finish => None,
        }
    }

    pub fn line(self) -> LineName {
        match self {
            Self::Output => Step::OUTPUT,
            Self::Back(_) => LineName("back"),
            Self::Skip { .. } => LineName("skip"),
            Self::Prune(_) => LineName("prune"),
            Self::Choose(_) => LineName("choose"),
            Self::Call => LineName("call"),
            Self::Finish => LineName("loop"),
        }
    }
}

/// An action, and the depth of the call that is running once it is over.
#[derive(Clone, Copy, Debug)]
pub(super) struct Event {
    pub action: Action,
    pub depth: usize,
}

/// The steps of one rank. They hold no rows and no sentences, so 200 items cost little.
pub(super) struct Trace {
    pub leaf: Vec<u8>,
    pub output: Vec<u8>,
    pub next: Option<NextLeaf>,
    pub events: Vec<Event>,
}

pub(super) struct NextLeaf {
    pub leaf: Vec<u8>,
    pub output: Vec<u8>,
    /// The depth of the call in which the ways to the two leaves part.
    pub fork: usize,
    /// The first step after the last return.
    pub turning_step: usize,
}

impl Trace {
    pub fn new(tree: &Tree, leaf: Vec<u8>) -> Self {
        let mut events = vec![Event { action: Action::Output, depth: leaf.len() }];
        let next = go_up(tree, &leaf, &mut events);
        match &next {
            Some(next) => go_down(tree, next, &mut events),
            None => events.push(Event { action: Action::Finish, depth: 0 }),
        }
        Self { output: tree.row(&leaf), leaf, next, events }
    }

    /// The next leaf, if `step` is on the way down to it.
    pub fn descent(&self, step: usize) -> Option<&NextLeaf> {
        let is_down = matches!(self.events[step].action, Action::Choose(_) | Action::Call);
        self.next.as_ref().filter(|_| is_down)
    }
}

/// Returns from calls until one of them has another branch to take.
fn go_up(tree: &Tree, leaf: &[u8], events: &mut Vec<Event>) -> Option<NextLeaf> {
    for (depth, &i) in leaf.iter().enumerate().rev() {
        events.push(Event { action: Action::Back(i), depth });
        let turning_step = events.len();
        for (i, kind) in branches_after(tree, &leaf[..depth], i) {
            let action = match kind {
                BranchKind::Skipped { copies } => Action::Skip { i, copies },
                BranchKind::Pruned => Action::Prune(i),
                BranchKind::Call => {
                    let leaf = tree.first_leaf(&[&leaf[..depth], &[i]].concat());
                    let output = tree.row(&leaf);
                    return Some(NextLeaf { leaf, output, fork: depth, turning_step });
                }
            };
            events.push(Event { action, depth });
        }
    }
    None
}

/// The branches that follow branch `i` of the call at `path`. The in-place algorithms skip nothing,
/// which spares working out their items.
fn branches_after(tree: &Tree, path: &[u8], i: u8) -> Vec<(u8, BranchKind)> {
    let last = match tree.algorithm() {
        Algorithm::Swap => tree.height(),
        Algorithm::Heap => tree.place(path.len()),
        Algorithm::Arrange | Algorithm::Combine => {
            let later = tree.branches(path).into_iter().filter(|branch| branch.i > i);
            return later.map(|Branch { i, kind, .. }| (i, kind)).collect();
        }
    };
    (i + 1..=last as u8).map(|i| (i, BranchKind::Call)).collect()
}

fn go_down(tree: &Tree, next: &NextLeaf, events: &mut Vec<Event>) {
    for (depth, &i) in next.leaf.iter().enumerate().skip(next.fork) {
        // A call of Heap's takes its first branch with whatever item stands in its place.
        if depth == next.fork || tree.algorithm() != Algorithm::Heap {
            events.push(Event { action: Action::Choose(i), depth });
        }
        events.push(Event { action: Action::Call, depth: depth + 1 });
    }
}
