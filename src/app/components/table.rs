//! Tables of text.

use leptos::prelude::*;

/// A table that scrolls when it is too wide. The first cell of each row is that row's heading.
#[component]
pub fn Table(
    label: &'static str,
    #[prop(into)] headings: Signal<Vec<String>>,
    #[prop(into)] rows: Signal<Vec<Vec<String>>>,
) -> impl IntoView {
    let heading = |text: String| view! { <th scope="col">{text}</th> };
    let row = |cells: Vec<String>| {
        let mut cells = cells.into_iter();
        view! {
            <tr>
                <th scope="row">{cells.next()}</th>
                {cells.map(|text| view! { <td>{text}</td> }).collect_view()}
            </tr>
        }
    };
    view! {
        <div class="scrolls" role="region" aria-label=label tabindex="0">
            <table>
                <thead><tr>{move || headings.get().into_iter().map(heading).collect_view()}</tr></thead>
                <tbody>{move || rows.get().into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
}
