//! The main picture: the listing as a bar, and under it a lane for each worker.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::{
    model::{
        lesson::Emphasis,
        parallel::{Division, PieceSummary, Split, run::Run},
    },
    picture::{Node, Size, group, svg},
};

use super::{Runner, bar, inputs::FrameInputs, lanes, layout::Layout};
use crate::{
    components::Picture,
    player::Player,
    state::{computed, use_lesson},
};

#[component]
pub fn WorkPicture(division: Memo<Arc<Division>>, player: Player, runner: Runner) -> impl IntoView {
    let ranges = computed(move || {
        let division = division.get();
        if division.params.split == Split::Dynamic { Vec::new() } else { division.summaries() }
    });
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
        // The last permutation of a range could be the answer to a question.
        let shows_last = !player.is_asking() && lesson.emphasis("last") != Emphasis::Hidden;
        let layout = Layout::new(&division.params, size, shows_last);
        draw(
            &FrameInputs { division: &division, snapshot: &snapshot, layout, progress },
            &ranges.get(),
        )
    };
    view! { <Picture label="The listing as one bar, and a lane for each worker" draw /> }
}

fn draw(scene: &FrameInputs, ranges: &[PieceSummary]) -> Node {
    let Layout { size, origin, .. } = scene.layout;
    let content = group("sharing").child(bar::draw(scene, ranges)).child(lanes::draw(scene));
    svg(size.width, size.height).child(content.translate(origin.0, origin.1))
}
