//! The table as it is typed, and its Undo. While it is a valid problem, the link follows it.

use leptos::prelude::*;
use permutarium::model::{
    link::Link,
    schedule::{CellError, Column, Draft, Problem, TABLE_KEYS, Task},
};

use crate::{
    browser::address,
    state::{Resetting, Route, resetting, use_navigation, use_route},
};

/// The most changes that can be undone.
const MAX_UNDO: usize = 50;

/// The table and the link as they stood before a change.
#[derive(Clone)]
struct Version {
    draft: Draft,
    link: Link,
}

#[derive(Clone, Copy)]
pub struct Editor {
    route: Route,
    pub draft: Resetting<Draft>,
    /// The index of the first row that was asked to be shown.
    pub first_shown: Resetting<usize>,
    pub error: Memo<Option<CellError>>,
    /// The cell that is being typed in. It may be empty without an alert.
    typing: Resetting<Option<(usize, Column)>>,
    history: Resetting<Vec<Version>>,
}

impl Editor {
    /// `problem` is the last good one, which stands in for a table that a link cannot spell.
    pub fn new(problem: Memo<Problem>) -> Self {
        let (route, navigation) = (use_route(), use_navigation());
        let opened = move || navigation.opened.get();
        let draft = resetting(opened, move || {
            Draft::from_link(&route.link()).unwrap_or_else(|| {
                Draft::new(problem.read().tasks().iter().map(Task::cells).collect())
            })
        });
        let error = Memo::new(move |_| Problem::from_cells(&draft.read().rows).err());
        let typing = resetting(opened, || None);
        route.report(move || {
            let error = error.get()?;
            let is_empty = draft.read().rows[error.task][error.column as usize].is_empty();
            (!(is_empty && typing.read().is_some())).then(|| error.into())
        });
        let (first_shown, history) = (resetting(opened, || 0), resetting(opened, Vec::new));
        Self { route, draft, first_shown, error, typing, history }
    }

    /// Changes the table, as one step for Undo.
    pub fn edit(self, change: impl FnOnce(&mut Draft)) {
        self.typing.set(None);
        self.remember();
        self.apply(change);
    }

    /// All that is typed in one visit to a cell is one change. So a value that is refused in the
    /// end leaves nothing of its first digits in the link, and costs the schedule no day.
    pub fn type_in(self, task: usize, column: Column, text: String) {
        if self.typing.get_untracked() != Some((task, column)) {
            self.typing.set(Some((task, column)));
            self.remember();
        }
        self.apply(|draft| draft.rows[task][column as usize] = text);
    }

    /// Replaces the table by the `tasks` and `names` of a link. The browser's Back undoes that too.
    pub fn replace(self, tasks: &str, names: &str) {
        let new = Draft::new(Problem::link_cells(tasks, names).unwrap_or_default());
        if new != *self.draft.read_untracked() {
            address::push_history();
            self.first_shown.set(0);
            self.edit(|draft| *draft = new);
            self.route.update(|link| link.without(&["schedule"]));
        }
    }

    pub fn can_undo(self) -> bool {
        !self.history.read().is_empty()
    }

    pub fn undo(self) {
        self.typing.set(None);
        self.apply(|_| ());
        self.history.write().pop();
    }

    /// Returns whether the table is valid.
    pub fn finish_typing(self) -> bool {
        self.typing.try_set(None);
        self.error.try_get().flatten().is_none()
    }

    fn remember(self) {
        let version = untrack(|| Version { draft: self.draft.get(), link: self.route.link() });
        let mut history = self.history.write();
        if history.len() == MAX_UNDO {
            history.remove(0);
        }
        history.push(version);
    }

    /// Shows the latest version that was remembered, with `change` made to it.
    fn apply(self, change: impl FnOnce(&mut Draft)) {
        let latest = self.history.read_untracked().last().cloned();
        let Some(Version { mut draft, link: earlier }) = latest else { return };
        change(&mut draft);
        self.route.update(|link| draft.write(link.with_keys_of(&earlier, TABLE_KEYS)));
        self.draft.set(draft);
    }
}
