//! Fields. Those that set a key write what was typed into the link, and the link is then checked.

use std::{ops::RangeInclusive, sync::Arc};

use leptos::{
    html::{Input, Select, Textarea},
    prelude::*,
};
use permutarium::{
    Items, ItemsError,
    model::{link::Link, words::counted},
};
use web_sys::{KeyboardEvent, SubmitEvent};

use super::live;
use crate::{
    browser::parse_items,
    player::PLACE_KEYS,
    reactive::{Derived, Text, effect},
    route::Route,
    scene::{Mounted, Node, el, say},
};

type Enter = Arc<dyn Fn(&str) + Send + Sync>;
type Ask = Box<dyn Fn(&str) -> Result<(), String>>;

/// The keys that go stale when the items change.
fn stale_keys() -> Vec<&'static str> {
    [PLACE_KEYS, &["from", "count", "header"]].concat()
}

fn text_of(route: Route, key: &str) -> String {
    route.full_link().get(key).unwrap_or_default().into()
}

/// The field `Items`, some examples to try, and what was understood. `items` is from `route`.
pub fn items_field(
    route: Route,
    items: Derived<Items>,
    examples: &'static [&'static str],
) -> AnyView {
    // Unlike an input, a text area keeps the line ends of a pasted column.
    let field = NodeRef::<Textarea>::new();
    effect(move || {
        let text = text_of(route, "items");
        if let Some(field) = field.get().filter(|field| field.value() != text) {
            field.set_value(&text);
        }
    });
    let enter = move |text: &str| {
        let same = parse_items(text).ok().is_none_or(|new| new == *items.get());
        route.set("items", &text, &if same { Vec::new() } else { stale_keys() });
    };
    let no_line_end = |event: KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
        }
    };
    let tries = move || {
        let mut tries = el("div", "tries").child(say("span", "", "Try"));
        for example in
            items.get().suggestion().iter().map(String::as_str).chain(examples.iter().copied())
        {
            tries.add(say("button", "chip", example).pick(example));
        }
        tries
    };
    let text = crate::reactive::derive(move || text_of(route, "items"));
    let understood = move || match parse_items(&text.get()) {
        Err(ItemsError::Empty) => {
            say("p", "understood prompt", "Type some items, such as BANANA or 1 2 3.")
        }
        _ => summary(&items.get()),
    };
    view! {
        <div class="field items">
            <label for="items">"Items"</label>
            <textarea
                id="items"
                rows="1"
                spellcheck="false"
                autocapitalize="off"
                node_ref=field
                on:input=move |event| enter(&event_target_value(&event))
                on:keydown=no_line_end
            ></textarea>
        </div>
        {live(tries, move |text| route.set("items", &text, &stale_keys()))}
        {live(understood, |_| ())}
    }
    .into_any()
}

/// The items in their order, with their multiplicities and the count.
fn summary(items: &Items) -> Node {
    const SHOWN: usize = 9;
    let (multiset, different) = (items.multiset(), items.labels().len());
    let mut chips = el("span", "chips");
    for (symbol, (label, &copies)) in
        items.labels().iter().zip(multiset.multiplicities()).enumerate()
    {
        if symbol < SHOWN - 2 || different <= SHOWN || symbol + 1 == different {
            chips.add(say("span", "", label).coloured(symbol));
            if copies > 1 {
                chips.add(say("small", "", &format!("×{copies}")));
            }
        } else if symbol == SHOWN - 2 {
            chips.add(say("small", "", "…"));
        }
    }
    let order = if items.is_numeric() { "In order of value" } else { "In order of code point" };
    let counts = format!(
        "{} · {}",
        counted(&multiset.size(), "item"),
        counted(&multiset.count(), "permutation")
    );
    el("p", "understood").child(chips.attr("title", order)).child(say("span", "", &counts))
}

/// A whole number under `key`, with buttons for one less and one more. `value` is from `route`.
pub fn number_field(
    route: Route,
    name: &'static str,
    key: &'static str,
    range: RangeInclusive<usize>,
    value: Derived<usize>,
) -> AnyView {
    let stale = move || if key == "n" { stale_keys() } else { Vec::new() };
    let (least, most) = range.into_inner();
    let enter = move |text: &str| {
        let is_new = Link::default()
            .with(key, &text)
            .number(key, least..=most)
            .is_ok_and(|new| new != Some(*value.get()));
        route.set(key, &text, &if is_new { stale() } else { Vec::new() });
    };
    let buttons = move || {
        let button = |sign, word| say("button", "icon", sign).attr("aria-label", word).pick(sign);
        el("span", "stepper").child(button("−", "One fewer")).child(button("+", "One more"))
    };
    let change = move |sign: &str| {
        let new = value.get().saturating_add_signed(if sign == "+" { 1 } else { -1 });
        enter(&new.clamp(least, most).to_string());
    };
    let field = field(name, "numeric", Arc::new(move || text_of(route, key)), Arc::new(enter));
    view! { <div class="number">{field} {live(buttons, change)}</div> }.into_any()
}

