//! The problem in the link, the learner's schedule, and what the workers have found.

use std::sync::Arc;

use gloo_timers::callback::Interval;
use leptos::prelude::*;
use permutarium::model::schedule::{
    Findings, Method, Problem, Reports, ScheduleError, ScheduleParams, SearchPlan,
    job::{Search, SearchReport, Solve},
    sentences,
};

use crate::{
    browser::{cores, now},
    state::{self, Pool, Route, Status, computed, use_navigation, use_params, use_route},
};

/// How often a run is drawn again, however many workers report.
const REDRAW_MS: u32 = 100;

/// What the learner is looking at.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Selection {
    pub shows_best: bool,
    pub day: Option<usize>,
    /// Whether the task of that day moves with the pointer or the arrow keys.
    pub is_held: bool,
}

/// A run, with the parameters that it is for. An answer to another question is never shown.
#[derive(Clone)]
struct Run {
    params: ScheduleParams,
    reports: Reports,
    started_at: f64,
}

#[derive(Clone, Copy)]
pub struct ScheduleState {
    pub route: Route,
    pub pool: Pool,
    pub params: Memo<ScheduleParams>,
    pub is_valid: Memo<bool>,
    pub problem: Memo<Problem>,
    pub plan: Memo<Arc<Result<SearchPlan, ScheduleError>>>,
    pub yours: Memo<Vec<usize>>,
    /// The best schedule so far. It is empty until there is one.
    pub best: Memo<Vec<usize>>,
    pub reports: Memo<Reports>,
    pub findings: Memo<Findings>,
    pub selection: RwSignal<Selection>,
    /// The schedules that a core has been measured to score in a second.
    pub rate: RwSignal<Option<f64>>,
    run: RwSignal<Option<Run>>,
    refusal: RwSignal<Option<state::AlertMessage>>,
}

impl ScheduleState {
    pub fn new() -> Self {
        let (route, (params, is_valid)) = (use_route(), use_params::<ScheduleParams>());
        let problem = Memo::new(move |_| params.get().problem);
        let linked = Memo::new(move |_| {
            route.link().get("schedule").map(|text| problem.read().read_schedule(text))
        });
        route.report(move || linked.get()?.err().map(Into::into));
        let run = RwSignal::new(None::<Run>);
        let reports = Memo::new(move |_| {
            let run = run.get().filter(|run| run.params.has_same_run(&params.read()));
            run.map(|run| run.reports).unwrap_or_default()
        });
        let state = Self {
            route,
            pool: Pool::new(),
            params,
            is_valid,
            problem,
            plan: computed(move || {
                params.with(|params| SearchPlan::new(&params.problem, params.workers, params.split))
            }),
            yours: Memo::new(move |_| {
                linked.get().and_then(Result::ok).unwrap_or_else(|| problem.read().first_schedule())
            }),
            best: Memo::new(move |_| reports.read().best(&problem.read())),
            reports,
            findings: Memo::new(move |_| reports.read().findings()),
            selection: RwSignal::default(),
            rate: RwSignal::new(None),
            run,
            refusal: route.alert_signal(),
        };
        state.watch();
        state
    }

    fn watch(self) {
        Effect::new(move || {
            let params = self.params.get();
            if self
                .run
                .read_untracked()
                .as_ref()
                .is_some_and(|run| !run.params.has_same_run(&params))
            {
                self.pool.reset();
                self.run.set(None);
                self.selection.set(Selection::default());
            }
        });
        let opened = use_navigation().opened;
        Effect::watch(
            move || opened.track(),
            move |_, _, _| self.selection.set(Selection::default()),
            false,
        );
        // The effect's value is the timer, which stops when the next value replaces it.
        Effect::new(move |_: Option<Option<Interval>>| {
            let is_running = self.pool.status() == Status::Running;
            self.run.notify();
            if let Some(rate) =
                self.reports.read_untracked().measured_rate(cores()).filter(|_| !is_running)
            {
                self.rate.set(Some(rate));
            }
            is_running.then(|| Interval::new(REDRAW_MS, move || _ = self.run.try_update(|_| ())))
        });
    }

