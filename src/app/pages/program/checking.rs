//! A check under way, and what it has found.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::model::program::{Checker, MAX_SIZE, Playback, ProgramParams, Report};

use super::bridge::{Session, WalledRunner, callback, runner_module};
use crate::state::{Resetting, Route, Run, resetting, use_route, use_run};

#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    Starting,
    /// This share of Python has arrived.
    Loading(f64),
    Checking(u8),
    Recording,
}

impl Stage {
    /// How full the progress bar is, and the words beside it.
    pub fn progress(self) -> (f64, String) {
        match self {
            Self::Starting => (0.0, String::new()),
            Self::Loading(share @ ..1.0) => (share, "Fetching Python, once".into()),
            Self::Loading(_) => (1.0, "Starting Python".into()),
            Self::Checking(size) => {
                (f64::from(size - 1) / f64::from(MAX_SIZE), format!("Trying size {size}"))
            }
            Self::Recording => (1.0, "Recording".into()),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Checking {
    pub run: Run,
    pub stage: Resetting<Stage>,
    pub report: Resetting<Option<Arc<Report>>>,
    pub playback: Resetting<Option<Arc<Playback>>>,
    /// The program's functions. They stay while another is chosen.
    pub functions: Resetting<Vec<String>>,
    params: Memo<ProgramParams>,
    route: Route,
    runner: StoredValue<Option<WalledRunner>, LocalStorage>,
}

impl Checking {
    pub fn new(params: Memo<ProgramParams>) -> Self {
        let (run, runner) = (use_run(move || params.get()), StoredValue::new_local(None));
        on_cleanup(move || {
            _ = runner.try_with_value(|runner| runner.as_ref().map(WalledRunner::destroy))
        });
        Self {
            run,
            stage: run.state(|| Stage::Starting),
            report: run.state(|| None),
            playback: run.state(|| None),
            functions: resetting(move || params.read().source.clone(), Vec::new),
            params,
            route: use_route(),
            runner,
        }
    }

    pub fn start(self) {
        let params = self.params.get_untracked();
        self.run.start_steps(async move {
            let mut session = Session::new(self.runner().await?, &params.program());
            let mut checker = Checker::new(&mut session, &params);
            let report =
                Arc::new(checker.check(|size| self.stage.set(Stage::Checking(size))).await?);
            self.functions.set(report.functions.clone());
            self.report.set(Some(report.clone()));
            self.stage.set(Stage::Recording);
            if let Some(playback) = checker.record(&report).await? {
                // A link's step holds only if this run is as long as the one that it came from.
                if untrack(|| self.route.link()).number("step", 0..=playback.last_step()).is_err() {
                    self.route.update(|link| link.without(&["step", "loop"]));
                }
                self.playback.set(Some(Arc::new(playback)));
            }
            Ok(())
        });
    }

    async fn runner(self) -> Result<WalledRunner, String> {
        if let Some(runner) = self.runner.get_value() {
            return Ok(runner);
        }
        let on_loading = callback(move |share| {
            self.stage.try_set(Stage::Loading(share.as_f64().unwrap_or(0.0)));
        });
        let runner = runner_module().await?.create_runner(&on_loading);
        self.runner.set_value(Some(runner.clone()));
        Ok(runner)
    }
}
