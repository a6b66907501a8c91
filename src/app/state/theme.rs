//! Light and dark.

use leptos::prelude::*;
use leptos_use::use_media_query;
use permutarium::picture;

use crate::browser::{media_matches, storage};

/// boot.js reads this too, before the first paint.
const STORAGE_KEY: &str = "permutarium-theme";

#[derive(Clone, Copy)]
pub struct Theme {
    /// Whether the user has chosen dark or light, if they have chosen.
    chosen_dark: RwSignal<Option<bool>>,
    system_is_dark: Signal<bool>,
}

pub fn use_theme() -> Theme {
    expect_context()
}

impl Theme {
    pub fn new() -> Self {
        Self {
            chosen_dark: RwSignal::new(storage::get(STORAGE_KEY).map(|name| name == "dark")),
            system_is_dark: use_media_query("(prefers-color-scheme: dark)"),
        }
    }

    /// Paper is never dark.
    pub fn is_dark(self) -> bool {
        self.chosen_dark.get().unwrap_or_else(|| self.system_is_dark.get())
            && !media_matches("print")
    }

    pub fn current(self) -> picture::Theme {
        if self.is_dark() { picture::Theme::Dark } else { picture::Theme::Light }
    }

    pub fn switch(self) {
        let dark = !untrack(|| self.is_dark());
        let name = if dark { "dark" } else { "light" };
        _ = document().document_element().map(|root| root.set_attribute("data-theme", name));
        storage::set(STORAGE_KEY, name);
        self.chosen_dark.set(Some(dark));
    }
}
