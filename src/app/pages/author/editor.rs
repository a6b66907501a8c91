//! The draft, which the browser keeps, and the stop that is being edited.

use leptos::{ev, prelude::*};
use leptos_use::use_event_listener;
use permutarium::model::{
    lesson::{Draft, Lesson, MAX_STOPS, SharingError, Stop},
    link::{Link, excerpt},
};

use crate::{
    browser::storage,
    pages::views::View,
    state::{AlertMessage, use_route},
};

const DRAFT_KEY: &str = "permutarium-draft";

#[derive(Clone, Copy)]
pub(super) struct Editor {
    pub draft: RwSignal<Draft>,
    /// The id of the stop that is being edited. There is one unless the draft has no stops.
    pub chosen: Memo<Option<String>>,
    wanted: RwSignal<String>,
    /// The draft as the key `lesson` holds it.
    pub packed: Memo<Result<String, SharingError>>,
    pub alert: RwSignal<Option<AlertMessage>>,
}

fn stored() -> Option<Draft> {
    Lesson::from_json(&storage::get(DRAFT_KEY)?).ok().map(Draft::new)
}

impl Editor {
    pub fn new() -> Self {
        let (draft, wanted) =
            (RwSignal::new(stored().unwrap_or_default()), RwSignal::new(String::new()));
        let chosen = Memo::new(move |_| {
            let draft = draft.read();
            let index = draft.index_of(&wanted.read()).unwrap_or(0);
            (index < draft.lesson.stops.len()).then(|| draft.lesson.id(index))
        });
        let packed = Memo::new(move |_| {
            let packed = draft.read().lesson.pack()?;
            // The author should hear of whatever would keep a learner from opening it.
            Lesson::unpack(&packed, View::has_picture).map(|_| packed)
        });
        let editor = Self { draft, chosen, wanted, packed, alert: RwSignal::new(None) };
        use_route().report(move || editor.alert.get());
        editor.keep_in_storage();
        editor.take_added_moments();
        editor
    }

    fn keep_in_storage(self) {
        let file = Memo::new(move |_| self.draft.read().lesson.to_file());
        let (blank, is_kept) = (Draft::default().lesson.to_file(), RwSignal::new(true));
        Effect::new(move || {
            let file = file.get();
            let known = storage::get(DRAFT_KEY);
            if *known.as_ref().unwrap_or(&blank) != file {
                storage::set(DRAFT_KEY, &file);
                is_kept.set(storage::get(DRAFT_KEY) == Some(file));
            }
        });
        const NOT_KEPT: &str =
            "This browser does not keep your draft. Save it as a file before you leave this page.";
        use_route().report(move || (!is_kept.get()).then(|| AlertMessage::new(NOT_KEPT)));
        // Another tab may add a stop.
        _ = use_event_listener(window(), ev::storage, move |_| {
            if let Some(other) =
                stored().filter(|other| other.lesson != self.draft.read_untracked().lesson)
            {
                self.draft.write().lesson = other.lesson;
            }
        });
    }

    /// “Add to my lesson” opens this page with the moment in the key `add`.
    fn take_added_moments(self) {
        let route = use_route();
        Effect::new(move || {
            let Some(moment) = route.link().get("add").map(Link::parse) else { return };
            route.update(|link| link.without(&["add"]));
            let view = View::from_key(moment.view()).filter(|_| View::has_picture(moment.view()));
            let alert = match view {
                None => Some(format!(
                    "A stop needs a view with a picture, and “{}” is not one.",
                    excerpt(moment.view())
                )),
                Some(view) => match self
                    .draft
                    .try_update(|draft| draft.add_stop(view.info().title, moment))
                    .flatten()
                {
                    Some(id) => return self.choose(id),
                    None => {
                        Some(format!("The stop was not added: a lesson has at most {MAX_STOPS}."))
                    }
                },
            };
            self.alert.set(alert.map(AlertMessage::new));
        });
    }

    pub fn choose(self, id: String) {
        self.wanted.set(id);
    }

    pub fn replace(self, lesson: Lesson) {
        self.alert.set(None);
        self.wanted.set(String::new());
        self.draft.write().replace(lesson);
    }

    /// A value of the chosen stop.
    pub fn read<T: Default>(self, read: impl FnOnce(&Stop) -> T) -> T {
        let id = self.chosen.get().unwrap_or_default();
        self.draft.read().stop(&id).map(read).unwrap_or_default()
    }

    /// Changes the chosen stop.
    pub fn change(self, change: impl FnOnce(&mut Stop)) {
        self.with_chosen(|draft, id| draft.stop_mut(id).map_or((), change));
    }

    pub fn with_chosen(self, change: impl FnOnce(&mut Draft, &str)) {
        if let Some(id) = self.chosen.get_untracked() {
            self.draft.update(|draft| change(draft, &id));
        }
    }
}
