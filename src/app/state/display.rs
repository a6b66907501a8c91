//! How the page is laid out: on a small screen, embedded, or presented.

use leptos::{ev, prelude::*};
use leptos_use::{use_event_listener, use_media_query};

use super::{Navigation, set_if_changed};
use crate::browser::storage;

/// Holds `1` while this tab is presenting, so that a reload goes on with it.
const PRESENTING_KEY: &str = "permutarium-presenting";

/// A phone, or a window that is zoomed in far.
const SMALL: &str = "screen and (max-width: 50rem), screen and (max-height: 30rem)";
/// A small screen with room for words beside the picture, and none for them under it.
const SIDEWAYS: &str = "screen and (max-height: 30rem) and (min-width: 34rem)";

#[derive(Clone, Copy)]
pub struct Display {
    pub is_embedded: Memo<bool>,
    pub is_small: Memo<bool>,
    pub is_sideways: Memo<bool>,
    /// Whether navigation and settings are folded away, as they are when small or presenting.
    pub is_compact: Memo<bool>,
    presenting: RwSignal<bool>,
    /// Whether folded settings have been opened.
    pub settings_open: RwSignal<bool>,
    /// Whether the user has hidden or shown the side panel, if they have done either.
    pub side_open: RwSignal<Option<bool>>,
}

pub fn use_display() -> Display {
    expect_context()
}

impl Display {
    /// Starts to follow the screen, and to keep the classes for style/modes.css on the root element.
    pub fn new(navigation: Navigation) -> Self {
        let (small, sideways) = (use_media_query(SMALL), use_media_query(SIDEWAYS));
        let is_embedded = Memo::new(move |_| navigation.link.read().get("embed") == Some("1"));
        let was_presenting = storage::get_for_session(PRESENTING_KEY).as_deref() == Some("1");
        let presenting = RwSignal::new(was_presenting && !is_embedded.get_untracked());
        Effect::watch(
            move || presenting.get(),
            |&is_on, _, _| storage::set_for_session(PRESENTING_KEY, if is_on { "1" } else { "0" }),
            false,
        );
        let is_small = Memo::new(move |_| small.get() && !is_embedded.get());
        let is_sideways = Memo::new(move |_| is_small.get() && sideways.get());
        let is_compact = Memo::new(move |_| is_small.get() || presenting.get());
        Effect::new(move || {
            let Some(root) = document().document_element() else { return };
            for (class, is_on) in [
                ("embedded", is_embedded.get()),
                ("small", is_small.get()),
                ("sideways", is_sideways.get()),
                ("compact", is_compact.get()),
                ("presenting", presenting.get()),
            ] {
                _ = root.class_list().toggle_with_force(class, is_on);
            }
        });
        _ = use_event_listener(document(), ev::fullscreenchange, move |_| {
            if document().fullscreen_element().is_none() {
                presenting.set(false);
            }
        });
        // After a reload there is no full screen for Escape to leave.
        _ = use_event_listener(window(), ev::keydown, move |event| {
            let has_dialog = || matches!(document().query_selector("dialog[open]"), Ok(Some(_)));
            if event.key() == "Escape" && document().fullscreen_element().is_none() && !has_dialog()
            {
                set_if_changed(presenting, false);
            }
        });
        let (settings_open, side_open) =
            (RwSignal::new(false), RwSignal::new(navigation.opens_side().then_some(true)));
        Self {
            is_embedded,
            is_small,
            is_sideways,
            is_compact,
            presenting,
            settings_open,
            side_open,
        }
    }

    pub(super) fn for_view(self) -> Self {
        use super::view_scope::{copy_of, release};
        release(self.presenting);
        release(self.side_open);
        Self {
            is_embedded: copy_of(self.is_embedded),
            is_small: copy_of(self.is_small),
            is_sideways: copy_of(self.is_sideways),
            is_compact: copy_of(self.is_compact),
            ..self
        }
    }

    pub fn is_presenting(self) -> bool {
        self.presenting.get()
    }

    /// Starts or stops presenting. Where full screen is refused, the large type still applies.
    pub fn set_presenting(self, presenting: bool) {
        self.presenting.set(presenting);
        match (presenting, document().document_element()) {
            (true, Some(root)) if document().fullscreen_enabled() => _ = root.request_fullscreen(),
            (false, _) if document().fullscreen_element().is_some() => document().exit_fullscreen(),
            _ => {}
        }
    }
}
