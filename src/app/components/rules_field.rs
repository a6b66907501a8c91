//! The keys `rules` and `shape`: built from menus and tiles, or typed, and read back as sentences.

use leptos::{html::Textarea, prelude::*};
use permutarium::{
    Items,
    model::{
        items::ShortLabels,
        link::natural,
        rules::{Line, RuleKind, TypedRules},
    },
    picture::colour_class,
    rules::Shape,
};

use super::{Button, ButtonKind, ChoiceButtons, Icon, IconButton, Part, Select, TextField};
use crate::{
    browser::normalize,
    state::{Resetting, Route, resetting, use_route},
};

/// The widest label on a tile, in em.
const MAX_LABEL_WIDTH: f64 = 8.0;

/// The button `Rules`, and the panel that it unfolds under the other settings.
#[component]
pub fn RulesField(#[prop(into)] items: Signal<Items>) -> impl IntoView {
    let (route, is_open) = (use_route(), RwSignal::new(false));
    // While a rule is wrong, the view keeps its last good items, but the tiles show those typed.
    let items = Memo::new(move |_| {
        let link = route.link();
        let typed = normalize(link.get("items").unwrap_or_default());
        link.with("items", typed).items().unwrap_or_else(|_| items.get())
    });
    let shape = Memo::new(move |_| route.link().setting().unwrap_or_default());
    view! {
        <Button attr:aria-expanded=move || is_open.get().to_string() on_click=move || is_open.set(!is_open.get())>
            "Rules"
        </Button>
        <Show when=move || is_open.get()>
            <div class="rules-panel" role="group" aria-label="Rules and shape">
                <Builder items />
                <div class="rules-present">
                    <ChoiceButtons<Shape> label="Shape" value=shape on_change=move |shape: Shape| route.choose(shape) />
                    <PresentRules items />
                </div>
                <TypingField />
            </div>
        </Show>
    }
}

/// The rules in words, for the top of a picture. Lessons can name them as the part `rules`.
#[component]
pub fn RuleSentences(#[prop(into)] typed: Signal<Option<TypedRules>>) -> impl IntoView {
    let sentences =
        Memo::new(move |_| typed.read().as_ref().map(TypedRules::sentences).unwrap_or_default());
    let list =
        move || sentences.get().into_iter().map(|words| view! { <li>{words}</li> }).collect_view();
    view! {
        <Show when=move || !sentences.read().is_empty()>
            <Part name="rules" class:rule-sentences=true>
                <ul aria-label="The rules" tabindex="0">
                    {list}
                </ul>
            </Part>
        </Show>
    }
}

fn lines(route: Route) -> Vec<String> {
    route.link().rule_lines().map(String::from).collect()
}

fn write(route: Route, text: String) {
    route.update(
        |link| if text.is_empty() { link.without(&["rules"]) } else { link.with("rules", text) },
    );
}

#[component]
fn Builder(items: Memo<Items>) -> impl IntoView {
    let route = use_route();
    let (kind, is_negated) = (RwSignal::new(RuleKind::default()), RwSignal::new(false));
    let number = RwSignal::new("2".to_owned());
    let picked = resetting(move || (items.get(), kind.get()), Vec::new);
    let draft = Memo::new(move |_| {
        let number = match kind.get().number_label() {
            Some(_) => natural("number", &number.get()).ok()?.try_into().ok()?,
            None => 0,
        };
        let line =
            Line { kind: kind.get(), is_negated: is_negated.get(), number, symbols: picked.get() };
        line.kind.takes(line.symbols.len()).then_some(line)
    });
    let add = move || {
        let Some(line) = draft.get() else { return };
        let (mut lines, text) = (lines(route), line.text(&items.read()));
        if !lines.contains(&text) {
            lines.push(text);
            write(route, lines.join("\n"));
        }
        picked.set(Vec::new());
    };
    let preview = Memo::new(move |_| match draft.get() {
        Some(line) => line.sentence(&items.read()),
        None if kind.get().takes(picked.read().len()) => "Type a whole number.".into(),
        None => kind.get().prompt().into(),
    });
    let number_field = move || {
        let on_input = move |text: String| number.set(text);
        kind.get()
            .number_label()
            .map(|label| view! { <TextField label numeric=true value=number on_input /> })
    };
    view! {
        <div class="rules-builder">
            <div>
                <Select<RuleKind> label="New rule" value=kind on_change=move |new: RuleKind| kind.set(new) />
                {number_field}
                <Button pressed=is_negated on_click=move || is_negated.set(!is_negated.get())>
                    "Not"
                </Button>
            </div>
            <Show when=move || kind.get() != RuleKind::Deranged>
                <Tiles items kind picked />
            </Show>
            <div>
                <Button idle=move || draft.read().is_none() on_click=add>
                    "Add rule"
                </Button>
                <p class:hint=move || draft.read().is_none() aria-live="polite">
                    {preview}
                </p>
                <Show when=move || kind.get().takes_sequence() && !picked.read().is_empty()>
                    <Button kind=ButtonKind::Quiet on_click=move || picked.set(Vec::new())>
                        "Start again"
                    </Button>
                </Show>
            </div>
        </div>
    }
}

