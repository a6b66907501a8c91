//! The left and right split, a page at a time, as a table and as LaTeX.

use std::iter::successors;

use leptos::prelude::*;
use permutarium::{
    BigUint, Items,
    model::{
        numbers::{TableFormat, split_at},
        words::ending,
    },
};

use super::{
    downloads::{DownloadButton, Downloads},
    state::PlotState,
};
use crate::{
    components::{Button, Chips, CopyButton},
    state::Resetting,
};

/// The room on each side of the cut, in em.
const PART_WIDTH: f64 = 14.0;

#[component]
pub fn SplitTable(
    state: PlotState,
    latex: Resetting<String>,
    downloads: Downloads,
) -> impl IntoView {
    let rows = move || {
        let (params, page) = (state.params.get(), state.table_page.get()?);
        let ranks = successors(Some(page.start.clone()), |rank| Some(rank + 1u32));
        let rows = ranks.take_while(|rank| page.contains(rank)).filter_map(|rank| {
            let row = params.dataset().listing.unrank(&rank).ok()?;
            Some(table_row(state, &params.items, rank, &row))
        });
        Some(rows.collect_view())
    };
    let pages = Memo::new(move |_| {
        state
            .table_page
            .get()
            .map(|page| state.params.read().pages_around(&page))
            .unwrap_or_default()
    });
    let page_button = move |label: &'static str, index: usize| {
        let first = move || pages.read()[index].clone();
        let on_click = move || first().into_iter().for_each(|rank| state.pin(rank));
        view! {
            <Button idle=move || first().is_none() on_click>
                {label}
            </Button>
        }
    };
    view! {
        <div class="split">
            <div>
                <div class="sheet">
                    <table>
                        <thead>
                            <tr>
                                <th scope="col">"Rank"</th>
                                <th scope="col">"Left"</th>
                                <th scope="col">"Right"</th>
                            </tr>
                        </thead>
                        <tbody>{rows}</tbody>
                    </table>
                </div>
                <div class="buttons">{page_button("Earlier rows", 0)} {page_button("Later rows", 1)}</div>
            </div>
            <div class="latex">
                <textarea class="sheet" readonly aria-label="LaTeX" prop:value=move || latex.get() />
                <div class="buttons">
                    <DownloadButton downloads format=TableFormat::Latex />
                    <CopyButton text=move || latex.get() label="Copy LaTeX" />
                </div>
            </div>
        </div>
    }
}

fn table_row(state: PlotState, items: &Items, rank: BigUint, row: &[u8]) -> impl IntoView + use<> {
    let ((left, right), label, row_rank) =
        (row.split_at(split_at(row)), ending(&rank), rank.clone());
    let left = view! { <Chips items row=left width=PART_WIDTH focus=left.len() /> };
    let right = view! { <Chips items row=right width=PART_WIDTH /> };
    view! {
        <tr class:picked=move || state.rank.get() == row_rank on:click=move |_| state.pin(rank.clone())>
            <th scope="row">
                <button type="button" class="quiet">
                    {label}
                </button>
            </th>
            <td>{left}</td>
            <td>{right}</td>
        </tr>
    }
}
