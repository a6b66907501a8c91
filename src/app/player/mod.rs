//! The player: a place in a course, held in the link, and the ways to move it.

mod clock;
mod controls;
mod course;
mod keys;
mod predict;

use std::{ops::RangeInclusive, sync::Arc};

use leptos::prelude::*;
use permutarium::{BigUint, model::link::Link};

use crate::{
    reactive::{Derived, compute, derive, effect},
    route::Route,
};
use clock::{Flight, SPEEDS};
pub use course::{Course, Frame, Place, RANKS, Unit};

/// The keys that hold a place. They go stale when the listing changes.
pub const PLACE_KEYS: &[&str] = &["rank", "step", "tick", "loop"];

#[derive(Clone, Copy)]
pub struct Player {
    route: Route,
    unit: &'static Unit,
    course: Derived<Arc<dyn Course>>,
    /// Whether the keys that define the course are good. While they are not, the picture rests.
    sound: Derived<bool>,
    place: Derived<Place>,
    rank: Derived<BigUint>,
    /// An index into [`SPEEDS`].
    speed: Derived<usize>,
    /// The ranks that play goes round.
    circuit: Derived<Option<RangeInclusive<BigUint>>>,
    predicts: Derived<bool>,
    /// The index in the row that the learner has just pointed at, as an answer.
    pointed: RwSignal<Option<usize>>,
    playing: RwSignal<bool>,
    flight: RwSignal<Option<Flight>>,
    /// When play takes its next step.
    due: StoredValue<f64>,
    /// Whether a frame has been asked for.
    ticking: StoredValue<bool>,
}

impl Player {
    /// Make it after reading the keys that define `course`, and before any others.
    pub fn new<C: Course>(route: Route, unit: &'static Unit, course: Derived<C>) -> Self {
        Self::of(route, unit, compute(move || course.get() as Arc<dyn Course>))
    }

    fn of(route: Route, unit: &'static Unit, course: Derived<Arc<dyn Course>>) -> Self {
        let sound = route.is_sound();
        let linked = route.read(move |link| {
            let (course, is_default) = (course.get(), *link == Link::default());
            if !*sound.get() && !is_default {
                return Err(String::new());
            }
            let rank = link.below(unit.key, &course.count())?.unwrap_or_else(|| course.start());
            let step = link.number("step", 0..=course.steps(&rank) - 1)?.unwrap_or(0);
            Ok(Place { rank, step })
        });
        // The last good place may not lie in a new course.
        let place = derive(move || match (course.get(), linked.get()) {
            (course, place) if course.holds(&place) => Place::clone(&place),
            (course, _) => course.start().into(),
        });
        let speeds = SPEEDS.map(|speed| speed.0);
        let player = Self {
            route,
            unit,
            course,
            sound,
            place,
            rank: derive(move || place.get().rank.clone()),
            speed: route
                .read(move |link| Ok(link.choice("speed", &speeds)?.unwrap_or(clock::USUAL))),
            circuit: route.read(move |link| link.span("loop", &course.get().count())),
            predicts: route.flag("predict"),
            pointed: RwSignal::new(None),
            playing: RwSignal::new(false),
            flight: RwSignal::new(None),
            due: StoredValue::new(0.0),
            ticking: StoredValue::new(false),
        };
        let starts = route.flag("play");
        effect(move || {
            route.address.opened.track();
            route.extent.set_value(Some(course.get().count()));
            untrack(|| {
                if *starts.get() && !crate::browser::prefers_stillness() {
                    player.play()
                } else {
                    player.playing.set(false)
                }
            });
        });
        player
    }

    /// Where the walkthrough stands. Words and readouts follow this.
    pub fn place(self) -> Arc<Place> {
        self.place.get()
    }

    /// The rank alone, for what need not follow every step.
    pub fn rank(self) -> Arc<BigUint> {
        self.rank.get()
    }

    /// Whether the learner is being asked, so that nothing should give the next move away.
    pub fn predicts(self) -> bool {
        *self.predicts.get()
    }

    /// Pauses at `place`, which must lie in the course.
    pub fn seek(self, place: Place) {
        self.playing.set(false);
        self.flight.set(None);
        self.go(&place);
    }

    fn go(self, place: &Place) {
        if !*self.sound.get() {
            return self.playing.set(false);
        }
        let link = self.route.full_link().with(self.unit.key, &place.rank);
        let link =
            if place.step == 0 { link.without(&["step"]) } else { link.with("step", &place.step) };
        self.route.replace(link, !self.playing.get_untracked());
    }

    pub fn pause(self) {
        if self.playing.get_untracked() {
            self.playing.set(false);
            // The address may be a few steps behind.
            self.route.update(|link| link);
        }
    }

    fn toggle(self) {
        if self.playing.get_untracked() { self.pause() } else { self.play() }
    }

    pub fn step_forward(self) {
        self.pause();
        if let Some(next) = self.course.get().after(&self.place()) {
            self.fly(next, false, false);
        }
    }

    fn step_back(self) {
        self.pause();
        if let Some(previous) = self.course.get().before(&self.place()) {
            self.fly(previous, false, true);
        }
    }

    fn leap_forward(self) {
        self.pause();
        let (place, next) = (self.place(), &*self.rank() + 1u32);
        if next < self.course.get().count() {
            // From the middle of a row, a leap would first jump back to its start.
            if place.step == 0 {
                self.fly(next.into(), true, false);
            } else {
                self.seek(next.into())
            }
        }
    }

    fn leap_back(self) {
        self.pause();
        match &*self.place() {
            Place { rank, .. } if *rank == BigUint::ZERO => self.seek(Place::default()),
            Place { rank, step: 0 } => _ = self.fly((rank - 1u32).into(), true, true),
            Place { rank, .. } => self.seek((rank - 1u32).into()),
        }
    }

    fn last_rank(self) -> BigUint {
        self.course.get().count() - 1u32
    }

    fn set_speed(self, speed: usize) {
        self.route.set("speed", &SPEEDS[speed.min(SPEEDS.len() - 1)].0, &[]);
        self.due.set_value(0.0);
    }
}
