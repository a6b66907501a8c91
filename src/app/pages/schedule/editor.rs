//! The table as it is typed. While it is a valid problem, the link follows it.

use leptos::prelude::*;
use permutarium::model::schedule::{CellError, Cells, EXAMPLE, Problem, ScheduleParams, Task};

use crate::{
    browser::address,
    state::{Route, use_navigation, use_route},
};

#[derive(Clone, Copy)]
pub struct Editor {
    route: Route,
    pub rows: RwSignal<Vec<Cells>>,
    /// The index of the first row that is shown.
    pub first_shown: RwSignal<usize>,
    pub error: Memo<Option<CellError>>,
    /// Whether a cell is being typed in. It may then be empty without an alert.
    pub is_typing: RwSignal<bool>,
}

impl Editor {
    pub fn new() -> Self {
        let (route, rows, is_typing) =
            (use_route(), RwSignal::new(Vec::<Cells>::new()), RwSignal::new(false));
        let error = Memo::new(move |_| {
            rows.with(|rows| Problem::from_cells(rows).err().filter(|_| !rows.is_empty()))
        });
        let editor = Self { route, rows, first_shown: RwSignal::new(0), error, is_typing };
        let linked = Memo::new(move |_| {
            let link = route.link();
            let (tasks, names) = ScheduleParams::table_text(&link);
            Problem::link_cells(tasks, names).ok()
        });
        route.report(move || {
            let error = error.get()?;
            let is_empty = rows.read()[error.task][error.column as usize].is_empty();
            (!(is_empty && is_typing.get())).then(|| error.into())
        });
        let opened = use_navigation().opened;
        Effect::new(move || {
            opened.track();
            editor.show(linked.get());
        });
        editor
    }

    /// Shows the link's table, unless that only says what has been typed.
    fn show(self, linked: Option<Vec<Cells>>) {
        let typed = self.rows.get_untracked();
        let tidied = Problem::from_cells(&typed)
            .map(|problem| problem.tasks().iter().map(Task::cells).collect::<Vec<_>>());
        let rows = match linked {
            Some(linked) if tidied.is_ok_and(|tidied| tidied == linked) => return,
            Some(linked) => linked,
            None if typed.is_empty() => Problem::link_cells(EXAMPLE, "").unwrap_or_default(),
            None => return,
        };
        self.first_shown.set(0);
        self.rows.set(rows);
    }

    /// Changes the table. The learner's schedule stays if it still fits.
    pub fn edit(self, change: impl FnOnce(&mut Vec<Cells>)) {
        self.rows.update(change);
        let Ok(problem) = Problem::from_cells(&self.rows.read_untracked()) else { return };
        self.route.update(|link| {
            let fits = link.get("schedule").is_some_and(|text| problem.read_schedule(text).is_ok());
            let link = if fits { link } else { link.without(&["schedule"]) };
            match problem.names_text() {
                names if names.is_empty() => link.without(&["names"]),
                names => link.with("names", names),
            }
            .with("tasks", problem.tasks_text())
        });
    }

    /// Replaces the table by the `tasks` and `names` of a link. The browser's Back restores the old one.
    pub fn replace(self, tasks: &str, names: &str) {
        if ScheduleParams::table_text(&untrack(|| self.route.link())) != (tasks, names) {
            address::push_history();
        }
        self.first_shown.set(0);
        self.route.update(|link| link.without(&["schedule"]));
        self.edit(|rows| *rows = Problem::link_cells(tasks, names).unwrap_or_default());
    }

    /// Returns whether the table is valid.
    pub fn finish_typing(self) -> bool {
        self.is_typing.set(false);
        self.error.read().is_none()
    }
}
