//! Buttons.

use leptos::{prelude::*, task::spawn_local};
use permutarium::BigUint;

use super::guard_press;
use crate::browser::{copy, random_below};

#[derive(Clone, Copy, Default)]
pub enum ButtonKind {
    #[default]
    Normal,
    Primary,
    /// With no border or background.
    Quiet,
    /// Small and rounded.
    Chip,
}

impl ButtonKind {
    fn class(self) -> &'static str {
        match self {
            Self::Normal => "",
            Self::Primary => "primary",
            Self::Quiet => "quiet",
            Self::Chip => "chip",
        }
    }
}

#[component]
pub fn Button(
    #[prop(into)] on_click: Callback<()>,
    #[prop(optional)] kind: ButtonKind,
    #[prop(optional, into)] disabled: Signal<bool>,
    /// Whether it has nothing to do just now. It looks disabled, but keeps the keyboard's focus.
    #[prop(optional, into)]
    idle: Signal<bool>,
    /// Whether it is switched on, if it is a toggle.
    #[prop(optional, into)]
    pressed: Option<Signal<bool>>,
    /// Whether a double tap counts as one press. It is for a button that moves on, starts or
    /// deletes something, and not for one that is pressed quickly on purpose.
    #[prop(optional)]
    guarded: bool,
    children: Children,
) -> impl IntoView {
    let press = move |event| {
        if guarded {
            guard_press(&event);
        }
        on_click.run(());
    };
    view! {
        <button
            type="button"
            class=kind.class()
            class:idle=idle
            disabled=disabled
            aria-pressed=move || pressed.map(|pressed| pressed.get().to_string())
            on:click=press
        >
            {children()}
        </button>
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Icon {
    Play,
    Pause,
    StepBack,
    StepForward,
    Previous,
    Next,
    Theme,
    Menu,
    Settings,
    Help,
    Close,
    Minus,
    Plus,
}

impl Icon {
    /// The icon as an SVG path on a square of 24.
    fn path(self) -> &'static str {
        match self {
            Self::Play => "M8 5v14l11-7z",
            Self::Pause => "M7 5h3v14H7zM14 5h3v14h-3z",
            Self::StepBack => "M15 5l-7 7 7 7-7-7z",
            Self::StepForward => "M9 5l7 7-7 7 7-7z",
            Self::Previous => "M18 6v12l-9-6zM6 6v12",
            Self::Next => "M6 6v12l9-6zM18 6v12",
            Self::Theme => "M12 4a8 8 0 0 0 0 16zM12 4a8 8 0 0 1 0 16 8 8 0 0 0 0-16",
            Self::Menu => "M4 6h16M4 12h16M4 18h16",
            Self::Settings => {
                "M3 7h18M3 17h18M8 4.5a2.5 2.5 0 0 0 0 5 2.5 2.5 0 0 0 0-5M16 14.5a2.5 2.5 0 0 0 0 5 \
                 2.5 2.5 0 0 0 0-5"
            }
            Self::Help => "M8 8a4 4 0 1 1 4 4v3-3a4 4 0 1 0-4-4M12 19v.5",
            Self::Close => "M6 6l12 12M18 6L6 18",
            Self::Minus => "M6 12h12",
            Self::Plus => "M6 12h12M12 6v12",
        }
    }
}

/// A button that shows an icon, and is called `label`.
#[component]
pub fn IconButton(
    #[prop(into)] icon: Signal<Icon>,
    #[prop(into)] label: Signal<&'static str>,
    #[prop(into)] on_click: Callback<()>,
    #[prop(optional)] kind: ButtonKind,
    #[prop(optional, into)] idle: Signal<bool>,
    #[prop(optional)] guarded: bool,
) -> impl IntoView {
    view! {
        <Button on_click kind idle guarded class:icon=true attr:aria-label=label attr:title=label>
            <svg viewBox="0 0 24 24" aria-hidden="true">
                <path d=move || icon.get().path() />
            </svg>
        </Button>
    }
}

/// Copies `text`, and says beside itself whether the browser allowed that.
#[component]
pub fn CopyButton(
    #[prop(into)] text: Signal<String>,
    #[prop(default = "Copy")] label: &'static str,
    #[prop(optional)] kind: ButtonKind,
) -> impl IntoView {
    // What was copied last, and whether that worked.
    let copied = RwSignal::new(None::<(String, bool)>);
    let on_click = move || {
        let text = text.get();
        let copying = copy(&text);
        spawn_local(async move { _ = copied.try_set(Some((text, copying.await))) });
    };
    let outcome = move || match copied.get().filter(|copied| copied.0 == text.get()) {
        Some((_, true)) => "Copied.",
        Some((_, false)) => "This browser does not allow copying. Select the text, and copy it.",
        None => "",
    };
    view! {
        <span class="copy">
            <Button on_click kind>
                {label}
            </Button>
            <span class="hint" aria-live="polite">
                {outcome}
            </span>
        </span>
    }
}

/// Picks a random rank below `count`.
#[component]
pub fn RandomButton(
    #[prop(into)] count: Signal<BigUint>,
    #[prop(into)] on_pick: Callback<BigUint>,
) -> impl IntoView {
    view! {
        <Button on_click=move || on_pick.run(random_below(&count.get())) class:random=true>
            "Random"
        </Button>
    }
}
