//! The present row in every notation. It is folded away until it is wanted.

use leptos::{html::Details, prelude::*};
use permutarium::{
    Items,
    model::list::notation::{Notation, Permutation},
    picture::{
        Node, Size,
        list::notation::{cycle_diagram, marked_tiles},
        svg,
    },
};

use super::ShownRow;
use crate::{
    components::{ButtonKind, CopyButton, Figure, Part},
    state::set_if_changed,
};

/// The present row, if it is a permutation of different items.
#[derive(Clone, Copy)]
struct Subject(Memo<ShownRow>);

impl Subject {
    fn with<T>(self, read: impl FnOnce(&Permutation, &Items) -> T) -> Option<T> {
        let ShownRow { list, row, .. } = self.0.get();
        let permutation = Permutation::new(row).filter(|_| list.source.pick().is_none())?;
        Some(read(&permutation, &list.items))
    }

    fn draw(self, draw: impl FnOnce(&Permutation, &Items) -> Node) -> Node {
        self.with(draw).unwrap_or_else(|| svg(0.0, 0.0))
    }
}

#[component]
pub fn NotationPanel(shown: Memo<ShownRow>) -> impl IntoView {
    let (details, is_open) = (NodeRef::<Details>::new(), RwSignal::new(false));
    let (subject, chosen) = (Subject(shown), RwSignal::new(Notation::TwoLine));
    let exists = Memo::new(move |_| subject.with(|_, _| ()).is_some());
    let on_toggle = move |_| is_open.set(details.get().is_some_and(|details| details.open()));
    let tiles = move |size: Size| {
        subject.draw(|permutation, items| marked_tiles(permutation, items, chosen.get(), size))
    };
    view! {
        <Part name="notation" class:notation=true attr:hidden=move || !exists.get()>
            <details node_ref=details on:toggle=on_toggle>
                <summary>"This permutation in every notation"</summary>
                <Show when=move || is_open.get() && exists.get()>
                    <div class="meaning">
                        <Figure label="What the notation means on the tiles" draw=tiles />
                        <p aria-live="polite">{move || chosen.get().meaning()}</p>
                    </div>
                    {Notation::ALL.map(|notation| view! { <NotationLine notation subject chosen /> })}
                </Show>
            </details>
        </Part>
    }
}

#[component]
fn NotationLine(notation: Notation, subject: Subject, chosen: RwSignal<Notation>) -> impl IntoView {
    let choose = move || set_if_changed(chosen, notation);
    let written = move |write: fn(&Permutation, Notation, &Items) -> String| {
        Signal::derive(move || {
            subject
                .with(|permutation, items| write(permutation, notation, items))
                .unwrap_or_default()
        })
    };
    let diagram = (notation == Notation::Cycles).then(|| {
        let draw = move |size: Size| {
            subject.draw(|permutation, items| cycle_diagram(permutation, items, size))
        };
        view! { <Figure label="Cycle diagram" draw /> }
    });
    view! {
        <div
            class="notation-line"
            class:chosen=move || chosen.get() == notation
            role="group"
            aria-label=notation.name()
            tabindex="0"
            on:mousemove=move |_| choose()
            on:focusin=move |_| choose()
            on:click=move |_| choose()
        >
            <b>{notation.name()}</b>
            <span class="value">{written(Permutation::shown)}</span>
            <CopyButton kind=ButtonKind::Quiet text=written(Permutation::text) />
            <CopyButton kind=ButtonKind::Quiet label="Copy LaTeX" text=written(Permutation::latex) />
            {diagram}
        </div>
    }
}
