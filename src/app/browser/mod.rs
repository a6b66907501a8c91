//! The browser's own services.

pub mod address;
pub mod files;
pub mod snapshot;
pub mod theme;

use js_sys::{Array, JsString};
use leptos::prelude::*;
use permutarium::{Items, ItemsError};
use wasm_bindgen::prelude::*;
use web_sys::{
    CustomEvent, CustomEventInit, Element, Event, EventTarget, MessageChannel, ResizeObserver,
};

use crate::reactive::on_leave;

/// Removes the loading message, and leaves boot.js to report a panic: nothing here can be trusted
/// after one.
pub fn take_over_page() {
    std::panic::set_hook(Box::new(|panic| {
        let init = CustomEventInit::new();
        init.set_detail(&panic.to_string().into());
        if let Ok(event) = CustomEvent::new_with_event_init_dict("permutarium-panic", &init) {
            _ = window().dispatch_event(&event);
        }
    }));
    if let Some(boot) = find("#boot") {
        boot.remove();
    }
}

/// Milliseconds since the page opened.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |clock| clock.now())
}

pub fn cores() -> usize {
    (window().navigator().hardware_concurrency() as usize).max(1)
}

pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok().flatten()
}

/// The element, at or above an event's target, that `selector` matches.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// The computed value of a CSS property.
pub fn style(element: &Element, property: &str) -> String {
    let styles = window().get_computed_style(element).ok().flatten();
    styles.and_then(|styles| styles.get_property_value(property).ok()).unwrap_or_default()
}

pub fn media_matches(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|media| media.matches())
}

/// Whether PageUp and PageDown are taken to come from a presenter's clicker.
pub fn follows_clicker() -> bool {
    find(".presenting, .embedded").is_some()
}

pub fn prefers_stillness() -> bool {
    media_matches("(prefers-reduced-motion: reduce)")
}

/// Listens until the view is left.
pub fn listen(target: &EventTarget, name: &'static str, handle: impl Fn(Event) + 'static) {
    #[inline(never)]
    fn add(target: EventTarget, name: &'static str, handle: Box<dyn Fn(Event)>) {
        let listener = Closure::wrap(handle);
        _ = target.add_event_listener_with_callback(name, listener.as_ref().unchecked_ref());
        on_leave(move || {
            _ = target.remove_event_listener_with_callback(name, listener.as_ref().unchecked_ref());
        });
    }
    add(target.clone(), name, Box::new(handle));
}

/// Runs `measure` now, and whenever `element` changes size, until the view is left.
pub fn on_resize(element: &Element, measure: Box<dyn Fn()>) {
    measure();
    let measure = Closure::wrap(measure);
    let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).unwrap_throw();
    observer.observe(element);
    on_leave(move || {
        observer.disconnect();
        drop(measure);
    });
}

/// Runs `act` before the next paint. By then the view may have been left.
pub fn next_frame(act: impl FnOnce() + 'static) {
    #[inline(never)]
    fn request(act: Box<dyn FnOnce()>) {
        _ = window().request_animation_frame(Closure::once_into_js(act).unchecked_ref());
    }
    request(Box::new(act));
}

/// Frees `buffers` at once, by sending them nowhere. The garbage collector would let tens of
/// megabytes gather, and in Chromium `transfer(0)` does not free what a worker sent.
pub fn free(buffers: &Array) {
    if buffers.length() > 0
        && let Ok(channel) = MessageChannel::new()
    {
        channel.port2().close();
        _ = channel.port1().post_message_with_transferable(&JsValue::NULL, buffers);
        channel.port1().close();
    }
}

/// Reads typed items. `Items::parse` would bring its own Unicode tables into the page.
pub fn parse_items(text: &str) -> Result<Items, ItemsError> {
    Items::parse_with(text, |text| JsString::from(text).normalize("NFC").into())
}

/// Puts `text` on the clipboard, and tells `done` whether the browser allowed it.
pub fn copy(text: &str, done: impl FnOnce(bool) + 'static) {
    #[inline(never)]
    fn write(text: &str, done: Box<dyn FnOnce(bool)>) {
        // Pages on plain HTTP have no clipboard.
        let clipboard = window().navigator().clipboard();
        let written = (!clipboard.is_undefined()).then(|| clipboard.write_text(text));
        leptos::task::spawn_local(async move {
            done(match written {
                Some(promise) => wasm_bindgen_futures::JsFuture::from(promise).await.is_ok(),
                None => false,
            });
        });
    }
    write(text, Box::new(done));
}
