//! The tasks and a schedule as CSV files.

use super::Problem;
use crate::model::csv::{BOM, cell};

impl Problem {
    /// The file that [`import`](super::import::import) reads back as this problem.
    pub fn tasks_csv(&self) -> String {
        let mut csv = format!("{BOM}Task,Quantity,Deadline,Award,Penalty\r\n");
        for (index, task) in self.tasks().iter().enumerate() {
            csv += &format!("{},{}\r\n", cell(&self.label(index)), task.cells()[1..].join(","));
        }
        csv
    }

    /// One row for each day of `schedule`.
    pub fn schedule_csv(&self, schedule: &[usize]) -> String {
        let mut csv = format!("{BOM}Day,Task,Deadline,Days early,Days late,Earns,Total\r\n");
        let mut total = 0;
        for (day, &task) in schedule.iter().enumerate() {
            let (early, earning) = (self.days_early(task, day), self.earning(task, day));
            total += earning;
            csv += &format!(
                "{},{},{},{},{},{},{}\r\n",
                day + 1,
                cell(&self.label(task)),
                self.tasks()[task].deadline,
                early.max(0),
                (-early).max(0),
                self.money(earning),
                self.money(total)
            );
        }
        csv
    }
}
