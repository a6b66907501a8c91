//! Terms that explain themselves on hover, focus or tap.

use leptos::{ev, html, prelude::*};
use leptos_use::use_event_listener;
use permutarium::model::{
    glossary::{COMMON_TERMS, Term, find_terms},
    line_breaks::unbreakable_runs,
    words::fixed,
};

use super::verbatim::{use_typed_items, with_verbatim_runs};
use crate::state::set_if_changed;

/// The terms of the present view.
#[derive(Clone, Copy)]
pub(super) struct PageTerms(pub &'static [Term]);

/// The term that is being explained, and the middle of its top edge in the window.
#[derive(Clone, Copy, Default)]
pub struct TooltipState(RwSignal<Option<(Term, f64, f64)>>);

/// `text`, with the first use of each of the view's terms marked. Its items and formulas are kept
/// from the browser's translation.
#[component]
pub fn Explained(#[prop(into)] text: Signal<String>) -> impl IntoView {
    let terms =
        [use_context::<PageTerms>().map_or(&[][..], |terms| terms.0), COMMON_TERMS].concat();
    let items = use_typed_items();
    move || {
        let run = |(words, is_unbreakable): (&str, bool)| match is_unbreakable {
            true => view! {
                <span class="unbreakable" translate="no">
                    {words.to_owned()}
                </span>
            }
            .into_any(),
            false => with_verbatim_runs(words, items.read().as_ref()),
        };
        let piece = |(words, term): (&str, Option<Term>)| match term {
            Some(term) => view! { <TermMark term words=words.to_owned() /> }.into_any(),
            None => unbreakable_runs(words).into_iter().map(run).collect_view().into_any(),
        };
        text.with(|text| find_terms(text, &terms).into_iter().map(piece).collect_view())
    }
}

#[component]
fn TermMark(term: Term, words: String) -> impl IntoView {
    let (TooltipState(tooltip), mark) = (expect_context(), NodeRef::<html::Span>::new());
    let show = move || {
        let Some(edges) = mark.get().map(|mark| mark.get_bounding_client_rect()) else { return };
        tooltip.set(Some((term, edges.left() + edges.width() / 2.0, edges.top())));
    };
    let hide = move || {
        if tooltip.get_untracked().is_some_and(|shown| shown.0 == term) {
            tooltip.set(None);
        }
    };
    on_cleanup(hide);
    view! {
        <span
            class="term"
            tabindex="0"
            translate=term.is_symbol().then_some("no")
            aria-describedby="term-meaning"
            node_ref=mark
            on:mouseenter=move |_| show()
            on:focus=move |_| show()
            on:click=move |_| show()
            on:mouseleave=move |_| hide()
            on:blur=move |_| hide()
        >
            {words}
        </span>
    }
}

/// The page's one tooltip. It stands outside the views, so that no scrolling box clips it.
#[component]
pub fn Tooltip() -> impl IntoView {
    /// A term nearer than this to the top of the window gets its tooltip underneath.
    const ROOM_ABOVE: f64 = 130.0;
    let TooltipState(tooltip) = expect_context();
    _ = use_event_listener(window(), ev::scroll, move |_| set_if_changed(tooltip, None));
    _ = use_event_listener(window(), ev::keydown, move |event| {
        if event.key() == "Escape" {
            set_if_changed(tooltip, None);
        }
    });
    let pixels = |length: f64| format!("{}px", fixed(length, 0));
    view! {
        <p
            id="term-meaning"
            class="tooltip"
            role="tooltip"
            hidden=move || tooltip.read().is_none()
            class:under=move || tooltip.get().is_some_and(|(_, _, y)| y < ROOM_ABOVE)
            style=("--x", move || tooltip.get().map(|(_, x, _)| pixels(x)))
            style=("--y", move || tooltip.get().map(|(_, _, y)| pixels(y)))
        >
            {move || tooltip.get().map(|(term, ..)| term.meaning)}
        </p>
    }
}

/// The view's terms, as a list for its notes.
#[component]
pub(super) fn Glossary(terms: &'static [Term]) -> impl IntoView {
    let entry = |term: &Term| {
        view! {
            <div>
                <dt translate=term.is_symbol().then_some("no")>{term.word}</dt>
                <dd>{term.meaning}</dd>
            </div>
        }
    };
    (!terms.is_empty()).then(|| {
        view! {
            <section class="glossary">
                <h2>"Words used here"</h2>
                <dl>{terms.iter().map(entry).collect_view()}</dl>
            </section>
        }
    })
}
