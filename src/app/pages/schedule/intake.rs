//! Tasks from a file or from the clipboard. A worker reads them.

use js_sys::Uint8Array;
use leptos::prelude::*;
use permutarium::model::schedule::{MAX_FILE_BYTES, job::Import};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, Event, HtmlInputElement, HtmlTextAreaElement};

use super::editor::Editor;
use crate::browser::{closest, find, listen};

const PASTE_BOX: &str = ".intake textarea";

pub fn listen_for_tasks(editor: Editor) {
    let problem = editor.route.problem();
    listen(&document(), "paste", move |event| _ = paste(editor, &event));
    // Some phones' keyboards paste by typing.
    listen(&document(), "input", move |event| {
        let text = closest(&event, PASTE_BOX)
            .map(|field| field.unchecked_ref::<HtmlTextAreaElement>().value());
        if let Some(text) = text.filter(|text| is_table(text)) {
            import(editor, text.as_bytes());
        }
    });
    listen(&document(), "change", move |event| {
        let Some(field) = closest(&event, ".intake [type=file]") else { return };
        let field: HtmlInputElement = field.unchecked_into();
        let Some(file) = field.files().and_then(|files| files.get(0)) else { return };
        // One byte past the limit is enough to be refused.
        let start = file.slice_with_i32_and_i32(0, MAX_FILE_BYTES as i32 + 1);
        let read = start.map(|start| JsFuture::from(start.array_buffer()));
        // The same file may be chosen again, once it is mended.
        field.set_value("");
        leptos::task::spawn_local(async move {
            let bytes = match read {
                Ok(read) => read.await.ok().map(|buffer| Uint8Array::new(&buffer).to_vec()),
                Err(_) => None,
            };
            let error = bytes.is_none().then(|| "The browser could not read that file.".into());
            let is_still_shown = problem.try_set(error).is_none();
            if let Some(bytes) = bytes.filter(|_| is_still_shown) {
                import(editor, &bytes);
            }
        });
    });
}

fn is_table(text: &str) -> bool {
    text.trim().contains(['\t', '\n', '\r'])
}

/// Cells may be pasted anywhere in the view. One value pasted into a field is left to that field.
fn paste(editor: Editor, event: &Event) -> Option<()> {
    let text = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?.get_data("text/plain").ok()?;
    let is_for_field = closest(event, "input:not([type=file])").is_some() && !is_table(&text);
    if !is_for_field && !text.is_empty() && closest(event, "dialog").is_none() {
        event.prevent_default();
        import(editor, text.as_bytes());
    }
    Some(())
}

fn import(editor: Editor, bytes: &[u8]) {
    let bytes = bytes[..bytes.len().min(MAX_FILE_BYTES + 1)].to_vec();
    editor.importer.run(&[Import { bytes }], move |news| {
        if news.done {
            editor.open(&news.report.tasks, &news.report.names);
            find(PASTE_BOX)
                .inspect(|field| field.unchecked_ref::<HtmlTextAreaElement>().set_value(""));
        }
    });
}
