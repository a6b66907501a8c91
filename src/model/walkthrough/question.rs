//! Questions that a learner answers before a step is shown.

use super::mention;
use crate::Items;

/// One answer on offer, with the reason that it is right or wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    pub label: String,
    pub right: bool,
    pub why: String,
    /// The index in the row that this answer points at.
    pub index: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    /// Pick one of several answers.
    Pick { prompt: String, choices: Vec<Choice> },
    /// Put the items in order.
    Row { prompt: String, answer: Vec<u8>, why: String },
    /// Enter a number.
    Value { prompt: String, answer: usize, why: String },
}

impl Question {
    pub fn prompt(&self) -> &str {
        let (Self::Pick { prompt, .. } | Self::Row { prompt, .. } | Self::Value { prompt, .. }) =
            self;
        prompt
    }

    /// Whether `given` is right, and why or why not. It holds the index of a choice, the symbols of
    /// a row, or the number entered.
    pub fn judge(&self, items: &Items, given: &[usize]) -> (bool, String) {
        match self {
            Self::Pick { choices, .. } => (choices[given[0]].right, choices[given[0]].why.clone()),
            Self::Value { answer, why, .. } => (given == [*answer], why.clone()),
            Self::Row { answer, why, .. } => {
                match answer.iter().zip(given).position(|(&a, &g)| usize::from(a) != g) {
                    None => (true, format!("It is {}.", mention(items, answer))),
                    Some(index) => {
                        let (place, label) = (index + 1, items.label(given[index] as u8));
                        (false, format!("{label} does not belong in place {place}. {why}"))
                    }
                }
            }
        }
    }
}