/// One tile for each different item.
#[component]
fn Tiles(
    items: Memo<Items>,
    kind: RwSignal<RuleKind>,
    picked: Resetting<Vec<u8>>,
) -> impl IntoView {
    let tiles = move || {
        let items = items.get();
        let labels = ShortLabels::new(&items, MAX_LABEL_WIDTH);
        let tile = |symbol: u8| {
            view! {
                <button
                    type="button"
                    class=colour_class(symbol.into())
                    aria-label=items.label(symbol).to_owned()
                    aria-pressed=move || picked.read().contains(&symbol).to_string()
                    on:click=move |_| picked.update(|picked| kind.get().pick(picked, symbol))
                >
                    {labels.get(symbol).to_owned()}
                </button>
            }
        };
        (0..items.labels().len() as u8).map(tile).collect_view()
    };
    view! {
        <div class="rules-tiles" role="group" aria-label="Items for the rule" translate="no">
            {tiles}
        </div>
    }
}

/// Each rule of the link, with a button that removes it.
#[component]
fn PresentRules(items: Memo<Items>) -> impl IntoView {
    let route = use_route();
    let (text, lines) = (route.text("rules"), Memo::new(move |_| lines(route)));
    // The text before the last removal, and after it.
    let removal = RwSignal::new(None::<(String, String)>);
    let remove = move |index: usize| {
        let mut rest = lines.get();
        rest.remove(index);
        removal.set(Some((text.get(), rest.join("\n"))));
        write(route, rest.join("\n"));
    };
    let entry = move |(index, line): (usize, String)| {
        let items = items.read();
        let words =
            Line::read(&normalize(&line), &items).map_or(line, |line| line.sentence(&items));
        view! {
            <li>
                <span>{words}</span>
                <IconButton
                    kind=ButtonKind::Quiet
                    icon=Icon::Close
                    label="Remove this rule"
                    guarded=true
                    on_click=move || remove(index)
                />
            </li>
        }
    };
    let undo = move || {
        let (before, _) = removal.get().filter(|(_, after)| *after == text.get())?;
        Some(view! {
            <Button kind=ButtonKind::Chip on_click=move || write(route, before.clone())>
                "Undo"
            </Button>
        })
    };
    view! {
        <ul>{move || lines.get().into_iter().enumerate().map(entry).collect_view()}</ul>
        <Show when=move || lines.read().is_empty()>
            <p class="hint">"There are no rules yet."</p>
        </Show>
        {undo}
    }
}

#[component]
fn TypingField() -> impl IntoView {
    let (route, field) = (use_route(), NodeRef::<Textarea>::new());
    let text = route.text("rules");
    // Writing back what has just been typed would disturb the cursor and any input method.
    Effect::new(move || {
        let text = text.get();
        if let Some(field) = field.get().filter(|field| field.value() != text) {
            field.set_value(&text);
        }
    });
    view! {
        <label class="rules-typed">
            "Or type them, one on each line"
            <textarea
                node_ref=field
                aria-label="Rules, one on each line"
                placeholder="together: a, b\nnot first: c"
                spellcheck="false"
                autocapitalize="off"
                translate="no"
                on:input:target=move |event| write(route, event.target().value())
            />
        </label>
    }
}
