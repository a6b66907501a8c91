//! Fields and choices.

use leptos::{html::Input, prelude::*};
use permutarium::model::link::Keyword;

use super::{Button, on_enter};
use crate::{
    browser::normalize,
    state::{AlertMessage, use_route},
};

#[component]
pub fn TextField(
    label: &'static str,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_input: Callback<String>,
    #[prop(optional)] placeholder: &'static str,
    /// Whether a phone should show its keyboard for numbers.
    #[prop(optional)]
    numeric: bool,
) -> impl IntoView {
    let input = NodeRef::<Input>::new();
    // Writing back what has just been typed would disturb the cursor and any input method.
    Effect::new(move || {
        let value = value.get();
        if let Some(input) = input.get().filter(|input| input.value() != value) {
            input.set_value(&value);
        }
    });
    view! {
        <label class="field">
            {label}
            <input
                node_ref=input
                inputmode=if numeric { "numeric" } else { "text" }
                placeholder=placeholder
                autocomplete="off"
                autocapitalize="off"
                on:input:target=move |event| on_input.run(event.target().value())
            />
        </label>
    }
}

/// A field whose text is acted on with Enter. An error from `on_submit` becomes the view's alert.
#[component]
pub fn SubmitField(
    label: &'static str,
    on_submit: impl Fn(&str) -> Result<(), AlertMessage> + 'static,
    /// The words on a button that does what Enter does.
    #[prop(optional)]
    button: Option<&'static str>,
) -> impl IntoView {
    let (input, alert) = (NodeRef::<Input>::new(), use_route().alert_signal());
    let on_submit = StoredValue::new_local(on_submit);
    let submit = move || {
        let text = input.get().map(|input| normalize(&input.value())).unwrap_or_default();
        let outcome = if text.trim().is_empty() { Ok(()) } else { on_submit.read_value()(&text) };
        alert.try_set(outcome.err());
    };
    view! {
        <div class="ask">
            <input
                node_ref=input
                aria-label=label
                placeholder=label
                autocomplete="off"
                autocapitalize="off"
                enterkeyhint="go"
                on:keydown=on_enter(submit)
            />
            {button
                .map(|words| {
                    view! {
                        <Button guarded=true on_click=submit>
                            {words}
                        </Button>
                    }
                })}
        </div>
    }
}

/// A row of buttons, of which the one for `value` is pressed.
#[component]
pub fn ChoiceButtons<K: Keyword>(
    label: &'static str,
    /// By default, every value.
    #[prop(default = K::ALL.to_vec(), into)]
    options: Vec<K>,
    #[prop(into)] value: Signal<K>,
    #[prop(into)] on_change: Callback<K>,
) -> impl IntoView {
    let button = move |option: K| {
        view! {
            <Button pressed=move || value.get() == option on_click=move || on_change.run(option)>
                {option.label()}
            </Button>
        }
    };
    view! {
        <div class="choice" role="group" aria-label=label>
            {options.into_iter().map(button).collect_view()}
        </div>
    }
}

/// A drop-down list.
#[component]
pub fn Select<K: Keyword>(
    label: &'static str,
    /// By default, every value.
    #[prop(default = K::ALL.to_vec(), into)]
    options: Vec<K>,
    #[prop(into)] value: Signal<K>,
    #[prop(into)] on_change: Callback<K>,
) -> impl IntoView {
    let option = move |option: &K| {
        let option = *option;
        view! {
            <option value=option.key() prop:selected=move || value.get() == option>
                {option.label()}
            </option>
        }
    };
    let list = options.iter().map(option).collect_view();
    let change = move |event| {
        let key = event_target_value(&event);
        options.iter().find(|option| option.key() == key).inspect(|&&option| on_change.run(option));
    };
    view! {
        <div class="field">
            <span aria-hidden="true">{label}</span>
            <select aria-label=label on:change=change>
                {list}
            </select>
        </div>
    }
}
