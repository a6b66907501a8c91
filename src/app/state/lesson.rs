//! The lesson that the link names, and how far the learner has come.

use std::{cell::RefCell, sync::Arc};

use leptos::prelude::*;
use permutarium::model::{
    lesson::{Emphasis, IsPictureView, Lesson, LessonError, Progress, SharingError, Stop},
    link::Link,
    walkthrough::Verdict,
};
use serde::de::DeserializeOwned;
use wasm_bindgen::{JsCast, JsValue};

use super::{Navigation, set_if_changed};
use crate::{
    browser::{fetch, storage},
    lazy::lazy,
};

const STORAGE_KEY: &str = "permutarium-lessons";
/// The name of the frame in which an author sees their lesson.
pub const PREVIEW_NAME: &str = "permutarium-preview";

thread_local! {
    /// The lessons that have been loaded, so that each is fetched once.
    static CACHE: RefCell<Vec<Arc<Lesson>>> = const { RefCell::new(Vec::new()) };
}

/// The contents of lessons/`name`.json.
async fn fetch_json<T: DeserializeOwned>(name: &str) -> Result<T, LessonError> {
    let bytes = match Lesson::is_name(name) {
        true => fetch::bytes(&format!("lessons/{name}.json")).await,
        false => None,
    };
    let bytes = bytes.ok_or_else(|| LessonError::Missing(name.into()))?;
    let malformed = |error: JsValue| LessonError::Malformed {
        name: name.into(),
        cause: error.unchecked_into::<js_sys::Error>().message().into(),
    };
    let text = String::from_utf8_lossy(&bytes);
    let json = js_sys::JSON::parse(text.trim_start_matches('\u{feff}')).map_err(malformed)?;
    serde_wasm_bindgen::from_value(json).map_err(|error| malformed(error.into()))
}

/// The names of the listed lessons, in their suggested order.
pub async fn load_index() -> Result<Vec<String>, LessonError> {
    fetch_json("index").await
}

async fn unpack(packed: &str, is_picture_view: IsPictureView) -> Result<Arc<Lesson>, LessonError> {
    type Unpack = fn(&str, IsPictureView) -> Result<Lesson, SharingError>;
    let unpack = lazy!(unpacking, lesson_unpacker: Unpack = Lesson::unpack);
    Ok(Arc::new(unpack.ok_or(LessonError::NoReader)?(packed, is_picture_view)?))
}

async fn load_file(name: &str) -> Result<Arc<Lesson>, LessonError> {
    let cached =
        CACHE.with_borrow(|cache| cache.iter().find(|lesson| lesson.name == name).cloned());
    if let Some(lesson) = cached {
        return Ok(lesson);
    }
    let lesson = Arc::new(fetch_json::<Lesson>(name).await?.checked(name)?);
    CACHE.with_borrow_mut(|cache| cache.push(lesson.clone()));
    Ok(lesson)
}

/// A lesson, open at one of its stops.
#[derive(Clone)]
pub struct OpenStop {
    pub lesson: Arc<Lesson>,
    pub index: usize,
}

impl PartialEq for OpenStop {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.lesson, &other.lesson) && self.index == other.index
    }
}

impl OpenStop {
    pub fn stop(&self) -> &Stop {
        &self.lesson.stops[self.index]
    }
}

#[derive(Clone, PartialEq)]
enum Loading {
    NoLesson,
    Pending,
    Open(OpenStop),
    Failed(LessonError),
}

/// What the learner has done at the open stop.
#[derive(Clone, Default, PartialEq)]
pub struct Activity {
    /// The index of the answer that was chosen last.
    pub answer: Option<usize>,
    /// The row that was built last.
    pub row: Vec<String>,
    pub verdict: Option<Verdict>,
    pub is_answered: bool,
    /// The number of right answers in predict mode.
    pub right_predictions: usize,
    pub is_task_done: bool,
}

#[derive(Clone, Copy)]
pub struct LessonState {
    loading: Memo<Loading>,
    /// The stop that it belongs to is kept with it, so that the next stop never shows it.
    activity: RwSignal<(Option<OpenStop>, Activity)>,
    pub progress: RwSignal<Progress>,
    /// Whether this page is an author's preview, which saves no progress and never takes the focus.
    pub is_preview: bool,
    navigation: Navigation,
    is_picture_view: IsPictureView,
}

/// The lesson that a value of the key `lesson` holds or names.
async fn load(key: String, is_picture_view: IsPictureView) -> Result<Arc<Lesson>, LessonError> {
    if Lesson::is_packed(&key) {
        unpack(&key, is_picture_view).await
    } else {
        load_file(&key).await
    }
}

pub fn use_lesson() -> LessonState {
    expect_context()
}

