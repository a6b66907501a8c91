//! The lesson's link, its QR code and its file.

use leptos::prelude::*;
use leptos_use::signal_debounced;
use permutarium::model::{
    lesson::{MAX_MAIL_LINK_LENGTH, practice_link},
    link::Link,
    words::grouped,
};

use super::editor::Editor;
use crate::{
    browser::{address, files},
    components::{Button, ButtonKind, CopyButton, QrCode},
};

/// A large QR code takes too long to make for every key, so it waits for such a pause.
const PAUSE_MS: f64 = 400.0;

#[component]
pub(super) fn PublishCard(editor: Editor) -> impl IntoView {
    let link = Memo::new(move |_| {
        let address =
            |packed| format!("{}{}", address::site(), Link::new("lessons").with("lesson", packed));
        editor.packed.get().map(address).unwrap_or_default()
    });
    let settled: Signal<String> = signal_debounced(link, PAUSE_MS);
    let save = move || {
        let mut lesson = editor.draft.read().lesson.clone();
        lesson.practice = lesson.practice.as_deref().and_then(practice_link);
        files::save(&lesson.file_name(), "application/json", lesson.to_file().as_bytes());
    };
    let refusal = move || view! { <p class="gaps">{move || editor.packed.get().err().map(|error| error.to_string())}</p> };
    let mail_warning = move || {
        let length = link.read().len();
        (length > MAX_MAIL_LINK_LENGTH).then(|| format!(
            "This link has {} characters, and some mail cuts a link after {}. Put it on a course page, or send the file.",
            grouped(&length),
            grouped(&MAX_MAIL_LINK_LENGTH)
        ))
    };
    let unfinished = move || {
        let draft = editor.draft.read();
        let stops = draft.lesson.stops.iter().zip(1..).filter(|(stop, _)| !stop.gaps().is_empty());
        let numbers: Vec<_> = stops.map(|(_, number): (_, usize)| number.to_string()).collect();
        (!numbers.is_empty()).then(|| format!("Unfinished stops: {}.", numbers.join(", ")))
    };
    view! {
        <section class="card">
            <h2>"Share the lesson"</h2>
            <p class="gaps">{unfinished}</p>
            <Show when=move || editor.packed.read().is_ok() fallback=refusal>
                <div class="with-qr-code">
                    <div>
                        <div class="copyable">
                            <textarea
                                readonly
                                rows="3"
                                aria-label="Link to the lesson"
                                data-testid="lesson-link"
                                data-value=link
                                prop:value=link
                            />
                            <CopyButton text=link label="Copy link" kind=ButtonKind::Primary />
                        </div>
                        <p class="hint">
                            "The link holds the whole lesson, so a change makes a new link. "
                            <a href=link target="_blank">
                                "Try the lesson"
                            </a>
                        </p>
                        <p class="gaps">{mail_warning}</p>
                    </div>
                    <QrCode link=settled />
                </div>
            </Show>
            <p class="controls">
                <Button guarded=true on_click=save>
                    "Save lesson file"
                </Button>
                <span class="hint">"Whoever has the file can import it on this page, and then try the lesson."</span>
            </p>
        </section>
    }
}
