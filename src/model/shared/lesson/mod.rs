//! Lessons, which are JSON files in `lessons/`, or are held by links. docs/teaching.md describes the format.

mod draft;
mod progress;
mod sharing;
mod stop;

use serde::{Deserialize, Serialize};

use crate::model::{
    link::{InputError, Link, excerpt, natural},
    words::counted,
};
pub use draft::{Ask, Draft};
pub use progress::Progress;
pub use sharing::{
    IsPictureView, MAX_LESSON_BYTES, MAX_MAIL_LINK_LENGTH, MAX_PACKED_LENGTH, MAX_STOPS,
    SharingError, practice_link,
};
use stop::StopId;
pub use stop::{Emphasis, MAX_TILES, Stop, StopAnswer, Task, Treatment};

/// Why a lesson cannot be shown.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LessonError {
    #[error("There is no lesson “{}” here, or it could not be loaded.", excerpt(.0))]
    Missing(String),
    #[error("lessons/{name}.json has a mistake: {cause}")]
    Malformed { name: String, cause: String },
    #[error("lessons/{0}.json has no stops.")]
    NoStops(String),
    #[error("lessons/{name}.json has two stops with the id “{}”.", excerpt(id))]
    RepeatedId { name: String, id: String },
    #[error("This lesson has no stop “{}”. Its stops are {}.", excerpt(id), ids.join(", "))]
    UnknownStop { id: String, ids: Vec<String> },
    #[error(transparent)]
    Shared(#[from] SharingError),
    #[error(
        "The lesson in this link could not be opened. Check the connection, then reload the page."
    )]
    NoReader,
}

impl InputError for LessonError {}

#[derive(Clone, Debug, Default, Deserialize, Serialize, PartialEq)]
pub struct Lesson {
    /// The name of its file, without `.json`, or one that is made from the link that holds it.
    #[serde(skip)]
    pub name: String,
    /// The whole lesson as links hold it, if it came from one.
    #[serde(skip)]
    packed: Option<String>,
    pub title: String,
    pub summary: String,
    pub minutes: u32,
    pub credit: String,
    /// The names of the lessons to take first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub needs: Vec<String>,
    /// The id of the stop whose picture stands for the lesson. By default it is the first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cover: Option<String>,
    pub stops: Vec<Stop>,
    /// What to remember, one point each.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub recap: Vec<String>,
    /// The link to the lesson's practice set.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub practice: Option<String>,
}

impl Lesson {
    /// Whether `name` can be the name of a lesson's file.
    pub fn is_name(name: &str) -> bool {
        name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-' || c == '_')
    }

    /// Checks a lesson that has been read from the file `name`.
    pub fn checked(self, name: &str) -> Result<Self, LessonError> {
        let name = name.to_owned();
        if self.stops.is_empty() {
            return Err(LessonError::NoStops(name));
        }
        match self.repeated_id() {
            Some(id) => Err(LessonError::RepeatedId { name, id }),
            None => Ok(Self { name, ..self }),
        }
    }

    fn repeated_id(&self) -> Option<String> {
        let ids = self.ids();
        (1..ids.len())
            .find(|&index| ids[..index].contains(&ids[index]))
            .map(|index| ids[index].clone())
    }

    /// Whether a link holds it, so that anyone may have written it.
    pub fn is_from_link(&self) -> bool {
        self.packed.is_some()
    }

    /// The value of the key `lesson` that opens it.
    fn key(&self) -> &str {
        self.packed.as_ref().unwrap_or(&self.name)
    }

    /// `12 steps, about 8 minutes`.
    pub fn length(&self) -> String {
        format!(
            "{}, about {}",
            counted(&self.stops.len(), "step", "steps"),
            counted(&self.minutes, "minute", "minutes")
        )
    }

    /// A name for its file, from its title, under which a site could host it.
    pub fn file_name(&self) -> String {
        let title = self.title.to_lowercase();
        let words =
            title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        match words.take(8).collect::<Vec<_>>().join("-").as_str() {
            "" | "index" => "lesson.json".into(),
            name => format!("{name}.json"),
        }
    }

    /// The name in links of the stop with this index. A stop with no id goes by its number.
    pub fn id(&self, index: usize) -> String {
        match &self.stops[index].id {
            Some(StopId::Name(name)) => name.clone(),
            Some(StopId::Number(number)) => number.to_string(),
            None => (index + 1).to_string(),
        }
    }

    fn ids(&self) -> Vec<String> {
        (0..self.stops.len()).map(|index| self.id(index)).collect()
    }

    /// The index of the stop that a link's `stop` names. Without that key it is the first.
    pub fn find_stop(&self, id: Option<&str>) -> Result<usize, LessonError> {
        let Some(id) = id else { return Ok(0) };
        let (ids, number) = (self.ids(), natural("stop", id).ok().map(|number| number.to_string()));
        let index =
            ids.iter().position(|stop_id| stop_id == id || Some(stop_id) == number.as_ref());
        index.ok_or_else(|| LessonError::UnknownStop { id: id.into(), ids })
    }

    /// The link that opens the stop with this index.
    pub fn link(&self, index: usize) -> Link {
        self.stops[index].moment().with("lesson", self.key()).with("stop", self.id(index))
    }

    /// Where the learner goes from the stop with this index: to the next one, or to the recap.
    pub fn link_after(&self, index: usize) -> Link {
        if index + 1 < self.stops.len() {
            self.link(index + 1)
        } else {
            Link::new("lessons").with("finished", self.key())
        }
    }

    /// Where the learner goes back to from the stop with this index.
    pub fn link_before(&self, index: usize) -> Link {
        index.checked_sub(1).map_or_else(|| Link::new("lessons"), |before| self.link(before))
    }
}

/// Where to learn what a view shows.
#[derive(Clone, Copy)]
pub struct Study {
    /// The name of a lesson.
    pub lesson: &'static str,
    /// The `topic` of a practice set.
    pub topics: &'static str,
}
