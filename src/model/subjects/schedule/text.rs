//! A problem and a schedule as the values of a link: `tasks`, `names` and `schedule`.

use super::{Cells, Problem, ScheduleError};
use crate::model::{link::excerpt, words::json_string};

impl Problem {
    /// Reads `quantity,deadline,award,penalty;…` and the tasks' names.
    pub fn from_link(tasks: &str, names: &str) -> Result<Self, ScheduleError> {
        Ok(Self::from_cells(&Self::link_cells(tasks, names)?)?)
    }

    /// The table that a link spells, with its cells unchecked.
    pub fn link_cells(tasks: &str, names: &str) -> Result<Vec<Cells>, ScheduleError> {
        let (mut rows, mut names) = (Vec::new(), split_names(names).into_iter());
        for task in tasks.split(';').filter(|task| !task.trim().is_empty()) {
            let [quantity, deadline, award, penalty] = task.split(',').collect::<Vec<_>>()[..]
            else {
                return Err(ScheduleError::NotATask { row: rows.len() + 1, text: excerpt(task) });
            };
            let name = names.next().unwrap_or_default();
            rows.push([name, quantity.into(), deadline.into(), award.into(), penalty.into()]);
        }
        if rows.is_empty() {
            return Err(ScheduleError::NoTasks);
        }
        if names.any(|name| !name.trim().is_empty()) {
            return Err(ScheduleError::TooManyNames(rows.len()));
        }
        Ok(rows)
    }

    /// The `tasks` of a link.
    pub fn tasks_text(&self) -> String {
        let rows: Vec<_> = self.tasks().iter().map(|task| task.cells()[1..].join(",")).collect();
        rows.join(";")
    }

    /// The `names` of a link. It is empty if no task has a name.
    pub fn names_text(&self) -> String {
        let named = self.tasks().iter().rposition(|task| !task.name.is_empty());
        let mut text = String::new();
        for task in &self.tasks()[..named.map_or(0, |last| last + 1)] {
            for c in task.name.chars() {
                if matches!(c, ';' | ',' | '\\') {
                    text.push('\\');
                }
                text.push(c);
            }
            text.push(';');
        }
        text.pop();
        text
    }

    /// Reads the `schedule` of a link: the number of each day's task.
    pub fn read_schedule(&self, text: &str) -> Result<Vec<usize>, ScheduleError> {
        let (mut schedule, tasks) = (Vec::new(), self.tasks().len());
        for number in text.split([',', ' ']).filter(|number| !number.is_empty()) {
            let task = number.parse::<usize>().ok().filter(|task| (1..=tasks).contains(task));
            schedule.push(
                task.ok_or_else(|| ScheduleError::UnknownTask { tasks, text: excerpt(number) })?
                    - 1,
            );
        }
        let mut found = vec![0usize; tasks];
        schedule.iter().for_each(|&task| found[task] += 1);
        match (0..tasks).find(|&task| found[task] != self.tasks()[task].quantity) {
            None => Ok(schedule),
            Some(task) => Err(ScheduleError::WrongQuantity {
                task: task + 1,
                days: found[task],
                quantity: self.tasks()[task].quantity,
            }),
        }
    }

    /// The `schedule` of a link.
    pub fn schedule_text(schedule: &[usize]) -> String {
        schedule.iter().map(|task| (task + 1).to_string()).collect::<Vec<_>>().join(",")
    }

    /// The labels of `schedule` as a JSON list.
    pub fn json(&self, schedule: &[usize]) -> String {
        let labels: Vec<_> = schedule.iter().map(|&task| json_string(&self.label(task))).collect();
        format!("[{}]", labels.join(","))
    }
}

/// Names lie between semicolons, or between commas if there is none. A backslash takes the meaning
/// from either, and from itself.
fn split_names(text: &str) -> Vec<String> {
    let split = |separator| {
        let (mut names, mut name, mut chars) = (Vec::new(), String::new(), text.chars().peekable());
        while let Some(c) = chars.next() {
            match c {
                '\\' => name.push(chars.next_if(|c| matches!(c, ';' | ',' | '\\')).unwrap_or(c)),
                _ if c == separator => names.push(std::mem::take(&mut name)),
                _ => name.push(c),
            }
        }
        names.push(name);
        names
    };
    let names = split(';');
    if names.len() > 1 { names } else { split(',') }
}
