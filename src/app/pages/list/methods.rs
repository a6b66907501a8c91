//! The number of rows that pass the rules, and its working.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::{
    BigUint, Items,
    model::{
        items::ShortLabels,
        list::{
            MAX_DIGITS, Ruled,
            methods::{Piece, Probability, Step, Working},
        },
        words::{compact_number, grouped},
    },
    picture::colour_class,
};

use crate::components::{Chips, Explained, Part};

/// A longer figure, or block, is cut short.
const MAX_PIECES: usize = 27;
/// The widest label in a figure, in em.
const MAX_LABEL_WIDTH: f64 = 4.0;

#[component]
pub fn MethodsPanel(ruled: Arc<Ruled>) -> impl IntoView {
    let (Some(count), Some(working)) = (ruled.count(), Working::of(&ruled)) else { return None };
    let items = ruled.typed.items();
    let working = match working {
        Working::Steps(steps) => {
            let labels = ShortLabels::new(items, MAX_LABEL_WIDTH);
            let steps = steps.into_iter().map(|each| step(each, &labels)).collect_view();
            view! { <ol class="steps">{steps}</ol> }.into_any()
        }
        Working::ByFirstItem(blocks) => by_first_item(items, &blocks, count).into_any(),
    };
    let (exact, total, chance) = (grouped(count), ruled.total(), Probability::of(&ruled));
    Some(view! {
        <Part name="count" class:count=true>
            <p class="formula">
                <b title=exact>{total}</b>
            </p>
            {working}
            {chance.map(probability)}
        </Part>
    })
}

fn step(step: Step, labels: &ShortLabels) -> impl IntoView + use<> {
    let equation = step.equation();
    let pieces = step.figure.iter().map(|each| piece(each, labels));
    let figure = (!step.figure.is_empty()).then(|| cut_short("figure", pieces));
    view! {
        <li>
            {step.method.map(|method| view! { <h3>{method}</h3> })} <p>
                <Explained text=step.sentence />
            </p> <div>{figure}<b translate="no">{equation}</b></div>
        </li>
    }
}

fn cut_short(class: &str, pieces: impl ExactSizeIterator<Item = AnyView>) -> AnyView {
    let class =
        format!("chips {class}{}", if pieces.len() > MAX_PIECES { " cut-right" } else { "" });
    view! {
        <span class=class translate="no">
            {pieces.take(MAX_PIECES).collect_view()}
        </span>
    }
    .into_any()
}

fn piece(piece: &Piece, labels: &ShortLabels) -> AnyView {
    let chip = |class: &'static str, text: &str| {
        view! { <span class=class>{text.to_owned()}</span> }.into_any()
    };
    let item = |&symbol: &u8| chip(colour_class(symbol.into()), labels.get(symbol));
    match piece {
        Piece::Item(symbol) => item(symbol),
        Piece::Glued(symbols) => cut_short("glued", symbols.iter().map(item)),
        Piece::Gap => chip("gap", ""),
        Piece::Place { text, is_restricted: true } => chip("place restricted", text),
        Piece::Place { text, is_restricted: false } => chip("place", text),
    }
}

fn by_first_item(
    items: &Items,
    blocks: &[(u8, BigUint)],
    count: &BigUint,
) -> impl IntoView + use<> {
    let line = |(symbol, rows): &(u8, BigUint)| {
        let item = [*symbol];
        view! {
            <tr>
                <th scope="row">
                    <Chips items row=&item width=8.0 />
                </th>
                <td>
                    <b>{compact_number(rows, MAX_DIGITS)}</b>
                </td>
            </tr>
        }
    };
    view! {
        <p>
            "None of the textbook methods on this page fits these rules. The count is exact all the same: "
            "it is built up place by place, and here it is by first item."
        </p>
        <table class="terms">
            <thead>
                <tr>
                    <th scope="col">"First item"</th>
                    <th scope="col">"Rows"</th>
                </tr>
            </thead>
            <tbody>
                {blocks.iter().map(line).collect_view()} <tr class="sum">
                    <th scope="row">"Sum"</th>
                    <td>{compact_number(count, MAX_DIGITS)}</td>
                </tr>
            </tbody>
        </table>
    }
}

fn probability(probability: Probability) -> impl IntoView {
    let percentage = probability.percentage();
    let Probability { sentence, numerator, denominator } = probability;
    let value = format!("{numerator}/{denominator}");
    let denominator = (denominator != BigUint::from(1u32)).then(|| {
        view! {
            <span class="unseen">" divided by "</span>
            <span class="denominator">{grouped(&denominator)}</span>
        }
    });
    view! {
        <div class="probability">
            <p>{sentence}</p>
            <b class="fraction" data-testid="probability" data-value=value translate="no">
                <span>{grouped(&numerator)}</span>
                {denominator}
            </b>
            <span>{percentage}</span>
        </div>
    }
}
