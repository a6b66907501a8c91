//! Time: play, and the motion between two places.

use std::sync::Arc;

use leptos::prelude::*;

use super::{Course, Frame, Place, Player};
use crate::browser::{next_frame, now, prefers_stillness};

/// Each speed's name in links, the milliseconds for a move, and whether a move is a whole rank.
pub const SPEEDS: [(&str, f64, bool); 9] = [
    ("0.25", 5600.0, false),
    ("0.5", 2800.0, false),
    ("1", 1400.0, false),
    ("2", 700.0, false),
    ("4", 350.0, false),
    ("8", 175.0, false),
    ("16", 110.0, true),
    ("64", 45.0, true),
    ("256", 0.0, true),
];
pub const USUAL: usize = 2;
/// The part of a move that is motion. The rest is for reading.
const MOVING: f64 = 0.6;
/// A shorter motion would only flicker.
const SHORTEST_MS: f64 = 60.0;

/// A motion under way. The link already holds its `target`.
#[derive(Clone)]
pub struct Flight {
    course: Arc<dyn Course>,
    target: Place,
    frame: Frame,
    backwards: bool,
    started: f64,
    duration: f64,
}

impl Player {
    /// What to draw now. Pictures follow this.
    pub fn frame(self) -> Frame {
        let (course, place) = (self.course.get(), self.place());
        let flight = self
            .flight
            .get()
            .filter(|flight| flight.target == *place && Arc::ptr_eq(&flight.course, &course));
        flight.map_or_else(
            || Frame { place: Place::clone(&place), t: 1.0, leap: false },
            |flight| flight.frame,
        )
    }

    /// Whether steps come too fast to be read out.
    pub fn is_hurried(self) -> bool {
        self.playing.get() && *self.speed.get() > USUAL
    }

    pub fn play(self) {
        let at_end = self.course.get().after(&self.place()).is_none();
        let restarts = at_end && self.circuit.get().is_none();
        if restarts {
            self.seek(Place::default());
        }
        self.due.set_value(if restarts { now() + 500.0 } else { 0.0 });
        self.playing.set(true);
        self.wake();
    }

    /// Moves to a neighbouring place, and gives the milliseconds that the move deserves.
    pub(super) fn fly(self, target: Place, leap: bool, backwards: bool) -> f64 {
        let course = Arc::clone(&*self.course.get());
        // Going back is the motion that led here, in reverse.
        let place = if backwards { Place::clone(&self.place()) } else { target.clone() };
        let speed = if self.playing.get_untracked() {
            *self.speed.get()
        } else {
            USUAL.min(*self.speed.get())
        };
        let length = SPEEDS[speed].1 * if leap { 1.0 } else { course.length(&place) };
        let duration = length * MOVING;
        self.go(&target);
        let frame = Frame { place, t: if backwards { 1.0 } else { 0.0 }, leap };
        let flight = Flight { course, target, frame, backwards, started: now(), duration };
        self.flight.set((duration >= SHORTEST_MS && !prefers_stillness()).then_some(flight));
        self.wake();
        length
    }

    fn wake(self) {
        if !self.ticking.get_value() {
            self.ticking.set_value(true);
            next_frame(move || self.tick());
        }
    }

    fn tick(self) {
        if self.ticking.try_set_value(false).is_some() {
            return; // The view has been left.
        }
        let now = now();
        self.flight.maybe_update(|slot| {
            let Some(flight) = slot else { return false };
            let t = (now - flight.started) / flight.duration;
            flight.frame.t = if flight.backwards { 1.0 - t } else { t };
            slot.take_if(|_| t >= 1.0);
            true
        });
        if self.playing.get_untracked() && now >= self.due.get_value() {
            self.due.set_value(now + self.play_one());
        }
        if self.playing.get_untracked() || self.flight.with_untracked(Option::is_some) {
            self.wake();
        }
    }

    fn play_one(self) -> f64 {
        let (course, place, circuit) = (self.course.get(), self.place(), self.circuit.get());
        let (_, length, by_ranks) = SPEEDS[*self.speed.get()];
        let next_rank = Place::from(&place.rank + 1u32);
        let leap =
            by_ranks && !self.predicts() && course.holds(&next_rank) && course.stops_at(&next_rank);
        let next = if leap { Some(next_rank) } else { course.after(&place) };
        match (next, &*circuit) {
            (Some(next), _) if self.predicts() && course.question(&next).is_some() => self.pause(),
            (Some(next), circuit)
                if circuit.as_ref().is_none_or(|ranks| ranks.contains(&next.rank)) =>
            {
                return self.fly(next, leap && place.step == 0, false);
            }
            (_, Some(ranks)) => self.go(&ranks.start().clone().into()),
            (_, None) => self.pause(),
        }
        length
    }
}
