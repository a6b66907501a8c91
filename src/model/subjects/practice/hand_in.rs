//! A student's work on a set, which lives in the link and is handed in as one.

use super::{
    Exercise, Mistake, PracticeSet, Response, Topic,
    set::{fnv_hash, plain_name},
};
use crate::model::link::{Dependent, InputError, Link, LinkError, Params};

/// The most characters of a name.
const MAX_NAME: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum HandInError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error("That name is too long: the limit is {MAX_NAME} characters.")]
    LongName,
    #[error(
        "The answers in this link do not fit its questions. It may have been cut short or changed."
    )]
    Answers,
}

impl InputError for HandInError {
    fn is_blank(&self) -> bool {
        matches!(self, Self::Link(error) if error.is_blank())
    }
}

/// A set, and what one student has answered so far.
#[derive(Clone, Debug, PartialEq)]
pub struct Attempt {
    pub set: PracticeSet,
    pub name: String,
    /// In a set that varies, the name that the questions were drawn for, if it has been corrected since.
    pub drawn_for: Option<String>,
    pub questions: Vec<Exercise>,
    /// The answers to the first so many questions.
    pub answers: Vec<Response>,
    /// Whether the last answer is still shown, with its verdict.
    pub is_reviewing: bool,
    /// Whether to talk to a page that embeds the set, by the SPLICE protocol.
    pub uses_splice: bool,
}

/// An answer, and what is wrong with it.
pub struct Marked<'a> {
    pub question: &'a Exercise,
    pub answer: &'a Response,
    pub mistake: Option<Mistake>,
}

impl Params for Attempt {
    type Error = HandInError;
    const DEFAULTS: &[(&str, &str)] = PracticeSet::DEFAULTS;
    const DEPENDENTS: &[Dependent<Self>] = &[
        Dependent::new(Self::WORK_KEYS, |old, new| {
            old.set != new.set || old.set.varies && old.name != new.name
        }),
        Dependent::new(&["check"], |old, new| old.name != new.name),
    ];

    fn read(link: &Link) -> Result<Self, HandInError> {
        let (set, name) = (PracticeSet::read(link)?, link.get("name").unwrap_or_default().trim());
        let drawn_for = link.get("drawn").filter(|_| set.varies);
        if name.chars().count().max(drawn_for.map_or(0, |old| old.chars().count())) > MAX_NAME {
            return Err(HandInError::LongName);
        }
        let questions = set.questions_for(drawn_for.unwrap_or(name));
        let codes = link.get("answers").unwrap_or_default().split_terminator('-');
        let answer = |(index, code)| decode(questions.get(index)?, code);
        let answers: Vec<_> =
            codes.enumerate().map(answer).collect::<Option<_>>().ok_or(HandInError::Answers)?;
        let is_reviewing = link.flag("review")? && !answers.is_empty();
        Ok(Self {
            set,
            name: name.into(),
            drawn_for: drawn_for.map(String::from),
            questions,
            answers,
            is_reviewing,
            uses_splice: link.flag("splice")?,
        })
    }
}

/// An answer in a link: a number, or the digits of a permutation's symbols.
fn encode(answer: &Response) -> String {
    match answer {
        Response::Row(row) => row.iter().map(|symbol| char::from(b'0' + symbol)).collect(),
        Response::Number(number) => number.to_string(),
    }
}

fn decode(question: &Exercise, code: &str) -> Option<Response> {
    let Some(items) = question.answer_items() else {
        return code.parse().ok().map(Response::Number);
    };
    let row: Vec<u8> = code.bytes().map(|digit| digit.wrapping_sub(b'0')).collect();
    let mut sorted = row.clone();
    sorted.sort_unstable();
    (sorted == items.multiset().sorted()).then_some(Response::Row(row))
}

impl Attempt {
    /// The keys that hold a student's work. They mean nothing once the set has changed.
    pub const WORK_KEYS: &[&str] = &["answers", "review", "check", "drawn"];

    /// Whether the questions wait for the student's name.
    pub fn needs_name(&self) -> bool {
        self.set.varies && self.name.is_empty() && self.drawn_for.is_none()
    }

    /// The same questions and answers under another name.
    #[must_use]
    pub fn renamed(&self, name: &str) -> Self {
        let first = self.drawn_for.as_ref().unwrap_or(&self.name);
        let is_other =
            self.set.varies && !first.is_empty() && plain_name(first) != plain_name(name);
        Self {
            name: name.trim().into(),
            drawn_for: is_other.then(|| first.clone()),
            ..self.clone()
        }
    }

    /// `link` with this student's name and work in place of any that it has.
    pub fn write_into(&self, link: Link) -> Link {
        let work = [
            ("name", self.name.clone()),
            ("drawn", self.drawn_for.clone().unwrap_or_default()),
            ("answers", self.answers_text(None)),
            ("review", if self.is_reviewing { "1" } else { "" }.into()),
        ];
        let link = link.without(Self::WORK_KEYS).without(&["name"]);
        let present = work.into_iter().filter(|(_, value)| !value.is_empty());
        present.fold(link, |link, (key, value)| link.with(key, value))
    }

    /// The index of the question to show, unless the set is finished.
    pub fn shown_question(&self) -> Option<usize> {
        Some(self.answers.len() - usize::from(self.is_reviewing))
            .filter(|&index| index < self.questions.len())
    }

    pub fn marked(&self) -> impl Iterator<Item = Marked<'_>> {
        let pairs = self.questions.iter().zip(&self.answers);
        pairs.map(|(question, answer)| Marked {
            question,
            answer,
            mistake: question.diagnose(answer),
        })
    }

    /// The number of right answers.
    pub fn score(&self) -> usize {
        self.questions
            .iter()
            .zip(&self.answers)
            .filter(|(question, answer)| question.solution() == **answer)
            .count()
    }

    /// The topics with a wrong answer, each with the first answer that shows each kind of mistake.
    pub fn to_revise(&self) -> Vec<(Topic, Vec<Marked<'_>>)> {
        let in_topic = |topic: Topic| {
            let mut examples: Vec<Marked> = Vec::new();
            for marked in self.marked().filter(|marked| marked.question.topic() == topic) {
                let is_new = examples.iter().all(|other| other.mistake != marked.mistake);
                if marked.mistake.is_some() && is_new {
                    examples.push(marked);
                }
            }
            (!examples.is_empty()).then_some((topic, examples))
        };
        self.set.topics.iter().copied().filter_map(in_topic).collect()
    }

    /// The value of the key `answers`, with any `next` answer added.
    pub fn answers_text(&self, next: Option<&Response>) -> String {
        self.answers.iter().chain(next).map(encode).collect::<Vec<_>>().join("-")
    }

    /// The link to hand in. It ends in a check of all the rest, so that damage is noticed. The check
    /// is no secret, and does not prevent cheating.
    pub fn hand_in(&self) -> Link {
        let mut link = self.set.link("practice").with("name", &self.name);
        if let Some(first) = &self.drawn_for {
            link = link.with("drawn", first);
        }
        let link = link.with("answers", self.answers_text(None));
        let check = fnv_hash(&link.to_string());
        link.with("check", format!("{:08x}", (check >> 32) as u32 ^ check as u32))
    }
}
