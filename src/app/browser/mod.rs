//! The browser's own services. Nothing here knows of signals or of the site's pages.

pub mod address;
pub mod fetch;
pub mod files;
pub mod long_links;
pub mod patch;
pub mod snapshot;
pub mod storage;
pub mod translation;

use js_sys::{Array, JsString};
use leptos::prelude::{document, window};
use permutarium::{
    BigUint,
    picture::{Point, Size, Vec2},
};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    CustomEvent, CustomEventInit, Element, Event, MessageChannel, MouseEvent, TextDecoder,
    TextDecoderOptions,
};

/// Removes the loading message, and leaves boot.js to report a panic: nothing in this program can
/// be trusted after one.
pub fn take_over_page() {
    std::panic::set_hook(Box::new(|panic| {
        let init = CustomEventInit::new();
        init.set_detail(&panic.to_string().into());
        if let Ok(event) = CustomEvent::new_with_event_init_dict("permutarium-panic", &init) {
            _ = window().dispatch_event(&event);
        }
    }));
    if let Some(message) = document().get_element_by_id("boot") {
        message.remove();
    }
}

/// The address of a file that belongs to this build of the site.
pub fn asset_url(name: &str) -> String {
    option_env!("PERMUTARIUM_BUILD").map_or(name.into(), |build| format!("assets-{build}/{name}"))
}

/// Milliseconds since the page opened.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |clock| clock.now())
}

pub fn cores() -> usize {
    (window().navigator().hardware_concurrency() as usize).max(1)
}

/// The computed value of a CSS property.
pub fn computed_style(element: &Element, property: &str) -> String {
    let styles = window().get_computed_style(element).ok().flatten();
    styles.and_then(|styles| styles.get_property_value(property).ok()).unwrap_or_default()
}

pub fn media_matches(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|media| media.matches())
}

pub fn prefers_reduced_motion() -> bool {
    media_matches("(prefers-reduced-motion: reduce)")
}

/// The element that an event happened on.
pub fn target_element(event: &Event) -> Option<Element> {
    event.target()?.dyn_into().ok()
}

/// Where a pointer is in `element`, which shows a picture of `size`, in the picture's units.
pub fn point_in(element: &Element, event: &MouseEvent, size: Size) -> Point {
    let edges = element.get_bounding_client_rect();
    let offset =
        Vec2::new(f64::from(event.client_x()) - edges.x(), f64::from(event.client_y()) - edges.y());
    (offset * size.width / edges.width()).to_point()
}

/// Whether a key was pressed in a field, where it is no shortcut.
pub fn is_in_field(event: &Event) -> bool {
    target_element(event)
        .is_some_and(|target| matches!(&*target.tag_name(), "INPUT" | "TEXTAREA" | "SELECT"))
}

/// Whether no control has the keyboard's focus, as when the one that had it has gone.
pub fn is_focus_lost() -> bool {
    document().active_element().is_none_or(|active| matches!(&*active.tag_name(), "BODY" | "MAIN"))
}

/// `text` in Unicode's composed form, NFC, which is how the model expects items. The browser does
/// this so that the page need not carry the Unicode tables.
pub fn normalize(text: &str) -> String {
    JsString::from(text).normalize("NFC").into()
}

/// A random number from 0 to just below `count`.
pub fn random_below(count: &BigUint) -> BigUint {
    // Sixty-four bits more than `count` has make the bias of the remainder negligible.
    let random_byte = |_| (js_sys::Math::random() * 256.0) as u8;
    BigUint::from_bytes_le(&(0..count.bits() / 8 + 9).map(random_byte).collect::<Vec<_>>()) % count
}

/// Frees `buffers` at once, by sending them nowhere. The garbage collector would let tens of
/// megabytes gather, and in Chromium `transfer(0)` does not free what a worker sent.
pub fn free_buffers(buffers: &Array) {
    if buffers.length() > 0
        && let Ok(channel) = MessageChannel::new()
    {
        channel.port2().close();
        _ = channel.port1().post_message_with_transferable(&JsValue::NULL, buffers);
        channel.port1().close();
    }
}

/// Puts `text` on the clipboard, and then says whether the browser allowed it. The writing starts
/// at once, since Safari allows it only during the click.
pub fn copy(text: &str) -> impl Future<Output = bool> + use<> {
    // Pages on plain HTTP have no clipboard.
    let clipboard = window().navigator().clipboard();
    let writing = (!clipboard.is_undefined()).then(|| JsFuture::from(clipboard.write_text(text)));
    async move {
        match writing {
            Some(writing) => writing.await.is_ok(),
            None => false,
        }
    }
}

/// The text of `bytes`, with U+FFFD for whatever is damaged, and whether anything is. `encoding` is a
/// name from the Encoding Standard.
pub fn decode_text(encoding: &str, bytes: &[u8]) -> (String, bool) {
    let decode = |is_strict| {
        let options = TextDecoderOptions::new();
        options.set_fatal(is_strict);
        TextDecoder::new_with_label_and_options(encoding, &options)?.decode_with_u8_array(bytes)
    };
    decode(true).map_or_else(|_| (decode(false).unwrap_or_default(), true), |text| (text, false))
}
