//! Light and dark.

use leptos::prelude::{document, window};
use web_sys::Event;

use super::{listen, media_matches};

/// The key of the stored choice, which boot.js reads before the first paint. It also names the
/// event that tells of a switch.
const KEY: &str = "permutarium-theme";
const SYSTEM_IS_DARK: &str = "(prefers-color-scheme: dark)";

/// Paper is never dark.
pub fn is_dark() -> bool {
    let chosen = document().document_element().and_then(|root| root.get_attribute("data-theme"));
    let on_screen = chosen.map_or_else(|| media_matches(SYSTEM_IS_DARK), |theme| theme == "dark");
    on_screen && !media_matches("print")
}

pub fn switch() {
    let theme = if is_dark() { "light" } else { "dark" };
    document().document_element().inspect(|root| _ = root.set_attribute("data-theme", theme));
    if let Ok(Some(storage)) = window().local_storage() {
        _ = storage.set_item(KEY, theme);
    }
    _ = Event::new(KEY).and_then(|event| window().dispatch_event(&event));
}

/// Runs `act` when the user or the system changes the theme, until the view is left.
pub fn on_change(act: impl Fn() + Copy + 'static) {
    listen(&window(), KEY, move |_| act());
    if let Ok(Some(system)) = window().match_media(SYSTEM_IS_DARK) {
        listen(&system, "change", move |_| act());
    }
}
