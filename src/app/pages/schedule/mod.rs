//! `#/schedule`: the order of work that earns the most, by hand, by search and by solver.

mod arrange;
mod controls;
mod editor;
mod frame;
mod histogram;
mod intake;
mod report;
mod state;
mod table;
mod timeline;

use leptos::prelude::*;
use permutarium::model::schedule::Plan;

use crate::{
    reactive::compute,
    route::Route,
    scene::{Size, say, svg},
    widgets::{live, page, picture, prose, run_bar, stage},
};
use editor::Editor;
use state::State;

pub fn view(route: Route) -> AnyView {
    // The view shows its first error, so the one from the latest action comes first.
    let editor = Editor::new(route);
    let state = State::new(route);
    intake::listen_for_tasks(editor);
    arrange::listen_for_moves(state);

    let draw = move |Size { width, height }| {
        let (mut scene, found) = (svg(width, height), state.found.get());
        let has_chart = found.scored > 0 && height >= 280.0;
        let chart = if has_chart { (height * 0.27).clamp(90.0, 150.0) } else { 0.0 };
        scene.add(timeline::draw(state, width, height - chart));
        if has_chart {
            scene.add(histogram::draw(state, width, chart).at(0.0, height - chart));
        }
        scene
    };
    let narration =
        move || say("p", "narration", &report::sentence(state)).attr("aria-live", "polite");
    let main = view! { {picture("Timeline", draw, |_| ())} {live(narration, |_| ())} };
    let pivots =
        compute(move || Result::as_ref(&state.plan.get()).map(Plan::pivots).unwrap_or_default());
    let lanes = live(
        move || report::lanes(state, &pivots.get()),
        move |split| route.set("split", &split, &[]),
    );
    let side = view! { {table::view(editor, state)} {lanes} };
    let run = move || {
        if editor.finish() {
            state.run();
        }
    };
    let foot = view! {
        {run_bar(state.pool, run, move || report::progress(state))}
        {controls::scores(state)}
    };
    let main = view! {
        {controls::warning(editor, state)}
        {stage(route, main.into_any(), Some(side.into_any()), foot.into_any())}
    };
    page(route, controls::view(editor, state), main.into_any(), prose(include_str!("notes.html")))
}
