//! The timeline and the histogram, and reordering the timeline by pointer and by keyboard.

use leptos::{
    ev::{KeyboardEvent, PointerEvent},
    prelude::*,
};
use permutarium::picture::{Size, schedule::ScheduleView};
use wasm_bindgen::JsCast;
use web_sys::Element;

use super::state::{ScheduleState, Selection};
use crate::{browser::point_in, components::Picture, state::Status};

#[component]
pub(super) fn SchedulePicture(state: ScheduleState) -> impl IntoView {
    let drawn_size = StoredValue::new(Size::ZERO);
    let draw = move |size: Size| {
        drawn_size.set_value(size);
        with_view(state, |view| view.draw(size))
    };
    // The day nearest to the pointer, and whether the pointer is on it.
    let day_at = move |event: &PointerEvent| {
        let (picture, size) =
            (event.current_target()?.unchecked_into::<Element>(), drawn_size.get_value());
        let point = point_in(&picture, event, size);
        Some((with_view(state, |view| view.day_at(point, size)), picture))
    };
    let is_dragging = StoredValue::new(false);
    let pick_up = move |event: PointerEvent| {
        if let Some(((day, true), picture)) = day_at(&event).filter(|_| event.button() == 0) {
            _ = picture.set_pointer_capture(event.pointer_id());
            is_dragging.set_value(true);
            state
                .selection
                .update(|selection| (selection.day, selection.is_held) = (Some(day), true));
        }
    };
    let drag = move |event: PointerEvent| {
        if let Some(((day, _), _)) = is_dragging.get_value().then(|| day_at(&event)).flatten() {
            state.move_task(day, false);
        }
    };
    let put_down = move |_| {
        if is_dragging.try_update_value(std::mem::take) == Some(true) {
            state.selection.update(|selection| selection.is_held = false);
            // The address bar may be a few moves behind.
            state.route.update(|link| link);
        }
    };
    view! {
        <Picture
            label="Timeline"
            draw
            on:pointerdown=pick_up
            on:pointermove=drag
            on:lostpointercapture=put_down
            on:keydown=move |event| press_key(state, &event)
        />
    }
}

fn with_view<T>(state: ScheduleState, read: impl FnOnce(&ScheduleView) -> T) -> T {
    read(&ScheduleView {
        problem: &state.problem.read(),
        shown: &state.shown(),
        shows_best: state.shows_best(),
        yours: &state.yours.read(),
        day: state.day(),
        is_held: state.selection.get().is_held,
        findings: &state.findings.read(),
        is_done: state.run.status() == Status::Done,
    })
}

fn press_key(state: ScheduleState, event: &KeyboardEvent) {
    let (selection, last, day) =
        (state.selection.get(), state.problem.read().days() - 1, state.day().unwrap_or(0));
    let (target, is_held) = match event.key().as_str() {
        _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return,
        "ArrowLeft" => (day.saturating_sub(1), selection.is_held),
        "ArrowRight" => (last.min(day + 1), selection.is_held),
        "Home" => (0, selection.is_held),
        "End" => (last, selection.is_held),
        " " | "Enter" => (day, !selection.is_held),
        "Escape" | "Tab" if selection.is_held => (day, false),
        _ => return,
    };
    if target != day && (is_held || event.shift_key()) {
        state.move_task(target, true);
    } else {
        state.selection.set(Selection { day: Some(target), is_held });
    }
    if event.key() != "Tab" {
        event.prevent_default();
    }
}
