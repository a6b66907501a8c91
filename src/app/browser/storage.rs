//! Local storage. Where a browser blocks it, nothing is remembered and everything else works.

use leptos::prelude::window;
use web_sys::Storage;

fn storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

pub fn get(key: &str) -> Option<String> {
    storage()?.get_item(key).ok().flatten()
}

pub fn set(key: &str, value: &str) {
    _ = storage().map(|storage| storage.set_item(key, value));
}

/// Like [`set`], for a `value` that may be too large. Nothing older is left, and an empty value
/// leaves no key. It says whether the browser has taken the value.
pub fn replace(key: &str, value: &str) -> bool {
    remove(key);
    value.is_empty() || storage().is_some_and(|storage| storage.set_item(key, value).is_ok())
}

pub fn remove(key: &str) {
    _ = storage().map(|storage| storage.remove_item(key));
}

/// Like [`get`], for what lasts only as long as the tab.
pub fn get_for_session(key: &str) -> Option<String> {
    window().session_storage().ok()??.get_item(key).ok().flatten()
}

pub fn set_for_session(key: &str, value: &str) {
    _ = window().session_storage().ok().flatten().map(|storage| storage.set_item(key, value));
}
