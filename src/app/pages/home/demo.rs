//! The animation on the home page. It has its own clock, since a player would write to the address.

use std::sync::Arc;

use leptos::prelude::*;
use leptos_use::use_raf_fn;
use permutarium::{
    model::{
        home::Name,
        walkthrough::{Frame, Speed, Walkthrough},
    },
    picture::{Size, svg, tiles},
};

use crate::{
    browser::prefers_reduced_motion,
    components::{Icon, IconButton, Narration, Picture},
    state::{resetting, set_if_changed},
};

#[component]
pub(super) fn Demo(name: Memo<Arc<Name>>) -> impl IntoView {
    let position =
        resetting(move || name.get().0.items.clone(), move || name.get_untracked().start());
    let (playing, progress) = (RwSignal::new(!prefers_reduced_motion()), RwSignal::new(1.0));
    // A new name stands still for a moment, so that it can be read.
    let elapsed = resetting(move || name.get().0.items.clone(), || Speed::MOTION_SHARE / 2.0);
    use_raf_fn(move |frame| {
        if !playing.get() {
            return set_if_changed(progress, 1.0);
        }
        let (name, now) = (name.get(), position.get());
        elapsed.set(
            elapsed.get() + frame.delta / (Speed::NORMAL.milliseconds * name.0.duration(&now)),
        );
        if elapsed.get() >= 1.0 {
            elapsed.set(0.0);
            position.set(name.after(&now));
        }
        let moved =
            if prefers_reduced_motion() { 1.0 } else { elapsed.get() / Speed::MOTION_SHARE };
        set_if_changed(progress, moved.min(1.0));
    });
    let draw = move |size: Size| {
        let frame = Frame { position: position.get(), progress: progress.get(), is_leap: false };
        svg(size.width, size.height).child(tiles::draw_traced(&name.get().0, &frame, size))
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
                <Narration text=move || name.get().0.step(&position.get()).sentence is_fast=true />
            </div>
        </div>
    }
}
