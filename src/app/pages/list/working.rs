//! The rank of the present row: its working in dictionary order, or its rank in the other orders.

use leptos::prelude::*;
use permutarium::{
    BigUint, Order,
    model::{
        list::{
            MAX_DIGITS,
            working::{RankTerm, has_rank_terms, rank_terms, ranks_in_all_orders},
        },
        rule::rule,
        words::{compact_number, grouped},
    },
};

use super::ShownRow;
use crate::{
    components::{Chips, Part},
    state::use_route,
};

#[component]
pub fn RankPanel(shown: Memo<ShownRow>) -> impl IntoView {
    let order = move || shown.read().list.source.order();
    let has_terms = move || has_rank_terms(&shown.read().list.source);
    let other_orders = move || {
        view! {
            <p>{move || rule(order())}</p>
            <table>
                <thead>
                    <tr>
                        <th scope="col">"This row in"</th>
                        <th scope="col">"Rank"</th>
                    </tr>
                </thead>
                <tbody>
                    {move || ranks_in_all_orders(&shown.get().row).into_iter().map(order_line).collect_view()}
                </tbody>
            </table>
        }
    };
    view! {
        <Part name="working" class:working=true attr:role="group" attr:aria-label="The rank" attr:tabindex="0">
            <h2>{move || format!("Rank {}", grouped(&shown.read().rank))}</h2>
            <Show when=move || order() != Order::Lex>{other_orders}</Show>
            <Show when=move || !has_terms()>
                <p>"Here the rank comes from listing the rows above this one, so it has no working."</p>
            </Show>
            <Show when=move || order() == Order::Lex && has_terms()>
                <p>"For each place, count the rows that start like this one but have a smaller item there."</p>
                <table class="terms">
                    <thead>
                        <tr>
                            <th scope="col">"Item"</th>
                            <th scope="col">"Smaller"</th>
                            <th scope="col">"Rows above"</th>
                        </tr>
                    </thead>
                    <tbody>
                        {move || term_lines(&shown.get())} <tr class="sum">
                            <th scope="row" colspan="2">
                                "Sum"
                            </th>
                            <td>{move || compact_number(&shown.read().rank, MAX_DIGITS)}</td>
                        </tr>
                    </tbody>
                </table>
            </Show>
        </Part>
    }
}

fn term_lines(ShownRow { list, row, .. }: &ShownRow) -> impl IntoView + use<> {
    let line = |RankTerm { symbol, smaller, formula, rows }| {
        let smaller = match smaller[..] {
            [] => view! { <span class="hint">"none"</span> }.into_any(),
            _ => view! { <Chips items=&list.items row=&smaller width=7.5 /> }.into_any(),
        };
        let item = [symbol];
        view! {
            <tr>
                <th scope="row">
                    <Chips items=&list.items row=&item width=5.0 />
                </th>
                <td>{smaller}</td>
                <td>
                    <span class="hint">{formula.map(|formula| formula + " = ")}</span>
                    <b>{compact_number(&rows, MAX_DIGITS)}</b>
                </td>
            </tr>
        }
    };
    rank_terms(&list.source, row).into_iter().map(line).collect_view()
}

fn order_line((order, rank): (Order, BigUint)) -> impl IntoView {
    let (route, number) = (use_route(), compact_number(&rank, MAX_DIGITS));
    let href = move || route.link().with("order", order.key()).with("rank", &rank).to_string();
    let name = if order == Order::Lex { "Lexicographic, with working" } else { order.name() };
    view! {
        <tr>
            <th scope="row">
                <a href=href>{name}</a>
            </th>
            <td>{number}</td>
        </tr>
    }
}
