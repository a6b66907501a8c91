//! The number of rows, and how it is worked out.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        items::NumberedCopies,
        link::{Link, POSITION_KEYS},
        list::{
            List, MAX_DIGITS,
            count::{Case, CountWorking},
        },
        words::{compact_number, grouped},
    },
    picture::colour_class,
    selection::Pick,
};

use super::ShownRow;
use crate::{
    components::{Chips, Part},
    state::use_route,
};

/// The most numbered items that are shown for one row, in all its versions.
const MAX_NUMBERED_ITEMS: usize = 12;

#[component]
pub fn CountPanel(list: Memo<Arc<List>>, shown: Memo<ShownRow>) -> impl IntoView {
    let working = move || {
        let list = list.get();
        match CountWorking::of(&list.source) {
            CountWorking::Formula { numerator, denominator, reason } => view! {
                <Formula list numerator denominator />
                <p>{reason}</p>
            }
            .into_any(),
            CountWorking::Cases { cases, others } => {
                view! { <Cases list cases others /> }.into_any()
            }
        }
    };
    let repeats = move || {
        let source = &list.get().source;
        match source.pick() {
            Some(_) => ().into_any(),
            None if source.multiset().is_set() => {
                view! { <ItemsLink text="With repeated items there are fewer: aab has 3, not 6." items="aab" /> }
                    .into_any()
            }
            None => view! { <ToldApart list=list.get() shown /> }.into_any(),
        }
    };
    view! {
        <Part name="count" class:count=true>
            {working}
            {repeats}
        </Part>
    }
}

#[component]
fn Formula(list: Arc<List>, numerator: String, denominator: String) -> impl IntoView {
    let denominator = (!denominator.is_empty()).then(|| {
        view! {
            <span class="unseen">" divided by "</span>
            <span class="denominator">{denominator}</span>
        }
    });
    view! {
        <p class="formula">
            <span class="fraction">
                <span>{numerator}</span>
                {denominator}
            </span>
            <b title=grouped(list.source.count())>{format!(" = {}", list.source.total())}</b>
        </p>
    }
}

#[component]
fn Cases(list: Arc<List>, cases: Vec<Case>, others: BigUint) -> impl IntoView {
    let has_orders = list.source.pick() == Some(Pick::Arrangements);
    let number = |number: &BigUint| compact_number(number, MAX_DIGITS);
    let line = |case: &Case| {
        let (choices, orders) = (number(&case.choices), number(&case.orders));
        let product = has_orders.then(|| format!("{choices} × {orders} = "));
        view! {
            <tr>
                <th scope="row">{case.name()}</th>
                <td>
                    <Chips items=&list.items row=&case.example width=9.0 />
                </td>
                <td>
                    <span class="hint">{product}</span>
                    <b>{number(&case.rows())}</b>
                </td>
            </tr>
        }
    };
    let others = (others != BigUint::ZERO).then(|| {
        view! {
            <tr>
                <th scope="row" colspan="2">
                    "All other cases"
                </th>
                <td>
                    <b>{number(&others)}</b>
                </td>
            </tr>
        }
    });
    view! {
        <p class="formula">
            <b title=grouped(list.source.count())>{list.source.total()}</b>
        </p>
        <p>"Some items repeat, so count case by case, by how many copies of each item are chosen."</p>
        <table class="terms cases">
            <thead>
                <tr>
                    <th scope="col">"Copies"</th>
                    <th scope="col">"Example"</th>
                    <th scope="col">{if has_orders { "Choices × orders" } else { "Choices" }}</th>
                </tr>
            </thead>
            <tbody>
                {cases.iter().map(line).collect_view()} {others} <tr class="sum">
                    <th scope="row" colspan="2">
                        "Sum"
                    </th>
                    <td>{number(list.source.count())}</td>
                </tr>
            </tbody>
        </table>
    }
}

/// The present row with its equal items numbered, in the first few ways.
#[component]
fn ToldApart(list: Arc<List>, shown: Memo<ShownRow>) -> impl IntoView {
    let apart = NumberedCopies::new(&list.items);
    let numbered = apart.typed(list.items.typed());
    let versions = move || {
        let ShownRow { row, .. } = Some(shown.get()).filter(|shown| shown.list == list)?;
        let most = (MAX_NUMBERED_ITEMS / row.len()).min(2);
        let chip = |(name, &symbol): (&str, &u8)| {
            view! { <span class=colour_class(symbol.into())>{name.to_owned()}</span> }
        };
        let version = |names: Vec<&str>| {
            view! {
                <span class="chips" translate="no">
                    {names.into_iter().zip(&row).map(chip).collect_view()}
                </span>
            }
        };
        let versions = apart.versions(&row, most).into_iter().map(version).collect_view();
        let more = (apart.alike > most.into()).then_some("…");
        (most > 0).then(|| {
            view! {
                <span>"This row:"</span>
                {versions}
                <span>{more}</span>
            }
        })
    };
    view! { <p class="versions">{versions} <ItemsLink text="List them all" items=numbered /></p> }
}

/// A link to the listing of other items.
#[component]
fn ItemsLink(text: &'static str, #[prop(into)] items: String) -> impl IntoView {
    let route = use_route();
    let link = move || -> Link {
        route.link().without(POSITION_KEYS).without(&["order", "k"]).with("items", &items)
    };
    view! { <a href=move || link().to_string()>{text}</a> }
}
