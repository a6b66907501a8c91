//! The state of the search after one step, from which the next step follows.

use super::{Board, board::Attacks};
use crate::model::{
    code::LineName,
    walkthrough::{Event, Step, Visit},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// The board is empty, and nothing has been tried.
    Start,
    /// A queen comes to this column of the next row.
    Place(u8),
    /// The next row has no safe square from this column on.
    DeadEnd(u8),
    /// The lowest queen leaves this column.
    Back(u8),
    Output,
    Finish,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Moment {
    pub n: usize,
    pub action: Action,
    /// The column of each queen, from the top down. It is also a path in the search tree.
    pub columns: Vec<u8>,
    /// The queens that have been placed so far, and the solutions that have been output.
    pub placed: usize,
    pub found: usize,
}

impl Moment {
    pub fn start(n: usize) -> Self {
        Self { n, action: Action::Start, columns: Vec::new(), placed: 0, found: 0 }
    }

    pub fn board(&self) -> Board {
        Board::starting(self.n, &self.columns)
    }

    /// The first column of the next row that the search has yet to look at, if it is about to look.
    pub fn next_column(&self) -> Option<u8> {
        match self.action {
            Action::Start | Action::Place(_) => (self.columns.len() < self.n).then_some(0),
            Action::Back(column) => Some(column + 1),
            Action::DeadEnd(_) | Action::Output | Action::Finish => None,
        }
    }

    /// The moment one step later. After the finish, nothing changes.
    #[must_use]
    pub fn next(mut self) -> Self {
        self.action = match (self.next_column(), self.action) {
            (Some(first), _) => {
                let mut safe = Attacks::of(&self.columns).safe_columns(self.n);
                safe.find(|&column| column >= first).map_or(Action::DeadEnd(first), Action::Place)
            }
            (None, Action::Place(_)) => Action::Output,
            (None, _) => self.columns.pop().map_or(Action::Finish, Action::Back),
        };
        if let Action::Place(column) = self.action {
            self.columns.push(column);
            self.placed += 1;
        }
        self.found += usize::from(self.action == Action::Output);
        self
    }

    /// Whether the search has yet to place or to cut the last queen of `path`.
    pub(super) fn is_before(&self, path: &[u8]) -> bool {
        match self.action {
            Action::DeadEnd(_) => [&self.columns[..], &[u8::MAX]].concat()[..] < *path,
            Action::Finish => false,
            _ => self.columns[..] < *path,
        }
    }

    /// Where the search stands in its tree.
    pub fn visit(&self) -> Visit {
        let event = match self.action {
            Action::Start | Action::Place(_) => Event::Call,
            Action::DeadEnd(first) if usize::from(first) < self.n => Event::Cut(self.n - 1),
            Action::DeadEnd(_) => Event::Return(self.n - 1),
            Action::Back(column) => Event::Return(column.into()),
            Action::Output => Event::Output,
            Action::Finish => Event::Finish,
        };
        Visit { path: self.columns.iter().map(|&column| column.into()).collect(), event }
    }

    /// The line of code that the step runs.
    pub fn line(&self) -> LineName {
        match self.action {
            Action::Start => LineName("start"),
            Action::Place(_) => LineName("choose"),
            Action::DeadEnd(first) if usize::from(first) < self.n => LineName("prune"),
            Action::DeadEnd(_) | Action::Finish => LineName("loop"),
            Action::Back(_) => LineName("back"),
            Action::Output => Step::OUTPUT,
        }
    }
}
