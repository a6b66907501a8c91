//! Reordering the timeline, by pointer and by keyboard.

use std::{cell::Cell, rc::Rc};

use leptos::prelude::*;
use permutarium::model::schedule::Problem;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement, KeyboardEvent, MouseEvent};

use super::state::{Focus, State};
use crate::browser::{closest, find, listen};

pub fn listen_for_moves(state: State) {
    let dragging = Rc::new(Cell::new(false));
    for name in ["pointerdown", "pointermove", "pointerup", "pointercancel"] {
        let dragging = dragging.clone();
        listen(&document(), name, move |event| match name {
            "pointerdown" => dragging.set(pick_up(state, &event).is_some()),
            _ if !dragging.get() => {}
            "pointermove" => _ = day_under(state, &event).map(|day| carry(state, day, false)),
            _ => {
                dragging.set(false);
                state.focus.update(|focus| focus.held = false);
                state.route.update(|link| link);
            }
        });
    }
    listen(&document(), "keydown", move |event| _ = press(state, &event));
}

/// Moves the chosen day's task to `day`, and closes the gap. The result is the learner's schedule.
pub fn carry(state: State, day: usize, urgent: bool) {
    let (mut schedule, from) = (state.shown().to_vec(), state.day().unwrap_or(0));
    if day == from || day >= schedule.len() {
        return;
    }
    let task = schedule.remove(from);
    schedule.insert(day, task);
    let link = state.route.full_link().with("schedule", &Problem::schedule_text(&schedule));
    state.route.replace(link, urgent);
    state.focus.update(|focus| (focus.on_best, focus.day) = (false, Some(day)));
}

fn day_under(state: State, event: &Event) -> Option<usize> {
    let (area, days) =
        (find(".timeline .days")?.get_bounding_client_rect(), state.problem.get().days());
    let x = f64::from(event.unchecked_ref::<MouseEvent>().client_x());
    Some((((x - area.x()) / area.width() * days as f64) as usize).min(days - 1))
}

fn pick_up(state: State, event: &Event) -> Option<()> {
    closest(event, ".timeline .days")
        .filter(|_| event.unchecked_ref::<MouseEvent>().button() == 0)?;
    let day = day_under(state, event);
    state.focus.update(|focus| (focus.day, focus.held) = (day, true));
    Some(())
}

fn press(state: State, event: &Event) -> Option<()> {
    closest(event, ".picture")?;
    let key = event.dyn_ref::<KeyboardEvent>()?;
    let (focus, last) = (state.focus.get(), state.problem.get().days() - 1);
    let day = state.day().unwrap_or(0);
    let (to, held) = match key.key().as_str() {
        _ if key.alt_key() || key.ctrl_key() || key.meta_key() => return None,
        "ArrowLeft" => (day.saturating_sub(1), focus.held),
        "ArrowRight" => (last.min(day + 1), focus.held),
        "Home" => (0, focus.held),
        "End" => (last, focus.held),
        " " | "Enter" => (day, !focus.held),
        "Escape" | "Tab" if focus.held => (day, false),
        _ => return None,
    };
    if to != day && (held || key.shift_key()) {
        carry(state, to, true);
    } else {
        state.focus.set(Focus { day: Some(to), held, ..focus });
    }
    if key.key() != "Tab" {
        event.prevent_default();
        _ = find(".timeline .days")?.unchecked_ref::<HtmlElement>().focus();
    }
    Some(())
}
