//! The note on a text that can be read in two ways.

use leptos::prelude::*;
use permutarium::model::items::{Doubt, Remedy};

use crate::components::{Button, ButtonKind, Icon, IconButton};

/// Shows `doubt` until it is settled or dismissed. It stays in sight while the settings are folded.
#[component]
pub fn DoubtNote(
    doubt: Memo<Option<Doubt>>,
    #[prop(into)] on_apply: Callback<Remedy>,
) -> impl IntoView {
    let dismissed = RwSignal::new(None);
    let note = move |Doubt { sentence, button, remedy }| {
        view! {
            <div class="doubt" data-testid="doubt">
                <p>{sentence}</p>
                <Button on_click=move || on_apply.run(remedy.clone())>{button}</Button>
                <IconButton
                    kind=ButtonKind::Quiet
                    icon=Icon::Close
                    label="Dismiss"
                    on_click=move || dismissed.set(doubt.get())
                />
            </div>
        }
    };
    let shown = move || doubt.get().filter(|doubt| dismissed.read().as_ref() != Some(doubt));
    view! { <div class="doubts" aria-live="polite">{move || shown().map(note)}</div> }
}
