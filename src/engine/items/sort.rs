//! Which item counts as the smallest.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{
    chars::{MINUS_SIGNS, is_bracket, is_digit},
    number::Number,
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
            Self::Auto | Self::Natural if numeric => |label| vec![('0', Number::parse(label))],
            Self::Auto => |_| Vec::new(),
            Self::Natural => natural_key,
        };
        // Labels with equal keys, such as `1` and `01`, go by code point.
        labels.sort_by_cached_key(|label| (key(label), label.clone()));
        labels
    }
}

/// A character of a label, or a number in it. Among characters, a number sorts where `0` does.
type Part = (char, Option<Number>);

/// The parts of `label`. Only a number that leads the label can have a sign and a fraction, as in
/// `-2.5°C` and `$1,200`. In `x-2`, `v1.10` and `(1,10)` each run of digits is a number.
fn natural_key(label: &str) -> Vec<Part> {
    let in_amount = |c| is_digit(c) || matches!(c, '.' | ',') || MINUS_SIGNS.contains(&c);
    let (mut parts, mut rest, mut leading) = (Vec::new(), label, true);
    while let Some(c) = rest.chars().next() {
        let amount = leading.then(|| number_at_start(rest, in_amount)).flatten();
        let (part, length) =
            amount.or_else(|| number_at_start(rest, is_digit)).unwrap_or(((c, None), c.len_utf8()));
        leading &= !(c.is_alphanumeric() || in_amount(c) || is_bracket(c));
        parts.push(part);
        rest = &rest[length..];
    }
    parts
}

/// The number that the first characters of `text` spell, and their length in bytes.
fn number_at_start(text: &str, belongs: impl Fn(char) -> bool) -> Option<(Part, usize)> {
    let digits = &text[..text.find(|c| !belongs(c)).unwrap_or(text.len())];
    let comma = if has_thousands_commas(digits) { "" } else { "." };
    let number = Number::parse(&digits.replace(',', comma))?;
    Some((('0', Some(number)), digits.len()))
}

/// Whether the commas in `number` group thousands, as in `1,200`, and are no decimal commas.
pub(crate) fn has_thousands_commas(number: &str) -> bool {
    let whole = number.split('.').next().unwrap_or(number);
    whole.split_once(',').is_some_and(|(first, rest)| {
        !first.starts_with('0') && rest.split(',').all(|group| group.chars().count() == 3)
    })
}
