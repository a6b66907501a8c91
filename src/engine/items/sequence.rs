//! Counting: the range `1..6`, and the ellipsis in `2, 4, …, 10`.

use super::{
    ItemsError,
    chars::{MINUS_SIGNS, change_digits, is_digit, trim, zero_of},
};
use crate::MAX_ITEMS;

/// The ways to write an ellipsis. A longer one comes before any that it starts with.
const DOTS: [&str; 13] = [
    "....",
    "...",
    "..",
    ". . .",
    "……",
    "…",
    "⋯",
    "‥",
    "．．．",
    "．．",
    r"\ldots",
    r"\cdots",
    r"\dots",
];

const ALPHABETS: [&str; 4] = [
    "abcdefghijklmnopqrstuvwxyz",
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    "αβγδεζηθικλμνξοπρστυφχψω",
    "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ",
];

/// Terms count in millionths, so that decimal fractions are exact.
const DECIMAL_PLACES: usize = 6;
const ONE: i128 = 10i128.pow(DECIMAL_PLACES as u32);
/// More digits than this could overflow a difference of terms.
const MAX_DIGITS: usize = 30;

/// A label that one can count on from: a letter, or a number with any text around it.
#[derive(Clone, Copy)]
struct Term<'a> {
    series: Series<'a>,
    value: i128,
    digits: DigitStyle,
}

/// What the terms of one sequence have in common.
#[derive(Clone, Copy, PartialEq)]
enum Series<'a> {
    Letters(&'static str),
    Numbers { prefix: &'a str, suffix: &'a str },
}

/// How a number is written.
#[derive(Clone, Copy)]
struct DigitStyle {
    zero: char,
    /// The least number of digits before the point, and after it.
    whole: usize,
    fraction: usize,
}

const PLAIN_DIGITS: DigitStyle = DigitStyle { zero: '0', whole: 1, fraction: 0 };

impl<'a> Term<'a> {
    fn parse(label: &'a str) -> Option<Self> {
        Self::letter(label).or_else(|| Self::number(label))
    }

    fn letter(label: &str) -> Option<Self> {
        let letter: char = label.parse().ok()?;
        ALPHABETS.iter().find_map(|alphabet| {
            let value = alphabet.chars().position(|c| c == letter)? as i128 * ONE;
            Some(Self { series: Series::Letters(alphabet), value, digits: PLAIN_DIGITS })
        })
    }

    /// Reads the last number in `label`, which may be a subscript.
    fn number(label: &'a str) -> Option<Self> {
        let zero_of = |c| zero_of(c).or(('₀'..='₉').contains(&c).then_some('₀'));
        let zero = label.chars().rev().find_map(zero_of)?;
        let head = label.trim_end_matches(|c| zero_of(c).is_none());
        let start = head.trim_end_matches(|c| zero_of(c) == Some(zero) || c == '.').len();
        let number = head[start..].trim_start_matches('.');
        let (prefix, suffix) = (&head[..head.len() - number.len()], &label[head.len()..]);
        let (prefix, sign) = match prefix.strip_prefix(MINUS_SIGNS) {
            Some("") => ("", -1),
            _ => (prefix, 1),
        };

        let number = change_digits(number, zero, '0');
        let (whole, fraction) = number.split_once('.').unwrap_or((&number, ""));
        if whole.len() > MAX_DIGITS || fraction.len() > DECIMAL_PLACES {
            return None;
        }
        let value: i128 = format!("{whole}{fraction:0<DECIMAL_PLACES$}").parse().ok()?;
        let padded = if whole.starts_with('0') { whole.len() } else { 1 };
        let digits = DigitStyle { zero, whole: padded, fraction: fraction.len() };
        Some(Self { series: Series::Numbers { prefix, suffix }, value: sign * value, digits })
    }

    /// The label of `value`, written like this term.
    fn label(&self, value: i128) -> String {
        let (whole, fraction) = (value.abs() / ONE, value.abs() % ONE);
        let (prefix, suffix) = match self.series {
            Series::Letters(alphabet) => {
                return alphabet.chars().skip(whole as usize).take(1).collect();
            }
            Series::Numbers { prefix, suffix } => (prefix, suffix),
        };
        let DigitStyle { zero, whole: width, fraction: places } = self.digits;
        let fraction = format!("{fraction:0DECIMAL_PLACES$}");
        let number = format!("{whole:0width$}.{:0<places$}", fraction.trim_end_matches('0'));
        let number = change_digits(number.trim_end_matches('.'), '0', zero);
        format!("{prefix}{}{number}{suffix}", if value < 0 { "-" } else { "" })
    }

