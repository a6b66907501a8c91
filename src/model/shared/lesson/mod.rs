//! Lessons, which are JSON files in `lessons/`. docs/teaching.md describes the format.

mod progress;

use serde::Deserialize;

use crate::model::link::{InputError, Link, excerpt, natural};
pub use progress::Progress;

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
}

impl InputError for LessonError {}

#[derive(Debug, Deserialize, PartialEq)]
pub struct Lesson {
    /// The name of its file, without `.json`.
    #[serde(skip)]
    pub name: String,
    pub title: String,
    pub summary: String,
    pub minutes: u32,
    pub credit: String,
    /// The names of the lessons to take first.
    #[serde(default)]
    pub needs: Vec<String>,
    pub stops: Vec<Stop>,
    /// What to remember, one point each.
    #[serde(default)]
    pub recap: Vec<String>,
    /// The link to the lesson's practice set.
    pub practice: Option<String>,
}

/// One page of a lesson: a view in some state, and what the lesson says about it.
#[derive(Debug, Deserialize, PartialEq)]
pub struct Stop {
    id: Option<StopId>,
    pub title: String,
    link: String,
    pub text: String,
    #[serde(default)]
    pub question: String,
    #[serde(default)]
    pub answers: Vec<StopAnswer>,
    pub task: Option<Task>,
    /// How many steps the clicker takes here, before it goes on to the next stop.
    pub steps: Option<usize>,
    #[serde(default)]
    hide: Vec<String>,
    #[serde(default)]
    dim: Vec<String>,
    #[serde(default)]
    point: Vec<String>,
    /// The parts that are hidden until the question has been answered.
    #[serde(default)]
    conceal: Vec<String>,
}

#[derive(Debug, Deserialize, PartialEq)]
#[serde(untagged)]
enum StopId {
    Number(u32),
    Name(String),
}

#[derive(Debug, Deserialize, PartialEq)]
pub struct StopAnswer {
    pub text: String,
    pub why: String,
    #[serde(default)]
    pub right: bool,
}

/// Something for the learner to do. It is done when any one of its goals is met.
#[derive(Debug, Deserialize, PartialEq)]
pub struct Task {
    pub text: String,
    /// A number of right answers in predict mode.
    pub right: Option<usize>,
    /// Keys that the link must come to hold, such as `rank=5&step=2`.
    reach: Option<String>,
    /// Whether the goal is to let a run finish.
    #[serde(default)]
    pub run: bool,
}

impl Task {
    pub fn is_reached_by(&self, link: &Link) -> bool {
        self.reach.as_ref().is_some_and(|query| {
            // A link leaves `step=0` out.
            let link = link.with_defaults(&[("step", "0")]);
            Link::parse(&format!("?{query}")).pairs().all(|(key, goal)| link.get(key) == Some(goal))
        })
    }
}

/// How a stop shows one named part of its view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Emphasis {
    #[default]
    Normal,
    Hidden,
    Dimmed,
    Pointed,
}

impl Emphasis {
    /// The CSS class that shows a part in this way.
    pub fn class(self) -> Option<&'static str> {
        match self {
            Self::Normal => None,
            Self::Hidden => Some("part-hidden"),
            Self::Dimmed => Some("part-dimmed"),
            Self::Pointed => Some("part-pointed"),
        }
    }
}

impl Stop {
    /// Whether the stop points at the part `settings`, or has a task that needs one of them.
    pub fn uses_settings(&self) -> bool {
        let reach = self.task.as_ref().and_then(|task| task.reach.as_ref());
        let (start, goal) = (
            Link::parse(&self.link),
            Link::parse(&format!("?{}", reach.map_or("", |query| query))),
        );
        let is_setting = |(key, value)| {
            !["rank", "step", "tick", "pe"].contains(&key) && start.get(key) != Some(value)
        };
        self.point.iter().any(|part| part == "settings") || goal.pairs().any(is_setting)
    }

    pub fn emphasis(&self, part: &str, is_answered: bool) -> Emphasis {
        let is_in = |parts: &[String]| parts.iter().any(|name| name == part);
        if is_in(&self.hide) || is_in(&self.conceal) && !is_answered {
            Emphasis::Hidden
        } else if is_in(&self.dim) {
            Emphasis::Dimmed
        } else if is_in(&self.point) {
            Emphasis::Pointed
        } else {
            Emphasis::Normal
        }
    }
}

impl Lesson {
    /// Whether `name` can be the name of a lesson's file.
    pub fn is_name(name: &str) -> bool {
        name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-' || c == '_')
    }

    /// Checks a lesson that has been read from the file `name`.
    pub fn checked(self, name: &str) -> Result<Self, LessonError> {
        let (ids, name) = (self.ids(), name.to_owned());
        if ids.is_empty() {
            return Err(LessonError::NoStops(name));
        }
        match (1..ids.len()).find(|&index| ids[..index].contains(&ids[index])) {
            Some(index) => Err(LessonError::RepeatedId { name, id: ids[index].clone() }),
            None => Ok(Self { name, ..self }),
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
        Link::parse(&self.stops[index].link).with("lesson", &self.name).with("stop", self.id(index))
    }

    /// Where the learner goes from the stop with this index: to the next one, or to the recap.
    pub fn link_after(&self, index: usize) -> Link {
        if index + 1 < self.stops.len() {
            self.link(index + 1)
        } else {
            Link::new("lessons").with("finished", &self.name)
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
