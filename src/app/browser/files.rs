//! Saving and reading files.

use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use leptos::prelude::document;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, Url};

#[wasm_bindgen]
extern "C" {
    /// A list that holds a view of `bytes`, and no copy. It is good until the next allocation.
    #[wasm_bindgen(js_namespace = Array, js_name = of)]
    fn borrow_as_array(bytes: &[u8]) -> Array;
}

/// A file that arrives in parts. Each goes straight to the browser, so the page keeps no copy.
#[derive(Clone, Default)]
pub struct FileParts(Array);

impl FileParts {
    /// Adds a part, and returns it.
    pub fn push(&self, bytes: &[u8]) -> Blob {
        let part = Blob::new_with_u8_array_sequence(&borrow_as_array(bytes)).unwrap_throw();
        self.0.push(&part);
        part
    }

    fn blob(&self, media_type: &str) -> Blob {
        let options = BlobPropertyBag::new();
        options.set_type(media_type);
        Blob::new_with_blob_sequence_and_options(&self.0, &options).unwrap_throw()
    }

    pub fn save(&self, name: &str, media_type: &str) {
        save_blob(name, &self.blob(media_type));
    }
}

pub fn save(name: &str, media_type: &str, bytes: &[u8]) {
    let parts = FileParts::default();
    parts.push(bytes);
    parts.save(name, media_type);
}

fn save_blob(name: &str, blob: &Blob) {
    let url = Url::create_object_url_with_blob(blob).unwrap_throw();
    let anchor: HtmlAnchorElement = document().create_element("a").unwrap_throw().unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    // No event says when the browser has finished reading.
    Timeout::new(60_000, move || _ = Url::revoke_object_url(&url)).forget();
}

pub fn save_canvas(name: &str, canvas: &web_sys::HtmlCanvasElement) {
    let name = name.to_owned();
    let save = Closure::once_into_js(move |blob: Blob| save_blob(&name, &blob));
    _ = canvas.to_blob(save.unchecked_ref());
}

/// The first `limit` bytes of a file that the user has chosen.
pub async fn read_start(file: &File, limit: usize) -> Option<Vec<u8>> {
    let start = file.slice_with_i32_and_i32(0, limit as i32).ok()?;
    Some(Uint8Array::new(&JsFuture::from(start.array_buffer()).await.ok()?).to_vec())
}
