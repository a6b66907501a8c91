//! The animation on the home page. It has its own clock, since a player would write to the address.

use leptos::prelude::*;
use leptos_use::use_raf_fn;
use permutarium::{
    model::{
        code::Numbering,
        link::{Link, Params},
        next::{self, NextParams},
        walkthrough::{Frame, Position, Speed, Walkthrough},
    },
    picture::{Size, svg, tiles},
};

use crate::{
    browser::prefers_reduced_motion,
    components::{Icon, IconButton, Narration, Picture},
    state::set_if_changed,
};

/// The animation starts at the swap, so that something moves at once.
const FIRST_STEP: usize = 9;

#[component]
pub(super) fn Demo() -> impl IntoView {
    let items = NextParams::from_link(&Link::default()).expect("the defaults are valid").items;
    let traced = StoredValue::new(next::walkthrough(&items, Numbering::FromOne));
    let position = RwSignal::new(Position { rank: traced.read_value().start(), step: FIRST_STEP });
    let (playing, progress) = (RwSignal::new(!prefers_reduced_motion()), RwSignal::new(1.0));
    let elapsed = StoredValue::new(0.0);
    use_raf_fn(move |frame| {
        if !playing.get() {
            return set_if_changed(progress, 1.0);
        }
        let traced = traced.read_value();
        *elapsed.write_value() +=
            frame.delta / (Speed::NORMAL.milliseconds * traced.duration(&position.get()));
        if elapsed.get_value() >= 1.0 {
            elapsed.set_value(0.0);
            position.set(traced.after(&position.get()).unwrap_or_default());
        }
        let moved =
            if prefers_reduced_motion() { 1.0 } else { elapsed.get_value() / Speed::MOTION_SHARE };
        set_if_changed(progress, moved.min(1.0));
    });
    let draw = move |size: Size| {
        let frame = Frame { position: position.get(), progress: progress.get(), is_leap: false };
        let tiles = tiles::draw_traced(&traced.read_value(), &frame, size);
        svg(size.width, size.height).child(tiles)
    };
    view! {
        <div class="demo">
            <Picture label="Next permutation at work" draw />
            <div class="caption">
                <IconButton
                    icon=move || if playing.get() { Icon::Pause } else { Icon::Play }
                    label=Signal::derive(move || if playing.get() { "Pause" } else { "Play" })
                    on_click=move || playing.update(|playing| *playing = !*playing)
                />
                <Narration text=move || traced.read_value().step(&position.get()).sentence is_fast=true />
            </div>
        </div>
    }
}
