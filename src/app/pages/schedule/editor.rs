//! The table as it is typed. While it is a sound problem, the link follows it.

use leptos::prelude::*;
use permutarium::model::schedule::{Cells, EXAMPLE, Fault, Problem, Task};

use super::state::texts;
use crate::{
    browser::address,
    pool::Pool,
    reactive::{Derived, compute, derive, effect},
    route::Route,
};

#[derive(Clone, Copy)]
pub struct Editor {
    pub route: Route,
    pub rows: RwSignal<Vec<Cells>>,
    /// The index of the first row that is shown.
    pub start: RwSignal<usize>,
    pub fault: Derived<Option<Fault>>,
    /// Whether a cell is being typed in. It may then be empty without an alert.
    pub typing: RwSignal<bool>,
    /// The worker that reads files. Its error is the import's.
    pub importer: Pool,
}

impl Editor {
    pub fn new(route: Route) -> Self {
        let (rows, typing) = (RwSignal::new(Vec::<Cells>::new()), RwSignal::new(false));
        let fault = compute(move || {
            let rows = rows.get();
            Problem::from_cells(&rows).err().filter(|_| !rows.is_empty())
        });
        let editor = Self {
            route,
            rows,
            start: RwSignal::new(0),
            fault,
            typing,
            importer: Pool::new(route),
        };
        let linked = derive(move || {
            let link = route.link();
            Problem::link_cells(texts(&link).0, texts(&link).1)
        });
        route.check(move || {
            // A link that spells no table has an error of its own.
            let fault = Option::clone(&fault.get()).filter(|_| linked.get().is_ok())?;
            let is_empty = rows.get()[fault.task][fault.column as usize].is_empty();
            (!(is_empty && typing.get())).then(|| fault.sentence())
        });
        effect(move || {
            route.address.opened.track();
            editor.importer.reset();
            editor.show(linked.get().as_deref().ok());
        });
        editor
    }

    /// Shows the link's table, unless that only says what has been typed.
    fn show(self, linked: Option<&[Cells]>) {
        let typed = self.rows.get_untracked();
        let cells = |rows: &[Cells]| {
            Problem::from_cells(rows)
                .map(|sound| sound.tasks().iter().map(Task::cells).collect::<Vec<_>>())
        };
        let rows = match linked {
            Some(linked) if cells(&typed).is_ok_and(|typed| typed == linked) => return,
            Some(linked) => linked.to_vec(),
            None if typed.is_empty() => Problem::link_cells(EXAMPLE, "").unwrap_or_default(),
            None => return,
        };
        self.start.set(0);
        self.rows.set(rows);
    }

    /// Changes the table. The learner's schedule stays if it still fits.
    pub fn edit(self, change: &dyn Fn(&mut Vec<Cells>)) {
        self.importer.reset();
        self.rows.update(change);
        let Ok(problem) = Problem::from_cells(&self.rows.get_untracked()) else { return };
        let names = problem.names_text();
        self.route.update(|link| {
            let fits = link.get("schedule").is_some_and(|text| problem.read_schedule(text).is_ok());
            let link = link.with("tasks", &problem.tasks_text()).with("names", &names);
            link.without(&[
                if names.is_empty() { "names" } else { "" },
                if fits { "" } else { "schedule" },
            ])
        });
    }

    /// Replaces the table by the `tasks` and `names` of a link. Back brings the old one back.
    pub fn open(self, tasks: &str, names: &str) {
        if texts(&self.route.link()) != (tasks, names) {
            address::remember();
        }
        self.start.set(0);
        self.route.update(|link| link.without(&["schedule"]));
        self.edit(&|rows| *rows = Problem::link_cells(tasks, names).unwrap_or_default());
    }

    /// Ends typing, and says whether the table is sound.
    pub fn finish(self) -> bool {
        self.importer.reset();
        self.typing.set(false);
        self.fault.get().is_none()
    }
}
