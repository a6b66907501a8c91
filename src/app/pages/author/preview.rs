//! The chosen stop as a learner gets it, in a frame of a phone's size. A click in it can pick a part.

use std::{collections::BTreeSet, time::Duration};

use leptos::{html::Iframe, prelude::*};
use leptos_use::signal_debounced;
use permutarium::model::{
    lesson::Treatment,
    link::{Keyword, Link},
};
use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, Event};

use super::editor::Editor;
use crate::{
    browser::address,
    components::{Button, Select},
    state::{lesson::PREVIEW_NAME, set_if_changed},
};

/// The preview follows the typing after such a pause.
const PAUSE_MS: f64 = 250.0;
/// How often the list of parts is read from the frame.
const PARTS_PERIOD: Duration = Duration::from_millis(400);

#[derive(Clone, Copy)]
pub(super) struct Preview {
    editor: Editor,
    frame: NodeRef<Iframe>,
    /// What a click on a part does. With none, the preview works as it does for a learner.
    tool: RwSignal<Option<Treatment>>,
    /// The parts that the frame shows, or has room for.
    parts: RwSignal<BTreeSet<String>>,
}

impl Preview {
    pub fn new(editor: Editor) -> Self {
        Self {
            editor,
            frame: NodeRef::new(),
            tool: RwSignal::new(None),
            parts: RwSignal::default(),
        }
    }

    fn document(self) -> Option<Document> {
        self.frame.try_get_untracked()??.content_document()
    }

    /// Where the author has brought the preview's view to.
    pub fn moment(self) -> Option<Link> {
        Some(Link::parse(&self.document()?.location()?.hash().ok()?))
    }

    /// The link to the chosen stop. A draft that is too long for a link is shown one stop at a time.
    fn link(self) -> Option<Link> {
        let (id, draft) = (self.editor.chosen.get()?, self.editor.draft.read());
        let stop = draft.stop(&id)?;
        let alone = || {
            let mut lesson = draft.lesson.clone();
            lesson.stops = vec![stop.clone()];
            lesson.pack()
        };
        let packed = self.editor.packed.get().or_else(|_| alone()).ok()?;
        Some(stop.moment().with("lesson", packed).with("stop", id))
    }

    fn show(self, link: &Link) {
        let frame = self.frame.get_untracked().and_then(|frame| frame.content_window());
        // This leaves no entry in the history, and loads nothing again.
        _ = frame.map(|frame| frame.location().replace(&format!("{}{link}", address::site())));
    }

    fn read_parts(self) -> Option<()> {
        let document = self.document()?;
        let is_picking = self.tool.get_untracked().is_some();
        _ = document.document_element()?.class_list().toggle_with_force("picking", is_picking);
        let found = document.query_selector_all("[data-part]").ok()?;
        let names =
            (0..found.length()).filter_map(|index| part_names(found.get(index)?.unchecked_ref()));
        set_if_changed(self.parts, names.flatten().collect());
        Some(())
    }

    /// The frame's objects are not instances of this page's classes, so casts cannot be checked.
    fn pick(self, event: &Event) -> Option<()> {
        let tool = self.tool.try_get_untracked()??;
        event.prevent_default();
        event.stop_propagation();
        let part = event.target()?.unchecked_into::<Element>().closest("[data-part]").ok()??;
        let name = part_names(&part)?.into_iter().next()?;
        self.editor.change(|stop| {
            stop.treat(&name, if stop.treatment(&name) == tool { Treatment::Show } else { tool });
        });
        Some(())
    }
}

fn part_names(element: &Element) -> Option<Vec<String>> {
    Some(element.get_attribute("data-part")?.split(' ').map(String::from).collect())
}

