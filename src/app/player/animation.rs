//! Time: play, and the motion from one position to the next.

use std::sync::Arc;

use leptos::prelude::*;
use leptos_use::{UseRafFnOptions, use_raf_fn_with_options};
use permutarium::model::walkthrough::{Frame, Position, Speed};

use super::state::{Animation, Player};
use crate::browser::{now, prefers_reduced_motion};

/// A shorter motion would only flicker.
const MIN_MOTION_MS: f64 = 60.0;
/// How long the first position is shown when play starts again from the beginning.
const RESTART_MS: f64 = 500.0;

impl Player {
    /// What to draw now. Pictures follow this.
    pub fn frame(self) -> Frame {
        let (walkthrough, position) = (self.walkthrough.get(), self.position());
        let is_current = |animation: &Animation| {
            animation.target == position && Arc::ptr_eq(&animation.walkthrough, &walkthrough)
        };
        match self.animation.get().filter(is_current) {
            Some(animation) => animation.frame,
            None => self.held_frame.get().unwrap_or_else(|| Frame::at_rest(position)),
        }
    }

    /// Shows exactly `frame`, until [`Self::release`].
    pub(super) fn hold(self, frame: Frame) {
        self.animation.set(None);
        if untrack(|| self.position()) != frame.position {
            self.move_to(&frame.position);
        }
        self.held_frame.set(Some(frame));
    }

    /// Goes back to `position`, if a frame was being held.
    pub(super) fn release(self, position: Position) {
        if self.held_frame.try_update(Option::take).flatten().is_some() {
            self.seek(position);
        }
    }

    pub fn play(self) {
        let restarts = self.is_at_end() && self.params.read().looped.is_none();
        if restarts {
            self.seek(Position::default());
        }
        self.next_move_at.set_value(if restarts { now() + RESTART_MS } else { 0.0 });
        self.playing.set(true);
    }

    /// Moves on to `target`, and returns the milliseconds that the move takes.
    pub(super) fn animate_forward(self, target: Position, is_leap: bool) -> f64 {
        self.animate(target.clone(), Frame { position: target, progress: 0.0, is_leap }, false)
    }

    /// Going back is the motion that led here, in reverse.
    pub(super) fn animate_back(self, target: Position, is_leap: bool) {
        self.animate(target, Frame { position: self.position(), progress: 1.0, is_leap }, true);
    }

    fn animate(self, target: Position, frame: Frame, is_backwards: bool) -> f64 {
        let walkthrough = self.walkthrough.get();
        // A single step is never faster than normal, so that it can be followed.
        let is_slowed = self.speed().is_fast() && !self.playing.get_untracked();
        let speed = if is_slowed { Speed::NORMAL } else { self.speed() };
        let length = if frame.is_leap { 1.0 } else { walkthrough.duration(&frame.position) };
        let (milliseconds, started_at) = (speed.milliseconds * length, now());
        let duration = milliseconds * Speed::MOTION_SHARE;
        self.move_to(&target);
        let animation =
            Animation { walkthrough, target, frame, is_backwards, started_at, duration };
        let is_shown = duration >= MIN_MOTION_MS && !prefers_reduced_motion();
        self.animation.set(is_shown.then_some(animation));
        milliseconds
    }

    /// Asks the browser for frames whenever something plays or moves.
    pub(super) fn start_animating(self) {
        let options = UseRafFnOptions::default().immediate(false);
        let frames = use_raf_fn_with_options(move |_| self.advance_clock(), options);
        let needs_frames =
            Memo::new(move |_| self.playing.get() || self.animation.read().is_some());
        Effect::new(move || if needs_frames.get() { (frames.resume)() } else { (frames.pause)() });
    }

    fn advance_clock(self) {
        let now = now();
        self.animation.maybe_update(|slot| {
            let Some(animation) = slot else { return false };
            let t = (now - animation.started_at) / animation.duration;
            animation.frame.progress = if animation.is_backwards { 1.0 - t } else { t };
            slot.take_if(|_| t >= 1.0);
            true
        });
        if self.playing.get_untracked() && now >= self.next_move_at.get_value() {
            self.next_move_at.set_value(now + self.play_one_move());
        }
    }

    /// Returns the milliseconds until the next move.
    fn play_one_move(self) -> f64 {
        let (walkthrough, position, params) =
            (self.walkthrough.get(), self.position(), self.params.get());
        let next_rank = walkthrough.next_at_rest(&position);
        let leaps = params.speed.leaps
            && !params.predict
            && walkthrough.contains(&next_rank)
            && walkthrough.stops_at(&next_rank);
        let next = if leaps { Some(next_rank) } else { walkthrough.after(&position) };
        let unit = walkthrough.unit();
        match (next.filter(|next| params.is_in_loop(next, unit)), params.loop_start(&*walkthrough))
        {
            _ if self.question.read().is_some() => self.pause(),
            (Some(next), _) => return self.animate_forward(next, leaps && self.is_at_rest()),
            (None, Some(start)) => self.move_to(&start),
            (None, None) => self.pause(),
        }
        params.speed.milliseconds
    }
}
