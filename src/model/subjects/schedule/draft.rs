//! The table of tasks while it is edited, and what an edit leaves of the learner's schedule.

use super::{Cells, Problem, ScheduleParams};
use crate::model::link::Link;

/// The keys of a link that an edit of the table writes.
pub const TABLE_KEYS: &[&str] = &["tasks", "names", "schedule"];

/// A table as it is typed, which need not be valid.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Draft {
    pub rows: Vec<Cells>,
    /// The rows that have been removed since the link was last written, in that order.
    removed: Vec<usize>,
}

impl Draft {
    pub fn new(rows: Vec<Cells>) -> Self {
        Self { rows, removed: Vec::new() }
    }

    /// The table that `link` spells, if it spells one.
    pub fn from_link(link: &Link) -> Option<Self> {
        let (tasks, names) = ScheduleParams::table_text(link);
        Problem::link_cells(tasks, names).ok().map(Self::new)
    }

    /// Adds a task of one day, which is due when all the others are done.
    pub fn add_task(&mut self) {
        let quantity = |cells: &Cells| cells[1].trim().parse::<u16>().map_or(1, usize::from);
        let deadline = (self.rows.iter().map(quantity).sum::<usize>() + 1).to_string();
        self.rows.push(["", "1", &deadline, "1", "1"].map(String::from));
    }

    pub fn remove_task(&mut self, task: usize) {
        self.rows.remove(task);
        self.removed.push(task);
    }

    /// `link` with this table, and with as much of its schedule as still applies. A table that is
    /// not valid leaves the link as it is.
    pub fn write(&mut self, link: Link) -> Link {
        let Ok(problem) = Problem::from_cells(&self.rows) else { return link };
        let schedule = link.get("schedule").map(|text| self.adapted(text, &problem));
        self.removed.clear();
        let link = match problem.names_text() {
            names if names.is_empty() => link.without(&["names"]),
            names => link.with("names", names),
        };
        let link = link.with("tasks", problem.tasks_text());
        schedule
            .into_iter()
            .fold(link, |link, days| link.with("schedule", Problem::schedule_text(&days)))
    }

    /// A task that has become shorter loses its last days, one that has become longer gains days
    /// after its last, and a new one comes at the end.
    fn adapted(&self, old: &str, problem: &Problem) -> Vec<usize> {
        let renumbered = |task: usize| {
            self.removed.iter().try_fold(task, |task, &removed| {
                (task != removed).then(|| task - usize::from(task > removed))
            })
        };
        let old =
            old.split([',', ' ']).filter_map(|task| task.parse::<usize>().ok()?.checked_sub(1));
        let mut missing: Vec<_> = problem.tasks().iter().map(|task| task.quantity).collect();
        let mut schedule = Vec::new();
        for task in old.filter_map(renumbered) {
            if let Some(days @ 1..) = missing.get_mut(task) {
                *days -= 1;
                schedule.push(task);
            }
        }
        for (task, days) in missing.into_iter().enumerate().filter(|&(_, days)| days > 0) {
            let last = schedule.iter().rposition(|&other| other == task);
            let after = last.map_or(schedule.len(), |last| last + 1);
            schedule.splice(after..after, std::iter::repeat_n(task, days));
        }
        schedule
    }
}
