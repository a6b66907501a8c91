//! The player's bar.

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        link,
        words::{abridged, brief, grouped, ratio, share},
    },
};
use web_sys::{ScrollBehavior, ScrollToOptions};

use super::{Player, SPEEDS};
use crate::{
    browser::{find, prefers_stillness},
    scene::{el, say},
    widgets::{ask_field, icons, live, select},
};

/// The most stops on the scrubber.
const STOPS: u32 = 10_000;

impl Player {
    /// The buttons, the scrubber and the readouts, and any question for the learner.
    pub fn controls(self) -> AnyView {
        self.follow_keys();
        let Self { route, unit, .. } = self;
        let buttons = move || {
            let (course, place, playing) = (self.course.get(), self.place(), self.playing.get());
            let at_start = place.rank == BigUint::ZERO && place.step == 0;
            let at_last = place.rank == self.last_rank();
            let at_end = at_last && course.after(&place).is_none();
            let (toggle, icon) =
                if playing { ("Pause", icons::PAUSE) } else { ("Play", icons::PLAY) };
            let button =
                |name, icon, action, idle| icons::button(name, icon, action).class_if(idle, "idle");
            el("div", "transport")
                .child(button(unit.previous, icons::PREVIOUS, "previous", at_start))
                .child(button("Step back", icons::BACK, "back", at_start))
                .child(button(toggle, icon, "toggle", false).class_if(true, "primary"))
                .child(button("Step forward", icons::FORWARD, "forward", at_end))
                .child(button(unit.next, icons::NEXT, "next", at_last))
        };
        let press = move |action: &str| {
            uncover_picture();
            match action {
                "previous" => self.leap_back(),
                "back" => self.step_back(),
                "forward" => self.step_forward(),
                "next" => self.leap_forward(),
                _ => self.toggle(),
            }
        };

        let stops = move || u32::try_from(self.last_rank()).map_or(STOPS, |last| last.min(STOPS));
        let stop = move || {
            ((ratio(&self.rank(), &self.last_rank()) * f64::from(stops())).round() as u32)
                .to_string()
        };
        let scrub = move |event| {
            let stop: u32 = event_target_value(&event).parse().unwrap_or(0);
            self.seek(share(&self.last_rank(), f64::from(stop) / f64::from(stops().max(1))).into());
        };
        let position = move || {
            let (rank, count) = (self.rank(), self.course.get().count());
            let number =
                |words: &str, value: &BigUint| say("b", "", words).attr("title", &grouped(value));
            let end = if unit.total { count } else { self.last_rank() };
            let (own, last) = (number(&abridged(&rank, 22), &rank), number(&brief(&end, 22), &end));
            let own = el("span", "")
                .child(say("span", "", &format!("{} ", unit.key)))
                .child(own.readout(unit.key, &rank.to_string()));
            let last = el("span", "").child(say("span", "", " of ")).child(if unit.total {
                last.readout("total", &end.to_string())
            } else {
                last
            });
            el("p", "position").class_if(end.bits() > 30, "long").child(own).child(last)
        };
        let go_to = move |text: &str| {
            self.seek(link::below(unit.key, text, &self.course.get().count())?.into());
            Ok(())
        };
        let speeds =
            SPEEDS.iter().map(|speed| (speed.0.to_owned(), format!("{}×", speed.0))).collect();
        let speed = move || SPEEDS[*self.speed.get()].0.to_owned();
        let set_speed = move |name: &str| {
            self.set_speed(SPEEDS.iter().position(|speed| speed.0 == name).unwrap_or(0))
        };
        let predict = move || {
            let pressed = if self.predicts() { "true" } else { "false" };
            say("button", "toggle", "Predict").attr("aria-pressed", pressed).pick("")
        };
        let switch = move |_: &str| match self.predicts() {
            true => route.update(|link| link.without(&["predict"])),
            false => route.set("predict", &1, &[]),
        };

        view! {
            {self.quiz()}
            <div class="player" role="group" aria-label="Walkthrough controls">
                {live(buttons, press)}
                <input
                    type="range"
                    min="0"
                    aria-label="Position"
                    max=move || stops().to_string()
                    prop:value=stop
                    aria-valuetext=move || format!("{} {}", unit.key, abridged(&self.rank(), 22))
                    on:input=scrub
                />
                {live(position, |_| ())}
                {ask_field(route, &format!("Go to {}", unit.key), "", go_to)}
                {select("Speed", speeds, speed, set_speed)}
                {live(predict, switch)}
            </div>
        }
        .into_any()
    }
}

/// On a phone the buttons stay at the foot of the screen, perhaps over what they are about to move.
fn uncover_picture() -> Option<()> {
    let edges = |selector| Some(find(selector)?.get_bounding_client_rect());
    let covered = edges(".stage > .main")?.bottom() - edges(".stage > .foot")?.top();
    (covered >= 1.0).then(|| {
        let way = ScrollToOptions::new();
        way.set_top(covered);
        way.set_behavior(if prefers_stillness() {
            ScrollBehavior::Instant
        } else {
            ScrollBehavior::Smooth
        });
        window().scroll_by_with_scroll_to_options(&way);
    })
}
