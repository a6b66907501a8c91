//! A count or a rank as people write it: `1.260`, `5!/2! = 60`, `6P2`, `60 ways.`
//!
//! Some spellings mean different things to different people. The text is therefore worked out under
//! each convention, and it is an answer if those that give a whole number agree.

mod expression;
mod numeral;

use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use crate::model::{items::ascii_digits, link::excerpt, words::grouped};

/// The most characters in an answer that is a number.
pub const MAX_EXPRESSION_LENGTH: usize = 200;
/// The most brackets and powers inside each other.
pub const MAX_EXPRESSION_DEPTH: usize = 12;
/// The most digits of any value on the way.
pub const MAX_EXPRESSION_DIGITS: u32 = 1000;

/// Words that would change the number before them, so they cannot be passed over as `ways` is.
const NUMBER_WORDS: [&str; 18] = [
    "dozen", "hundred", "thousand", "lakh", "crore", "million", "billion", "k", "m", "squared",
    "cubed", "half", "percent", "百", "千", "万", "萬", "만",
];

/// Why a text gives no number. Each is a sentence for the student.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NumberError {
    #[error("“{0}” cannot be read as a number or a calculation.")]
    Unreadable(String),
    #[error("That is too long: the limit is {MAX_EXPRESSION_LENGTH} characters.")]
    TooLong,
    #[error("That has more than {MAX_EXPRESSION_DEPTH} brackets or powers inside each other.")]
    TooDeep,
    #[error("That is too large to work out.")]
    TooLarge,
    #[error("That divides by zero.")]
    DivisionByZero,
    #[error("Factorials, powers, nPr and nCr need whole numbers here, 0 or more.")]
    NeedsWholeNumbers,
    #[error("That comes to {0}, but the answer is a whole number, 0 or more.")]
    NotWhole(String),
    #[error("One side of your = comes to {}, and another to {}.", grouped(.0), grouped(.1))]
    SidesDiffer(u64, u64),
    #[error(
        "Do you mean {} or {}? That can be read in both ways. Write the number in plain digits, or add brackets.",
        grouped(.0),
        grouped(.1)
    )]
    Ambiguous(u64, u64),
    #[error("Do you mean the factorial of a factorial? Then write it with brackets, as in (3!)!.")]
    RepeatedFactorial,
}

/// One way to read what is spelt alike.
#[derive(Clone, Copy)]
struct Convention {
    /// Whether `1.260` is 1260, and not 1.26.
    dot_groups_digits: bool,
    /// Whether `8!/2!3!` divides by both factorials, and not only by the first.
    neighbours_bind_first: bool,
}

/// The exact value of `text`.
pub fn read_number(text: &str) -> Result<u64, NumberError> {
    if text.trim().chars().count() > MAX_EXPRESSION_LENGTH {
        return Err(NumberError::TooLong);
    }
    let unreadable = || NumberError::Unreadable(excerpt(text.trim()));
    let plain = ascii_digits(&narrow(text)).to_lowercase().replace("factorial", "!");
    let is_label = |side: &str| !side.contains(char::is_numeric);
    let calculation = plain.split_once(':').filter(|(label, _)| is_label(label));
    let calculation = calculation.map_or(&*plain, |(_, rest)| rest);
    let calculation = without_last_words(calculation).ok_or_else(unreadable)?;

    let mut agreed: Option<Vec<u64>> = None;
    for side in calculation.split('=').skip_while(|side| is_label(side)) {
        let values = whole_values(side).map_err(|error| match error {
            NumberError::Unreadable(_) => unreadable(),
            other => other,
        })?;
        let earlier = agreed.unwrap_or_else(|| values.clone());
        let shared: Vec<_> = earlier.iter().copied().filter(|old| values.contains(old)).collect();
        if shared.is_empty() {
            return Err(NumberError::SidesDiffer(earlier[0], values[0]));
        }
        agreed = Some(shared);
    }
    match agreed.as_deref() {
        Some(&[value]) => Ok(value),
        Some(&[first, second, ..]) => Err(NumberError::Ambiguous(first, second)),
        _ => Err(unreadable()),
    }
}

/// `text` with the wide letters and signs of East Asian keyboards as ASCII.
pub(super) fn narrow(text: &str) -> String {
    let to_ascii = |c| match c {
        '！'..='～' => char::from((u32::from(c) - u32::from('！')) as u8 + b'!'),
        '。' => '.',
        _ => c,
    };
    text.chars().map(to_ascii).collect()
}

/// `text` without the quotation marks round it, and without words and a full stop after it. It is
/// `None` if such a word may be part of the number.
fn without_last_words(text: &str) -> Option<&str> {
    let is_mark = |c: char| c.is_whitespace() || "\"'“”‘’;,=".contains(c);
    let text = text.trim_start_matches(is_mark);
    let kept = text.trim_end_matches(|c: char| is_mark(c) || c == '.' || c.is_alphabetic());
    let words = &text[kept.len()..];
    let changes_number = |word: &str| {
        NUMBER_WORDS.iter().any(|known| match known.is_ascii() {
            true => word.strip_suffix('s').unwrap_or(word) == *known,
            false => word.starts_with(known),
        })
    };
    // One letter that touches the number, as in `6P` or `5x`, is a calculation that was cut short.
    let is_cut_short = words.starts_with(|c: char| c.is_ascii_alphabetic())
        && words.chars().filter(|c| c.is_alphabetic()).count() == 1;
    let has_number_word = words.split(|c: char| !c.is_alphabetic()).any(changes_number);
    (!is_cut_short && !has_number_word).then_some(kept)
}

/// The different whole numbers that `text` can mean. There is at least one.
fn whole_values(text: &str) -> Result<Vec<u64>, NumberError> {
    let (mut values, mut first_error) = (Vec::new(), None);
    for dot_groups_digits in [true, false] {
        for neighbours_bind_first in [true, false] {
            let convention = Convention { dot_groups_digits, neighbours_bind_first };
            match expression::evaluate(text, convention).and_then(|value| as_answer(&value)) {
                Ok(value) if values.contains(&value) => {}
                Ok(value) => values.push(value),
                Err(error) => first_error = first_error.or(Some(error)),
            }
        }
    }
    first_error.filter(|_| values.is_empty()).map_or(Ok(values), Err)
}

fn as_answer(value: &BigRational) -> Result<u64, NumberError> {
    if !value.is_integer() || value.is_negative() {
        return Err(NumberError::NotWhole(excerpt(&value.to_string())));
    }
    value.to_integer().to_u64().ok_or(NumberError::TooLarge)
}
