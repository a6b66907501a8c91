//! The table of tasks.

use leptos::{html::Input, prelude::*};
use permutarium::{
    model::schedule::{Column, Draft},
    picture::colour_class,
};

use super::{
    editor::Editor,
    import::{ImportFields, Importer},
};
use crate::components::{Button, ButtonKind, Icon, IconButton};

/// The rows that are shown at once. Ten thousand fields would stall the page.
const PAGE_LENGTH: usize = 25;

/// The first row of the last page.
fn last_page(rows: usize) -> usize {
    rows.saturating_sub(1) / PAGE_LENGTH * PAGE_LENGTH
}

#[component]
pub(super) fn TaskTable(editor: Editor, importer: Importer) -> impl IntoView {
    let count = Memo::new(move |_| editor.draft.read().rows.len());
    let first = Signal::derive(move || editor.first_shown.get().min(last_page(count.get())));
    let shown = move || first.get()..count.get().min(first.get() + PAGE_LENGTH);
    // The task that has just been added, whose name is to get the focus.
    let added = StoredValue::new(None);
    let add = move || {
        let task = count.get();
        added.set_value(Some(task));
        editor.edit(Draft::add_task);
        editor.first_shown.set(last_page(task + 1));
    };
    let heading = |column: Column| {
        view! {
            <th scope="col">
                <span>{column.title()}</span>
                <small>{column.unit()}</small>
            </th>
        }
    };
    view! {
        <div class="tasks">
            <div class="scrolls">
                <table aria-label="Tasks">
                    <thead>
                        <tr>
                            <td />
                            {Column::ALL.map(heading)}
                            <td />
                        </tr>
                    </thead>
                    <tbody>
                        <For each=shown key=|task| *task let:task>
                            <TaskRow editor importer task added />
                        </For>
                    </tbody>
                    <tfoot>
                        <tr>
                            <td />
                            <td colspan="6">
                                <Button kind=ButtonKind::Quiet on_click=add>
                                    "Add task"
                                </Button>
                            </td>
                        </tr>
                    </tfoot>
                </table>
            </div>
            <Show when=move || { count.get() > PAGE_LENGTH }>
                <div class="pages">
                    <IconButton
                        icon=Icon::StepBack
                        label="Earlier tasks"
                        on_click=move || editor.first_shown.set(first.get().saturating_sub(PAGE_LENGTH))
                    />
                    <span>{move || format!("{} to {} of {}", shown().start + 1, shown().end, count.get())}</span>
                    <IconButton
                        icon=Icon::StepForward
                        label="Later tasks"
                        on_click=move || editor.first_shown.set(last_page(count.get()).min(first.get() + PAGE_LENGTH))
                    />
                </div>
            </Show>
            <div class="task-tools">
                <ImportFields importer />
                <Button class:waiting=move || !editor.can_undo() on_click=move || editor.undo()>
                    "Undo"
                </Button>
            </div>
        </div>
    }
}

#[component]
fn TaskRow(
    editor: Editor,
    importer: Importer,
    task: usize,
    added: StoredValue<Option<usize>>,
) -> impl IntoView {
    let is_alone = move || editor.draft.read().rows.len() == 1;
    let remove = move || {
        if !is_alone() {
            editor.edit(|draft| draft.remove_task(task));
        }
    };
    let is_new =
        added.try_update_value(|added| added.take_if(|added| *added == task)).flatten().is_some();
    let cell = |column| {
        view! {
            <td>
                <TaskCell editor importer task column has_focus=is_new && column == Column::Name />
            </td>
        }
    };
    view! {
        <tr>
            <th scope="row">
                <span class="chips" translate="no">
                    <span class=colour_class(task)>{task + 1}</span>
                </span>
            </th>
            {Column::ALL.map(cell)}
            <td>
                <Button
                    kind=ButtonKind::Quiet
                    idle=is_alone
                    guarded=true
                    on_click=remove
                    attr:aria-label=format!("Remove task {}", task + 1)
                >
                    "×"
                </Button>
            </td>
        </tr>
    }
}

#[component]
fn TaskCell(
    editor: Editor,
    importer: Importer,
    task: usize,
    column: Column,
    has_focus: bool,
) -> impl IntoView {
    let input = NodeRef::<Input>::new();
    Effect::new(move || {
        let text = editor.draft.read().rows.get(task).map(|cells| cells[column as usize].clone());
        if let Some((input, text)) =
            input.get().zip(text).filter(|(input, text)| input.value() != *text)
        {
            input.set_value(&text);
        }
    });
    Effect::new(move || _ = input.get().filter(|_| has_focus).map(|input| input.focus()));
    let (title, keyboard) = match column {
        Column::Name => ("Name", "text"),
        Column::Quantity | Column::Deadline => (column.title(), "numeric"),
        Column::Award | Column::Penalty => (column.title(), "decimal"),
    };
    let is_invalid = move || {
        editor.error.read().iter().any(|error| (error.task, error.column) == (task, column))
    };
    view! {
        <input
            node_ref=input
            aria-label=format!("{title} of task {}", task + 1)
            aria-invalid=move || is_invalid().to_string()
            inputmode=keyboard
            autocomplete="off"
            on:input:target=move |event| editor.type_in(task, column, event.target().value())
            on:paste=move |event| importer.paste_at(&event, task, column)
            on:blur=move |_| _ = editor.finish_typing()
        />
    }
}
