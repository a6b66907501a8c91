//! A set of questions, as a link describes it.

use serde::{Deserialize, Serialize};

use super::{Level, Topic};
use crate::model::{
    link::{Keyword, Link, LinkError, Params},
    random::read_seed,
};

pub const MAX_QUESTIONS: usize = 50;
/// The most variants of a worksheet. They are named by letters.
pub const MAX_VARIANTS: usize = 8;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PracticeSet {
    /// The questions take these in turn.
    pub topics: Vec<Topic>,
    pub level: Level,
    pub seed: u64,
    pub count: usize,
    /// Whether each student's name gives them questions of their own.
    pub varies: bool,
}

impl PracticeSet {
    pub(super) const DEFAULTS: &[(&str, &str)] =
        &[("topic", "next,rank,count"), ("level", "1"), ("seed", "1"), ("count", "10")];

    pub(super) fn read(link: &Link) -> Result<Self, LinkError> {
        let mut topics = Vec::new();
        let keys = link.get("topic").unwrap_or_default().split(',').map(str::trim);
        for key in keys.filter(|key| !key.is_empty()) {
            let topic = Link::default().with("topic", key).setting()?;
            topics.extend((!topics.contains(&topic)).then_some(topic));
        }
        if topics.is_empty() {
            return Err(LinkError::Blank { key: "topic" });
        }
        Ok(Self {
            topics,
            level: link.setting()?,
            seed: read_seed(link)?,
            count: link.required_number("count", 1..=MAX_QUESTIONS)?,
            varies: link.flag("vary")?,
        })
    }

    /// The value of the key `topic` for `topics`.
    pub fn topic_list(topics: &[Topic]) -> String {
        topics.iter().map(|topic| topic.key()).collect::<Vec<_>>().join(",")
    }

    /// The link that opens this set in `view`.
    pub fn link(&self, view: &str) -> Link {
        self.write_into(Link::new(view))
    }

    /// `link` with this set in place of any that it has.
    pub fn write_into(&self, link: Link) -> Link {
        let link = link.with("topic", Self::topic_list(&self.topics));
        let link =
            link.with("level", self.level.key()).with("seed", self.seed).with("count", self.count);
        if self.varies { link.with("vary", 1) } else { link.without(&["vary"]) }
    }
}

/// `name` in small letters, with single spaces.
pub(super) fn plain_name(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

/// The 64-bit FNV-1a hash. Links depend on it, so it must never change.
pub(super) fn fnv_hash(text: &str) -> u64 {
    let add = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    text.bytes().fold(0xcbf2_9ce4_8422_2325, add)
}

#[derive(Clone, Debug, PartialEq)]
pub struct TeacherParams {
    pub set: PracticeSet,
    /// The heading of the worksheets, and the name of the questions in the bank.
    pub title: String,
    pub variants: usize,
}

impl TeacherParams {
    pub fn variant_letter(index: usize) -> char {
        char::from(b'A' + index as u8)
    }
}

impl Params for TeacherParams {
    type Error = LinkError;
    const DEFAULTS: &[(&str, &str)] = &[
        PracticeSet::DEFAULTS[0],
        PracticeSet::DEFAULTS[1],
        PracticeSet::DEFAULTS[2],
        PracticeSet::DEFAULTS[3],
        ("variants", "2"),
        ("title", "Permutations"),
    ];

    fn read(link: &Link) -> Result<Self, LinkError> {
        Ok(Self {
            set: PracticeSet::read(link)?,
            title: link.get("title").unwrap_or_default().into(),
            variants: link.required_number("variants", 1..=MAX_VARIANTS)?,
        })
    }
}
