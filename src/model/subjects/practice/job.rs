//! Marking the links that students have handed in, wherever they lie in a pasted text.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

pub use super::notices::{Fault, Notice};
use super::{
    Attempt, Class, CountedTry, PracticeSet,
    mail::{Mail, Reading},
    names::Names,
};
use crate::model::job::{Clock, Job, JobError, Task};

pub const MAX_HAND_INS: usize = 5000;

/// The marks of one hand-in. [`Class`] brings a student's tries together.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Student {
    pub name: String,
    /// For each question that was answered, the answer and whether it is right.
    pub answers: Vec<(String, bool)>,
    /// The line of the pasted text, from 1.
    pub line: usize,
    /// A number that is shared by the hand-ins with this name.
    pub person: usize,
    /// A number that is shared by the hand-ins whose names look like this one.
    pub group: usize,
}

impl Student {
    pub fn score(&self) -> usize {
        self.answers.iter().filter(|answer| answer.1).count()
    }

    /// Whether the question with this index was answered rightly.
    pub fn is_right(&self, question: usize) -> bool {
        self.answers.get(question).is_some_and(|answer| answer.1)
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
    /// How many hand-ins have the question with this index right.
    pub fn right_answers(&self, question: usize) -> usize {
        self.students.iter().filter(|student| student.is_right(question)).count()
    }

    /// The other set that most links were from, if any was.
    pub fn other_set(&self) -> Option<&PracticeSet> {
        let mut counts = BTreeMap::new();
        for notice in &self.notices {
            if let Fault::OtherSet(set) = &notice.fault {
                counts.entry(set.link("").to_string()).or_insert((0, set)).0 += 1;
            }
        }
        counts.into_values().max_by_key(|(count, _)| *count).map(|(_, set)| set)
    }

    /// [`Class::to_csv`], with no names merged.
    pub fn to_csv(&self, questions: usize) -> String {
        Class::new(&self.students, &BTreeSet::new(), CountedTry::Best).to_csv(questions)
    }
}

/// Marks every link in `text` afresh, from its answers.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MarkHomework {
    pub set: PracticeSet,
    pub text: String,
}

impl Job for MarkHomework {
    const KIND: &str = "mark";
    type Report = Results;

    fn start(self, _: Clock) -> Result<Box<dyn Task<Results>>, JobError> {
        let mail = Mail::new(&self.text);
        let results = Results { found: mail.len(), ..Results::default() };
        let (names, accepted) = Default::default();
        Ok(Box::new(Marking { set: self.set, mail, names, accepted, results }))
    }
}

struct Marking {
    set: PracticeSet,
    mail: Mail,
    names: Names,
    /// The answers of each person's hand-ins, as their links hold them.
    accepted: BTreeMap<usize, Vec<String>>,
    results: Results,
}

impl Marking {
    /// Adds a whole link to the table, and says what is wrong with it.
    fn accept(&mut self, line: usize, attempt: &Attempt, is_checked: bool) -> Vec<Fault> {
        if attempt.set != self.set {
            return vec![Fault::OtherSet(attempt.set.clone())];
        }
        let (name, codes) = (attempt.name.clone(), attempt.answers_text(None));
        let (person, group) = self.names.person_and_group(&name);
        let tries = self.accepted.entry(person).or_default();
        if tries.contains(&codes) {
            return vec![Fault::Repeated];
        } else if self.results.students.len() == MAX_HAND_INS {
            return vec![Fault::OverLimit];
        }
        let faults = [
            (!tries.is_empty()).then_some(Fault::SecondAttempt),
            (!is_checked).then_some(Fault::Unchecked),
            name.is_empty().then_some(Fault::NoName),
            attempt.drawn_for.clone().map(Fault::Renamed),
        ];
        tries.push(codes);
        let pairs = attempt.questions.iter().zip(&attempt.answers);
        let answers = pairs
            .map(|(question, answer)| (question.spell(answer), question.solution() == *answer));
        self.results.students.push(Student {
            name,
            answers: answers.collect(),
            line,
            person,
            group,
        });
        faults.into_iter().flatten().collect()
    }
}

impl Task<Results> for Marking {
    fn work(&mut self) -> Result<bool, JobError> {
        if self.results.read == self.results.found {
            return Ok(false);
        }
        let (line, reading) = self.mail.read(self.results.read);
        let (faults, name) = match reading {
            Reading::Checked(attempt) => (self.accept(line, &attempt, true), attempt.name),
            Reading::Unchecked(attempt) => (self.accept(line, &attempt, false), attempt.name),
            Reading::NoAnswers { name } => (vec![Fault::NoAnswers], name),
            Reading::Damaged { name } => (vec![Fault::Damaged], name),
        };
        let notice = |fault| Notice { line, name: name.clone(), fault };
        self.results.notices.extend(faults.into_iter().map(notice));
        self.results.read += 1;
        Ok(true)
    }

    fn report(&mut self) -> Results {
        self.results.clone()
    }
}
