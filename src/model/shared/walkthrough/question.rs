//! Questions that a learner answers before a step is shown.

use num_bigint::BigUint;

use super::mention;
use crate::{
    Items,
    model::{code::Numbering, items::isolated},
};

/// One answer on offer, with the reason that it is right or wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    pub label: String,
    pub right: bool,
    pub why: String,
    /// The index of the tile that gives this answer when it is clicked.
    pub index: Option<usize>,
}

/// A `hint` follows a wrong answer, and must not give the right one away.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    /// Pick one of several answers.
    Pick { prompt: String, choices: Vec<Choice> },
    /// Put the items in order.
    Row { prompt: String, answer: Vec<u8>, hint: String, numbering: Numbering },
    /// Enter a number. `why` follows the right one.
    Number { prompt: String, answer: BigUint, hint: String, why: String },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// The index of a [`Choice`].
    Pick(usize),
    Row(Vec<u8>),
    Number(BigUint),
}

/// What a learner is told about an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    pub right: bool,
    pub why: String,
}

impl Question {
    pub fn prompt(&self) -> &str {
        let (Self::Pick { prompt, .. } | Self::Row { prompt, .. } | Self::Number { prompt, .. }) =
            self;
        prompt
    }

    /// Marks `given`, unless it is an answer to another kind of question.
    pub fn judge(&self, items: &Items, given: &Answer) -> Option<Verdict> {
        let (right, why) = match (self, given) {
            (Self::Pick { choices, .. }, Answer::Pick(index)) => {
                let choice = choices.get(*index)?;
                (choice.right, choice.why.clone())
            }
            (Self::Number { answer, hint, why, .. }, Answer::Number(number)) => {
                if number == answer { (true, why.clone()) } else { (false, hint.clone()) }
            }
            (Self::Row { answer, hint, numbering, .. }, Answer::Row(row))
                if row.len() == answer.len() =>
            {
                match answer.iter().zip(row).position(|(wanted, given)| wanted != given) {
                    None => (true, format!("It is {}.", mention(items, answer))),
                    Some(index) => {
                        let label = isolated(items.label(row[index]));
                        let place = numbering.place(index);
                        (false, format!("{label} does not belong in place {place}. {hint}"))
                    }
                }
            }
            _ => return None,
        };
        Some(Verdict { right, why })
    }
}
