//! The player's keyboard shortcuts.

use leptos::{
    ev::{self, Event, KeyboardEvent},
    prelude::*,
};
use leptos_use::use_event_listener;
use web_sys::Element;

use super::Player;
use crate::{
    browser::{is_in_field, target_element},
    components::{Stepper, use_clicker},
};

/// Lets the keyboard and a presenter's clicker drive `player`.
pub(super) fn use_shortcuts(player: Player) {
    // Space presses a button that the keyboard has reached. One that was clicked has the focus by
    // the way, and there Space plays.
    let clicked = StoredValue::new_local(None);
    _ = use_event_listener(window(), ev::pointerdown, move |event| {
        clicked.set_value(button_at(&event));
    });
    _ = use_event_listener(window(), ev::keydown, move |event| {
        if event.key() == "Tab" {
            clicked.set_value(None);
        }
        let is_on_button =
            button_at(&event).is_some_and(|button| Some(button) != clicked.get_value());
        let has_modifier = event.ctrl_key() || event.meta_key() || event.alt_key();
        let is_taken = has_modifier || event.default_prevented() || is_in_field(&event);
        if !is_taken && run_shortcut(player, &event, is_on_button) {
            event.prevent_default();
        }
    });
    use_clicker(Stepper {
        forward: Callback::new(move |()| player.step_forward()),
        back: Callback::new(move |()| player.step_back()),
        steps_to_next: Callback::new(move |()| player.steps_to_next_rank()),
    });
}

fn button_at(event: &Event) -> Option<Element> {
    target_element(event)?.closest("button, summary").ok()?
}

/// Returns whether the key is a shortcut.
fn run_shortcut(player: Player, event: &KeyboardEvent, is_on_button: bool) -> bool {
    match (event.key().as_str(), event.shift_key()) {
        (" ", _) if !is_on_button => player.toggle(),
        ("ArrowRight", false) => player.step_forward(),
        ("ArrowLeft", false) => player.step_back(),
        ("ArrowRight", true) => player.leap_forward(),
        ("ArrowLeft", true) => player.leap_back(),
        ("Home", _) => player.seek_start(),
        ("End", _) => player.seek(player.end()),
        ("+" | "=", _) => player.set_speed(player.speed().faster()),
        ("-" | "−" | "_", _) => player.set_speed(player.speed().slower()),
        _ => return false,
    }
    true
}