impl LessonState {
    pub fn new(navigation: Navigation, is_picture_view: IsPictureView) -> Self {
        let name = Memo::new(move |_| navigation.link.read().get("lesson").map(String::from));
        let file = LocalResource::new(move || {
            let name = name.get();
            async move { Some((name.clone()?, load(name?, is_picture_view).await)) }
        });
        let loading = Memo::new(move |_| match (name.get(), file.get().flatten()) {
            (None, _) => Loading::NoLesson,
            (Some(name), Some((loaded, lesson))) if loaded == name => {
                let open = lesson.and_then(|lesson| {
                    let index = lesson.find_stop(navigation.link.read().get("stop"))?;
                    Ok(OpenStop { lesson, index })
                });
                open.map_or_else(Loading::Failed, Loading::Open)
            }
            _ => Loading::Pending,
        });
        let progress = Progress::parse(&storage::get(STORAGE_KEY).unwrap_or_default());
        let state = Self {
            loading,
            activity: RwSignal::default(),
            progress: RwSignal::new(progress),
            is_preview: window().name().is_ok_and(|name| name == PREVIEW_NAME),
            navigation,
            is_picture_view,
        };
        Effect::new(move || {
            let is_reached = |open: OpenStop| {
                open.stop()
                    .task
                    .as_ref()
                    .is_some_and(|task| task.is_reached_by(&navigation.link.read()))
            };
            if state.open_stop().is_some_and(is_reached) {
                state.change_activity(|_, activity| activity.is_task_done = true);
            }
        });
        Effect::new(move || state.save_progress());
        state
    }

    pub(super) fn for_view(self) -> Self {
        use super::view_scope::{copy_of, release};
        release(self.activity);
        release(self.progress);
        Self { loading: copy_of(self.loading), ..self }
    }

    pub async fn load(self, key: String) -> Result<Arc<Lesson>, LessonError> {
        load(key, self.is_picture_view).await
    }

    /// `link` as a way on from here: an embedded lesson stays embedded.
    pub fn onward(self, link: Link) -> Link {
        let is_embedded = self.navigation.link.read_untracked().get("embed") == Some("1");
        if is_embedded { link.with("embed", 1) } else { link }
    }

    pub fn is_pending(self) -> bool {
        self.loading.get() == Loading::Pending
    }

    pub fn open_stop(self) -> Option<OpenStop> {
        if let Loading::Open(open) = self.loading.get() { Some(open) } else { None }
    }

    pub fn error(self) -> Option<LessonError> {
        if let Loading::Failed(error) = self.loading.get() { Some(error) } else { None }
    }

    pub fn activity(self) -> Activity {
        let (stop, activity) = self.activity.get();
        if stop == self.open_stop() { activity } else { Activity::default() }
    }

    fn change_activity(self, change: impl FnOnce(&Stop, &mut Activity)) {
        let (Some(open), mut activity) = untrack(|| (self.open_stop(), self.activity())) else {
            return;
        };
        change(open.stop(), &mut activity);
        set_if_changed(self.activity, (Some(open), activity));
    }

    /// Whether the open stop asks a question that has not been answered yet.
    pub fn is_asking(self) -> bool {
        let has_question =
            |open: OpenStop| open.stop().known_answers().iter().any(|answer| answer.right);
        self.open_stop().is_some_and(has_question) && !self.activity().is_answered
    }

    /// How the open stop shows the part of its view that has this name.
    pub fn emphasis(self, part: &str) -> Emphasis {
        let emphasis = |open: OpenStop| open.stop().emphasis(part, self.activity().is_answered);
        self.open_stop().map(emphasis).unwrap_or_default()
    }

    pub fn choose_answer(self, index: usize) {
        self.change_activity(|stop, activity| {
            activity.answer = Some(index);
            activity.verdict = Some(stop.known_answers()[index].verdict());
            activity.is_answered |= stop.known_answers()[index].right;
            activity.row = stop.right_row();
        });
    }

    pub fn give_row(self, row: Vec<String>) {
        self.change_activity(|stop, activity| {
            let verdict = stop.judge_row(&row);
            activity.is_answered |= verdict.right;
            (activity.row, activity.verdict) = (row, Some(verdict));
        });
    }

    /// Counts a right answer in predict mode towards the stop's task.
    pub fn count_right_prediction(self) {
        self.change_activity(|stop, activity| {
            activity.right_predictions += 1;
            let goal = stop.task.as_ref().and_then(|task| task.right);
            activity.is_task_done |= goal.is_some_and(|goal| activity.right_predictions >= goal);
        });
    }

    /// Counts a finished run towards the stop's task.
    pub fn count_finished_run(self) {
        self.change_activity(|stop, activity| {
            activity.is_task_done |= stop.task.as_ref().is_some_and(|task| task.run);
        });
    }

    /// A stop is done once it has been opened, its question answered and its task done.
    fn save_progress(self) {
        let Some(open) = self.open_stop().filter(|_| !self.is_preview) else { return };
        if !self.is_asking() && (open.stop().task.is_none() || self.activity().is_task_done) {
            // Another tab may have saved progress of its own.
            let stored = storage::get(STORAGE_KEY).map(|text| Progress::parse(&text));
            let mut progress = stored.unwrap_or_else(|| self.progress.get_untracked());
            progress.mark_done(&open.lesson, open.index);
            storage::set(STORAGE_KEY, &progress.to_string());
            set_if_changed(self.progress, progress);
        }
    }

    pub fn clear_progress(self) {
        storage::remove(STORAGE_KEY);
        self.progress.set(Progress::default());
    }
}
