//! The player's bar.

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        link,
        walkthrough::{Position, Speed, Unit},
        words::{compact_number, elided_number, grouped, ordinal, ratio, share},
    },
};

use super::{Player, gif_dialog::GifDialog, keys::use_shortcuts, predict::PredictPanel};
use crate::components::{
    Button, ButtonKind, Icon, IconButton, Part, RandomButton, Readout, Select, SubmitField,
};

/// The most notches on the slider.
const MAX_NOTCHES: u32 = 10_000;
/// The most digits of a rank that are written out.
const MAX_DIGITS: usize = 22;

/// Any question for the learner, the step buttons, the slider and the player's settings.
#[component]
pub fn PlayerBar(player: Player) -> impl IntoView {
    use_shortcuts(player);
    let unit = Memo::new(move |_| player.walkthrough.get().unit());
    view! {
        <PredictPanel player />
        <GifDialog player />
        // Another unit has other controls, so they are built anew.
        <For each=move || [unit.get()] key=|unit| unit.key() let:unit>
            <Controls player unit />
        </For>
    }
}

#[component]
fn Controls(player: Player, unit: Unit) -> impl IntoView {
    let route = player.route;
    let count = Signal::derive(move || player.walkthrough.get().count());
    let go_to = move |text: &str| {
        player.seek_rank(link::below(unit.key(), text, &count.get())?);
        Ok(())
    };
    let jumps = match unit {
        Unit::Rank => view! {
            <SubmitField label="Go to rank" on_submit=go_to />
            <RandomButton count on_pick=move |rank: BigUint| player.seek_rank(rank) />
        }
        .into_any(),
        Unit::Tick => view! { <SubmitField label="Go to tick" on_submit=go_to /> }.into_any(),
        Unit::Step => ().into_any(),
    };
    let toggle_predict = move || route.set_flag("predict", !player.is_predicting());
    view! {
        <div class="player" role="group" aria-label="Walkthrough controls">
            <Transport player unit />
            <div class="player-more">
                <Slider player unit />
                <PositionReadout player unit />
                {jumps}
                <Select<Speed>
                    label="Speed"
                    value=move || player.speed()
                    on_change=move |speed: Speed| player.set_speed(speed)
                />
                <Button class:toggle=true pressed=move || player.is_predicting() on_click=toggle_predict>
                    "Predict"
                </Button>
            </div>
        </div>
    }
}

#[component]
fn Transport(player: Player, unit: Unit) -> impl IntoView {
    let is_at_start = move || player.position() == Position::default();
    let is_at_end = move || {
        player.rank() == player.last_rank()
            && player.walkthrough.get().after(&player.position()).is_none()
    };
    let cannot_leap = move || match unit {
        Unit::Step => is_at_end(),
        Unit::Rank | Unit::Tick => player.next_at_rest().rank > player.last_rank(),
    };
    let (previous, next) = match unit {
        Unit::Step => ("To the start", "To the end"),
        Unit::Rank | Unit::Tick => ("Previous permutation", "Next permutation"),
    };
    view! {
        <div class="transport">
            <IconButton icon=Icon::Previous label=previous idle=is_at_start on_click=move || player.leap_back() />
            <IconButton icon=Icon::StepBack label="Step back" idle=is_at_start on_click=move || player.step_back() />
            <IconButton
                kind=ButtonKind::Primary
                icon=move || if player.is_playing() { Icon::Pause } else { Icon::Play }
                label=Signal::derive(move || if player.is_playing() { "Pause" } else { "Play" })
                on_click=move || player.toggle()
            />
            <IconButton
                icon=Icon::StepForward
                label="Step forward"
                idle=is_at_end
                on_click=move || player.step_forward()
            />
            <IconButton icon=Icon::Next label=next idle=cannot_leap on_click=move || player.leap_forward() />
        </div>
    }
}

/// The player's rank, tick or step, and the last one.
fn present_and_last(player: Player, unit: Unit) -> (BigUint, BigUint) {
    match unit {
        Unit::Step => (player.position().step.into(), player.end().step.into()),
        Unit::Rank | Unit::Tick => (player.rank(), player.last_rank()),
    }
}

#[component]
fn Slider(player: Player, unit: Unit) -> impl IntoView {
    let last = move || present_and_last(player, unit).1;
    let notches = Memo::new(move |_| u32::try_from(last()).unwrap_or(u32::MAX).min(MAX_NOTCHES));
    let notch = move || {
        let (present, last) = present_and_last(player, unit);
        ((ratio(&present, &last) * f64::from(notches.get())).round() as u32).to_string()
    };
    let slide = move |event| {
        let notch: u32 = event_target_value(&event).parse().unwrap_or(0);
        let target = share(&last(), f64::from(notch) / f64::from(notches.get().max(1)));
        match unit {
            Unit::Step => {
                player.seek(Position { rank: BigUint::ZERO, step: target.try_into().unwrap_or(0) })
            }
            Unit::Rank | Unit::Tick => player.seek_rank(target),
        }
    };
    let spoken = move || {
        format!("{} {}", unit.key(), elided_number(&present_and_last(player, unit).0, MAX_DIGITS))
    };
    view! {
        <input
            type="range"
            min="0"
            max=move || notches.get().to_string()
            prop:value=notch
            aria-label="Position"
            aria-valuetext=spoken
            on:input=slide
        />
    }
}

/// `rank 23 (the 24th of 24)`, or `tick 5 of 8`. Lessons can name it as the part `position`.
#[component]
fn PositionReadout(player: Player, unit: Unit) -> impl IntoView {
    let numbers = Memo::new(move |_| present_and_last(player, unit));
    let (present, last) = (move || numbers.get().0, move || numbers.get().1);
    let is_long = Memo::new(move |_| last().bits() > 20);
    let total = move || {
        let count = move || player.walkthrough.get().total();
        view! {
            <Readout name="total" value=move || count().to_string()>
                {move || compact_number(&count(), MAX_DIGITS)}
            </Readout>
        }
    };
    let end = move || match unit {
        Unit::Rank if is_long.get() => view! {
            "of "
            {total()}
            " in all"
        }
        .into_any(),
        Unit::Rank => view! {
            "(the "
            {move || ordinal(&(present() + 1u32))}
            " of "
            {total()}
            ")"
        }
        .into_any(),
        Unit::Tick | Unit::Step => view! {
            "of "
            <b>{move || compact_number(&last(), MAX_DIGITS)}</b>
        }
        .into_any(),
    };
    let has_no_ranks = Memo::new(move |_| player.walkthrough.get().total() == BigUint::ZERO);
    let end = move || {
        if has_no_ranks.get() {
            view! {
                "Outputs in all: "
                {total()}
            }
            .into_any()
        } else {
            end()
        }
    };
    view! {
        <Part name="position" class:position=true class:long=is_long>
            <span hidden=has_no_ranks>
                {unit.key()} " "
                <Readout name=unit.key() value=move || present().to_string() attr:title=move || grouped(&present())>
                    {move || elided_number(&present(), MAX_DIGITS)}
                </Readout>
            </span>
            " "
            <span>{end}</span>
        </Part>
    }
}
