//! A presenter's clicker, which sends PageDown and PageUp.
//!
//! It steps the view. In a lesson it takes the stop's steps, then shows the answer to the stop's
//! question, and then goes on to the next stop.

use leptos::{ev, prelude::*};
use leptos_use::use_event_listener;

use crate::state::{
    LessonState, Navigation, Resetting, resetting, use_display, use_lesson, use_navigation,
};

/// How a view takes a step.
#[derive(Clone, Copy)]
pub struct Stepper {
    pub forward: Callback<()>,
    pub back: Callback<()>,
    /// The number of steps from here to the next permutation, for a stop that gives no number.
    pub steps_to_next: Callback<(), usize>,
}

#[derive(Clone, Copy)]
pub struct Clicker {
    lesson: LessonState,
    navigation: Navigation,
    stepper: StoredValue<Option<Stepper>>,
    /// The steps taken at the open stop, and how many it has. It is `None` before the first click.
    steps: Resetting<Option<(usize, usize)>>,
}

/// Lets the clicker step this view. Call it in a component inside [`Page`](super::Page).
pub fn use_clicker(stepper: Stepper) {
    expect_context::<Clicker>().stepper.set_value(Some(stepper));
}

impl Clicker {
    /// Starts to listen, for as long as the view is shown.
    pub(super) fn new() -> Self {
        let (display, lesson, navigation) = (use_display(), use_lesson(), use_navigation());
        let (stepper, steps) =
            (StoredValue::new(None), resetting(move || navigation.opened.get(), || None));
        let clicker = Self { lesson, navigation, stepper, steps };
        _ = use_event_listener(window(), ev::keydown, move |event| {
            let has_modifier = event.ctrl_key() || event.meta_key() || event.alt_key();
            let is_wanted = display.is_presenting() || display.is_embedded.get();
            match event.key().as_str() {
                _ if has_modifier || !is_wanted || event.default_prevented() => return,
                "PageDown" => clicker.forward(),
                "PageUp" => clicker.back(),
                _ => return,
            }
            event.prevent_default();
        });
        clicker
    }

    fn forward(self) {
        let stepper = self.stepper.get_value();
        let Some(open) = self.lesson.open_stop() else {
            return stepper.iter().for_each(|stepper| stepper.forward.run(()));
        };
        let count =
            |stepper: Stepper| open.stop().steps.unwrap_or_else(|| stepper.steps_to_next.run(()));
        let (taken, total) =
            self.steps.get_untracked().unwrap_or_else(|| (0, stepper.map_or(0, count)));
        let right_answer = open.stop().known_answers().iter().position(|answer| answer.right);
        match (stepper, right_answer) {
            (Some(stepper), _) if taken < total => {
                self.steps.set(Some((taken + 1, total)));
                stepper.forward.run(());
            }
            (_, Some(answer)) if self.lesson.is_asking() => self.lesson.choose_answer(answer),
            _ => self.navigation.open(&self.lesson.onward(open.lesson.link_after(open.index))),
        }
    }

    fn back(self) {
        let (taken, total) = self.steps.get_untracked().unwrap_or_default();
        match self.lesson.open_stop() {
            Some(open) if taken == 0 => {
                self.navigation.open(&self.lesson.onward(open.lesson.link_before(open.index)))
            }
            _ => {
                self.steps.set((taken > 0).then(|| (taken - 1, total)));
                self.stepper.get_value().iter().for_each(|stepper| stepper.back.run(()));
            }
        }
    }
}
