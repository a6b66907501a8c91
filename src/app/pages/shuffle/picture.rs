//! The main picture: one shuffle, the exact count of ways, or the experiment.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::{
    model::{
        lesson::Emphasis,
        shuffle::{
            MAX_COUNTED_ITEMS, PlaceChances, Shuffle, ShuffleParams, Topic, Ways, job::Tally,
        },
        words::json_row,
    },
    picture::{Node, Size, group, svg, tiles::Tiles},
};

use super::{bars, heat_map};
use crate::{
    components::{ChoiceButtons, Narration, Part, Picture},
    player::Player,
    state::{use_lesson, use_route},
};

#[component]
pub(super) fn ShufflePicture(
    params: Memo<ShuffleParams>,
    player: Player,
    shuffle: Memo<Arc<Shuffle>>,
    ways: Memo<Option<Ways>>,
    tally: Memo<Tally>,
) -> impl IntoView {
    let (route, topic) = (use_route(), Memo::new(move |_| params.read().topic));
    let lesson = use_lesson();
    let source =
        Memo::new(move |_| params.with(|params| (params.method, params.items.typed().len())));
    let chances = Memo::new(move |_| source.with(|&(method, n)| PlaceChances::new(method, n)));
    let draw = move |size: Size| {
        let shuffle = shuffle.get();
        let map = |tally: &Tally, size| heat_map::draw(&shuffle, &chances.read(), tally, size);
        let scene = match (topic.get(), &*ways.read()) {
            (Topic::OneShuffle, _) => tiles(&shuffle, player, size),
            (Topic::Ways, Some(ways)) if lesson.emphasis("bars") == Emphasis::Hidden => {
                bars::unknown_ways(ways, &shuffle, size)
            }
            (Topic::Ways, Some(ways)) => bars::ways(ways, &shuffle, size),
            (Topic::Ways, None) => map(&Tally::default(), size),
            (Topic::Experiment, None) => map(&tally.read(), size),
            (Topic::Experiment, Some(ways)) => {
                let ([first, second], (x, y)) = halves(size);
                let histogram = bars::histogram(
                    ways,
                    &shuffle,
                    &tally.read(),
                    params.read().trials.count,
                    first,
                );
                group("").child(histogram).child(map(&tally.read(), second).translate(x, y))
            }
        };
        svg(size.width, size.height).child(scene)
    };
    let text = move || match (topic.get(), &*ways.read()) {
        (Topic::OneShuffle, _) => shuffle.get().steps[player.position().step].sentence.clone(),
        (Topic::Ways, Some(ways)) => ways.verdict(),
        (Topic::Ways, None) => format!(
            "Ways are counted for up to {MAX_COUNTED_ITEMS} items. This map shows the exact chance that each \
             item ends in each place."
        ),
        (Topic::Experiment, _) => tally.read().summary(),
    };
    view! {
        <Part name="tabs" class:tabs=true>
            <ChoiceButtons<Topic>
                label="Show"
                value=topic
                on_change=move |topic: Topic| {
                    player.pause();
                    route.choose(topic);
                }
            />
        </Part>
        <Picture label="The shuffle" draw on_action=move |index: usize| player.answer_with_tile(index) />
        <Narration text is_fast=move || player.is_fast() || topic.get() == Topic::Experiment />
    }
}

fn tiles(shuffle: &Shuffle, player: Player, size: Size) -> Node<usize> {
    let (frame, items) = (player.frame(), &shuffle.items);
    let step = &shuffle.steps[frame.position.step];
    let tiles = Tiles {
        items,
        numbering: shuffle.numbering,
        step,
        before: &shuffle.steps[frame.position.step.saturating_sub(1)],
        sources: (0..step.row.len()).map(|index| step.motion.source(index)).collect(),
        progress: frame.progress,
    };
    let current = json_row(items.labels(), &shuffle.steps[player.position().step].row);
    tiles.draw(size, |index| index).readout("current", &current)
}

/// Cuts `size` in two across its longer side, and gives the corner of the second part.
fn halves(Size { width, height }: Size) -> ([Size; 2], (f64, f64)) {
    const FIRST_SHARE: f64 = 0.56;
    if width > 1.15 * height {
        let cut = FIRST_SHARE * width;
        ([Size { width: cut, height }, Size { width: width - cut, height }], (cut, 0.0))
    } else {
        ([Size { width, height: height / 2.0 }; 2], (0.0, height / 2.0))
    }
}
