//! A few ranks as a list to choose from.

use leptos::{ev::KeyboardEvent, prelude::*};
use permutarium::{BigUint, model::words::ending};

use super::Player;
use crate::components::Part;

/// Holds [`RankOption`]s. Lessons can name it as the part `listing`.
#[component]
pub fn RankList(player: Player, label: &'static str, children: Children) -> impl IntoView {
    let on_key = move |event: KeyboardEvent| {
        match event.key().as_str() {
            "ArrowUp" => player.leap_back(),
            "ArrowDown" => player.leap_forward(),
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
    };
    view! {
        <Part
            name="listing"
            class:neighbours=true
            attr:role="listbox"
            attr:tabindex="0"
            on:keydown=on_key
            attr:aria-label=label
        >
            {children()}
        </Part>
    }
}

/// One rank, with its row as the children. A click goes there.
#[component]
pub fn RankOption(
    player: Player,
    rank: BigUint,
    is_present: bool,
    children: Children,
) -> impl IntoView {
    let number = ending(&rank);
    view! {
        <div role="option" aria-selected=is_present.to_string() on:click=move |_| player.seek_rank(rank.clone())>
            <span class="number">{number}</span>
            {children()}
        </div>
    }
}
