//! Which stops a learner has done.

use std::fmt;

use super::Lesson;

/// A set of stops. As text, for local storage, each is a line `LESSON STOP`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    lines: Vec<String>,
}

fn line(lesson: &Lesson, index: usize) -> String {
    format!("{} {}", lesson.name, lesson.id(index).escape_default())
}

impl Progress {
    pub fn parse(text: &str) -> Self {
        Self { lines: text.lines().map(String::from).collect() }
    }

    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    pub fn has_done(&self, lesson: &Lesson, index: usize) -> bool {
        self.lines.contains(&line(lesson, index))
    }

    pub fn mark_done(&mut self, lesson: &Lesson, index: usize) {
        if !self.has_done(lesson, index) {
            self.lines.push(line(lesson, index));
        }
    }

    /// The indices of the stops of `lesson` that are still to do.
    pub fn stops_left(&self, lesson: &Lesson) -> Vec<usize> {
        (0..lesson.stops.len()).filter(|&index| !self.has_done(lesson, index)).collect()
    }
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.lines.join("\n"))
    }
}
