//! One stop of a lesson.

use serde::{Deserialize, Serialize};

use crate::model::{
    link::{Keyword, Link},
    walkthrough::Verdict,
};

/// The most tiles in a question, and so the longest row.
pub const MAX_TILES: usize = 12;

/// One page of a lesson: a view in some state, and what the lesson says about it.
#[derive(Clone, Debug, Default, Deserialize, Serialize, PartialEq)]
pub struct Stop {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) id: Option<StopId>,
    pub title: String,
    pub(super) link: String,
    pub text: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub question: String,
    /// The answers to pick from.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub answers: Vec<StopAnswer>,
    /// In their place, the right row to build with tiles, and any wrong ones that have a reply.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rows: Vec<StopAnswer>,
    /// The tiles to build with, if there are more than those of the right row.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub tiles: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub task: Option<Task>,
    /// How many steps the clicker takes here, before it goes on to the next stop.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub steps: Option<usize>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    hide: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    dim: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    point: Vec<String>,
    /// The parts that are hidden until the question has been answered.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    conceal: Vec<String>,
}

#[derive(Clone, Debug, Deserialize, Serialize, PartialEq)]
#[serde(untagged)]
pub(super) enum StopId {
    Number(u32),
    Name(String),
}

#[derive(Clone, Debug, Default, Deserialize, Serialize, PartialEq)]
pub struct StopAnswer {
    pub text: String,
    pub why: String,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub right: bool,
}

impl StopAnswer {
    pub fn verdict(&self) -> Verdict {
        Verdict { right: self.right, why: self.why.clone() }
    }
}

/// Something for the learner to do. It is done when any one of its goals is met.
#[derive(Clone, Debug, Default, Deserialize, Serialize, PartialEq)]
pub struct Task {
    pub text: String,
    /// A number of right answers in predict mode.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub right: Option<usize>,
    /// Keys that the link must come to hold, such as `rank=5&step=2`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reach: Option<String>,
    /// Whether the goal is to let a run finish.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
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

/// What an author can do with a part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Treatment {
    Show,
    Hide,
    Conceal,
    Dim,
    Point,
}

impl Keyword for Treatment {
    const KEY: &str = "treatment";
    const ALL: &[Self] = &[Self::Show, Self::Hide, Self::Conceal, Self::Dim, Self::Point];

    fn key(self) -> &'static str {
        match self {
            Self::Show => "show",
            Self::Hide => "hide",
            Self::Conceal => "conceal",
            Self::Dim => "dim",
            Self::Point => "point",
        }
    }

    fn label(self) -> &'static str {
        match self {
            Self::Show => "Show",
            Self::Hide => "Hide",
            Self::Conceal => "Hide until answered",
            Self::Dim => "Dim",
            Self::Point => "Point at",
        }
    }
}

/// The items of a row, which has spaces between them unless each is one character.
fn items_of(row: &str) -> Vec<String> {
    match row.split_whitespace().collect::<Vec<_>>()[..] {
        [word] => word.chars().map(String::from).collect(),
        ref words => words.iter().copied().map(String::from).collect(),
    }
}

impl Stop {
    /// The view, in the state that the stop opens it in.
    pub fn moment(&self) -> Link {
        Link::parse(&self.link)
    }

    /// Takes `link` without the keys that say where it is shown, or that would set it going.
    pub fn set_moment(&mut self, link: Link) {
        self.link = link.without(&["lesson", "stop", "embed", "play", "splice"]).to_string();
    }

    /// The answers that the question knows, whether they are picked or built.
    pub fn known_answers(&self) -> &[StopAnswer] {
        if self.rows.is_empty() { &self.answers } else { &self.rows }
    }

    /// The items of the first right row. There are none unless the answer is built with tiles.
    pub fn right_row(&self) -> Vec<String> {
        let row = self.rows.iter().find(|row| row.right);
        row.map(|row| items_of(&row.text)).unwrap_or_default()
    }

    /// The tiles to build with, in sorted order and each as often as it may be used.
    pub fn tile_labels(&self) -> Vec<String> {
        let (mut labels, needed) = (items_of(&self.tiles), self.right_row());
        for label in &needed {
            let copies = |labels: &[String]| labels.iter().filter(|other| *other == label).count();
            if copies(&labels) < copies(&needed) {
                labels.push(label.clone());
            }
        }
        labels.sort_unstable();
        labels
    }

    /// Marks a row that the learner has built.
    pub fn judge_row(&self, built: &[String]) -> Verdict {
        if let Some(known) = self.rows.iter().find(|row| items_of(&row.text) == built) {
            return known.verdict();
        }
        let has_one_answer = self.rows.iter().filter(|row| row.right).count() == 1;
        let wrong_place =
            self.right_row().iter().zip(built).position(|(right, given)| right != given);
        let why = match wrong_place.filter(|_| has_one_answer) {
            Some(index) => format!("{} does not belong in place {}.", built[index], index + 1),
            None => format!("It is not {}.", built.join("\u{a0}")),
        };
        Verdict { right: false, why }
    }

    /// Whether the stop points at the part `settings`, or has a task that needs one of them.
    pub fn uses_settings(&self) -> bool {
        let reach = self.task.as_ref().and_then(|task| task.reach.as_ref());
        let (start, goal) = (
            Link::parse(&self.link),
            Link::parse(&format!("?{}", reach.map_or("", |query| query))),
        );
        let is_setting = |(key, value)| {
            !["rank", "step", "tick", "pe", "hand", "mine"].contains(&key)
                && start.get(key) != Some(value)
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

    /// The parts that the stop names, with what it does to each.
    pub fn treated_parts(&self) -> impl Iterator<Item = (&str, Treatment)> {
        use Treatment::*;
        let lists =
            [(&self.hide, Hide), (&self.conceal, Conceal), (&self.dim, Dim), (&self.point, Point)];
        lists
            .into_iter()
            .flat_map(|(parts, how)| parts.iter().map(move |part| (part.as_str(), how)))
    }

    pub fn treatment(&self, part: &str) -> Treatment {
        self.treated_parts().find(|(name, _)| *name == part).map_or(Treatment::Show, |(_, how)| how)
    }

    pub fn treat(&mut self, part: &str, treatment: Treatment) {
        use Treatment::*;
        let Self { hide, conceal, dim, point, .. } = self;
        for (parts, how) in [(hide, Hide), (conceal, Conceal), (dim, Dim), (point, Point)] {
            parts.retain(|name| name != part);
            parts.extend((how == treatment).then(|| part.into()));
        }
    }
}
