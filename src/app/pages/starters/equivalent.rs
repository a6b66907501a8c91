//! Why half of the possible starters are enough.

use leptos::prelude::*;
use permutarium::{
    Items,
    model::starters::{Equivalent, StartersParams, TablePlace, Tree},
};

use crate::{
    components::{Chips, Explained, Part},
    player::Player,
};

const MAX_ROWS: usize = 8;
/// The room for a permutation, in em.
const ROW_WIDTH: f64 = 16.0;

/// Lessons can name it as the part `equivalent`.
#[component]
pub fn EquivalentCard(params: Memo<StartersParams>, player: Player) -> impl IntoView {
    let n = Memo::new(move |_| params.read().items.typed().len());
    let starter = Memo::new(move |_| TablePlace::of(n.get(), &player.rank()).starter);
    let content = move || {
        let StartersParams { items, method, listing, .. } = &*params.read();
        let equivalent =
            Equivalent::of(*method, listing, &Tree(listing).starter(&starter.get()).row);
        let explanation = equivalent.explanation(items);
        view! {
            <p>
                <Explained text=explanation />
            </p>
            <RepeatsTable items equivalent />
        }
    };
    view! {
        <Show when=move || { n.get() >= 3 }>
            <Part name="equivalent" class:card=true class:equivalent=true>
                <h2>"Why are (n − 1)! / 2 starters enough?"</h2>
                {content}
            </Part>
        </Show>
    }
}

#[component]
fn RepeatsTable<'a>(items: &'a Items, equivalent: Equivalent) -> impl IntoView + use<> {
    let cell = |row: Vec<u8>| {
        view! {
            <td>
                <Chips items row=&row width=ROW_WIDTH />
            </td>
        }
    };
    let rows = equivalent.own_rows.into_iter().zip(equivalent.repeats).take(MAX_ROWS);
    let rows = rows.enumerate().map(|(index, (row, (repeat, place)))| {
        let mirrored = row.iter().rev().copied().collect();
        let made_as = format!("row {} of column {}", place.row + 1, place.column.letter());
        let cells = [row, mirrored, repeat].map(cell).into_iter().collect_view();
        view! {
            <tr>
                <th scope="row">{index + 1}</th>
                {cells}
                <td>{made_as}</td>
            </tr>
        }
    });
    let rows = rows.collect_view();
    let headings =
        ["Row", "This starter: A", "This starter: B", "Its equivalent: A", "Already made as"];
    view! {
        <div class="scrolls" role="region" aria-label="The rows of the equivalent starter" tabindex="0">
            <table>
                <thead>
                    <tr>{headings.map(|heading| view! { <th scope="col">{heading}</th> })}</tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
}
