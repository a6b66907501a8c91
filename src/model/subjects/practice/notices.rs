//! What the teacher is told about links that need attention.

use serde::{Deserialize, Serialize};

use super::{PracticeSet, job::MAX_HAND_INS};
use crate::model::{link::excerpt, words::grouped};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Fault {
    Damaged,
    NoAnswers,
    Repeated,
    /// The same name has handed in other answers.
    SecondAttempt,
    OtherSet(PracticeSet),
    OverLimit,
    /// It is marked, but it has no check.
    Unchecked,
    /// It is marked, but it has no name.
    NoName,
    /// It is marked, but its questions were drawn for this other name.
    Renamed(String),
}

impl Fault {
    /// Whether the link's answers are missing from the table.
    pub fn is_left_out(&self) -> bool {
        matches!(self, Self::Damaged | Self::NoAnswers | Self::OtherSet(_) | Self::OverLimit)
    }

    /// What is the matter, and what has been done about it.
    pub fn explanation(&self) -> String {
        match self {
            Self::Damaged => "The link is damaged or cut short. Ask for it again.",
            Self::NoAnswers => "The link opens a set, and holds no answers.",
            Self::Repeated => "The link is repeated, and is counted once.",
            Self::SecondAttempt => "The name has another try. The student has one row for both.",
            Self::OtherSet(_) => "The link is from another set.",
            Self::OverLimit => {
                return format!("The link is left out, since the limit is {}.", grouped(&MAX_HAND_INS));
            }
            Self::Unchecked => {
                "The link is from the address bar or from Share. It is marked, but a cut in it would not show."
            }
            Self::NoName => "The link has no name. It is marked under the number of its line.",
            Self::Renamed(_) => "The name was changed after the questions were drawn. The link is marked.",
        }
        .into()
    }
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
    /// Which link it is.
    pub fn place(&self) -> String {
        let (line, name) = (self.line, excerpt(&self.name));
        match &self.fault {
            _ if name.is_empty() => format!("Line {line} (no name)"),
            Fault::Renamed(old) => format!("Line {line} ({name}, at first {})", excerpt(old)),
            _ => format!("Line {line} ({name})"),
        }
    }

    pub fn sentence(&self) -> String {
        format!("{}: {}", self.place(), self.fault.explanation())
    }
}

/// `notices` in one list for each kind of fault, in the order in which the kinds first come.
pub fn alike(notices: &[Notice]) -> Vec<Vec<&Notice>> {
    let kind = |notice: &Notice| std::mem::discriminant(&notice.fault);
    let mut lists: Vec<Vec<&Notice>> = Vec::new();
    for notice in notices {
        match lists.iter_mut().find(|list| kind(list[0]) == kind(notice)) {
            Some(list) => list.push(notice),
            None => lists.push(vec![notice]),
        }
    }
    lists
}
