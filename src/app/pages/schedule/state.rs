//! The problem in the link, the learner's schedule, and what the workers have found.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::model::schedule::{
    Findings, Method, Problem, Reports, ScheduleError, ScheduleParams, SearchPlan, Shown,
    job::{Search, SearchReport, Solve},
    sentences,
};

use crate::{
    browser::cores,
    state::{
        AlertMessage, Resetting, Route, Run, Status, computed, resetting, use_navigation,
        use_params, use_route, use_run,
    },
};

/// What the learner is looking at.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Selection {
    pub day: Option<usize>,
    /// Whether the task of that day moves with the pointer or the arrow keys.
    pub is_held: bool,
}

#[derive(Clone, Copy)]
pub struct ScheduleState {
    pub route: Route,
    pub run: Run,
    pub params: Memo<ScheduleParams>,
    pub is_valid: Memo<bool>,
    pub problem: Memo<Problem>,
    pub plan: Memo<Arc<Result<SearchPlan, ScheduleError>>>,
    pub yours: Memo<Vec<usize>>,
    /// The best schedule so far. It is empty until there is one.
    pub best: Memo<Vec<usize>>,
    pub reports: Resetting<Reports>,
    pub findings: Memo<Findings>,
    pub selection: Resetting<Selection>,
    /// The schedules that a core has been measured to score in a second.
    pub rate: Memo<Option<f64>>,
    method: Memo<Method>,
    shown: Memo<Shown>,
    refusal: Resetting<Option<AlertMessage>>,
}

impl ScheduleState {
    pub fn new() -> Self {
        let (route, (params, is_valid)) = (use_route(), use_params::<ScheduleParams>());
        let problem = Memo::new(move |_| params.get().problem);
        let linked = |key: &'static str| {
            let schedule = Memo::new(move |_| {
                route.link().get(key).map(|text| problem.read().read_schedule(text))
            });
            route.report(move || schedule.get()?.err().map(Into::into));
            move || schedule.get().and_then(Result::ok)
        };
        let (yours, linked_best, opened) =
            (linked("schedule"), linked("best"), use_navigation().opened);
        let input = Memo::new(move |_| (params.read().run_input(), opened.get()));
        let run = use_run(move || input.get());
        let reports = run.state(Reports::default);
        let best = Memo::new(move |_| match run.status() {
            Status::Idle => linked_best().unwrap_or_default(),
            _ => reports.read().best(&problem.read()),
        });
        // What a run has found goes into the address, for Share and for a reload.
        Effect::new(move || {
            if matches!(run.status(), Status::Done | Status::Stopped) && !best.read().is_empty() {
                route.set("best", Problem::schedule_text(&best.read()));
            }
        });
        Self {
            route,
            run,
            params,
            is_valid,
            problem,
            plan: computed(move || {
                params.with(|params| SearchPlan::new(&params.problem, params.workers, params.split))
            }),
            yours: Memo::new(move |_| yours().unwrap_or_else(|| problem.read().first_schedule())),
            best,
            reports,
            findings: Memo::new(move |_| reports.read().findings()),
            selection: resetting(move || input.get(), Selection::default),
            rate: Memo::new(move |last: Option<&Option<f64>>| {
                let measured = reports.read().measured_rate(cores()).filter(|_| !run.is_running());
                measured.or(last.copied().flatten())
            }),
            method: Memo::new(move |_| params.read().method),
            shown: Memo::new(move |_| params.read().shown),
            refusal: route.alert_signal(),
        }
    }

    pub fn method(self) -> Method {
        self.method.get()
    }

    pub fn shows_best(self) -> bool {
        self.shown.get() == Shown::Best && !self.best.read().is_empty()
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
        let link = self.route.link().with("schedule", Problem::schedule_text(&schedule));
        self.route.replace(link.without(&["show"]), urgent);
        self.selection.write().day = Some(day);
    }

    pub fn show(self, shown: Shown) {
        self.selection.set(Selection::default());
        self.route.choose(shown);
    }

    pub fn start(self) {
        let params = self.params.get();
        let searches = match (params.method, &*self.plan.get()) {
            _ if !self.is_valid.get() => return,
            (Method::Assignment, _) => Vec::new(),
            (Method::Exhaustive, Ok(plan)) => Search::all(plan),
            (Method::Exhaustive, Err(error)) => {
                return self.refusal.set(Some(error.clone().into()));
            }
        };
        let Self { run, reports, .. } = self;
        match params.method {
            Method::Exhaustive => run.start(&searches, move |update| {
                run.record(reports, |reports| reports.searches[update.index] = update.report);
            }),
            Method::Assignment => {
                let solve = Solve { tasks: params.problem.tasks_text() };
                run.start(&[solve], move |update| reports.write().solver = update.report);
            }
        }
        reports.write().searches = vec![SearchReport::default(); searches.len()];
        self.route.update(|link| link.without(&["best"]));
        self.show(Shown::Best);
    }

    /// How much of the run is done, from 0 to 1, and a few words about it.
    pub fn progress(self) -> (f64, String) {
        let (status, reports) = (self.run.status(), self.reports.read());
        match (status, self.method(), &*self.plan.get()) {
            (Status::Running | Status::Done | Status::Stopped, Method::Exhaustive, Ok(plan)) => {
                reports.search_progress(plan, status == Status::Running)
            }
            (Status::Running | Status::Done, Method::Assignment, _) => reports.solver_progress(),
            _ => (0.0, String::new()),
        }
    }

    pub fn sentence(self) -> String {
        let (problem, findings, status) =
            (self.problem.read(), self.findings.read(), self.run.status());
        let (best, yours) = (problem.total(&self.best.read()), problem.total(&self.yours.read()));
        let Some(day) = self.day() else {
            return match status {
                Status::Running => sentences::describe_method(self.method()).into(),
                Status::Done => {
                    sentences::describe_result(&problem, self.method(), &findings, best, yours)
                }
                Status::Idle if !self.best.read().is_empty() => {
                    sentences::describe_linked(&problem, best)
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
