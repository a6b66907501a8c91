//! Where the player stands, and how it steps.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        code::Example,
        link::LinkError,
        walkthrough::{
            Frame, PlayerParams, Position, Question, Quiz, Speed, Unit, Verdict, Walkthrough,
        },
    },
};

use crate::{
    browser::prefers_reduced_motion,
    state::{LessonState, Route, use_lesson, use_navigation, use_route},
};

/// A motion under way. The link already holds its `target`.
#[derive(Clone)]
pub(super) struct Animation {
    pub walkthrough: Arc<dyn Walkthrough>,
    pub target: Position,
    pub frame: Frame,
    pub is_backwards: bool,
    pub started_at: f64,
    pub duration: f64,
}

/// How predict mode is going.
#[derive(Clone, Default)]
pub(super) struct Predictions {
    pub quiz: Quiz,
    /// The last verdict, and the position at which it is shown: "Right" beside the move that it is
    /// about, and "Not quite" beside its question.
    pub verdict: Option<(Position, Verdict)>,
}

#[derive(Clone, Copy)]
pub struct Player {
    pub(super) route: Route,
    pub(super) lesson: LessonState,
    pub(super) walkthrough: Memo<Arc<dyn Walkthrough>>,
    /// Whether the page's own parameters are valid. While they are not, the player rests.
    pub(super) is_valid: Memo<bool>,
    pub(super) params: Memo<PlayerParams>,
    position: Memo<Position>,
    rank: Memo<BigUint>,
    /// The question that is open in predict mode, with the position that it leads to.
    pub(super) question: Memo<Option<(Position, Question)>>,
    pub(super) predictions: RwSignal<Predictions>,
    pub(super) playing: RwSignal<bool>,
    pub(super) animation: RwSignal<Option<Animation>>,
    /// The frame that a GIF's recorder is looking at.
    pub(super) held_frame: RwSignal<Option<Frame>>,
    /// Whether the view shows a picture that does not follow the player.
    pub(super) is_still: StoredValue<Signal<bool>>,
    /// When play makes its next move.
    pub(super) next_move_at: StoredValue<f64>,
}

/// A player for `walkthrough`, which was made from parameters that may not be `is_valid`.
pub fn use_player<W: Walkthrough>(walkthrough: Memo<Arc<W>>, is_valid: Memo<bool>) -> Player {
    let erased = move |_: Option<&_>| walkthrough.get() as Arc<dyn Walkthrough>;
    Player::new(Memo::new_with_compare(erased, |_, _| true), is_valid)
}

impl Player {
    fn new(walkthrough: Memo<Arc<dyn Walkthrough>>, is_valid: Memo<bool>) -> Self {
        let (route, navigation) = (use_route(), use_navigation());
        let start = move || walkthrough.with(|it| it.at_rest(it.start()));
        let (linked, _) = route.read(start, move |link| match is_valid.get() {
            true => Position::read(link, &*walkthrough.get()),
            // The link's position belongs to input that could not be read.
            false => Err(LinkError::Blank { key: "rank" }),
        });
        // The last good position may not lie in a new walkthrough.
        let position = Memo::new(move |_| {
            Some(linked.get())
                .filter(|linked| walkthrough.get().contains(linked))
                .unwrap_or_else(start)
        });
        let (params, _) = route
            .read(PlayerParams::default, move |link| PlayerParams::read(link, &*walkthrough.get()));
        let question = Memo::new(move |_| {
            let walkthrough = params.read().predict.then(|| walkthrough.get())?;
            let next = walkthrough.after(&position.read())?;
            walkthrough.question(&next).map(|question| (next, question))
        });
        let player = Self {
            route,
            lesson: use_lesson(),
            walkthrough,
            is_valid,
            params,
            position,
            rank: Memo::new(move |_| position.read().rank.clone()),
            question,
            predictions: RwSignal::default(),
            playing: RwSignal::new(false),
            animation: RwSignal::new(None),
            held_frame: RwSignal::new(None),
            is_still: StoredValue::default(),
            next_move_at: StoredValue::new(0.0),
        };
        // Opening a link, or changing what is played, pauses unless the link says `play=1`.
        Effect::new(move || {
            navigation.opened.track();
            navigation.loop_length.set_value(Some(PlayerParams::loop_length(&*walkthrough.get())));
            untrack(|| match params.get().autoplay && !prefers_reduced_motion() {
                true => player.play(),
                false => player.playing.set(false),
            });
        });
        player.start_animating();
        player.start_scoring();
        player
    }

    /// Where the walkthrough stands. Words and readouts follow this, and pictures [`Self::frame`].
    pub fn position(self) -> Position {
        self.position.get()
    }

    /// The rank or tick alone, for what need not follow every step.
    pub fn rank(self) -> BigUint {
        self.rank.get()
    }

    /// The items, for a program that lists their permutations.
    pub fn example(self) -> Example {
        Example::sorted(self.walkthrough.get().items())
    }