    pub fn method(self) -> Method {
        self.params.read().method
    }

    pub fn shows_best(self) -> bool {
        self.selection.get().shows_best && !self.best.read().is_empty()
    }

    /// The schedule on the timeline.
    pub fn shown(self) -> Vec<usize> {
        if self.shows_best() { self.best.get() } else { self.yours.get() }
    }

    /// The day that is chosen on the timeline.
    pub fn day(self) -> Option<usize> {
        self.selection.get().day.filter(|&day| day < self.problem.read().days())
    }

    /// Moves the chosen day's task to `day`, and closes the gap. The result is the learner's
    /// schedule. A move that is not `urgent` may take a moment to reach the address bar.
    pub fn move_task(self, day: usize, urgent: bool) {
        let (mut schedule, from) = (self.shown(), self.day().unwrap_or(0));
        if day == from || day >= schedule.len() {
            return;
        }
        let task = schedule.remove(from);
        schedule.insert(day, task);
        self.route
            .replace(self.route.link().with("schedule", Problem::schedule_text(&schedule)), urgent);
        self.selection
            .update(|selection| (selection.shows_best, selection.day) = (false, Some(day)));
    }

    pub fn run(self) {
        let params = self.params.get();
        let searches = match (params.method, &*self.plan.get()) {
            _ if !self.is_valid.get() => return,
            (Method::Assignment, _) => Vec::new(),
            (Method::Exhaustive, Ok(plan)) => Search::all(plan),
            (Method::Exhaustive, Err(error)) => {
                return self.refusal.set(Some(error.clone().into()));
            }
        };
        let (method, solve) = (params.method, Solve { tasks: params.problem.tasks_text() });
        let reports = Reports {
            searches: vec![SearchReport::default(); searches.len()],
            ..Reports::default()
        };
        self.run.set(Some(Run { params, reports, started_at: now() }));
        self.selection.set(Selection { shows_best: true, ..Selection::default() });
        match method {
            Method::Exhaustive => self.pool.run(&searches, move |update| {
                self.store(|reports| reports.searches[update.index] = update.report);
            }),
            Method::Assignment => {
                self.pool.run(&[solve], move |update| {
                    self.store(|reports| reports.solver = update.report)
                });
            }
        }
    }

    /// Keeps a report, for the timer to draw.
    fn store(self, change: impl FnOnce(&mut Reports)) {
        self.run.update_untracked(|run| run.as_mut().map(|run| change(&mut run.reports)));
    }

    /// How much of the run is done, from 0 to 1, and a few words about it.
    pub fn progress(self) -> (f64, String) {
        let (status, reports) = (self.pool.status(), self.reports.read());
        let elapsed = self.run.read().as_ref().map_or(0.0, |run| (now() - run.started_at) / 1000.0);
        match (status, self.method(), &*self.plan.get()) {
            (Status::Running | Status::Done | Status::Stopped, Method::Exhaustive, Ok(plan)) => {
                reports.search_progress(plan, status == Status::Running)
            }
            (Status::Running | Status::Done, Method::Assignment, _) => {
                reports.solver_progress(elapsed)
            }
            _ => (0.0, String::new()),
        }
    }

    pub fn sentence(self) -> String {
        let (problem, findings, status) =
            (self.problem.read(), self.findings.read(), self.pool.status());
        let (best, yours) = (problem.total(&self.best.read()), problem.total(&self.yours.read()));
        let Some(day) = self.day() else {
            return match status {
                Status::Running => sentences::describe_method(self.method()).into(),
                Status::Done => {
                    sentences::describe_result(&problem, self.method(), &findings, best, yours)
                }
                _ => sentences::describe_unfinished(&problem, &findings),
            };
        };
        let about_day = sentences::describe_day(&problem, self.shown()[day], day);
        match self.shows_best() {
            true => about_day,
            false if best == yours && status == Status::Done => {
                format!("{about_day} No schedule beats yours!")
            }
            false => format!("{about_day} Your total is {}.", problem.money(yours).grouped()),
        }
    }
}