    /// The labels from this term to `last`, both included. `step` must lead there.
    fn count_to(&self, last: i128, step: i128) -> Result<Vec<String>, ItemsError> {
        let steps = (last - self.value) / step;
        if steps >= MAX_ITEMS as i128 {
            return Err(ItemsError::TooMany);
        }
        Ok((0..=steps).map(|i| self.label(self.value + i * step)).collect())
    }

    /// The step of one that leads from this term towards `last`.
    fn unit_step(&self, last: &Term) -> i128 {
        if last.value < self.value { -ONE } else { ONE }
    }
}

pub(crate) fn is_dots(piece: &str) -> bool {
    DOTS.contains(&piece)
}

/// The text before and after the first dots in `piece`.
pub(crate) fn split_at_dots(piece: &str) -> Option<(&str, &str)> {
    let (before, after) = DOTS.iter().find_map(|dots| piece.split_once(dots))?;
    Some((trim(before), trim(after)))
}

/// Whether dots after `label` are an ellipsis. After a word or a symbol they are an item.
pub(crate) fn can_count_from(label: &str) -> bool {
    Term::parse(label).is_some() || label.parse().is_ok_and(char::is_alphabetic)
}

/// Whether `text` has a single letter, as `n`, `2n` and `n-1` do.
fn is_variable(text: &str) -> bool {
    text.matches(char::is_alphabetic).count() == 1
}

/// The items of `piece` if it is a range of whole numbers or of letters: `1..4`, `4..1`, `a..d`.
pub(super) fn range(piece: &str) -> Option<Result<Vec<String>, ItemsError>> {
    let (from, to) = split_at_dots(piece)?;
    let is_integer = |text: &str| {
        let digits = text.strip_prefix(MINUS_SIGNS).unwrap_or(text);
        !digits.is_empty() && digits.chars().all(is_digit)
    };
    if is_integer(from) && Term::letter(to).is_some() {
        return Some(Err(ItemsError::VariableEnd(to.into())));
    }
    let (first, last) = if is_integer(from) && is_integer(to) {
        let (Some(first), Some(last)) = (Term::number(from), Term::number(to)) else {
            return Some(Err(ItemsError::TooMany));
        };
        (Term { digits: DigitStyle { zero: first.digits.zero, ..PLAIN_DIGITS }, ..first }, last)
    } else {
        (Term::letter(from)?, Term::letter(to)?)
    };
    (first.series == last.series).then(|| first.count_to(last.value, first.unit_step(&last)))
}

/// The items that an ellipsis stands for, between the items `before` it and the item `end`.
///
/// The last two items before it give the step, and a single one counts in ones.
pub(crate) fn ellipsis(before: &[String], end: &str) -> Result<Vec<String>, ItemsError> {
    let from = before.last().map_or("", String::as_str);
    let unreachable = || ItemsError::UnreachableEnd { from: from.into(), end: end.into() };
    let mut first = Term::parse(from).ok_or_else(|| ItemsError::UnknownPattern(from.into()))?;
    let term = |label| Term::parse(label).filter(|term| term.series == first.series);
    let last = term(end).ok_or_else(|| match first.series {
        Series::Numbers { prefix, .. } if is_variable(end.strip_prefix(prefix).unwrap_or(end)) => {
            ItemsError::VariableEnd(end.into())
        }
        Series::Numbers { .. } | Series::Letters(_) => unreachable(),
    })?;
    let earlier: Vec<_> = before.iter().rev().skip(1).take(2).map_while(|l| term(l)).collect();

    let step = earlier.first().map_or(first.unit_step(&last), |term| first.value - term.value);
    // `1, 2, 4, …` is not counted in twos, but `5, 1, 2, …` goes on in ones.
    if matches!(earlier[..], [second, third] if second.value - third.value != step && step.abs() != ONE)
    {
        return Err(ItemsError::UnknownPattern(from.into()));
    }
    let distance = last.value - first.value;
    if step == 0 || distance % step != 0 || distance / step < 1 {
        return Err(unreachable());
    }
    for term in earlier.iter().chain([&last]) {
        first.digits.fraction = first.digits.fraction.min(term.digits.fraction);
    }
    let labels = first.count_to(last.value, step)?;
    Ok(labels[1..labels.len() - 1].to_vec())
}
