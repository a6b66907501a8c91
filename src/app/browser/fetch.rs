//! Fetching the site's own files.

use js_sys::Uint8Array;
use leptos::prelude::window;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::Response;

/// The contents of the file at `url`, if it is there. Some hosts answer for a missing file with the
/// site's own HTML page, which counts as missing too.
pub async fn bytes(url: &str) -> Option<Vec<u8>> {
    let response: Response =
        JsFuture::from(window().fetch_with_str(url)).await.ok()?.unchecked_into();
    let body = response.ok().then(|| response.array_buffer().ok()).flatten()?;
    let bytes = Uint8Array::new(&JsFuture::from(body).await.ok()?).to_vec();
    (!bytes.trim_ascii_start().starts_with(b"<")).then_some(bytes)
}
