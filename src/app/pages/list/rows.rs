//! The listing's picture, which holds only the rows that are in view.

use std::sync::Arc;

use leptos::{
    ev::{KeyboardEvent, PointerEvent},
    prelude::*,
};
use permutarium::{
    BigUint,
    model::list::List,
    picture::{Size, list::Rows},
};

use super::{download::Download, scroller::Scroller};
use crate::{components::Picture, player::Player, state::use_display};

#[component]
pub fn ListingView(
    list: Memo<Arc<List>>,
    player: Player,
    scroller: Scroller,
    download: Download,
) -> impl IntoView {
    let draw = move |size: Size| {
        scroller.set_size(size);
        let (list, rank) = (list.get(), player.rank());
        let rows = Rows {
            present_row: list.row(&rank),
            list,
            grid: scroller.grid.get(),
            left: scroller.left.get(),
            present: rank,
            chosen: download.chosen(),
            hides_later_rows: player.is_predicting(),
        };
        rows.draw(&scroller.top.get(), scroller.is_moving())
    };
    let go_to = move |rank: BigUint, extends_range: bool| {
        if extends_range {
            download.extend(&player.rank(), &rank);
        }
        player.seek(rank);
    };
    let (display, is_shift_down) = (use_display(), StoredValue::new(false));
    let on_key = move |event: KeyboardEvent| {
        let (grid, has_command) = (scroller.grid.get(), event.ctrl_key() || event.meta_key());
        let page = (grid.viewport.rows as i32).max(1);
        // A presenter's clicker sends the page keys.
        let has_clicker = display.is_presenting() || display.is_embedded.get();
        let rows = match event.key().as_str() {
            "c" if has_command => return download.copy(),
            _ if has_command || event.alt_key() => return,
            "ArrowDown" => 1,
            "ArrowUp" => -1,
            "PageDown" if !has_clicker => page,
            "PageUp" if !has_clicker => -page,
            _ => return,
        };
        event.prevent_default();
        go_to(grid.viewport.offset(&player.rank(), rows), event.shift_key());
    };
    view! {
        <div class="listing-box">
            <div
                class="listing"
                node_ref=scroller.frame
                on:scroll=move |_| scroller.on_scroll()
                on:wheel=move |_| scroller.on_wheel()
                on:pointerdown=move |event: PointerEvent| is_shift_down.set_value(event.shift_key())
                on:keydown=on_key
            >
                <Picture
                    label="The listing"
                    draw
                    on_action=move |rank: BigUint| go_to(rank, is_shift_down.get_value())
                />
                <div class="spacer" node_ref=scroller.spacer />
            </div>
        </div>
    }
}
