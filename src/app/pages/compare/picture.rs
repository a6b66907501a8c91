//! The whole picture: a weave and a permutohedron for each order.

use std::{cell::RefCell, sync::Arc};

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::compare::{CompareParams, Comparison, Permutohedron},
    picture::{
        Size,
        compare::{View, Weaves},
    },
};

use crate::{components::Picture, player::Player, state::computed};

#[component]
pub fn ComparePicture(
    params: Memo<CompareParams>,
    comparison: Memo<Arc<Comparison>>,
    player: Player,
) -> impl IntoView {
    let solid = computed(move || Permutohedron::new(comparison.get().n(), params.read().turn));
    let picture = RefCell::new(Weaves::default());
    let draw = move |size: Size| {
        let (show, limit) = (params.read().show, player.is_asking().then(|| player.rank()));
        let solid = solid.get();
        let view =
            View { comparison: comparison.get(), solid: Option::as_ref(&solid), show, limit };
        picture.borrow_mut().draw(view, &player.frame(), size)
    };
    let on_action = move |rank: BigUint| player.seek(rank);
    view! { <Picture label="The orders, as weaves and as paths on the permutohedron" draw on_action /> }
}
