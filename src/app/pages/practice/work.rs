//! The student's work. The link holds it, and the browser keeps a copy for when the tab is closed.

use leptos::{ev, prelude::*};
use leptos_use::use_event_listener;
use permutarium::model::{
    link::{Link, Params},
    practice::{Attempt, Response, SavedWork},
};

use crate::{
    browser::storage,
    state::{Route, set_if_changed, use_params, use_route},
};

const STORAGE_KEY: &str = "permutarium-homework";

#[derive(Clone, Copy)]
pub(super) struct Work {
    route: Route,
    pub attempt: Memo<Attempt>,
    pub is_valid: Memo<bool>,
    /// What anyone has done in this browser.
    pub saved: RwSignal<SavedWork>,
    /// Whether the student has done anything since the page opened.
    pub has_acted: StoredValue<bool>,
}

fn stored() -> Option<SavedWork> {
    storage::get(STORAGE_KEY).map(|text| SavedWork::parse(&text))
}

impl Work {
    pub fn new() -> Self {
        let (attempt, is_valid) = use_params::<Attempt>();
        let saved = RwSignal::new(stored().unwrap_or_default());
        _ = use_event_listener(window(), ev::storage, move |_| {
            set_if_changed(saved, stored().unwrap_or_default());
        });
        Self { route: use_route(), attempt, is_valid, saved, has_acted: StoredValue::new(false) }
    }

    pub fn answer(self, answer: Response) {
        let mut attempt = self.attempt.get_untracked();
        attempt.answers.push(answer);
        attempt.is_reviewing = true;
        self.change_to(attempt.write_into(self.link()));
    }

    pub fn leave_verdict(self) {
        self.open(self.link().without(&["review"]));
    }

    /// The link gets the name as it is typed, with any space at its end.
    pub fn rename(self, name: &str) {
        let renamed = self.attempt.read_untracked().renamed(name);
        self.change_to(renamed.write_into(self.link()).with("name", name));
    }

    /// Puts the present work aside for its owner, and opens the set for the next student.
    pub fn start_afresh(self) {
        self.change_to(self.link());
        self.open(self.link().without(Attempt::WORK_KEYS).without(&["name"]));
    }

    /// Opens earlier work, with its own set.
    pub fn go_on_with(self, earlier: &Attempt) {
        self.open(earlier.write_into(earlier.set.write_into(self.link())));
    }

    pub fn change_saved(self, change: impl FnOnce(&mut SavedWork)) {
        // Another tab may have saved work of its own.
        let mut saved = stored().unwrap_or_else(|| self.saved.get_untracked());
        change(&mut saved);
        storage::set(STORAGE_KEY, &saved.to_string());
        set_if_changed(self.saved, saved);
    }

    fn link(self) -> Link {
        untrack(|| self.route.link())
    }

    /// Opens `link`, which goes on from the present work, and saves it in that work's place.
    fn change_to(self, link: Link) {
        if let Ok(new) = Attempt::from_link(&link) {
            self.change_saved(|saved| saved.replace(&self.attempt.read_untracked(), &new));
        }
        self.open(link);
    }

    fn open(self, link: Link) {
        self.has_acted.set_value(true);
        self.route.replace(link, true);
    }
}
