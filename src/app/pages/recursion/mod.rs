//! `#/recursion`: backtracking, as a tree of calls beside its stack.

mod side;

use leptos::prelude::*;
use permutarium::{
    model::{
        code::Program,
        recursion::{Method, RecursionParams, TERMS},
        words::json_row,
    },
    picture::{
        Size,
        recursion::{Click, Scene},
    },
    selection::Pick,
};

use crate::{
    components::{
        Below, CodePanel, Foot, ItemsField, KeyField, More, Narration, Page, Picture, Prose,
        RuleSentences, RulesField, Select, Settings, Side,
    },
    player::{PlayerBar, use_player},
    state::{computed, use_language, use_params, use_route},
};
use side::{RecentOutputs, WorkTable};

#[component]
pub fn RecursionPage() -> impl IntoView {
    let (params, is_valid) = use_params::<RecursionParams>();
    let route = use_route();
    let code = Memo::new(move |_| params.read().code());
    let language = use_language(code.get_untracked().languages());
    let search = computed(move || params.read().walkthrough(language.get().numbering()));
    let player = use_player(search, is_valid);

    let draw = move |size: Size| {
        let search = search.get();
        let current = json_row(search.items.labels(), &search.moment(&player.position()).row);
        Scene::new(&search, &player.frame(), size, player.is_asking()).draw(&current)
    };
    let on_action = move |click: Click| match click {
        Click::Node(path) => player.seek(search.get().position_of(&path)),
        Click::Place(index) => player.answer_with_tile(index),
    };
    let line = move || search.get().moment(&player.position()).action.line();
    let example = move || player.example().choosing(params.read().k);
    let with_test = move |program: Program| match &params.read().ruled {
        Some(ruled) => ruled.with_test(program, &example(), language.get()),
        None => program,
    };
    let (method, items) = (move || params.read().method, move || params.get().items);
    let typed = move || params.read().ruled.as_ref().map(|ruled| ruled.typed.clone());
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <Select<Method> label="Method" value=method on_change=move |method: Method| route.choose(method) />
                <ItemsField items examples=&["abcd", "abbc", "1..7", "🍎🍌🍒"] />
                <RulesField items />
            </Settings>
            <More slot>
                <Show when=move || method() == Method::Choose>
                    <KeyField label="k" key="k" placeholder="all" />
                    <Select<Pick>
                        label="Pick"
                        value=move || params.read().pick
                        on_change=move |pick: Pick| route.choose(pick)
                    />
                </Show>
            </More>
            <RuleSentences typed />
            <Picture label="The tiles, the call stack and the tree of calls" draw on_action />
            <Narration text=move || search.get().sentence(&player.position()) is_fast=move || player.is_fast() />
            <Side slot>
                <CodePanel code language line example rewrite=with_test />
                <WorkTable player search />
                <RecentOutputs player search />
            </Side>
            <Foot slot>
                <PlayerBar player />
            </Foot>
            <Below slot>
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}
