//! `#/program`: a student's own program is run, checked and drawn.

mod bridge;
mod checking;
mod editor;
mod findings;

use std::sync::Arc;

use leptos::{html::Div, prelude::*};
use permutarium::{
    model::program::{Playback, ProgramLanguage, ProgramParams, TERMS, Task},
    picture::{Size, program::draw},
};
use web_sys::Element;

use crate::{
    browser::address,
    components::{
        Below, Button, Foot, KeyField, Meter, More, Narration, Page, Picture, Prose, RunBar,
        Select, Settings,
    },
    player::{Player, PlayerBar, use_player},
    state::{use_display, use_params, use_route},
};
use checking::Checking;
use editor::Editor;
use findings::Findings;

#[component]
pub fn ProgramPage() -> impl IntoView {
    let (route, (params, is_valid)) = (use_route(), use_params::<ProgramParams>());
    let checking = Checking::new(params);
    let Checking { run, stage, report, .. } = checking;
    let has_playback = Memo::new(move |_| checking.playback.read().is_some());
    let playback = Memo::new_with_compare(
        move |_| checking.playback.get().unwrap_or_else(|| Arc::new(Playback::empty())),
        |_, _| true,
    );
    let player = use_player(playback, has_playback);

    // The line of an error stays lit until the player moves.
    let lit = move || {
        let (step, playback) = (player.position().step, playback.get());
        match report.get().and_then(|report| report.fault()?.line) {
            Some(line) if step == 0 => (line, true),
            _ => (playback.line(step), playback.fails_at(step)),
        }
    };
    let on_run = move || {
        if is_valid.get_untracked() {
            checking.start();
        }
    };
    let printed = move || {
        let text = Some(playback.get().printed.clone()).filter(|text| !text.is_empty())?;
        Some(view! {
            <pre class="printed" translate="no" tabindex="0" role="group" aria-label="What it printed">
                {text}
            </pre>
        })
    };
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <Select<Task>
                    label="Task"
                    value=move || params.read().task
                    on_change=move |task: Task| route.choose(task)
                />
                <KeyField label="Items" key="items" placeholder="the failing input" />
            </Settings>
            <More slot>
                <MoreSettings params />
            </More>
            <div class="writing">
                <CallRow params checking />
                <Editor params lit on_run />
                {printed}
                <RunBar run on_run disabled=move || !is_valid.get()>
                    <Show when=move || run.is_running()>
                        <Meter fraction=move || stage.get().progress().0>{move || stage.get().progress().1}</Meter>
                    </Show>
                </RunBar>
            </div>
            <div class="outcome-of-run">
                <Answer params checking playback player />
                <Show when=move || has_playback.get()>
                    <RunPicture params playback player />
                </Show>
            </div>
            <Foot slot>
                <div class="when-recorded" inert=move || !has_playback.get()>
                    <PlayerBar player />
                </div>
            </Foot>
            <Below slot>
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}

#[component]
fn MoreSettings(params: Memo<ProgramParams>) -> impl IntoView {
    let route = use_route();
    let is_sorted = move || params.read().is_sorted;
    // Back returns to the program that was there, and so does Undo in the editor.
    let show_example = move || {
        address::push_history();
        route.update(|link| link.without(&["source", "function", "call", "sorted"]));
    };
    view! {
        <Button pressed=is_sorted on_click=move || route.set_flag("sorted", !is_sorted())>
            "Give it sorted items only"
        </Button>
        <Button on_click=show_example>"Show an example"</Button>
    }
}

/// The language, the function and the call.
#[component]
fn CallRow(params: Memo<ProgramParams>, checking: Checking) -> impl IntoView {
    let route = use_route();
    let option = move |name: String| {
        let (value, chosen) = (name.clone(), name.clone());
        view! {
            <option value=value prop:selected=move || params.read().function == chosen>
                {name}
            </option>
        }
    };
    let choose = move |event| {
        route.update(|link| link.with("function", event_target_value(&event)).without(&["call"]))
    };
    let found = move || {
        let call =
            checking.report.get().map(|report| report.call.clone()).filter(|call| !call.is_empty());
        call.unwrap_or_else(|| "found when you run".into())
    };
    view! {
        <div class="call-row">
            <Select<ProgramLanguage>
                label="Language"
                value=move || params.read().language
                on_change=move |language: ProgramLanguage| route.choose(language)
            />
            <Show when=move || { checking.functions.read().len() > 1 }>
                <select aria-label="Function" translate="no" on:change=choose>
                    {move || checking.functions.get().into_iter().map(option).collect_view()}
                </select>
            </Show>
            <label class="field call">
                "Call"
                <input
                    placeholder=found
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                    prop:value=route.text("call")
                    on:input:target=move |event| route.set("call", event.target().value())
                />
            </label>
        </div>
    }
}

/// What the function must do, until there is a verdict.
#[component]
fn Answer(
    params: Memo<ProgramParams>,
    checking: Checking,
    playback: Memo<Arc<Playback>>,
    player: Player,
) -> impl IntoView {
    let (display, panel) = (use_display(), NodeRef::<Div>::new());
    // On a phone, the verdict comes below the editor, and the picture below the verdict.
    let scroll_to = move |element: Option<Element>| {
        element.filter(|_| display.is_small.get_untracked()).inspect(Element::scroll_into_view);
    };
    let jump = move || {
        let (step, words) = playback.get().first_mistake()?;
        let on_click = move || {
            player.seek(Playback::position(step));
            scroll_to(panel.get_untracked().and_then(|panel| panel.next_element_sibling()));
        };
        Some(view! { <Button on_click>{words}</Button> })
    };
    Effect::new(move || {
        if checking.run.is_done() {
            scroll_to(panel.get_untracked().map(Into::into));
        }
    });
    let content = move || match checking.report.get() {
        Some(report) => view! { <Findings report>{jump}</Findings> }.into_any(),
        None => view! {
            <div class="demand">
                <h2>"Paste your program, and press Run"</h2>
                <p>{move || params.read().task.demand()}</p>
                <p>"It runs on this device alone."</p>
            </div>
        }
        .into_any(),
    };
    view! {
        <div class="findings" aria-live="polite" node_ref=panel>
            {content}
        </div>
    }
}

#[component]
fn RunPicture(
    params: Memo<ProgramParams>,
    playback: Memo<Arc<Playback>>,
    player: Player,
) -> impl IntoView {
    let display = use_display();
    let draw = move |size: Size| {
        // On a small screen the editor is out of sight, so the picture has the running line.
        let source = display.is_small.get().then(|| params.read().source.clone());
        draw(&playback.get(), &player.frame(), source.as_deref(), size)
    };
    view! {
        <Picture
            label="The program’s variables, and its tree of calls"
            draw
            on_action=move |step: usize| player.seek(Playback::position(step))
        />
        <Narration text=move || playback.get().sentence(player.position().step) is_fast=move || player.is_fast() />
    }
}
