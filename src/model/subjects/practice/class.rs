//! The teacher's table: one row for each student, however often they have handed in.

use std::collections::{BTreeMap, BTreeSet};

use super::job::Student;
use crate::model::{csv, link::keywords};

/// Which of a student's tries gives their marks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CountedTry {
    Best,
    First,
    Last,
}

keywords!(CountedTry in "try" {
    Best => ("best", "The best"),
    First => ("first", "The first pasted"),
    Last => ("last", "The last pasted"),
});

/// One student.
#[derive(Clone, Debug, PartialEq)]
pub struct ClassRow {
    /// Every name that they have used, the first pasted first.
    pub names: Vec<String>,
    /// The try that counts.
    pub counted: Student,
    /// The scores of their other tries.
    pub other_scores: Vec<usize>,
    /// Whether the teacher has made it from several names.
    pub is_merged: bool,
}

impl ClassRow {
    fn new(hand_ins: &[&Student], counted: CountedTry) -> Self {
        let mut names: Vec<String> = Vec::new();
        let mut tries: Vec<&Student> = Vec::new();
        for &hand_in in hand_ins {
            names.extend((!names.contains(&hand_in.name)).then(|| hand_in.name.clone()));
            // A link that was sent half-way is the same try as the one that goes on from it.
            match tries
                .iter_mut()
                .find(|old| hand_in.answers.iter().zip(&old.answers).all(|(a, b)| a == b))
            {
                Some(old) if old.answers.len() < hand_in.answers.len() => *old = hand_in,
                Some(_) => {}
                None => tries.push(hand_in),
            }
        }
        let index = match counted {
            CountedTry::Best => {
                (0..tries.len()).max_by_key(|&index| tries[index].score()).unwrap_or(0)
            }
            CountedTry::First => 0,
            CountedTry::Last => tries.len() - 1,
        };
        let counted = tries.remove(index).clone();
        let other_scores = tries.iter().map(|other| other.score()).collect();
        let is_merged = hand_ins.iter().any(|other| other.person != counted.person);
        Self { names, counted, other_scores, is_merged }
    }

    pub fn name(&self) -> String {
        match &*self.names[0] {
            "" => format!("No name (line {})", self.counted.line),
            name => name.into(),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Class {
    /// The rows, with those whose names look alike in one group. Groups that the teacher has to
    /// decide on, or has merged, come first. Otherwise the order is that of the paste.
    pub groups: Vec<Vec<ClassRow>>,
}

impl Class {
    /// Names that look alike get one row if they are in `merged`.
    pub fn new(hand_ins: &[Student], merged: &BTreeSet<String>, counted: CountedTry) -> Self {
        let is_merged = |hand_in: &&Student| merged.contains(&hand_in.name);
        let merged_people: BTreeSet<_> =
            hand_ins.iter().filter(is_merged).map(|one| one.person).collect();
        let mut groups: BTreeMap<usize, BTreeMap<Option<usize>, Vec<&Student>>> = BTreeMap::new();
        for hand_in in hand_ins {
            let row = Some(hand_in.person).filter(|person| !merged_people.contains(person));
            groups.entry(hand_in.group).or_default().entry(row).or_default().push(hand_in);
        }
        let rows = groups.values().map(|rows| rows.values().map(|row| ClassRow::new(row, counted)));
        let (mut groups, plain): (Vec<Vec<_>>, Vec<_>) = rows
            .map(Iterator::collect)
            .partition(|rows: &Vec<ClassRow>| rows.len() > 1 || rows[0].is_merged);
        groups.extend(plain);
        Self { groups }
    }

    pub fn rows(&self) -> impl Iterator<Item = &ClassRow> {
        self.groups.iter().flatten()
    }

    /// The share of the students who got the question with this index right, to the nearest per cent.
    pub fn percent_right(&self, question: usize) -> usize {
        let right = self.rows().filter(|row| row.counted.is_right(question)).count();
        let all = self.rows().count().max(1);
        (200 * right + all) / (2 * all)
    }

    /// A row for each student, with a mark (1 or 0) and the answer for each of `questions`.
    pub fn to_csv(&self, questions: usize) -> String {
        let headings = (1..=questions).map(|number| format!(",Q{number}"));
        let headings = headings.chain((1..=questions).map(|number| format!(",Answer {number}")));
        let headings: String = headings.collect();
        let mut file =
            format!("{}Name,Score,Out of{headings},Other tries,Other names\r\n", csv::BOM);
        for row in self.rows() {
            let answers = || (0..questions).map(|index| row.counted.answers.get(index));
            let marks = answers().map(|answer| {
                answer.map_or(String::new(), |(_, right)| u8::from(*right).to_string())
            });
            let texts =
                answers().map(|answer| answer.map_or(String::new(), |(text, _)| csv::cell(text)));
            let start =
                [csv::cell(&row.name()), row.counted.score().to_string(), questions.to_string()];
            let scores: Vec<_> = row.other_scores.iter().map(usize::to_string).collect();
            let end = [scores.join(" and "), csv::cell(&row.names[1..].join(" / "))];
            file += &start
                .into_iter()
                .chain(marks)
                .chain(texts)
                .chain(end)
                .collect::<Vec<_>>()
                .join(",");
            file += "\r\n";
        }
        file
    }
}
