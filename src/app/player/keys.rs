//! The player's keys. PageUp and PageDown are what a presenter's clicker sends.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};

use super::{Place, Player};
use crate::browser::{closest, follows_clicker, listen};

impl Player {
    pub(super) fn follow_keys(self) {
        listen(&window(), "keydown", move |event| {
            if self.press(&event).is_some() {
                event.prevent_default();
            }
        });
    }

    fn press(self, event: &Event) -> Option<()> {
        let key: &KeyboardEvent = event.dyn_ref()?;
        let within = |selector| closest(event, selector).is_some();
        if key.ctrl_key()
            || key.meta_key()
            || key.alt_key()
            || event.default_prevented()
            || within("dialog")
        {
            return None;
        }
        let presenting = follows_clicker();
        match (key.key().as_str(), key.shift_key()) {
            ("PageDown", _) if presenting => self.step_forward(),
            ("PageUp", _) if presenting => self.step_back(),
            _ if within("input, textarea, select") => return None,
            (" ", _) if !within("button, summary, [role=button]") => self.toggle(),
            ("ArrowRight", false) => self.step_forward(),
            ("ArrowLeft", false) => self.step_back(),
            ("ArrowRight", true) => self.leap_forward(),
            ("ArrowLeft", true) => self.leap_back(),
            ("Home", _) => self.seek(Place::default()),
            ("End", _) => self.seek(self.last_rank().into()),
            ("+" | "=", _) => self.set_speed(*self.speed.get() + 1),
            ("-" | "−" | "_", _) => self.set_speed(self.speed.get().saturating_sub(1)),
            _ => return None,
        }
        Some(())
    }
}
