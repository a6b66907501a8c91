//! The keys of a link, and the examples.

use super::{EXAMPLE, Problem, ScheduleError};
use crate::model::link::{Dependent, Link, MAX_WORKERS, Params, keywords};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Score every schedule.
    Exhaustive,
    /// Solve it as an assignment problem.
    Assignment,
}

keywords!(Method in "method" {
    Exhaustive => ("exhaustive", "Exhaustive"),
    Assignment => ("assignment", "Assignment"),
});

/// How an exhaustive search is shared among workers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Split {
    Paper,
    Balanced,
}

keywords!(Split in "split" {
    Paper => ("paper", "Pivots"),
    Balanced => ("balanced", "Balanced"),
});

/// The schedule that the timeline shows, once there is a best one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shown {
    Yours,
    Best,
}

keywords!(Shown in "show" {
    Yours => ("yours", "Yours"),
    Best => ("best", "Best"),
});

#[derive(Clone, Debug, PartialEq)]
pub struct ScheduleParams {
    pub problem: Problem,
    pub method: Method,
    pub split: Split,
    pub workers: usize,
    pub shown: Shown,
}

impl ScheduleParams {
    /// The `tasks` and `names` of `link`.
    pub fn table_text(link: &Link) -> (&str, &str) {
        (link.get("tasks").unwrap_or(EXAMPLE), link.get("names").unwrap_or_default())
    }

    /// All that a run depends on. The tasks' names make no difference.
    pub fn run_input(&self) -> (String, Method, Split, usize) {
        (self.problem.tasks_text(), self.method, self.split, self.workers)
    }
}

impl Params for ScheduleParams {
    type Error = ScheduleError;
    const DEFAULTS: &[(&str, &str)] =
        &[("tasks", EXAMPLE), ("method", "exhaustive"), ("split", "paper"), ("workers", "3")];
    const DEPENDENTS: &[Dependent<Self>] =
        &[Dependent::new(&["best", "show"], |old, new| old.run_input() != new.run_input())];

    fn read(link: &Link) -> Result<Self, ScheduleError> {
        let (tasks, names) = Self::table_text(link);
        Ok(Self {
            problem: Problem::from_link(tasks, names)?,
            method: link.setting()?,
            split: link.setting()?,
            workers: link.required_number("workers", 1..=MAX_WORKERS)?,
            shown: link.setting()?,
        })
    }
}

pub struct Example {
    pub title: &'static str,
    pub tasks: &'static str,
    pub names: &'static str,
    pub method: Method,
}

pub const EXAMPLES: &[Example] = &[
    Example { title: "Example 5.1", tasks: EXAMPLE, names: "", method: Method::Exhaustive },
    Example {
        title: "Kitchen",
        tasks: "2,3,20,45;3,6,12.5,30;2,4,0,80;3,11,25,10;2,9,7.5,60",
        names: "Wire;Tile;Plumb;Paint;Fit",
        method: Method::Exhaustive,
    },
    Example {
        title: "20 days",
        tasks: "4,6,3,2;3,4,5,3;4,12,1,8;3,9,6,1;4,17,2,5;2,2,10,4",
        names: "",
        method: Method::Exhaustive,
    },
    Example {
        title: "500 days",
        tasks: "60,90,3,8;85,260,5,2;40,120,1,9;75,330,2,7;90,480,4,1;55,200,0,6;95,410,1,4",
        names: "",
        method: Method::Assignment,
    },
];
