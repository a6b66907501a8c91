//! The main picture: the tree or the coverage grid, and the columns of the present starter.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        starters::{Coverage, StartersParams},
        walkthrough::TracedListing,
        words::json_row,
    },
    picture::{Size, Visibility, starters, svg},
};

use crate::{components::Picture, player::Player, state::use_lesson};

#[component]
pub fn StartersPicture(
    params: Memo<StartersParams>,
    player: Player,
    traced: Memo<Arc<TracedListing>>,
    coverage: Memo<Arc<Option<Coverage>>>,
) -> impl IntoView {
    let lesson = use_lesson();
    let draw = move |size: Size| {
        let (traced, coverage) = (traced.get(), coverage.get());
        let visibility =
            Visibility { emphasis: &|part| lesson.emphasis(part), is_asking: player.is_asking() };
        let picture = starters::draw(
            &params.read(),
            &traced,
            Option::as_ref(&coverage),
            &player.frame(),
            visibility,
            size,
        );
        let current = json_row(traced.items.labels(), &traced.step(&player.position()).row);
        svg(size.width, size.height).child(picture.readout("current", &current))
    };
    let on_action = move |rank: BigUint| player.seek(rank);
    view! { <Picture label="The starters, and the two columns that the present one fills" draw on_action /> }
}
