//! The timeline and the histogram, and reordering the timeline by pointer and by keyboard.

use leptos::{
    ev::{KeyboardEvent, PointerEvent},
    prelude::*,
};
use permutarium::picture::{Size, svg};
use wasm_bindgen::JsCast;
use web_sys::Element;

use super::{
    histogram,
    layout::Layout,
    state::{ScheduleState, Selection},
    timeline,
};
use crate::components::Picture;

/// A lower picture leaves the histogram out.
const MIN_HEIGHT_FOR_HISTOGRAM: f64 = 280.0;

#[component]
pub(super) fn SchedulePicture(state: ScheduleState) -> impl IntoView {
    // The size of the whole picture, and the height of its timeline.
    let drawn = StoredValue::new((Size::default(), 0.0));
    let draw = move |size: Size| {
        let has_histogram =
            state.findings.read().scored > 0 && size.height >= MIN_HEIGHT_FOR_HISTOGRAM;
        let below = if has_histogram { (0.27 * size.height).clamp(90.0, 150.0) } else { 0.0 };
        let height = size.height - below;
        drawn.set_value((size, height));
        let chart =
            has_histogram.then(|| histogram::draw(state, size.width, below).translate(0.0, height));
        svg(size.width, size.height)
            .child(timeline::draw(state, size.width, height))
            .children(chart)
    };
    // The day nearest to the pointer, and whether the pointer is on it.
    let day_at = move |event: &PointerEvent| {
        let ((size, height), picture) =
            (drawn.get_value(), event.current_target()?.unchecked_into::<Element>());
        let edges = picture.get_bounding_client_rect();
        let scale = size.width / edges.width();
        let (x, y) =
            (f64::from(event.client_x()) - edges.x(), f64::from(event.client_y()) - edges.y());
        let (problem, schedule) = (state.problem.read(), state.shown());
        Some((
            Layout::new(&problem, &schedule, size.width, height).day_at(x * scale, y * scale),
            picture,
        ))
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
        state.selection.set(Selection { day: Some(target), is_held, ..selection });
    }
    if event.key() != "Tab" {
        event.prevent_default();
    }
}