/// The text of an optional `key`. Emptying the field removes the key.
pub fn text_field(
    route: Route,
    name: &'static str,
    key: &'static str,
    stale: &'static [&'static str],
) -> AnyView {
    let enter = move |text: &str| match text {
        "" => route.update(|link| link.without(&[key]).without(stale)),
        _ => route.set(key, &text, stale),
    };
    field(name, "text", Arc::new(move || text_of(route, key)), Arc::new(enter))
}

fn field(name: &'static str, mode: &'static str, text: Text, enter: Enter) -> AnyView {
    let field = NodeRef::<Input>::new();
    effect(move || {
        let text = text();
        if let Some(field) = field.get().filter(|field| field.value() != text) {
            field.set_value(&text);
        }
    });
    view! {
        <label class="field">
            {name}
            <input inputmode=mode autocomplete="off" node_ref=field on:input=move |event| enter(&event_target_value(&event)) />
        </label>
    }
    .into_any()
}

/// A field whose text is acted on with Enter, or with `button` if that is not empty. An error from
/// `act` becomes the view's alert.
pub fn ask_field(
    route: Route,
    name: &str,
    button: &'static str,
    act: impl Fn(&str) -> Result<(), String> + 'static,
) -> AnyView {
    asking(route, name.into(), button, Box::new(act))
}

fn asking(route: Route, name: String, button: &'static str, act: Ask) -> AnyView {
    let (field, problem, act) =
        (NodeRef::<Input>::new(), route.problem(), StoredValue::new_local(act));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let text = field.get_untracked().map(|field| field.value()).unwrap_or_default();
        let outcome =
            if text.trim().is_empty() { Ok(()) } else { act.with_value(|act| act(&text)) };
        problem.set(outcome.err());
    };
    let hint = name.clone();
    view! {
        <form class="ask" on:submit=submit>
            <input aria-label=name placeholder=hint autocomplete="off" autocapitalize="off" enterkeyhint="go" node_ref=field />
            <button hidden=button.is_empty()>{button}</button>
        </form>
    }
    .into_any()
}

/// A row of buttons, each a value and its name, of which one is pressed.
pub fn choice(
    name: &'static str,
    options: Vec<(&'static str, &'static str)>,
    value: impl Fn() -> &'static str + 'static,
    choose: impl Fn(&str) + 'static,
) -> AnyView {
    fn buttons(name: &str, options: &[(&str, &str)], chosen: &str) -> Node {
        let mut row = el("div", "choice").attr("role", "group").attr("aria-label", name);
        for &(value, name) in options {
            row.add(
                say("button", "", name)
                    .attr("aria-pressed", if value == chosen { "true" } else { "false" })
                    .pick(value),
            );
        }
        row
    }
    live(move || buttons(name, &options, value()), choose)
}

/// A drop-down list of values and their names.
pub fn select(
    name: &'static str,
    options: Vec<(String, String)>,
    value: impl Fn() -> String + Send + Sync + 'static,
    choose: impl Fn(&str) + Send + Sync + 'static,
) -> AnyView {
    selecting(name, options, Arc::new(value), Arc::new(choose))
}

fn selecting(
    name: &'static str,
    mut options: Vec<(String, String)>,
    value: Text,
    choose: Enter,
) -> AnyView {
    let list = NodeRef::<Select>::new();
    effect(move || {
        let Some(list) = list.get() else { return };
        let options =
            options.drain(..).map(|(value, name)| say("option", "", &name).attr("value", &value));
        Mounted::host(list.clone().into()).show(options.collect());
        list.set_value(&value());
    });
    view! {
        <div class="field">
            <span aria-hidden="true">{name}</span>
            <select aria-label=name node_ref=list on:change=move |event| choose(&event_target_value(&event))></select>
        </div>
    }
    .into_any()
}

/// A way out of an error, or on to something related: a link with a name, when there is one.
pub fn offer(offer: impl Fn() -> Option<(String, Link)> + 'static) -> AnyView {
    fn scene(offer: Option<(String, Link)>) -> Node {
        offer.map_or(el("span", "").attr("hidden", ""), |(name, link)| {
            say("a", "chip offer", &name).attr("href", &link.to_string())
        })
    }
    live(move || scene(offer()), |_| ())
}

/// The way out for what only the lexicographic order can do, while that `is_needed`.
pub fn offer_lex(route: Route, is_needed: impl Fn() -> bool + 'static) -> AnyView {
    let name = "Use the lexicographic order";
    offer(move || is_needed().then(|| (name.into(), route.full_link().with("order", &"lex"))))
}
