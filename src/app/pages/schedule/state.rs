//! The problem in the link, the learner's schedule, and what the workers have found.

use std::sync::Arc;

use gloo_timers::callback::Interval;
use leptos::prelude::*;
use permutarium::model::{
    link::{Link, MAX_WORKERS},
    schedule::{
        ASSUMED_RATE, EXAMPLE, Findings, Plan, Problem,
        job::{Searched, Solve, Solved},
    },
};

use crate::{
    browser::{cores, now},
    pool::{Pool, Status},
    reactive::{Derived, compute, derive, effect},
    route::Route,
};

pub const METHODS: &[&str] = &["exhaustive", "assignment"];
pub const SPLITS: &[&str] = &["paper", "balanced"];

/// What the workers have reported.
#[derive(Clone, Default)]
pub struct Run {
    /// What they were asked. An answer to another question is never shown.
    question: String,
    pub lanes: Vec<Searched>,
    pub solved: Solved,
    started: f64,
    /// The seconds since then.
    pub elapsed: f64,
}

/// What the learner is looking at.
#[derive(Clone, Copy, Default)]
pub struct Focus {
    pub on_best: bool,
    pub day: Option<usize>,
    /// Whether the task of that day moves with the pointer or the arrow keys.
    pub held: bool,
}

#[derive(Clone, Copy)]
pub struct State {
    pub route: Route,
    pub pool: Pool,
    pub problem: Derived<Problem>,
    pub method: Derived<usize>,
    pub workers: Derived<usize>,
    pub split: Derived<usize>,
    pub plan: Derived<Result<Plan, String>>,
    pub yours: Derived<Vec<usize>>,
    /// The best schedule so far. It is empty until there is one.
    pub best: Derived<Vec<usize>>,
    pub found: Derived<Findings>,
    pub run: Derived<Run>,
    pub focus: RwSignal<Focus>,
    /// The schedules that a worker scores in a second.
    pub rate: RwSignal<f64>,
    question: Derived<String>,
    reports: RwSignal<Run>,
    is_sound: Derived<bool>,
    refusal: RwSignal<Option<String>>,
}

/// The `tasks` and `names` of `link`.
pub fn texts(link: &Link) -> (&str, &str) {
    (link.get("tasks").unwrap_or(EXAMPLE), link.get("names").unwrap_or_default())
}

impl State {
    pub fn new(route: Route) -> Self {
        route.default("tasks", &EXAMPLE);
        let ((problem, method, split, workers), is_sound) = route.with_soundness(|| {
            (
                route.read(|link| Problem::from_link(texts(link).0, texts(link).1)),
                route.choice("method", METHODS),
                route.choice("split", SPLITS),
                route.number("workers", 1..=MAX_WORKERS, 3),
            )
        });
        let linked =
            move || route.link().get("schedule").map(|text| problem.get().read_schedule(text));
        route.check(move || linked()?.err());
        let yours =
            derive(move || linked().and_then(Result::ok).unwrap_or_else(|| problem.get().first()));

        let question = derive(move || {
            let tasks = problem.get().tasks_text();
            format!("{tasks} {} {} {}", method.get(), workers.get(), split.get())
        });
        let reports = RwSignal::new(Run::default());
        let run = compute(move || {
            let question = question.get();
            Some(reports.get()).filter(|run| run.question == *question).unwrap_or_default()
        });
        let found = derive(move || {
            let mut found = Findings::default();
            run.get().lanes.iter().for_each(|lane| found.absorb(&lane.found));
            found
        });
        let best = derive(move || {
            let solved = problem.get().read_schedule(&run.get().solved.schedule);
            solved.unwrap_or_else(|_| found.get().schedule())
        });
        let state = Self {
            plan: compute(move || Plan::new(&problem.get(), *workers.get(), *split.get() == 1)),
            focus: RwSignal::new(Focus::default()),
            rate: RwSignal::new(ASSUMED_RATE),
            refusal: route.problem(),
            pool: Pool::new(route),
            route,
            problem,
            method,
            workers,
            split,
            yours,
            best,
            found,
            run,
            question,
            reports,
            is_sound,
        };
        state.watch();
        state
    }

    fn watch(self) {
        effect(move || {
            if *self.question.get() != self.reports.get_untracked().question {
                self.pool.reset();
                self.reports.set(Run::default());
                self.focus.set(Focus::default());
            }
        });
        effect(move || {
            self.route.address.opened.track();
            self.focus.set(Focus::default());
        });
        // The page keeps the time, because the solver cannot report from within its one call.
        let mut clock = None;
        effect(move || {
            let tick = move || {
                _ = self.reports.try_update(|run| run.elapsed = (now() - run.started) / 1e3)
            };
            drop(clock.take());
            match self.pool.status() {
                Status::Running => clock = Some(Interval::new(100, tick)),
                _ => {
                    self.reports.notify();
                    self.learn_rate();
                }
            }
        });
    }

    fn learn_rate(self) {
        let (mut scored, mut seconds, mut busy) = (0.0, 0.0, 0.0);
        for lane in self.reports.get_untracked().lanes.iter().filter(|lane| lane.seconds > 0.5) {
            (scored, seconds, busy) =
                (scored + lane.found.scored as f64, seconds + lane.seconds, busy + 1.0);
        }
        if scored > 0.0 {
            self.rate.set(scored / seconds * f64::max(busy / cores() as f64, 1.0));
        }
    }

    pub fn is_search(self) -> bool {
        *self.method.get() == 0
    }

    pub fn shows_best(self) -> bool {
        self.focus.get().on_best && !self.best.get().is_empty()
    }

    /// The schedule on the timeline.
    pub fn shown(self) -> Arc<Vec<usize>> {
        if self.shows_best() { self.best.get() } else { self.yours.get() }
    }

    /// The day that is chosen on the timeline.
    pub fn day(self) -> Option<usize> {
        self.focus.get().day.filter(|&day| day < self.problem.get().days())
    }

    pub fn run(self) {
        if !*self.is_sound.get() {
            return;
        }
        let jobs = match &*self.plan.get() {
            _ if !self.is_search() => Vec::new(),
            Ok(plan) => plan.jobs(),
            Err(error) => return self.refusal.set(Some(error.clone())),
        };
        let (question, lanes) =
            (String::clone(&self.question.get()), vec![Searched::default(); jobs.len()]);
        self.reports.set(Run { question, lanes, started: now(), ..Run::default() });
        self.focus.set(Focus { on_best: true, ..Focus::default() });
        if self.is_search() {
            self.pool.run(&jobs, move |news| {
                // The clock redraws, however many workers report.
                self.reports.update_untracked(|run| run.lanes[news.lane] = news.report);
            });
        } else {
            let job = Solve { tasks: self.problem.get().tasks_text() };
            self.pool.run(&[job], move |news| self.reports.update(|run| run.solved = news.report));
        }
    }
}
