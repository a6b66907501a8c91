//! The main picture: the listing as a bar, and under it a lane for each worker.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::{
    model::parallel::{Division, run::Run},
    picture::{Size, Visibility, parallel},
};

use super::Runner;
use crate::{
    components::Picture,
    player::Player,
    state::{computed, use_lesson},
};

#[component]
pub fn WorkPicture(division: Memo<Arc<Division>>, player: Player, runner: Runner) -> impl IntoView {
    let ranges = computed(move || parallel::ranges(&division.get()));
    let lesson = use_lesson();
    let tick = Memo::new(move |_| player.frame().position.rank);
    let walked = computed(move || division.get().snapshot(&tick.read()));
    let draw = move |size: Size| {
        let (division, run) = (division.get(), runner.progress.read());
        // For a moment after the input has changed, the run is still that of the old division.
        let run = run.as_ref().filter(|run| Arc::ptr_eq(&run.division, &division));
        let (snapshot, progress) = match run.and_then(Run::snapshot) {
            Some(snapshot) => (Arc::new(snapshot), 1.0),
            None => (walked.get(), player.frame().progress),
        };
        let visibility =
            Visibility { emphasis: &|part| lesson.emphasis(part), is_asking: player.is_asking() };
        parallel::draw(&division, &ranges.get(), &snapshot, progress, visibility, size)
    };
    view! { <Picture label="The listing as one bar, and a lane for each worker" draw /> }
}
