//! Which item counts as the smallest.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{
    chars::digit_value,
    number::{MINUS_SIGNS, Number},
};

/// The rule that puts items in order, and so decides which permutation comes first.
///
/// ```
/// use permutarium::{Items, Sort};
///
/// let items = Items::parse("x2 x10 x1")?;
/// assert_eq!(items.labels(), ["x1", "x10", "x2"]);
/// assert_eq!(items.clone().sorted_by(Sort::Natural).labels(), ["x1", "x2", "x10"]);
/// assert_eq!(items.sorted_by(Sort::Typed).labels(), ["x2", "x10", "x1"]);
/// # Ok::<(), permutarium::ItemsError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Sort {
    /// By value when all items are numbers, and otherwise by code point.
    #[default]
    Auto,
    /// In the order of first appearance.
    Typed,
    /// By code point, but with the numbers inside labels compared by value: `x2` before `x10`.
    Natural,
}

impl Sort {
    /// The different labels among `typed`, smallest first.
    pub(super) fn distinct_labels(self, typed: &[String]) -> Vec<String> {
        let mut seen = BTreeSet::new();
        let mut labels: Vec<_> =
            typed.iter().filter(|&label| seen.insert(label)).cloned().collect();
        let numeric = labels.iter().all(|label| Number::parse(label).is_some());
        let key: fn(&str) -> Vec<Part> = match self {
            Self::Typed => return labels,
            Self::Auto | Self::Natural if numeric => {
                |label| Number::parse(label).map(Part::Number).into_iter().collect()
            }
            Self::Auto => |_| Vec::new(),
            Self::Natural => natural_key,
        };
        // Labels with equal keys, such as `1` and `01`, go by code point.
        labels.sort_by_cached_key(|label| (key(label), label.clone()));
        labels
    }
}

/// A part of a label. Numbers come before other characters.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    Number(Number),
    Char(char),
}

/// The parts of `label`. A number has a sign and a fraction only where no letter or digit comes
/// before it, as in `-2.5°C` and `$1.50`. In `x-2` and `v1.10` each run of digits is a number.
fn natural_key(label: &str) -> Vec<Part> {
    let is_digit = |c| digit_value(c).is_some();
    let (mut parts, mut rest, mut leading) = (Vec::new(), label, true);
    while let Some(c) = rest.chars().next() {
        let is_numeric = |c| is_digit(c) || c == '.' || MINUS_SIGNS.contains(&c);
        let decimal =
            if leading && is_numeric(c) { number_at_start(rest, is_numeric) } else { None };
        let (part, length) = decimal
            .or_else(|| number_at_start(rest, is_digit))
            .unwrap_or((Part::Char(c), c.len_utf8()));
        leading &= !c.is_alphanumeric() && !is_numeric(c);
        parts.push(part);
        rest = &rest[length..];
    }
    parts
}

/// The number that the first characters of `text` spell, and their length in bytes.
fn number_at_start(text: &str, belongs: impl Fn(char) -> bool) -> Option<(Part, usize)> {
    let length = text.find(|c| !belongs(c)).unwrap_or(text.len());
    Some((Part::Number(Number::parse(&text[..length])?), length))
}
