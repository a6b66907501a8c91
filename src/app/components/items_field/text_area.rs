//! The box that items are typed into. Unlike an input, a text area keeps line ends.

use leptos::{
    ev::{ClipboardEvent, Event, KeyboardEvent},
    html::Textarea,
    prelude::*,
};
use permutarium::model::items::{self, PENDING_SEPARATOR};
use wasm_bindgen::prelude::*;
use web_sys::HtmlTextAreaElement;

use crate::{browser::normalize, components::press::is_enter};

/// The most lines that the box grows to, for a link whose items hold line ends.
const MAX_LINES: usize = 3;

#[wasm_bindgen]
extern "C" {
    /// `document.execCommand`, which is the only way to edit a field and keep its Undo.
    #[wasm_bindgen(js_namespace = document, js_name = execCommand)]
    fn exec_command(command: &str, show_interface: bool, value: &str) -> bool;
}

#[component]
pub fn ItemsTextArea(
    text: Memo<String>,
    #[prop(into)] on_input: Callback<String>,
) -> impl IntoView {
    let (field, is_composing) = (NodeRef::<Textarea>::new(), StoredValue::new(false));
    // Writing back what has just been typed would disturb the cursor and any input method.
    Effect::new(move || {
        let text = text.get();
        if let Some(field) = field.get().filter(|field| field.value() != text) {
            field.set_value(&text);
        }
    });
    let input = move |event: Event| {
        let typed = event_target_value(&event);
        let settled = items::settle_separator(&text.read(), &typed);
        on_input.run(settled.filter(|_| !is_composing.get_value()).unwrap_or(typed));
    };
    let separate = move |event: KeyboardEvent| {
        if is_enter(&event) {
            let field: HtmlTextAreaElement = event_target(&event);
            let length = field.text_length();
            let is_at_end = field.selection_start().is_ok_and(|start| start == Some(length));
            insert(&event, if is_at_end { PENDING_SEPARATOR } else { ", " });
        }
    };
    view! {
        <div class="field items">
            <label for="items">"Items"</label>
            <textarea
                id="items"
                node_ref=field
                rows=move || text.read().lines().count().clamp(1, MAX_LINES)
                dir="auto"
                spellcheck="false"
                autocapitalize="off"
                on:input=input
                on:keydown=separate
                on:paste=paste_items
                on:compositionstart=move |_| is_composing.set_value(true)
                on:compositionend=move |_| is_composing.set_value(false)
            />
        </div>
    }
}

/// Pastes on one line, with each cell of a spreadsheet as one item.
pub fn paste_items(event: ClipboardEvent) {
    let clipboard = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
    if let Some(text) = clipboard.filter(|text| !text.is_empty()) {
        insert(&event, &items::pasted(&normalize(&text)));
    }
}

/// Types `text` into the field of `event`, in place of what the event would do.
fn insert(event: &Event, text: &str) {
    _ = event_target::<HtmlTextAreaElement>(event).focus();
    if exec_command("insertText", false, text) {
        event.prevent_default();
    }
}
