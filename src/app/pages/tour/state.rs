//! The view's signals: the map, the player, the runs, and the way back from a change.

use std::{cell::RefCell, sync::Arc};

use leptos::prelude::*;
use permutarium::model::tour::{
    Cities, CitiesError, Edit, Stage, TourParams,
    job::{Measure, Rates, Solve},
    results::{Outcome, Results, Shares},
    steps::Steps,
};

use crate::{
    player::{Player, use_player},
    state::{
        AlertMessage, Resetting, Route, Run, Status, computed, resetting, use_params, use_route,
        use_run,
    },
};

#[derive(Clone, Copy)]
pub struct TourState {
    pub route: Route,
    pub params: Memo<TourParams>,
    pub is_valid: Memo<bool>,
    pub steps: Memo<Arc<Steps>>,
    pub player: Player,
    pub stage: Memo<Stage>,
    pub run: Run,
    pub shares: Resetting<Shares>,
    /// The finished runs on this map, and the present one.
    pub results: Memo<Results>,
    finished: Resetting<Results>,
    /// A step of the player, or a press on the map, brings those back in place of the run.
    shows_run: Resetting<bool>,
    /// This device's speed, once it has been measured.
    pub rates: RwSignal<Option<Rates>>,
    /// The map before the latest change that took something away.
    pub earlier: RwSignal<Option<TourParams>>,
    problem: Resetting<Option<AlertMessage>>,
}

impl TourState {
    pub fn new() -> Self {
        let route = use_route();
        let (problem, (params, is_valid)) = (route.alert_signal(), use_params::<TourParams>());
        let search =
            Memo::new(move |_| params.with(|params| (params.cities.clone(), params.method)));
        let steps = computed(move || search.with(|(cities, method)| Steps::new(cities, *method)));
        let player = use_player(steps, is_valid);
        let run = use_run(move || TourParams { mine: Vec::new(), ..params.get() });
        let (shares, finished) =
            (run.state(Shares::default), resetting(move || search.get().0, Results::default));
        let results = Memo::new(move |_| {
            let mut results = finished.get();
            if !matches!(run.status(), Status::Idle | Status::Done) {
                results.set(
                    search.read().1,
                    Outcome { findings: shares.read().sum(), is_done: false },
                );
            }
            results
        });
        let shows_run = resetting(move || (params.get(), player.position()), || false);
        let stage = Memo::new(move |_| {
            let linked = Stage::of(&route.link(), &steps.get(), &player.position());
            if shows_run.get() && run.status() != Status::Idle { Stage::Running } else { linked }
        });
        let (rates, earlier) = (RwSignal::new(None), RwSignal::new(None));
        let state = Self {
            route,
            params,
            is_valid,
            steps,
            player,
            stage,
            run,
            shares,
            results,
            finished,
            shows_run,
            rates,
            earlier,
            problem,
        };
        state.measure_when_needed();
        let remember = move |new: &TourParams, old: Option<&TourParams>, _| {
            let loses_work =
                |old: &&TourParams| old.cities != new.cities || old.mine.len() > new.mine.len();
            old.filter(loses_work).inspect(|&old| earlier.set(Some(old.clone())));
        };
        Effect::watch(move || params.get(), remember, false);
        state
    }

    /// Times this device once, when a forecast is first due and no search would disturb that.
    fn measure_when_needed(self) {
        let is_due = Memo::new(move |was_due: Option<&bool>| {
            let has_ended = matches!(self.run.status(), Status::Done | Status::Stopped);
            was_due == Some(&true) || has_ended || self.params.read().is_past_limit()
        });
        let gauge = use_run(move || is_due.get());
        gauge.on_input(move || {
            if is_due.get() {
                gauge.start(&[Measure], move |update| {
                    if update.done {
                        self.rates.set(Some(update.report));
                    }
                });
            }
        });
    }

    pub fn start_run(self) {
        let Self { run, shares, finished, .. } = self;
        let params = self.params.get();
        let jobs = RefCell::new(Solve::all(&params).into_iter());
        let workers = params.workers.min(jobs.borrow().len());
        self.player.pause();
        self.shows_run.set(true);
        run.start_steps(async move {
            let next_job = move |_| jobs.borrow_mut().next();
            run.step_on_demand(workers, next_job, move |update| {
                run.record(shares, |shares| {
                    shares.record(update.index, update.report, update.done)
                });
            })
            .await;
            let findings = shares.read_untracked().sum();
            finished.write().set(params.method, Outcome { findings, is_done: true });
            Ok(())
        });
    }

    pub fn edit(self, edit: Edit) {
        self.show_map(self.params.get().edited(edit));
    }

    /// Replaces all the cities. An error leaves them as they are.
    pub fn import(self, cities: Result<Cities, CitiesError>) {
        self.show_map(cities.map(|cities| TourParams {
            cities,
            mine: Vec::new(),
            ..self.params.get()
        }));
    }

    pub fn show_map(self, map: Result<TourParams, CitiesError>) {
        self.problem.set(map.as_ref().err().cloned().map(AlertMessage::from));
        if let Ok(map) = map {
            self.player.pause();
            self.shows_run.set(false);
            self.route.replace(map.write_map(self.route.link()), true);
        }
    }
}
