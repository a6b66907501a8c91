//! Tiles with which a learner builds a row.

use leptos::prelude::*;
use permutarium::picture::colour_class;

use super::Button;

/// Buttons with which to put `length` of `symbols` in order, one at a time.
#[component]
pub fn RowBuilder(
    labels: Vec<String>,
    symbols: Vec<u8>,
    length: usize,
    #[prop(into)] on_complete: Callback<Vec<u8>>,
) -> impl IntoView {
    let built = RwSignal::new(Vec::<u8>::new());
    let add = move |symbol: u8| {
        built.write().push(symbol);
        if built.read().len() == length {
            on_complete.run(built.try_update(std::mem::take).unwrap_or_default());
        }
    };
    let button = |(symbol, label): (u8, &String)| {
        let copies = move |row: &[u8]| row.iter().filter(|&&other| other == symbol).count();
        let (available, label) = (copies(&symbols), label.clone());
        let is_used_up = move || copies(&built.read()) >= available;
        view! {
            <button
                class=["item ", colour_class(symbol.into())].concat()
                translate="no"
                aria-disabled=move || is_used_up().then_some("true")
                on:click=move |_| {
                    if !is_used_up() {
                        add(symbol)
                    }
                }
            >
                {label}
            </button>
        }
    };
    let buttons = (0..=u8::MAX)
        .zip(&labels)
        .filter(|(symbol, _)| symbols.contains(symbol))
        .map(button)
        .collect_view();
    let slots = move || {
        let slot = |place: usize| match built.read().get(place) {
            Some(&symbol) => (colour_class(symbol.into()), labels[usize::from(symbol)].clone()),
            None => ("blank", String::new()),
        };
        (0..length)
            .map(slot)
            .map(|(class, label)| view! { <span class=class>{label}</span> })
            .collect_view()
    };
    view! {
        {buttons}
        <span class="chips slots" translate="no">
            {slots}
        </span>
        <Button on_click=move || _ = built.write().pop()>"Undo"</Button>
    }
}
