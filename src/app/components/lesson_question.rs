//! A stop's question: answers to pick from, or tiles to build a row with.

use leptos::prelude::*;
use permutarium::model::lesson::{Stop, StopAnswer};

use super::{Button, Explained, RowBuilder, VerdictText};
use crate::state::{lesson::OpenStop, use_lesson};

#[component]
pub(super) fn StopQuestion(open: OpenStop) -> impl IntoView {
    let (lesson, stop) = (use_lesson(), open.stop());
    let button = |(index, answer): (usize, &StopAnswer)| {
        let (text, pressed) =
            (answer.text.clone(), move || lesson.activity().answer == Some(index));
        view! {
            <Button pressed on_click=move || lesson.choose_answer(index)>
                {text}
            </Button>
        }
    };
    let inputs = match stop.rows.is_empty() {
        true => stop.answers.iter().enumerate().map(button).collect_view().into_any(),
        false => view! { <StopTiles stop /> }.into_any(),
    };
    view! {
        <div class="asking" data-testid="question">
            <p class="prompt">
                <Explained text=stop.question.clone() />
            </p>
            {inputs}
        </div>
        <VerdictText verdict=move || lesson.activity().verdict />
    }
}

#[component]
fn StopTiles<'a>(stop: &'a Stop) -> impl IntoView + use<> {
    let (lesson, tiles, length) = (use_lesson(), stop.tile_labels(), stop.right_row().len());
    // If these are the view's items, each keeps its colour.
    let of_view =
        stop.moment().items_or_n(usize::from(u8::MAX)).map(|items| items.labels().to_vec());
    let labels = of_view.ok().filter(|labels| tiles.iter().all(|tile| labels.contains(tile)));
    let labels =
        labels.unwrap_or_else(|| tiles.chunk_by(String::eq).map(|same| same[0].clone()).collect());
    let symbol = |tile| labels.iter().position(|label| label == tile).map(|index| index as u8);
    let symbols: Vec<_> = tiles.iter().filter_map(symbol).collect();
    let labels = StoredValue::new(labels);
    let on_complete = move |row: Vec<u8>| {
        let label = |symbol: u8| labels.read_value()[usize::from(symbol)].clone();
        lesson.give_row(row.into_iter().map(label).collect());
    };
    let answer = move || {
        view! {
            <b class="built" translate="no">
                {move || lesson.activity().row.join(" ")}
            </b>
        }
    };
    view! {
        <Show when=move || !lesson.activity().is_answered fallback=answer>
            <RowBuilder labels=labels.get_value() symbols=symbols.clone() length on_complete />
        </Show>
    }
}