#[component]
pub(super) fn PreviewFrame(preview: Preview) -> impl IntoView {
    let link = Memo::new(move |_| preview.link());
    let settled: Signal<Option<Link>> = signal_debounced(link, PAUSE_MS);
    Effect::new(move || {
        // A part is picked for the chosen stop, wherever the preview has been taken.
        preview.frame.track();
        preview.tool.track();
        settled.read().iter().for_each(|link| preview.show(link));
    });
    if let Ok(timer) = set_interval_with_handle(move || _ = preview.read_parts(), PARTS_PERIOD) {
        on_cleanup(move || timer.clear());
    }
    let listen = move |_| {
        let pick = Closure::<dyn Fn(Event)>::new(move |event: Event| _ = preview.pick(&event));
        if let Some(document) = preview.document() {
            _ = document.add_event_listener_with_callback_and_bool(
                "click",
                pick.into_js_value().unchecked_ref(),
                true,
            );
        }
    };
    let take_moment = move || {
        let is_same_stop =
            |moment: &Link| moment.get("stop") == preview.editor.chosen.get().as_deref();
        if let Some(moment) = preview.moment().filter(is_same_stop) {
            preview.editor.change(|stop| stop.set_moment(moment));
        }
    };
    view! {
        <div class="preview">
            <iframe node_ref=preview.frame name=PREVIEW_NAME title="Preview on a phone" on:load=listen />
            <Button on_click=take_moment>"Start the stop where the preview is"</Button>
        </div>
    }
}

#[component]
pub(super) fn PartTools(editor: Editor, preview: Preview) -> impl IntoView {
    let tool = preview.tool;
    let button = move |&treatment: &Treatment| {
        let toggle = move || {
            tool.update(|tool| *tool = Some(treatment).filter(|_| *tool != Some(treatment)));
            preview.read_parts();
        };
        view! {
            <Button pressed=move || tool.get() == Some(treatment) on_click=toggle>
                {treatment.label()}
            </Button>
        }
    };
    let treated = Memo::new(move |_| {
        editor.read(|stop| {
            stop.treated_parts().map(|(part, _)| part.to_owned()).collect::<BTreeSet<_>>()
        })
    });
    // The side panel has no element while it is shut.
    let all_parts =
        move || &(&*preview.parts.read() | &*treated.read()) | &BTreeSet::from(["side".to_owned()]);
    let chip = move |part: String| {
        let part = StoredValue::new(part);
        let words = move || {
            editor.read(|stop| {
                format!("{}: {} ✕", stop.treatment(&part.read_value()).label(), part.read_value())
            })
        };
        let show = move || editor.change(|stop| stop.treat(&part.read_value(), Treatment::Show));
        view! {
            <Button class:chip=true guarded=true attr:title="Show it as usual" on_click=show>
                {words}
            </Button>
        }
    };
    view! {
        <div class="part-tools">
            <h3>"Parts of the picture"</h3>
            <div class="choice" role="group" aria-label="What a click in the preview does">
                {Treatment::ALL[1..].iter().map(button).collect_view()}
            </div>
            <p class="hint" aria-live="polite">
                {move || match tool.get() {
                    Some(_) => "Now click parts in the preview. Press the same button again to try the stop.",
                    None => "Press one of these, and then click a part in the preview.",
                }}
            </p>
            <div class="choice">
                <For each=move || treated.get() key=String::clone children=chip />
            </div>
            <details>
                <summary>"All the parts, by name"</summary>
                <div class="all-parts">
                    <For each=all_parts key=String::clone let:part>
                        <PartChoice editor part />
                    </For>
                </div>
            </details>
        </div>
    }
}

#[component]
fn PartChoice(editor: Editor, part: String) -> impl IntoView {
    let name = StoredValue::new(part.clone());
    view! {
        <div role="group" aria-label=part>
            <code>{name.get_value()}</code>
            <Select<Treatment>
                label="Treatment"
                value=move || editor.read(|stop| Some(stop.treatment(&name.read_value()))).unwrap_or(Treatment::Show)
                on_change=move |how: Treatment| editor.change(|stop| stop.treat(&name.read_value(), how))
            />
        </div>
    }
}
