//! The work that students have done in one browser, so that each can go on with their own.

use std::fmt;

use super::{Attempt, PracticeSet};
use crate::model::link::{Link, Params};

/// The most pieces of work that are kept. The one that was changed longest ago goes first.
pub const MAX_SAVED_WORK: usize = 500;

/// As text, for local storage, each piece is a line with its hand-in link, the latest last.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SavedWork {
    lines: Vec<String>,
}

impl SavedWork {
    pub fn parse(text: &str) -> Self {
        Self { lines: text.lines().map(String::from).collect() }
    }

    /// The work on `set`, the latest first.
    pub fn on_set(&self, set: &PracticeSet) -> Vec<Attempt> {
        let start = format!("{}&name=", set.link("practice"));
        let lines = self.lines.iter().rev().filter(|line| line.starts_with(&start));
        lines.filter_map(|line| Attempt::from_link(&Link::parse(line)).ok()).collect()
    }

    /// Saves `new` in place of `old`, which it goes on from. Two students may have given the same
    /// answers so far, so only one copy of `old` goes.
    pub fn replace(&mut self, old: &Attempt, new: &Attempt) {
        self.remove(old);
        self.add(new);
    }

    /// Saves `work`, unless it has no answers.
    pub fn add(&mut self, work: &Attempt) {
        if !work.answers.is_empty() {
            self.lines.push(work.hand_in().to_string());
            self.lines.drain(..self.lines.len().saturating_sub(MAX_SAVED_WORK));
        }
    }

    pub fn remove(&mut self, work: &Attempt) {
        let line = work.hand_in().to_string();
        if let Some(index) = self.lines.iter().rposition(|saved| *saved == line) {
            self.lines.remove(index);
        }
    }
}

impl fmt::Display for SavedWork {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.lines.join("\n"))
    }
}
