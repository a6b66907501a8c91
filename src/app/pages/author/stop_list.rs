//! The draft's stops, in their order.

use leptos::prelude::*;

use super::editor::Editor;
use crate::components::Button;

#[component]
pub(super) fn StopList(editor: Editor) -> impl IntoView {
    let ids = move || {
        editor.draft.with(|draft| {
            (0..draft.lesson.stops.len()).map(|index| draft.lesson.id(index)).collect::<Vec<_>>()
        })
    };
    let index = Memo::new(move |_| editor.draft.read().index_of(&editor.chosen.get()?));
    let is_last =
        move || index.get().is_none_or(|index| index + 1 == editor.draft.read().lesson.stops.len());
    let shift = move |places| editor.with_chosen(|draft, id| draft.move_stop(id, places));
    let delete = move || {
        let (ids, index) = (ids(), index.get().unwrap_or(0));
        editor.with_chosen(|draft, id| draft.delete_stop(id));
        editor.choose(ids.get(index + 1).unwrap_or(&ids[index.saturating_sub(1)]).clone());
    };
    let further = move || editor.read(|stop| stop.moment().to_string());
    view! {
        <section class="card stop-list" aria-label="Stops">
            <ol>
                <For each=ids key=String::clone let:id>
                    <Entry editor id />
                </For>
            </ol>
            <div class="choice" role="group" aria-label="The chosen stop">
                <Button idle=move || index.get() == Some(0) on_click=move || shift(-1)>
                    "Move up"
                </Button>
                <Button idle=is_last on_click=move || shift(1)>
                    "Move down"
                </Button>
                <Button guarded=true on_click=delete>
                    "Delete"
                </Button>
            </div>
            <p class="hint">
                "For another stop, " <a href=further>"open a view"</a> ", press Share, and then “Add to my lesson”."
            </p>
        </section>
    }
}

#[component]
fn Entry(editor: Editor, id: String) -> impl IntoView {
    let id = StoredValue::new(id);
    let summary = Memo::new(move |_| {
        let draft = editor.draft.read();
        let stop = draft.stop(&id.read_value());
        stop.map(|stop| (stop.title.clone(), !stop.gaps().is_empty())).unwrap_or_default()
    });
    view! {
        <li>
            <Button
                pressed=move || editor.chosen.get() == Some(id.get_value())
                on_click=move || editor.choose(id.get_value())
            >
                <span translate="no">{move || summary.get().0}</span>
                <Show when=move || summary.read().1>
                    <small>"unfinished"</small>
                </Show>
            </Button>
        </li>
    }
}
