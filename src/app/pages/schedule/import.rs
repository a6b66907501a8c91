//! Tasks from a file or from the clipboard. The browser decodes them, and a worker reads them.

use leptos::{ev, html, prelude::*, task::spawn_local};
use leptos_use::use_event_listener;
use permutarium::model::{
    link::Keyword,
    schedule::{
        Column,
        import::{Block, Encoding, ImportError, MAX_FILE_BYTES, decode, is_table},
        job::Import,
    },
};
use web_sys::HtmlInputElement;

use super::editor::Editor;
use crate::{
    browser::{decode_text, files, target_element},
    components::Select,
    state::{AlertMessage, Resetting, Run, Status, use_route, use_run},
};

#[derive(Clone, Copy)]
pub struct Importer {
    editor: Editor,
    run: Run,
    alert: Resetting<Option<AlertMessage>>,
    /// The last file, while its encoding is in doubt, and the encoding that it was read in.
    doubtful_file: RwSignal<Option<(Vec<u8>, Encoding)>>,
}

impl Importer {
    /// Starts to take cells that are pasted anywhere in the view.
    pub fn new(editor: Editor) -> Self {
        let run = use_run(move || editor.draft.get());
        let alert = run.state(|| None);
        use_route().report(move || alert.get());
        let importer = Self { editor, run, alert, doubtful_file: RwSignal::new(None) };
        _ = use_event_listener(window(), ev::paste, move |event| {
            let text = pasted_text(&event);
            // One value that is pasted into a field is left to that field.
            let is_for_field = target_element(&event)
                .is_some_and(|target| target.tag_name() == "INPUT")
                && !is_table(&text);
            if !is_for_field && !text.is_empty() && !event.default_prevented() {
                event.prevent_default();
                importer.read(text.into_bytes(), None);
            }
        });
        importer
    }

    /// Pastes a block of cells at one cell of the table. Anything else is left to the view.
    pub fn paste_at(self, event: &ev::ClipboardEvent, task: usize, column: Column) {
        let text = pasted_text(event);
        let Some(block) = is_table(&text).then(|| Block::read(&text)).flatten() else { return };
        event.prevent_default();
        let mut pasted = self.editor.draft.get();
        match block.paste(&mut pasted, task, column) {
            Ok(()) => self.editor.edit(|draft| *draft = pasted),
            Err(error) => self.alert.set(Some(error.into())),
        }
    }

    /// Ends any import, and forgets its error.
    pub fn cancel(self) {
        self.run.reset();
    }

    fn read(self, bytes: Vec<u8>, chosen: Option<Encoding>) {
        self.cancel();
        let text = decode(&bytes, chosen, |encoding, bytes| decode_text(encoding.key(), bytes));
        let encoding = chosen.unwrap_or_else(|| Encoding::detect(&bytes));
        let is_in_doubt = match &text {
            Ok(_) => chosen.is_some() || encoding == Encoding::WESTERN,
            Err(error) => {
                matches!(error, ImportError::Damaged { .. } | ImportError::UnknownEncoding { .. })
            }
        };
        self.doubtful_file.set(is_in_doubt.then_some((bytes, encoding)));
        match text {
            Ok(text) => self.run.start(&[Import { text }], move |update| {
                if update.done {
                    self.editor.replace(&update.report.tasks, &update.report.names);
                }
            }),
            Err(error) => self.alert.set(Some(error.into())),
        }
    }

    fn read_file(self, input: &HtmlInputElement) {
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        // The same file may be chosen again, once it is mended.
        input.set_value("");
        spawn_local(async move {
            // One byte past the limit is enough to be refused.
            match files::read_start(&file, MAX_FILE_BYTES + 1).await {
                _ if self.alert.is_disposed() => {}
                Some(bytes) => self.read(bytes, None),
                None => {
                    self.alert.set(Some(AlertMessage::new("The browser could not read that file.")))
                }
            }
        });
    }
}

fn pasted_text(event: &ev::ClipboardEvent) -> String {
    event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default()
}

/// The file field, with a choice of encoding when that is in doubt.
#[component]
pub(super) fn ImportFields(importer: Importer) -> impl IntoView {
    let encoding =
        move || importer.doubtful_file.read().as_ref().map_or(Encoding::WESTERN, |file| file.1);
    let read_again = move |encoding: Encoding| {
        if let Some((bytes, _)) = importer.doubtful_file.get() {
            importer.read(bytes, Some(encoding));
        }
    };
    view! {
        <label class="file">
            <span>"Import tasks"</span>
            <input
                type="file"
                accept=".csv,.tsv,.txt,.md,text/*"
                on:change:target=move |event| importer.read_file(&event.target())
            />
        </label>
        <Show when=move || importer.doubtful_file.read().is_some()>
            <Select<Encoding> label="Encoding" value=encoding on_change=read_again />
        </Show>
    }
}

#[component]
pub(super) fn PasteBox(importer: Importer) -> impl IntoView {
    let paste_box = NodeRef::<html::Textarea>::new();
    Effect::new(move || {
        importer.editor.draft.track();
        paste_box.get().inspect(|paste_box| paste_box.set_value(""));
    });
    let hint = move || match importer.run.status() {
        Status::Running => "Reading…",
        _ => "Paste a whole table here",
    };
    view! {
        <textarea
            class="paste-tasks"
            rows="1"
            aria-label="Paste tasks"
            placeholder=hint
            node_ref=paste_box
            // Some phones' keyboards paste by typing.
            on:input:target=move |event| {
                let text = event.target().value();
                if is_table(&text) {
                    importer.read(text.into_bytes(), None);
                }
            }
        />
    }
}
