//! Keeps the address bar in step with the link.

use std::cell::{Cell, RefCell};

use gloo_timers::callback::Timeout;
use leptos::prelude::{document, window};
use wasm_bindgen::JsValue;
use web_sys::Url;

use super::{long_links, now};

/// Safari allows 100 changes of address in 30 seconds. A short burst is written at once, and a
/// longer one at this pace.
const PACE_MS: f64 = 500.0;
const BURST: f64 = 35.0;

thread_local! {
    /// The fragment that we last read or wrote.
    static KNOWN: RefCell<String> = const { RefCell::new(String::new()) };
    static PENDING: RefCell<Option<String>> = const { RefCell::new(None) };
    /// When the writes so far would have ended, had each waited for its turn.
    static THROTTLED_UNTIL: Cell<f64> = const { Cell::new(0.0) };
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The present fragment. It overrules any that waits to be written.
pub fn read() -> String {
    PENDING.take();
    long_links::leave_entry();
    KNOWN.set(fragment());
    fragment()
}

/// Replaces the fragment, now or within half a second. `urgent` is for a user's own action.
pub fn write(fragment: String, urgent: bool) {
    let has_timer = PENDING.replace(Some(fragment)).is_some();
    if THROTTLED_UNTIL.get() - now() <= if urgent { BURST * PACE_MS } else { 0.0 } {
        flush();
    } else if !has_timer {
        Timeout::new(PACE_MS as u32, flush).forget();
    }
}

fn flush() {
    // A fragment that we do not know is a link being opened, whose event is on its way.
    let Some(new) = PENDING.take().filter(|_| KNOWN.with_borrow(|known| *known == fragment()))
    else {
        return;
    };
    THROTTLED_UNTIL.set(THROTTLED_UNTIL.get().max(now()) + PACE_MS);
    if let Ok(history) = window().history() {
        _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&new));
    }
    KNOWN.set(fragment());
}

/// Leaves the present fragment in the history, for Back to return to after the next change.
pub fn push_history() {
    flush();
    long_links::leave_entry();
    if let Ok(history) = window().history() {
        _ = history.push_state(&JsValue::NULL, "");
    }
}

/// The address of the site, without a fragment. It is the home page's, even where the visit began on
/// another pre-rendered page, whose title and preview would mislead in a link to some other view.
pub fn site() -> String {
    let address = window().location().href().unwrap_or_default();
    let page_link = document().document_element().and_then(|root| root.get_attribute("data-link"));
    match (page_link.is_some_and(|link| link != "#/"), Url::new_with_base("index.html", &address)) {
        (true, Ok(home)) => home.href(),
        _ => address.split('#').next().unwrap_or_default().into(),
    }
}
