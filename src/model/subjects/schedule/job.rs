//! The task problem: searching a range of schedules, solving exactly, and reading a file of tasks.

use serde::{Deserialize, Serialize};

use super::{
    Findings, Problem, ScheduleError, SearchPlan, Split,
    import::import,
    search::Searcher,
    solve::{solve, solve_sample},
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
    /// The time that the job took. Before the last report, the time that it is likely to take.
    pub seconds: f64,
}

impl Job for Solve {
    const KIND: &str = "solve";
    /// The Hungarian method is one call, which cannot report.
    const TIMEOUT_SECONDS: u32 = 600;
    type Report = SolveReport;

    fn start(self, clock: Clock) -> Result<Box<dyn Task<SolveReport>>, JobError> {
        let problem = Problem::from_link(&self.tasks, "")?;
        Ok(Box::new(Solving {
            problem,
            sample: 40,
            has_new_forecast: false,
            solved: SolveReport::default(),
            clock,
            started: clock(),
        }))
    }
}

/// Solves growing samples of a large problem first. They move the solver to the browser's
/// optimising compiler before its one long call, and tell how long that call will be.
struct Solving {
    problem: Problem,
    sample: usize,
    /// Whether the forecast is newer than the last report.
    has_new_forecast: bool,
    solved: SolveReport,
    clock: Clock,
    started: f64,
}

impl Task<SolveReport> for Solving {
    fn work(&mut self) -> Result<bool, JobError> {
        let (days, before) = (self.problem.days(), (self.clock)());
        let largest_sample = (days / 3).min(320);
        if self.sample > largest_sample {
            self.solved.schedule = Problem::schedule_text(&solve(&self.problem));
            self.solved.seconds = ((self.clock)() - self.started) / 1000.0;
            return Ok(false);
        }
        std::hint::black_box(solve_sample(&self.problem, self.sample));
        let (now, growth) = ((self.clock)(), (days as f64 / self.sample as f64).powi(3));
        self.sample *= 2;
        // The earlier samples ran as slower code, and would foretell far too long a wait.
        self.has_new_forecast = self.sample > largest_sample;
        if self.has_new_forecast {
            self.solved.seconds = (now - self.started + (now - before) * growth) / 1000.0;
        }
        Ok(true)
    }

    fn report(&mut self) -> SolveReport {
        self.has_new_forecast = false;
        self.solved.clone()
    }

    fn is_full(&self) -> bool {
        self.has_new_forecast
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
