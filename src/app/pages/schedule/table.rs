//! The table of tasks.

use leptos::prelude::*;
use permutarium::model::schedule::{Cells, Column};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement};

use super::{editor::Editor, state::State};
use crate::{
    browser::{closest, files, find, listen, next_frame},
    pool::Status,
    reactive::effect,
    scene::{Node, el, say},
    widgets::{icons, live},
};

/// The rows that are shown at once. Ten thousand fields would stall the page.
const PAGE: usize = 25;
const CROSS: &str = "M7 7l10 10M17 7L7 17";
const HINTS: [&str; 5] = ["name", "days", "day", "a day early", "a day late"];

pub fn view(editor: Editor, state: State) -> AnyView {
    listen(&document(), "input", move |event| {
        let Some(field) = closest(&event, "[data-cell]") else { return };
        let Some(cell) =
            field.get_attribute("data-cell").and_then(|cell| cell.parse::<usize>().ok())
        else {
            return;
        };
        let text = field.unchecked_ref::<HtmlInputElement>().value();
        editor.typing.set(true);
        editor.edit(&|rows| rows[cell / 5][cell % 5].clone_from(&text));
    });
    listen(&document(), "focusout", move |_| {
        editor.typing.try_maybe_update(|typing| (std::mem::take(typing), ()));
    });
    // A field that has been typed in no longer follows its attribute.
    effect(move || {
        let (rows, start) = (editor.rows.get(), editor.start.get());
        for (index, text) in rows.iter().skip(start).take(PAGE).flatten().enumerate() {
            let field = field(index);
            field.filter(|field| field.value() != *text).inspect(|field| field.set_value(text));
        }
    });
    live(move || scene(editor), move |action| act(editor, state, action))
}

/// The field of this index among those shown.
fn field(index: usize) -> Option<HtmlInputElement> {
    let selector = format!(
        ".tasks tbody tr:nth-child({}) td:nth-of-type({}) input",
        index / 5 + 1,
        index % 5 + 1
    );
    find(&selector).map(JsCast::unchecked_into)
}

fn act(editor: Editor, state: State, action: &str) {
    let (count, start) = (editor.rows.get().len(), editor.start.get());
    let last_page = |count: usize| (count - 1) / PAGE * PAGE;
    match action {
        "back" => editor.start.set(start.saturating_sub(PAGE)),
        "on" => editor.start.set(last_page(count).min(start + PAGE)),
        "add" => {
            let deadline = (state.problem.get().days() + 1).to_string();
            editor.edit(&|rows| rows.push(["", "1", &deadline, "1", "1"].map(String::from)));
            editor.start.set(last_page(count + 1));
            next_frame(move || _ = field(count % PAGE * 5).map(|field| HtmlElement::focus(&field)));
        }
        "export" if editor.finish() => {
            files::save(
                "permutarium-tasks.csv",
                "text/csv",
                state.problem.get().tasks_csv().as_bytes(),
            );
        }
        row => {
            if let Some(row) = row.parse::<usize>().ok().filter(|&row| row < count && count > 1) {
                editor.edit(&|rows| _ = rows.remove(row));
                editor.start.set(start.min(last_page(count - 1)));
            }
        }
    }
}

fn scene(editor: Editor) -> Node {
    let (rows, start) = (editor.rows.get(), editor.start.get());
    let mut head = el("tr", "").child(el("td", ""));
    for (column, hint) in Column::ALL.into_iter().zip(HINTS) {
        let title = el("th", "").attr("scope", "col").child(say("span", "", column.title()));
        head.add(title.child(say("small", "", hint)));
    }
    let mut body = el("tbody", "");
    for (task, cells) in rows.iter().enumerate().skip(start).take(PAGE) {
        body.add(row(editor, task, cells, rows.len() == 1));
    }
    let table = el("table", "").attr("aria-label", "Tasks");
    let table = table.child(el("thead", "").child(head.child(el("td", "")))).child(body);

    let shown = format!("{} to {} of {}", start + 1, rows.len().min(start + PAGE), rows.len());
    let pages = el("div", "pages")
        .class_if(rows.len() <= PAGE, "unneeded")
        .child(icons::button("Earlier tasks", icons::BACK, "back"))
        .child(say("span", "", &shown))
        .child(icons::button("Later tasks", icons::FORWARD, "on"));
    let file = el("input", "").attr("type", "file").attr("accept", ".csv,.tsv,.txt,text/*");
    let hint = match editor.importer.status() {
        Status::Running => "Reading…",
        _ => "Or paste from a spreadsheet here",
    };
    let paste = el("textarea", "").attr("rows", "1").attr("aria-label", "Paste tasks");
    let intake = el("div", "intake")
        .child(say("button", "", "Add task").pick("add"))
        .child(el("label", "").child(say("span", "", "Import tasks")).child(file))
        .child(say("button", "", "Export tasks").pick("export"))
        .child(paste.attr("placeholder", hint));
    el("div", "tasks").child(el("div", "scrolls").child(table)).child(pages).child(intake)
}

fn row(editor: Editor, task: usize, cells: &Cells, is_alone: bool) -> Node {
    let (number, fault) = ((task + 1).to_string(), editor.fault.get());
    let chip = el("span", "chips").child(say("span", "", &number).coloured(task));
    let mut row = el("tr", "").child(el("th", "").attr("scope", "row").child(chip));
    for (column, text) in Column::ALL.into_iter().zip(cells) {
        let is_wrong = fault.iter().any(|fault| (fault.task, fault.column) == (task, column));
        let (title, mode) = match column {
            Column::Name => ("Name", "text"),
            Column::Quantity | Column::Deadline => (column.title(), "numeric"),
            _ => (column.title(), "decimal"),
        };
        let field = el("input", "")
            .attr("value", text)
            .attr("data-cell", &(task * 5 + column as usize).to_string())
            .attr("aria-label", &format!("{title} of task {number}"))
            .attr("aria-invalid", if is_wrong { "true" } else { "false" })
            .attr("inputmode", mode)
            .attr("autocomplete", "off");
        row.add(el("td", "").child(field));
    }
    let remove = icons::button(&format!("Remove task {number}"), CROSS, &task.to_string());
    row.child(el("td", "").child(remove.class_if(true, "quiet").class_if(is_alone, "idle")))
}
