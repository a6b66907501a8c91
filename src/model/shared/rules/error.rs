//! What can be wrong with typed rules.

use super::MAX_RULES;
use crate::{
    Items, ItemsError,
    model::link::{InputError, LinkError, excerpt},
    rules::RuleError,
};

/// `line` is always an [`excerpt`] of the rule as it was typed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RulesError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error("That is too many rules: the limit is {MAX_RULES} rules, or 10,000 characters.")]
    TooMany,
    #[error(
        "“{line}” is not a rule. A rule starts with together, apart, block, before, first, last, \
         place, gap, alternate, deranged or at least, as in “together: a, b”."
    )]
    Name { line: String },
    #[error("The rule “{line}” must be written like “{example}”.")]
    Form { line: String, example: &'static str },
    #[error("The rule “{line}” names “{label}”, which is not one of the items.")]
    Unknown { line: String, label: String },
    #[error("The items of the rule “{line}” cannot be read. {error}")]
    Items { line: String, error: ItemsError },
    #[error("The rule “{line}” names place 0, but places count from 1.")]
    PlaceZero { line: String },
    #[error("The rule “{line}” names a place past the end: the last place is {length}.")]
    PastTheEnd { line: String, length: usize },
    #[error("The rule “{line}” names a place, but with k = 0 there are no places.")]
    NoPlaces { line: String },
    #[error("The rule “{line}” must name “{label}” just once, or once for each of its copies.")]
    Copies { line: String, label: String },
    #[error(
        "The rule “{line}” needs a first place, and a circle or a necklace has none. Remove the \
         rule, or make the shape a row."
    )]
    NeedsRow { line: String },
    #[error(
        "The rule “{line}” is about order, and a combination has none. Only “at least” applies to \
         combinations."
    )]
    NeedsOrder { line: String },
    #[error(transparent)]
    Other(RuleError),
}

impl RulesError {
    /// The library's `error`, in terms of the `lines` that were typed.
    pub(super) fn of(error: RuleError, lines: &[&str], items: &Items, length: usize) -> Self {
        let line = |rule: usize| excerpt(lines[rule]);
        match error {
            RuleError::Place { rule } if length == 0 => Self::NoPlaces { line: line(rule) },
            RuleError::Place { rule } => Self::PastTheEnd { line: line(rule), length },
            RuleError::Copies { rule, symbol } => {
                Self::Copies { line: line(rule), label: excerpt(items.label(symbol)) }
            }
            RuleError::NeedsRow { rule } => Self::NeedsRow { line: line(rule) },
            RuleError::NeedsOrder { rule } => Self::NeedsOrder { line: line(rule) },
            error => Self::Other(error),
        }
    }
}

impl InputError for RulesError {
    fn is_blank(&self) -> bool {
        matches!(self, Self::Link(error) if error.is_blank())
    }
}