    /// Tells the player when the view shows a picture that does not follow it.
    pub fn set_still(self, is_still: impl Fn() -> bool + Send + Sync + 'static) {
        self.is_still.set_value(Signal::derive(is_still));
    }

    pub(super) fn is_at_end(self) -> bool {
        self.walkthrough.get().after(&self.position()).is_none()
    }

    pub fn is_playing(self) -> bool {
        self.playing.get()
    }

    /// Whether steps come too quickly to be read out.
    pub fn is_fast(self) -> bool {
        self.is_playing() && self.speed().is_fast()
    }

    /// Whether predict mode is on.
    pub fn is_predicting(self) -> bool {
        self.params.read().predict
    }

    /// Whether the learner is being asked, in predict mode or by a lesson, so that nothing should
    /// give the next move away.
    pub fn is_asking(self) -> bool {
        self.is_predicting() || self.lesson.is_asking()
    }

    /// Pauses at `position`, which must lie in the walkthrough.
    pub fn seek(self, position: impl Into<Position>) {
        self.playing.set(false);
        self.animation.set(None);
        self.move_to(&position.into());
    }

    /// Pauses with `rank` at rest.
    pub fn seek_rank(self, rank: BigUint) {
        self.seek(self.walkthrough.get().at_rest(rank));
    }

    /// Goes back to rank 0 at rest, and from there to any steps that lead in to it.
    pub(super) fn seek_start(self) {
        let (first, present) = (self.walkthrough.get().at_rest(BigUint::ZERO), self.position());
        let is_past = present.rank > first.rank || present.step > first.step;
        self.seek(if is_past { first } else { Position::default() });
    }

    pub(super) fn is_at_rest(self) -> bool {
        self.position() == self.walkthrough.get().at_rest(self.rank())
    }

    pub(super) fn next_at_rest(self) -> Position {
        self.walkthrough.get().next_at_rest(&self.position())
    }

    pub(super) fn move_to(self, position: &Position) {
        if !self.is_valid.get_untracked() {
            return self.playing.set(false);
        }
        let link = untrack(|| position.write(self.route.link(), &*self.walkthrough.get()));
        self.route.replace(link, !self.playing.get_untracked());
    }

    pub fn pause(self) {
        if self.playing.get_untracked() {
            self.playing.set(false);
            // The address bar may be a few steps behind.
            self.route.update(|link| link);
        }
    }

    pub(super) fn toggle(self) {
        if self.playing.get_untracked() { self.pause() } else { self.play() }
    }

    pub fn step_forward(self) {
        self.pause();
        if let Some(next) = self.walkthrough.get().after(&self.position()) {
            self.animate_forward(next, false);
        }
    }

    pub fn step_back(self) {
        self.pause();
        if let Some(previous) = self.walkthrough.get().before(&self.position()) {
            self.animate_back(previous, false);
        }
    }

    /// Goes to the next rank.
    pub(super) fn leap_forward(self) {
        self.pause();
        match self.next_at_rest() {
            next if next.rank > self.last_rank() && self.counts_steps() => self.seek(self.end()),
            next if next.rank > self.last_rank() => {}
            next if self.is_at_rest() => _ = self.animate_forward(next, true),
            // From the middle of a rank, an animation would first jump back to its start.
            next => self.seek(next),
        }
    }

    /// Goes to the rank before.
    pub(super) fn leap_back(self) {
        self.pause();
        match self.rank() {
            rank if rank == BigUint::ZERO => self.seek_start(),
            rank if self.is_at_rest() => {
                self.animate_back(self.walkthrough.get().at_rest(rank - 1u32), true);
            }
            rank => self.seek_rank(rank - 1u32),
        }
    }

    /// The number of steps from here to the next rank, or to the end.
    pub(super) fn steps_to_next_rank(self) -> usize {
        let (walkthrough, start, end) =
            (self.walkthrough.get(), self.position(), self.next_at_rest());
        let after = |position: &Position| {
            (position.rank == start.rank && *position != end)
                .then(|| walkthrough.after(position))
                .flatten()
        };
        std::iter::successors(after(&start), after).count()
    }

    pub(super) fn last_rank(self) -> BigUint {
        self.walkthrough.get().count() - 1u32
    }

    /// Whether the walkthrough has steps alone, and no ranks.
    pub(super) fn counts_steps(self) -> bool {
        self.walkthrough.get().unit() == Unit::Step
    }

    /// Where the End key goes.
    pub(super) fn end(self) -> Position {
        let (walkthrough, rank) = (self.walkthrough.get(), self.last_rank());
        match self.counts_steps() {
            true => Position { step: walkthrough.steps(&rank) - 1, rank },
            false => walkthrough.at_rest(rank),
        }
    }

    pub(super) fn speed(self) -> Speed {
        self.params.read().speed
    }

    pub(super) fn set_speed(self, speed: Speed) {
        self.route.choose(speed);
        self.next_move_at.set_value(0.0);
    }
}
