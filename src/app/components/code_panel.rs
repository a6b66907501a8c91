//! An algorithm's code, with the running line highlighted.

use leptos::{html, prelude::*};
use permutarium::model::code::{
    Block, Code, CodeLanguage, Example, LineName, Program, Token, tokens,
};

use super::{ButtonKind, CopyButton, Part, Select};
use crate::state::{choose_language, use_route};
use permutarium::model::program::{ProgramLanguage, edit_link};

/// A list with more below fades out over this many pixels.
const FADE_HEIGHT: i32 = 26;

/// Lessons can name it as the part `code`.
#[component]
pub fn CodePanel(
    /// Every value must have the same languages.
    #[prop(into)]
    code: Signal<Code>,
    /// From [`use_language`](crate::state::use_language).
    language: Memo<CodeLanguage>,
    /// The line that is running.
    #[prop(into)]
    line: Signal<LineName>,
    /// What the program runs on, in place of its own a, b and c.
    #[prop(optional, into)]
    example: Option<Signal<Example>>,
    /// Makes any further change to the program.
    #[prop(optional, into)]
    rewrite: Option<Callback<Program, Program>>,
) -> impl IntoView {
    let list = NodeRef::<html::Ol>::new();
    let program = Memo::new(move |_| {
        let program = code.get().program(language.get());
        let program = match example {
            Some(example) => program.running_on(&example.read(), language.get()),
            None => program,
        };
        rewrite.iter().fold(program, |program, rewrite| rewrite.run(program))
    });
    let text = Memo::new(move |_| program.read().text());
    let line = Memo::new(move |_| line.get());
    let block = move |block: Block| view! { <CodeBlock block language=language.get() line list /> };
    view! {
        <Part name="code" class:code-panel=true>
            <CodeTools code language text />
            <ol
                class="code"
                class:program=move || language.get() != CodeLanguage::Pseudocode
                aria-label=move || if language.get() == CodeLanguage::Pseudocode { "Pseudocode" } else { "Program" }
                tabindex="0"
                translate="no"
                data-testid="code"
                data-value=text
                node_ref=list
            >
                {move || program.get().blocks.into_iter().map(block).collect_view()}
            </ol>
        </Part>
    }
}

/// The choice of language, and the ways to run or to copy the program's `text`.
#[component]
pub fn CodeTools(
    #[prop(into)] code: Signal<Code>,
    language: Memo<CodeLanguage>,
    text: Memo<String>,
) -> impl IntoView {
    let route = use_route();
    let on_change = move |language: CodeLanguage| choose_language(route, language);
    let options = code.get_untracked().languages();
    // What cannot be run here opens as Python.
    let edit = move || match language.get() {
        CodeLanguage::Python => edit_link(ProgramLanguage::Python, &text.read()),
        CodeLanguage::JavaScript => edit_link(ProgramLanguage::JavaScript, &text.read()),
        _ => edit_link(ProgramLanguage::Python, &code.get().program(CodeLanguage::Python).text()),
    };
    view! {
        <div class="code-tools">
            <Select<CodeLanguage> label="Language" options value=language on_change />
            <a class="edit" href=move || edit().to_string()>
                "Edit and run"
            </a>
            <CopyButton text kind=ButtonKind::Quiet />
        </div>
    }
}

/// Some lines of a program, in syntax colour.
#[component]
pub fn CodeText(text: String, language: CodeLanguage) -> impl IntoView {
    let piece = |(text, token): (&str, Option<Token>)| match token {
        Some(token) => view! { <span class=token.class()>{text.to_owned()}</span> }.into_any(),
        None => text.to_owned().into_any(),
    };
    tokens(&(text + "\n"), language).into_iter().map(piece).collect_view()
}

#[component]
fn CodeBlock(
    block: Block,
    language: CodeLanguage,
    line: Memo<LineName>,
    list: NodeRef<html::Ol>,
) -> impl IntoView {
    let (Block { text, names }, item) = (block, NodeRef::<html::Li>::new());
    let is_running = Memo::new(move |_| names.contains(&line.get()));
    // Only the list scrolls to the running line. `scrollIntoView` would move the page too.
    Effect::new(move || {
        let (true, Some(item), Some(list)) = (is_running.get(), item.get(), list.get()) else {
            return;
        };
        let (top, spare) = (item.offset_top(), list.client_height() - item.offset_height());
        if !(top - spare + FADE_HEIGHT..=top).contains(&list.scroll_top()) {
            list.set_scroll_top(top - spare.max(0) / 2);
        }
    });
    view! {
        <li node_ref=item aria-current=move || is_running.get().then_some("step")>
            <CodeText text language />
        </li>
    }
}
