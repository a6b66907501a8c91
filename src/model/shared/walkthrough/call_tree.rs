//! A tree of calls, and the moments of a depth-first search of it, as plain data.
//!
//! A *path* names a node: it holds the key of each branch from the root down.

use std::ops::Range;

use num_bigint::BigUint;

use crate::Items;

/// What a node shows.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Label {
    /// A dot, for a first call that has nothing to show.
    #[default]
    Dot,
    /// The tile of the item with this symbol.
    Item(u8),
    Text(String),
}

/// A call that another one makes, or leaves out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Branch {
    /// Its name in a path. Keys rise from left to right, and may leave gaps.
    pub key: usize,
    pub label: Label,
    /// Why the call is not made, in one or two lines of a word or two.
    pub cut: Option<String>,
}

/// A tree that is asked for one node at a time, so that it may be far too large to store.
pub trait CallTree {
    /// The items of its labels and outputs.
    fn items(&self) -> &Items;

    /// The greatest depth that a node can have. The root has depth 0.
    fn height(&self) -> usize;

    fn root(&self) -> Label {
        Label::Dot
    }

    /// The branches of the call at `path`, from left to right.
    fn branches(&self, path: &[usize]) -> Vec<Branch>;

    /// Whether the call at `path` has no branches.
    fn is_leaf(&self, path: &[usize]) -> bool {
        path.len() == self.height()
    }

    /// The row that the call at `path` outputs. It is asked only of leaves.
    fn output_of(&self, _path: &[usize]) -> Option<Vec<u8>> {
        None
    }

    /// The number of outputs under some neighbouring branches of the call at `path`, if that is
    /// known. `among` holds indices into [`Self::branches`].
    fn outputs_under(&self, _path: &[usize], _among: Range<usize>) -> Option<BigUint> {
        None
    }

    /// The number of outputs before the call at `path` starts. A tree that knows this, and
    /// [`Self::outputs_under`], has the rank worked out beside it when it is folded.
    fn outputs_before(&self, _path: &[usize]) -> Option<BigUint> {
        None
    }
}

/// What the running call has just done. A number is the key of the branch that it was done to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// It has started.
    Call,
    Output,
    /// It has chosen a branch, and is about to call it.
    Choose(usize),
    /// It has left a branch out.
    Cut(usize),
    /// A call that it made has returned.
    Return(usize),
    /// The first call has returned.
    Finish,
}

/// How far the search has come with a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// It has not been reached.
    Ahead,
    /// It is on the call stack, or has been chosen and is about to be.
    Open,
    Done,
}

/// One moment of the search. The status of every node follows from it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Visit {
    /// The path of the running call.
    pub path: Vec<usize>,
    pub event: Event,
}

impl Visit {
    /// The path of the node that the event is about: a branch of the running call, or that call.
    pub fn subject(&self) -> Vec<usize> {
        match self.event {
            Event::Choose(key) | Event::Cut(key) | Event::Return(key) => {
                [&self.path[..], &[key]].concat()
            }
            Event::Call | Event::Output | Event::Finish => self.path.clone(),
        }
    }

    pub fn status(&self, node: &[usize]) -> Status {
        let subject = self.subject();
        match self.event {
            Event::Finish => Status::Done,
            Event::Cut(_) | Event::Return(_) if node.starts_with(&subject) => Status::Done,
            _ if subject.starts_with(node) => Status::Open,
            _ if node < &subject[..] => Status::Done,
            _ => Status::Ahead,
        }
    }

    /// Whether the leaf at `leaf` has made its output.
    pub fn has_output(&self, leaf: &[usize]) -> bool {
        self.status(leaf) == Status::Done || self.event == Event::Output && self.path == leaf
    }
}
