//! The note on a text that can be read in two ways.

use leptos::prelude::*;
use permutarium::model::items::{Ambiguity, Correction};

use crate::components::{Button, ButtonKind, Icon, IconButton, Sentence};

/// Shows `ambiguity` until it is settled or dismissed. It stays in sight while the settings are folded.
#[component]
pub fn AmbiguityNote(
    ambiguity: Memo<Option<Ambiguity>>,
    #[prop(into)] on_apply: Callback<Correction>,
) -> impl IntoView {
    let dismissed = RwSignal::new(None);
    let offer = move |(words, correction): (String, Correction)| {
        view! {
            <Button on_click=move || on_apply.run(correction.clone())>
                <Sentence text=words.clone() />
            </Button>
        }
    };
    let note = move |Ambiguity { sentence, button, correction, alternative }| {
        view! {
            <div class="doubt" data-testid="doubt">
                <p>
                    <Sentence text=sentence />
                </p>
                {offer((button, correction))}
                {alternative.map(offer)}
                <IconButton
                    kind=ButtonKind::Quiet
                    icon=Icon::Close
                    label="Dismiss"
                    on_click=move || dismissed.set(ambiguity.get())
                />
            </div>
        }
    };
    let shown =
        move || ambiguity.get().filter(|ambiguity| dismissed.read().as_ref() != Some(ambiguity));
    view! {
        <div class="doubts" aria-live="polite">
            {move || shown().map(note)}
        </div>
    }
}
