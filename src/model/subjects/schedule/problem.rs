//! A checked table of tasks, and what its schedules earn.

use num_bigint::BigUint;

use super::{
    CellError, CellProblem, Cells, Column, MAX_DAYS, Money, Task,
    money::{DecimalMark, MAX_DIGITS},
};
use crate::Multiset;

/// The paper's Example 5.1, as the `tasks` of a link.
pub const EXAMPLE: &str = "2,5,3,2;3,4,5,3;2,2,10,4";

/// From 1 to [`MAX_DAYS`] task-days, none of whose schedules can overflow.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    tasks: Vec<Task>,
    days: usize,
    /// The most decimals in any amount. Earnings count in this place.
    places: u32,
    /// Each task's award and penalty, in that place.
    rates: Vec<[i64; 2]>,
}

impl Problem {
    /// Reads a table as it was typed.
    pub fn from_cells(rows: &[Cells]) -> Result<Self, CellError> {
        Self::read(rows, DecimalMark::PointIfAny)
    }

    pub(super) fn read(rows: &[Cells], marks: DecimalMark) -> Result<Self, CellError> {
        let fault = |task, column, cause| Err(CellError { task, column, cause });
        let mut problem = Self { tasks: Vec::new(), days: 0, places: 0, rates: Vec::new() };
        for (index, cells) in rows.iter().enumerate() {
            let task = Task::read(index, cells, marks)?;
            problem.days += task.quantity;
            if problem.days > MAX_DAYS {
                return fault(index, Column::Quantity, CellProblem::TooManyDays);
            }
            problem.places = problem.places.max(task.award.places).max(task.penalty.places);
            problem.tasks.push(task);
        }
        if rows.is_empty() {
            return fault(0, Column::Quantity, CellProblem::NoTasks);
        }

        // No total is further from 0 than the sum of every task's best gain and worst loss.
        let mut bound = 0i64;
        for (index, task) in problem.tasks.iter().enumerate() {
            let (early, late) = (task.deadline, problem.days.saturating_sub(task.deadline));
            let sides = [
                (Column::Award, task.award, early.max(1) - 1),
                (Column::Penalty, task.penalty, late),
            ];
            let mut rates = [0; 2];
            for (rate, (column, amount, days)) in rates.iter_mut().zip(sides) {
                *rate = amount.units.saturating_mul(10i64.pow(problem.places - amount.places));
                bound = bound.saturating_add(rate.saturating_mul((days * task.quantity) as i64));
                if bound >= 10i64.pow(MAX_DIGITS) {
                    return fault(index, column, CellProblem::TotalOverflows);
                }
            }
            problem.rates.push(rates);
        }
        Ok(problem)
    }

    pub fn tasks(&self) -> &[Task] {
        &self.tasks
    }

    /// The length of every schedule.
    pub fn days(&self) -> usize {
        self.days
    }

    /// The name of a task, or else its number.
    pub fn label(&self, task: usize) -> String {
        match self.tasks[task].name.as_str() {
            "" => (task + 1).to_string(),
            name => name.into(),
        }
    }

    /// The number of schedules.
    pub fn count(&self) -> BigUint {
        let copies = self.tasks.iter().flat_map(|task| 1..=task.quantity as u32);
        // Each step gives the count for one more task-day, so each division is exact.
        (1u32..).zip(copies).fold(1u32.into(), |count: BigUint, (days, copy)| count * days / copy)
    }

    /// The multiset whose permutations are the schedules, if it is small enough to list.
    pub fn multiset(&self) -> Option<Multiset> {
        Multiset::new(&self.tasks.iter().map(|task| task.quantity).collect::<Vec<_>>()).ok()
    }

    /// The tasks in the order of the table, which is the first schedule in lexicographic order.
    pub fn first_schedule(&self) -> Vec<usize> {
        let runs = self.tasks.iter().enumerate();
        runs.flat_map(|(index, task)| std::iter::repeat_n(index, task.quantity)).collect()
    }

    /// How many days before its deadline `task` is on `day`. A late one gives a negative number.
    pub fn days_early(&self, task: usize, day: usize) -> i64 {
        self.tasks[task].deadline as i64 - (day as i64 + 1)
    }

    /// What `task` earns on `day`.
    pub fn earning(&self, task: usize, day: usize) -> i64 {
        let early = self.days_early(task, day);
        early * self.rates[task][usize::from(early < 0)]
    }

    /// What `schedule` earns.
    pub fn total(&self, schedule: &[usize]) -> i64 {
        schedule.iter().enumerate().map(|(day, &task)| self.earning(task, day)).sum()
    }

    /// An earning or a total as money.
    pub fn money(&self, earning: i64) -> Money {
        Money::new(earning, self.places)
    }
}
