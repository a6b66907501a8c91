//! Compares what a program gave for one input with what it should have given.

use std::collections::BTreeSet;

use super::{Input, Outputs, Row, Task, runner::Outcome};
use crate::{next_permutation, permutations};

/// The most missing rows that are kept.
const MAX_MISSING: usize = 720;

/// What one of a program's rows is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Right,
    Repeated,
    /// It is no permutation of the input.
    Foreign,
    /// It is a permutation, but not the next one.
    NotNext,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Judgement {
    pub input: Input,
    pub outputs: Outputs,
    /// One for each row.
    pub marks: Vec<Mark>,
    pub missing: Vec<Vec<u8>>,
}

impl Judgement {
    pub fn new(task: Task, input: &Input, outcome: &Outcome) -> Self {
        let (outputs, sorted) = (Outputs::read(task, input, outcome), input.sorted().row);
        let mut next = input.row.clone();
        let is_last = !next_permutation(&mut next);
        let next = if is_last { &sorted } else { &next };
        let mut seen = BTreeSet::new();
        let mark = |row| match Row::permutation_of(row, &sorted) {
            _ if task == Task::Draw => Mark::Right,
            None => Mark::Foreign,
            Some(row) if task == Task::Next && row != next && !(is_last && row == input.row) => {
                Mark::NotNext
            }
            Some(row) if seen.insert(row) => Mark::Right,
            Some(_) => Mark::Repeated,
        };
        let marks: Vec<_> = outputs.rows.iter().map(mark).collect();
        let missing = match task {
            Task::All | Task::Distinct => {
                let missing = permutations(&sorted).filter(|row| !seen.contains(&row[..]));
                missing.take(MAX_MISSING).collect()
            }
            Task::Next if marks != [Mark::Right] => vec![next.clone()],
            Task::Next | Task::Shuffle | Task::Draw => Vec::new(),
        };
        Self { input: input.clone(), outputs, marks, missing }
    }

    pub fn is_right(&self) -> bool {
        self.missing.is_empty() && self.first_wrong().is_none()
    }

    /// The index of the first row that should not be there.
    pub fn first_wrong(&self) -> Option<usize> {
        self.marks.iter().position(|&mark| mark != Mark::Right)
    }

    pub fn count(&self, mark: Mark) -> usize {
        self.marks.iter().filter(|&&other| other == mark).count()
    }

    /// Whether the program gave exactly `rows`, in their order.
    pub fn gave(&self, rows: impl IntoIterator<Item = Vec<u8>>) -> bool {
        rows.into_iter().map(Row::Items).eq(self.outputs.rows.iter().cloned())
    }

    /// Each different row with `mark`, and how often it has that mark.
    pub fn rows_marked(&self, mark: Mark) -> Vec<(Row, usize)> {
        let mut found: Vec<(Row, usize)> = Vec::new();
        for (row, _) in self.outputs.rows.iter().zip(&self.marks).filter(|row| *row.1 == mark) {
            match found.iter().position(|(known, _)| known == row) {
                Some(index) => found[index].1 += 1,
                None if found.len() < MAX_MISSING => found.push((row.clone(), 1)),
                None => {}
            }
        }
        found
    }
}
