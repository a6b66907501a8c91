//! The task problem: searching a range of schedules, solving exactly, and reading a file of tasks.

use serde::{Deserialize, Serialize};

use super::{
    Findings, Problem, ScheduleError, SearchPlan, Split, import::import, search::Searcher,
    solve::Solver,
};
use crate::{
    Order,
    model::job::{Clock, Job, JobError, ListingRange, Task},
};

/// Scores every schedule of a range. [`Search::all`] makes one for each worker.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Search {
    tasks: String,
    range: ListingRange,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SearchReport {
    pub findings: Findings,
    /// The time since the job started.
    pub seconds: f64,
}

impl Search {
    /// A job for each worker of `plan`, in the order of the listing.
    pub fn all(plan: &SearchPlan) -> Vec<Self> {
        let job = |ranks| Self {
            tasks: plan.tasks.clone(),
            range: ListingRange::new(&plan.listing, ranks),
        };
        plan.ranges.iter().map(job).collect()
    }

    /// The search of all schedules by one worker, given the `tasks` of a link.
    pub fn whole(tasks: &str) -> Result<Self, ScheduleError> {
        Ok(Self::all(&SearchPlan::new(&Problem::from_link(tasks, "")?, 1, Split::Paper)?).remove(0))
    }
}

impl Job for Search {
    const KIND: &str = "search";
    type Report = SearchReport;

    fn start(self, clock: Clock) -> Result<Box<dyn Task<SearchReport>>, JobError> {
        let started = clock();
        let (problem, (listing, ranks)) =
            (Problem::from_link(&self.tasks, "")?, self.range.open()?);
        if listing.order() != Order::Lex || problem.multiset().as_ref() != Some(listing.multiset())
        {
            return Err(ScheduleError::ForeignRange.into());
        }
        Ok(Box::new(Searching {
            searcher: Searcher::new(&problem, &listing, &ranks),
            clock,
            started,
        }))
    }

    /// The worker that takes over starts the range again.
    fn remainder(&self, _: Option<&SearchReport>) -> Option<Self> {
        Some(self.clone())
    }
}

struct Searching {
    searcher: Searcher,
    clock: Clock,
    started: f64,
}

impl Task<SearchReport> for Searching {
    fn work(&mut self) -> Result<bool, JobError> {
        Ok(self.searcher.work())
    }

    fn report(&mut self) -> SearchReport {
        SearchReport {
            findings: self.searcher.findings(),
            seconds: ((self.clock)() - self.started) / 1000.0,
        }
    }
}

/// Finds a best schedule as an assignment of task-days to days.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Solve {
    /// The `tasks` of a link.
    pub tasks: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SolveReport {
    /// The `schedule` of a link. It is empty until the last report.
    pub schedule: String,
    /// The share of the task-days that have a day.
    pub fraction: f64,
    /// The time so far.
    pub seconds: f64,
}

impl Job for Solve {
    const KIND: &str = "solve";
    type Report = SolveReport;

    fn start(self, clock: Clock) -> Result<Box<dyn Task<SolveReport>>, JobError> {
        let started = clock();
        let solver = Solver::new(&Problem::from_link(&self.tasks, "")?, 1);
        Ok(Box::new(Solving { solver, clock, started }))
    }
}

struct Solving {
    solver: Solver,
    clock: Clock,
    started: f64,
}

impl Task<SolveReport> for Solving {
    fn work(&mut self) -> Result<bool, JobError> {
        Ok(self.solver.assignment.match_row())
    }

    fn report(&mut self) -> SolveReport {
        SolveReport {
            schedule: self
                .solver
                .schedule()
                .map(|schedule| Problem::schedule_text(&schedule))
                .unwrap_or_default(),
            fraction: self.solver.assignment.fraction(),
            seconds: ((self.clock)() - self.started) / 1000.0,
        }
    }
}

/// Reads the text of a file of tasks, or pasted cells.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Import {
    pub text: String,
}

/// The `tasks` and `names` of a link.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ImportReport {
    pub tasks: String,
    pub names: String,
}

impl Job for Import {
    const KIND: &str = "import";
    type Report = ImportReport;

    fn start(self, _: Clock) -> Result<Box<dyn Task<ImportReport>>, JobError> {
        let problem = import(&self.text)?;
        Ok(Box::new(ImportReport { tasks: problem.tasks_text(), names: problem.names_text() }))
    }
}

impl Task<ImportReport> for ImportReport {
    fn work(&mut self) -> Result<bool, JobError> {
        Ok(false)
    }

    fn report(&mut self) -> ImportReport {
        self.clone()
    }
}
