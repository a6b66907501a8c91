//! A search as the picture of a call tree sees it. The key of a branch is the loop variable i.

use std::ops::Range;

use num_bigint::BigUint;

use super::{Action, BranchKind, Moment, Search};
use crate::{
    Items,
    model::walkthrough::{Branch, CallTree, Event, Label, Visit},
};

/// A path of keys as the search stores it.
pub(super) fn indices(path: &[usize]) -> Vec<u8> {
    path.iter().map(|&key| key as u8).collect()
}

impl CallTree for Search {
    fn items(&self) -> &Items {
        &self.items
    }

    fn height(&self) -> usize {
        self.tree.height()
    }

    fn branches(&self, path: &[usize]) -> Vec<Branch> {
        let describe = |branch: super::Branch| {
            let cut = match branch.kind {
                BranchKind::Call => None,
                BranchKind::Skipped { copies: 1 } => Some("skip".into()),
                BranchKind::Skipped { copies } => Some(format!("skip {copies}")),
                BranchKind::Pruned => Some("prune".into()),
                BranchKind::Cut(cut) => self.tree.ruled().map(|ruled| ruled.reason(cut)),
                BranchKind::DeadEnd => Some("dead end".into()),
            };
            Branch { key: branch.i.into(), label: Label::Item(branch.symbol), cut }
        };
        self.tree.branches(&indices(path)).into_iter().map(describe).collect()
    }

    fn output_of(&self, path: &[usize]) -> Option<Vec<u8>> {
        (!self.tree.is_barren()).then(|| self.tree.row(&indices(path)))
    }

    fn outputs_under(&self, path: &[usize], among: Range<usize>) -> Option<BigUint> {
        Some(self.tree.size_of_branches(&indices(path), among))
    }

    fn outputs_before(&self, path: &[usize]) -> Option<BigUint> {
        Some(self.tree.first_rank(&indices(path)))
    }
}

impl Moment {
    pub fn visit(&self) -> Visit {
        let event = match self.action {
            Action::Call => Event::Call,
            Action::Output => Event::Output,
            Action::Choose(i) => Event::Choose(i.into()),
            Action::Skip { i, .. } | Action::Prune(i) | Action::Cut(i, _) | Action::DeadEnd(i) => {
                Event::Cut(i.into())
            }
            Action::Back(i) => Event::Return(i.into()),
            Action::Finish => Event::Finish,
        };
        Visit { path: self.path.iter().map(|&i| i.into()).collect(), event }
    }
}
