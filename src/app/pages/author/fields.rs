//! Fields that only an author needs.

use leptos::{html::Textarea, prelude::*};

/// A field for several lines.
#[component]
pub(super) fn LongField(
    label: &'static str,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_input: Callback<String>,
) -> impl IntoView {
    let field = NodeRef::<Textarea>::new();
    // Writing back what has just been typed would disturb the cursor and any input method.
    Effect::new(move || {
        let value = value.get();
        if let Some(field) = field.get().filter(|field| field.value() != value) {
            field.set_value(&value);
        }
    });
    view! {
        <label class="field long">
            {label}
            <textarea
                node_ref=field
                rows="4"
                dir="auto"
                on:input:target=move |event| on_input.run(event.target().value())
            />
        </label>
    }
}

/// A number from 1 to 999. Anything else is put back to the last good value when the field is left.
#[component]
pub(super) fn WholeNumberField(
    label: &'static str,
    #[prop(into)] value: Signal<usize>,
    #[prop(into)] on_change: Callback<usize>,
) -> impl IntoView {
    let value = Memo::new(move |_| value.get());
    let take = move |text: String| {
        if let Some(number) = text.parse().ok().filter(|number| (1..=999).contains(number)) {
            on_change.run(number);
        }
    };
    view! {
        <label class="field short">
            {label}
            <input
                type="number"
                min="1"
                max="999"
                prop:value=move || value.get().to_string()
                on:input:target=move |event| take(event.target().value())
                on:change:target=move |event| event.target().set_value(&value.get().to_string())
            />
        </label>
    }
}
