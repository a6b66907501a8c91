//! The exact solver. What a task earns depends on its own day alone, so the best schedule is a
//! heaviest matching of task-days to days.

use super::{Problem, assignment::Assignment};

/// The search for the schedule that earns the most, or with a `sign` of −1 the least.
pub(super) struct Solver {
    /// The task of each task-day.
    tasks: Vec<usize>,
    pub assignment: Assignment,
}

impl Solver {
    pub fn new(problem: &Problem, sign: i64) -> Self {
        let tasks = problem.first_schedule();
        let assignment =
            Assignment::new(tasks.len(), |row, day| sign * problem.earning(tasks[row], day));
        Self { tasks, assignment }
    }

    /// The schedule, once it is complete.
    pub fn schedule(&self) -> Option<Vec<usize>> {
        Some(self.assignment.rows()?.into_iter().map(|row| self.tasks[row]).collect())
    }

    fn finish(mut self) -> Vec<usize> {
        while self.assignment.match_row() {}
        self.schedule().expect("every row is matched")
    }
}

/// A schedule that earns the most. Where several tie, it need not be the first.
pub fn solve(problem: &Problem) -> Vec<usize> {
    Solver::new(problem, 1).finish()
}

/// The least and the most that a schedule earns.
pub(super) fn extremes(problem: &Problem) -> (i64, i64) {
    (problem.total(&Solver::new(problem, -1).finish()), problem.total(&solve(problem)))
}
