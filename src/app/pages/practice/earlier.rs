//! Work that is not on the screen, and the ways back to it.

use leptos::prelude::*;
use permutarium::model::practice::Attempt;

use super::work::Work;
use crate::components::{Button, ButtonKind};

/// Offers the saved work on this set, until the student gives an answer.
#[component]
pub(super) fn SavedWorkOffer(work: Work) -> impl IntoView {
    let unbegun = Memo::new(move |_| {
        work.attempt.with(|attempt| attempt.answers.is_empty().then(|| attempt.set.clone()))
    });
    let pieces = Memo::new(move |_| {
        unbegun.get().map(|set| work.saved.read().on_set(&set)).unwrap_or_default()
    });
    let removed = RwSignal::new(Vec::<Attempt>::new());
    let entry = move |piece: Attempt| {
        let words = match &*piece.name {
            "" => "Go on".to_owned(),
            name => format!("Go on as {name}"),
        };
        let progress = format!("{} of {} answered", piece.answers.len(), piece.questions.len());
        let piece = StoredValue::new(piece);
        let remove = move || {
            let piece = piece.get_value();
            work.change_saved(|saved| saved.remove(&piece));
            removed.write().push(piece);
        };
        view! {
            <li>
                <Button guarded=true on_click=move || work.go_on_with(&piece.get_value())>
                    {words}
                </Button>
                <span class="hint">{progress}</span>
                <Button kind=ButtonKind::Quiet guarded=true on_click=remove>
                    "Remove"
                </Button>
            </li>
        }
    };
    let bring_back = move || {
        if let Some(piece) = removed.try_update(Vec::pop).flatten() {
            work.change_saved(|saved| saved.add(&piece));
        }
    };
    let has_removed = move || unbegun.read().is_some() && !removed.read().is_empty();
    view! {
        <Show when=move || !pieces.read().is_empty() || has_removed()>
            <section class="card saved-work" aria-label="Saved work">
                <p>"This browser has saved work on this set. Go on with yours, or start afresh below."</p>
                <ul>{move || pieces.get().into_iter().map(entry).collect_view()}</ul>
                <Show when=has_removed>
                    <Button guarded=true on_click=bring_back>
                        "Undo the removal"
                    </Button>
                </Show>
            </section>
        </Show>
    }
}

/// The way back from a change of set.
#[component]
pub(super) fn BackToLastSet(work: Work) -> impl IntoView {
    let last_work = Memo::new(move |last: Option<&Option<Attempt>>| {
        let present = Some(work.attempt.get()).filter(|attempt| !attempt.answers.is_empty());
        present.or_else(|| last.cloned().flatten())
    });
    let left = move || last_work.get().filter(|last| last.set != work.attempt.read().set);
    view! {
        <Show when=move || left().is_some()>
            <p class="set-left">
                <span aria-live="polite">"Your answers to the last set are kept."</span>
                <Button guarded=true on_click=move || left().iter().for_each(|last| work.go_on_with(last))>
                    "Back to that set"
                </Button>
            </p>
        </Show>
    }
}
