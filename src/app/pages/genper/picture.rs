//! The main picture: the array, its output lines, and the finished permutations.

use leptos::{html, prelude::*};
use permutarium::{
    model::genper::{Register, Snapshot, narration::narrated_pe},
    model::lesson::Emphasis,
    picture::{
        Size, Visibility,
        genper::{ArrayView, Target, layout::Layout},
    },
};

use super::PageState;
use crate::{
    components::{MainPicture, Picture},
    state::{Resetting, set_if_changed, use_lesson},
};

#[component]
pub(super) fn ArrayPicture(state: PageState) -> impl IntoView {
    let PageState { player, simulation, .. } = state;
    let (lesson, container) = (use_lesson(), expect_context::<MainPicture>().container);
    // A motion backwards shows the tick that it leaves.
    let drawn_tick = Memo::new(move |_| player.frame().position.rank);
    let drawn = Memo::new(move |_| {
        let tick = drawn_tick.get();
        Snapshot::new(&simulation.read().run, &tick)
    });
    let asked = Memo::new(move |_| {
        let (tick, chosen) =
            (player.is_predicting().then(|| player.rank())?, state.chosen_pe.get());
        simulation.read().asked_register(&tick, chosen)
    });
    let (latest_layout, scrolled) = (RwSignal::new(None), RwSignal::new(0.0));
    // The outline marks the PE whose program is shown. A lesson that hides that marks the sentence's.
    let outlined = Memo::new(move |_| {
        let is_free = lesson.emphasis("side") == Emphasis::Hidden
            && state.chosen_pe.get().is_none()
            && state.statement().is_none();
        match is_free {
            _ if lesson.open_stop().is_some() && asked.read().is_some() => {
                asked.get().map(|(i, _)| i)
            }
            true => narrated_pe(&state.snapshot.read(), &state.registers.read()),
            false => Some(state.selected_pe()),
        }
    });
    let focus = Memo::new(move |_| {
        asked.get().map(|(i, _)| i).or(outlined.get()).unwrap_or_else(|| state.selected_pe())
    });
    keep_in_view(container, latest_layout, focus);

    let draw = move |size: Size| {
        let picture = ArrayView {
            simulation: &simulation.get(),
            snapshot: &drawn.get(),
            resting: &state.snapshot.get().now,
            progress: player.frame().progress,
            is_playing: player.is_playing(),
            scrolled: &|| scrolled.get(),
            // There is no PE(0), so that outlines none.
            selected: outlined.get().unwrap_or(0),
            statement: state.statement(),
            asked: asked.get(),
            visibility: Visibility {
                emphasis: &|part| lesson.emphasis(part),
                is_asking: player.is_asking(),
            },
        };
        let (picture, layout) = picture.draw(size);
        set_if_changed(latest_layout, layout);
        picture
    };

    let pointed = Resetting::following(drawn_tick, || None);
    let on_action = move |target: Target| state.select_pe(target.pe);
    let on_point = move |target: Option<Target>| {
        set_if_changed(pointed, target.and_then(|target| target.register));
    };
    let on_scroll = move |_| {
        let Some(picture) = container.get() else { return };
        scrolled.set(f64::from(picture.scroll_left()) / f64::from(picture.scroll_width()));
    };
    view! {
        <RegisterPurpose register=pointed />
        <Picture label="The array and its output" draw on_action on_point on:scroll=on_scroll />
    }
}

/// Scrolls a long array sideways whenever PE(`focus`) would be out of sight.
fn keep_in_view(
    container: NodeRef<html::Div>,
    layout: RwSignal<Option<Layout>>,
    focus: Memo<usize>,
) {
    Effect::new(move || {
        let (i, Some(layout), Some(picture)) = (focus.get(), layout.get(), container.get()) else {
            return;
        };
        let width = f64::from(picture.scroll_width());
        let [left, visible] =
            [picture.scroll_left(), picture.client_width()].map(|length| f64::from(length) / width);
        picture.set_scroll_left((layout.scroll_to_show(i, left, visible) * width).round() as i32);
    });
}

/// One line about the register that is pointed at, tapped or focused.
#[component]
fn RegisterPurpose(register: Resetting<Option<Register>>) -> impl IntoView {
    const INVITATION: &str = "Point at a register to see what it is for. Click a PE to follow it.";
    view! {
        <p class="genper-purpose" class:active=move || register.read().is_some()>
            {move || register.get().map_or(INVITATION, Register::purpose)}
        </p>
    }
}
