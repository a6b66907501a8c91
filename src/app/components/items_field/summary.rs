//! What was understood: the items in their order, and how many permutations they have.

use leptos::prelude::*;
use permutarium::{
    Items,
    model::{
        items::{OrderSummary, SummaryEntry},
        words::counted,
    },
    picture::colour_class,
};

use crate::state::use_lesson;

/// The room for the items, in em.
const WIDTH: f64 = 16.0;

/// `A ×3 < B < N ×2`, and the counts.
#[component]
pub fn Summary(items: Memo<Items>) -> impl IntoView {
    let chips = move || {
        let OrderSummary { first, is_cut, last } = OrderSummary::new(&items.read(), WIDTH);
        let less = || view! { <small class="less">"<"</small> };
        let first = first.into_iter().map(|entry| (chip(entry), less())).collect_view();
        (
            first,
            is_cut.then(|| {
                view! {
                    <small>"…"</small>
                    {less()}
                }
            }),
            chip(last),
        )
    };
    let counts = move || {
        let items = items.read();
        let (size, count) = (items.multiset().size(), items.multiset().count());
        format!(
            "{} · {}",
            counted(&size, "item", "items"),
            counted(&count, "permutation", "permutations")
        )
    };
    // The count could be the answer to a lesson's question.
    let lesson = use_lesson();
    view! {
        <span
            class="chips"
            translate="no"
            data-testid="item-order"
            title="The items, from the smallest to the greatest"
        >
            {chips}
        </span>
        <span class="counts" class:part-hidden=move || lesson.is_asking()>
            {counts}
        </span>
    }
}

fn chip(SummaryEntry { symbol, label, copies }: SummaryEntry) -> impl IntoView {
    view! {
        <span class=colour_class(symbol.into())>{label}</span>
        {(copies > 1).then(|| view! { <small>{format!("×{copies}")}</small> })}
    }
}
