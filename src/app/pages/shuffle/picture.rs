//! The main picture: one shuffle, the exact count of ways, or the experiment.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::{
    model::{
        lesson::Emphasis,
        shuffle::{PlaceChances, Shuffle, ShuffleParams, Topic, Ways, job::Tally},
        words::json_row,
    },
    picture::{
        Size,
        shuffle::{ShuffleView, sentence},
        svg,
    },
};

use crate::{
    components::{Narration, Picture},
    player::Player,
    state::use_lesson,
};

#[component]
pub(super) fn ShufflePicture(
    params: Memo<ShuffleParams>,
    player: Player,
    shuffle: Memo<Arc<Shuffle>>,
    ways: Memo<Option<Ways>>,
    tally: Memo<Tally>,
) -> impl IntoView {
    let topic = Memo::new(move |_| params.read().topic);
    let lesson = use_lesson();
    let source =
        Memo::new(move |_| params.with(|params| (params.method, params.items.typed().to_vec())));
    let chances =
        Memo::new(move |_| source.with(|(method, typed)| PlaceChances::for_items(*method, typed)));
    let draw = move |size: Size| {
        let (shuffle, ways) = (shuffle.get(), ways.read());
        let view = ShuffleView {
            params: &params.read(),
            shuffle: &shuffle,
            ways: ways.as_ref(),
            chances: &chances.read(),
            tally: &tally.read(),
        };
        let picture = view.draw(&player.frame(), lesson.emphasis("bars") == Emphasis::Hidden, size);
        let current = json_row(shuffle.items.labels(), &shuffle.steps[player.position().step].row);
        svg(size.width, size.height).child(match topic.get() {
            Topic::OneShuffle => picture.readout("current", &current),
            _ => picture,
        })
    };
    let text = move || {
        let step = player.position().step;
        sentence(topic.get(), &shuffle.get(), step, ways.read().as_ref(), &tally.read())
    };
    view! {
        <Picture label="The shuffle" draw on_action=move |index: usize| player.answer_with_tile(index) />
        <Narration text is_fast=move || player.is_fast() || topic.get() == Topic::Experiment />
    }
}
