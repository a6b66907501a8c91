//! The task problem: searching a range of schedules, solving exactly, and reading a file of tasks.

use serde::{Deserialize, Serialize};

use crate::{
    Order,
    model::{
        job::{Clock, Job, JobError, ListingRange, Task},
        schedule::{Findings, Plan, Problem, Walk, import, solve, solve_sample},
    },
};

/// Scores every schedule of a range. [`Plan::jobs`] makes one for each worker.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Search {
    pub(crate) tasks: String,
    pub(crate) portion: ListingRange,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Searched {
    pub found: Findings,
    /// The time since the job started.
    pub seconds: f64,
}

impl Search {
    /// The search of all schedules by one worker, given the `tasks` of a link.
    pub fn whole(tasks: &str) -> Result<Self, String> {
        Ok(Plan::new(&Problem::from_link(tasks, "")?, 1, false)?.jobs().remove(0))
    }
}

impl Job for Search {
    const KIND: &str = "search";
    type Report = Searched;

    fn start(self, clock: Clock) -> Result<Box<dyn Task<Searched>>, JobError> {
        let started = clock();
        let (problem, (listing, ranks)) =
            (Problem::from_link(&self.tasks, "")?, self.portion.open()?);
        if listing.order() != Order::Lex || problem.multiset().as_ref() != Some(listing.multiset())
        {
            return Err("The range to search is not one of these tasks' schedules.".into());
        }
        Ok(Box::new(Searching { walk: Walk::new(&problem, &listing, &ranks), clock, started }))
    }
}

struct Searching {
    walk: Walk,
    clock: Clock,
    started: f64,
}

impl Task<Searched> for Searching {
    fn work(&mut self) -> Result<bool, JobError> {
        Ok(self.walk.work())
    }

    fn report(&mut self) -> Searched {
        Searched { found: self.walk.findings(), seconds: ((self.clock)() - self.started) / 1000.0 }
    }
}

/// Finds a best schedule as an assignment of task-days to days.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Solve {
    /// The `tasks` of a link.
    pub tasks: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Solved {
    /// The `schedule` of a link. It is empty until the last report.
    pub schedule: String,
    /// The time that the job took. Before the last report, the time that it is likely to take.
    pub seconds: f64,
}

impl Job for Solve {
    const KIND: &str = "solve";
    /// The Hungarian method is one call, which cannot report.
    const TIMEOUT_SECONDS: u32 = 600;
    type Report = Solved;

    fn start(self, clock: Clock) -> Result<Box<dyn Task<Solved>>, JobError> {
        let problem = Problem::from_link(&self.tasks, "")?;
        Ok(Box::new(Solving {
            problem,
            sample: 40,
            has_news: false,
            solved: Solved::default(),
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
    has_news: bool,
    solved: Solved,
    clock: Clock,
    started: f64,
}

impl Task<Solved> for Solving {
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
        self.has_news = self.sample > largest_sample;
        if self.has_news {
            self.solved.seconds = (now - self.started + (now - before) * growth) / 1000.0;
        }
        Ok(true)
    }

    fn report(&mut self) -> Solved {
        self.has_news = false;
        self.solved.clone()
    }

    fn is_full(&self) -> bool {
        self.has_news
    }
}

/// Reads a file of tasks, or pasted text.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Import {
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}

/// The `tasks` and `names` of a link.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Imported {
    pub tasks: String,
    pub names: String,
}

impl Job for Import {
    const KIND: &str = "import";
    type Report = Imported;

    fn start(self, _: Clock) -> Result<Box<dyn Task<Imported>>, JobError> {
        let problem = import(&self.bytes)?;
        Ok(Box::new(Imported { tasks: problem.tasks_text(), names: problem.names_text() }))
    }
}

impl Task<Imported> for Imported {
    fn work(&mut self) -> Result<bool, JobError> {
        Ok(false)
    }

    fn report(&mut self) -> Imported {
        self.clone()
    }
}
