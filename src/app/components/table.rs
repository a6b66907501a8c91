//! Tables of text.

use leptos::prelude::*;

use super::verbatim::{use_typed_items, with_verbatim_runs};

/// A table that scrolls when it is too wide. The first cell of each row is that row's heading.
#[component]
pub fn Table(
    label: &'static str,
    #[prop(into)] headings: Signal<Vec<String>>,
    #[prop(into)] rows: Signal<Vec<Vec<String>>>,
) -> impl IntoView {
    let items = use_typed_items();
    let cell = move |text: String| with_verbatim_runs(&text, items.read().as_ref());
    let heading = move |text| view! { <th scope="col">{cell(text)}</th> };
    let row = move |cells: Vec<String>| {
        let mut cells = cells.into_iter().map(cell);
        view! {
            <tr>
                <th scope="row">{cells.next()}</th>
                {cells.map(|cell| view! { <td>{cell}</td> }).collect_view()}
            </tr>
        }
    };
    view! {
        <div class="scrolls" role="region" aria-label=label tabindex="0">
            <table>
                <thead>
                    <tr>{move || headings.get().into_iter().map(heading).collect_view()}</tr>
                </thead>
                <tbody>{move || rows.get().into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
}
