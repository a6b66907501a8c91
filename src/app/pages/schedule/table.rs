//! The table of tasks.

use leptos::{html::Input, prelude::*};
use permutarium::{model::schedule::Column, picture::colour_class};

use super::{
    editor::Editor,
    import::{ImportFields, Importer},
    state::ScheduleState,
};
use crate::{
    browser::files,
    components::{Button, ButtonKind, Icon, IconButton},
};

/// The rows that are shown at once. Ten thousand fields would stall the page.
const PAGE_LENGTH: usize = 25;

/// The first row of the last page.
fn last_page(rows: usize) -> usize {
    rows.saturating_sub(1) / PAGE_LENGTH * PAGE_LENGTH
}

#[component]
pub(super) fn TaskTable(state: ScheduleState, editor: Editor, importer: Importer) -> impl IntoView {
    let (first, count) = (editor.first_shown, Memo::new(move |_| editor.rows.read().len()));
    let shown = move || first.get()..count.get().min(first.get() + PAGE_LENGTH);
    // The task that has just been added, whose name is to get the focus.
    let added = StoredValue::new(None);
    let add = move || {
        let (task, deadline) = (count.get(), (state.problem.read().days() + 1).to_string());
        added.set_value(Some(task));
        editor.edit(|rows| rows.push(["", "1", &deadline, "1", "1"].map(String::from)));
        first.set(last_page(task + 1));
    };
    let export = move || {
        if editor.finish_typing() {
            files::save(
                "permutarium-tasks.csv",
                "text/csv",
                state.problem.read().tasks_csv().as_bytes(),
            );
        }
    };
    let heading = |column: Column| view! { <th scope="col"><span>{column.title()}</span><small>{column.unit()}</small></th> };
    view! {
        <div class="tasks">
            <div class="scrolls">
                <table aria-label="Tasks">
                    <thead><tr><td /> {Column::ALL.map(heading)} <td /></tr></thead>
                    <tbody><For each=shown key=|task| *task let:task><TaskRow editor task added /></For></tbody>
                </table>
            </div>
            <Show when=move || { count.get() > PAGE_LENGTH }>
                <div class="pages">
                    <IconButton
                        icon=Icon::StepBack
                        label="Earlier tasks"
                        on_click=move || first.set(first.get().saturating_sub(PAGE_LENGTH))
                    />
                    <span>{move || format!("{} to {} of {}", shown().start + 1, shown().end, count.get())}</span>
                    <IconButton
                        icon=Icon::StepForward
                        label="Later tasks"
                        on_click=move || first.set(last_page(count.get()).min(first.get() + PAGE_LENGTH))
                    />
                </div>
            </Show>
            <div class="task-tools">
                <Button on_click=add>"Add task"</Button>
                <Button on_click=export>"Export tasks"</Button>
                <ImportFields importer />
            </div>
        </div>
    }
}

#[component]
fn TaskRow(editor: Editor, task: usize, added: StoredValue<Option<usize>>) -> impl IntoView {
    let is_alone = move || editor.rows.read().len() == 1;
    let remove = move || {
        if !is_alone() {
            editor.edit(|rows| _ = rows.remove(task));
            editor
                .first_shown
                .update(|first| *first = last_page(editor.rows.read().len()).min(*first));
        }
    };
    let is_new =
        added.try_update_value(|added| added.take_if(|added| *added == task)).flatten().is_some();
    let cell = |column| view! { <td><TaskCell editor task column has_focus=is_new && column == Column::Name /></td> };
    view! {
        <tr>
            <th scope="row"><span class="chips"><span class=colour_class(task)>{task + 1}</span></span></th>
            {Column::ALL.map(cell)}
            <td>
                <Button kind=ButtonKind::Quiet idle=is_alone on_click=remove attr:aria-label=format!("Remove task {}", task + 1)>
                    "×"
                </Button>
            </td>
        </tr>
    }
}

#[component]
fn TaskCell(editor: Editor, task: usize, column: Column, has_focus: bool) -> impl IntoView {
    let input = NodeRef::<Input>::new();
    Effect::new(move || {
        let text =
            editor.rows.with(|rows| rows.get(task).map(|cells| cells[column as usize].clone()));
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
            on:input:target=move |event| {
                editor.is_typing.set(true);
                editor.edit(|rows| rows[task][column as usize] = event.target().value());
            }
            on:blur=move |_| _ = editor.is_typing.try_set(false)
        />
    }
}
