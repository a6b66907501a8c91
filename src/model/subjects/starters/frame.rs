//! How far the tree has grown, and the columns have filled, in one frame of the animation.

use std::ops::Range;

use num_bigint::BigUint;

use super::{Branch, TablePlace, Tree, line};
use crate::model::walkthrough::{Frame, Position, Step, TracedListing};

/// What the tree and the columns show of a step.
#[derive(Clone, Debug, PartialEq)]
pub struct StarterFrame {
    pub step: Step,
    /// The present starter, which is the next one as soon as the tree has grown.
    pub starter: BigUint,
    /// How many of its permutations have been made.
    pub made: usize,
    /// Whether the last of those is made by this step.
    pub is_making: bool,
    /// The depth of the branch that is highlighted.
    pub focus_depth: usize,
    /// The depth from which the path to the starter is new.
    fork_depth: usize,
    /// How much of the motion is over, from 0 to 1.
    pub progress: f64,
}

/// How a branch is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeState {
    /// It has not been made yet.
    Upcoming,
    /// It is being made from the sibling before it, by the step's motion.
    Moving,
    /// It is being copied from its parent.
    Descending,
    Made,
}

impl StarterFrame {
    pub fn new(traced: &TracedListing, frame: &Frame) -> Self {
        let (n, tree) = (traced.items.typed().len(), Tree(&traced.listing));
        let mut position = frame.position.clone();
        // Within a starter, a leap is the one step that it stands for.
        if frame.is_leap && TablePlace::of(n, &position.rank).offset() > 0 {
            position = Position { rank: position.rank - 1u32, step: 1 };
        }
        let (step, place) = (traced.step(&position), TablePlace::of(n, &position.rank));
        let (output, next) = (place.offset() + 1, &place.starter + 1u32);
        let (starter, made, focus_depth) = match step.line {
            line::CLIMB if next < tree.leaves(0) => (place.starter, output, tree.fork(&next)),
            line::CLIMB => (place.starter, output, tree.depth()),
            line::MOVE => (next.clone(), 0, tree.fork(&next)),
            line::DESCEND => (next, 0, tree.depth()),
            _ => (place.starter, output + position.step, tree.depth()),
        };
        let is_making = made > 0 && step.line != line::CLIMB && (position.step > 0 || made == 1);
        let fork_depth = tree.fork(&starter);
        Self { step, starter, made, is_making, focus_depth, fork_depth, progress: frame.progress }
    }

    /// Whether the step happens in the tree, and not in the columns.
    pub fn is_in_tree(&self) -> bool {
        [line::CLIMB, line::MOVE, line::DESCEND].contains(&self.step.line)
    }

    /// Whether the present starter is `branch`, or lies below it.
    pub fn is_on_path(&self, tree: Tree, branch: &Branch) -> bool {
        branch.first <= self.starter && self.starter < &branch.first + tree.leaves(branch.depth)
    }

    pub fn node_state(&self, branch: &Branch) -> NodeState {
        let (is_new, in_motion) = (branch.first == self.starter, self.progress < 1.0);
        let is_below_fork = is_new && branch.depth > self.fork_depth;
        match self.step.line {
            _ if branch.first > self.starter => NodeState::Upcoming,
            line::MOVE if is_below_fork => NodeState::Upcoming,
            line::MOVE if is_new && in_motion => NodeState::Moving,
            line::DESCEND if is_below_fork && in_motion => NodeState::Descending,
            _ => NodeState::Made,
        }
    }
}

/// At most `capacity` of the indices below `count`, with `focus` as near their middle as it can be.
pub fn visible_range(count: usize, capacity: usize, focus: usize) -> Range<usize> {
    let shown = capacity.clamp(1, count);
    let first = focus.saturating_sub(shown / 2).min(count - shown);
    first..first + shown
}
