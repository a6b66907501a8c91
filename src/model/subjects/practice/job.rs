//! Marking the links that students have handed in, wherever they lie in a pasted text.

use serde::{Deserialize, Serialize};

use super::{Attempt, PracticeSet, set::plain_name};
use crate::model::{
    csv,
    job::{Clock, Job, JobError, Task},
    link::{Link, Params, excerpt},
};

pub const MAX_HAND_INS: usize = 500;
/// How a link starts, as it is and as a mail filter wraps it in a link of its own.
const MARKERS: [&str; 2] = ["practice?", "practice%3ftopic"];
const CHECK_KEY: &str = "check=";
const CHECK_DIGITS: usize = 8;
/// No link is longer than this, even with its name encoded twice.
const MAX_LINK_BYTES: usize = 6000;

/// One student's marks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Student {
    pub name: String,
    /// For each question that was answered, the answer and whether it is right.
    pub answers: Vec<(String, bool)>,
}

impl Student {
    pub fn score(&self) -> usize {
        self.answers.iter().filter(|answer| answer.1).count()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Fault {
    Damaged,
    NoAnswers,
    Repeated,
    /// The same name has handed in other answers. Both are in the table.
    SecondAttempt,
    OtherSet(PracticeSet),
    OverLimit,
}

/// A link that needs the teacher's attention.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notice {
    /// The line of the pasted text, from 1.
    pub line: usize,
    pub name: String,
    pub fault: Fault,
}

impl Notice {
    pub fn sentence(&self) -> String {
        let line = self.line;
        let name = if self.name.is_empty() { "no name".into() } else { excerpt(&self.name) };
        match self.fault {
            Fault::Damaged => format!(
                "Line {line} ({name}): this link is damaged or cut short. Ask for it again."
            ),
            Fault::NoAnswers => {
                format!("Line {line} ({name}): this link opens a set, and is not one to hand in.")
            }
            Fault::Repeated => {
                format!("Line {line} ({name}): this link is repeated, and is counted once.")
            }
            Fault::SecondAttempt => {
                format!(
                    "Line {line} ({name}): this name has handed in other answers too. Both are in the table."
                )
            }
            Fault::OtherSet(_) => format!("Line {line} ({name}): this link is from another set."),
            Fault::OverLimit => format!(
                "Line {line} ({name}): this link is left out, since the limit is {MAX_HAND_INS}."
            ),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Results {
    pub students: Vec<Student>,
    pub notices: Vec<Notice>,
    /// The links that have been read, and all that were found.
    pub read: usize,
    pub found: usize,
}

impl Results {
    /// How many students got the question with this index right.
    pub fn right_answers(&self, question: usize) -> usize {
        self.students
            .iter()
            .filter(|student| student.answers.get(question).is_some_and(|answer| answer.1))
            .count()
    }

    /// A set that some link was from, if none was from the teacher's.
    pub fn other_set(&self) -> Option<&PracticeSet> {
        self.notices.iter().filter(|_| self.students.is_empty()).find_map(|notice| {
            match &notice.fault {
                Fault::OtherSet(set) => Some(set),
                _ => None,
            }
        })
    }

    /// A row for each student, with a mark (1 or 0) and the answer for each of `questions`.
    pub fn to_csv(&self, questions: usize) -> String {
        let headings = (1..=questions).map(|number| format!(",Q{number}"));
        let headings = headings.chain((1..=questions).map(|number| format!(",Answer {number}")));
        let mut file = format!("\u{feff}Name,Score,Out of{}\r\n", headings.collect::<String>());
        for student in &self.students {
            let answers = || (0..questions).map(|index| student.answers.get(index));
            let marks = answers()
                .map(|answer| answer.map_or(String::new(), |own| u8::from(own.1).to_string()));
            let texts =
                answers().map(|answer| answer.map_or(String::new(), |own| csv::cell(&own.0)));
            let start =
                [csv::cell(&student.name), student.score().to_string(), questions.to_string()];
            file += &start.into_iter().chain(marks).chain(texts).collect::<Vec<_>>().join(",");
            file += "\r\n";
        }
        file
    }
}

/// Marks every link in `text` afresh, from its answers.
#[derive(Serialize, Deserialize)]
pub struct MarkHomework {
    pub set: PracticeSet,
    pub text: String,
}

impl Job for MarkHomework {
    const KIND: &str = "mark";
    type Report = Results;

    fn start(self, _: Clock) -> Result<Box<dyn Task<Results>>, JobError> {
        let lower = self.text.to_ascii_lowercase();
        let mut starts: Vec<_> = MARKERS
            .iter()
            .flat_map(|marker| lower.match_indices(marker))
            .map(|found| found.0)
            .collect();
        starts.sort_unstable();
        let results = Results { found: starts.len(), ..Results::default() };
        Ok(Box::new(Marking { job: self, starts, line: 1, accepted: Vec::new(), results }))
    }
}

struct Marking {
    job: MarkHomework,
    /// Where each link starts in the text.
    starts: Vec<usize>,
    /// The line of the link that was read last.
    line: usize,
    /// The plain name and the answers of each student in the table.
    accepted: Vec<(String, String)>,
    results: Results,
}

impl Marking {
    /// Adds a whole link to the table, and says what is wrong with it.
    fn accept(&mut self, attempt: &Attempt) -> Option<Fault> {
        let own = (plain_name(&attempt.name), attempt.answers_text(None));
        if attempt.set != self.job.set {
            return Some(Fault::OtherSet(attempt.set.clone()));
        } else if self.accepted.contains(&own) {
            return Some(Fault::Repeated);
        } else if self.accepted.len() == MAX_HAND_INS {
            return Some(Fault::OverLimit);
        }
        let is_known = self.accepted.iter().any(|other| other.0 == own.0);
        let marks = attempt
            .marked()
            .map(|marked| (marked.question.spell(marked.answer), marked.mistake.is_none()));
        self.results
            .students
            .push(Student { name: attempt.name.clone(), answers: marks.collect() });
        self.accepted.push(own);
        is_known.then_some(Fault::SecondAttempt)
    }
}

impl Task<Results> for Marking {
    fn work(&mut self) -> Result<bool, JobError> {
        let (index, text) = (self.results.read, &self.job.text);
        let Some(&start) = self.starts.get(index) else { return Ok(false) };
        let previous = index.checked_sub(1).map_or(0, |before| self.starts[before]);
        self.line += text[previous..start].matches('\n').count();
        let stretch = &text[start..self.starts.get(index + 1).copied().unwrap_or(text.len())];
        let stretch: String =
            stretch.char_indices().take_while(|c| c.0 < MAX_LINK_BYTES).map(|c| c.1).collect();
        let (name, fault) = match readings(&stretch).find_map(|text| checked_attempt(&text)) {
            Some(attempt) => (attempt.name.clone(), self.accept(&attempt)),
            None => {
                let link =
                    Link::parse(&unescape(stretch.split_whitespace().next().unwrap_or_default()));
                let is_set_link = link.get("count").is_some()
                    && link.pairs().all(|(key, _)| !["name", "answers", "check"].contains(&key));
                (
                    link.get("name").unwrap_or_default().into(),
                    Some(if is_set_link { Fault::NoAnswers } else { Fault::Damaged }),
                )
            }
        };
        self.results.notices.extend(fault.map(|fault| Notice { line: self.line, name, fault }));
        self.results.read += 1;
        Ok(true)
    }

    fn report(&mut self) -> Results {
        self.results.clone()
    }
}

/// Undoes what HTML mail and mail filters do to a link.
fn unescape(text: &str) -> String {
    let is_wrapped =
        text.get(..MARKERS[1].len()).is_some_and(|start| start.eq_ignore_ascii_case(MARKERS[1]));
    match is_wrapped {
        true => Link::parse(&format!("?link={text}")).get("link").unwrap_or_default().into(),
        false => text.replace("&amp;", "&"),
    }
}

/// The ways to read a stretch of text that starts with a link: as it is, and with the lines joined
/// that mail may have broken and quoted. The link's check tells which is right.
fn readings(stretch: &str) -> impl Iterator<Item = String> {
    let joined: String =
        stretch.lines().map(|line| line.trim_start_matches(['>', ' ', '\t']).trim_end()).collect();
    let quoted_printable = stretch.replace("=\r\n", "").replace("=\n", "").replace("=3D", "=");
    [stretch.to_owned(), joined, quoted_printable].into_iter().map(|text| unescape(&text))
}

/// The attempt whose link `text` starts with, if its check is right.
fn checked_attempt(text: &str) -> Option<Attempt> {
    let link = Link::parse(text.get(..text.find(CHECK_KEY)? + CHECK_KEY.len() + CHECK_DIGITS)?);
    let attempt = Attempt::from_link(&link).ok()?;
    (attempt.hand_in().get("check") == link.get("check")).then_some(attempt)
}
