//! Decimal numbers compared digit by digit, so that no two are rounded into one.

use std::cmp::Reverse;

use super::chars::{MINUS_SIGNS, ascii_digits};

const DECIMAL_POINTS: [char; 3] = ['.', '．', '\u{66b}'];

/// A number without its sign. The derived order is the order of value.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Magnitude {
    whole_length: usize,
    /// Without leading zeros.
    whole: String,
    /// Without trailing zeros.
    fraction: String,
}

/// A decimal number of any length. The derived order is the order of value.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Number {
    Negative(Reverse<Magnitude>),
    NotNegative(Magnitude),
}

impl Number {
    pub(super) fn parse(text: &str) -> Option<Self> {
        let unsigned = text.strip_prefix(MINUS_SIGNS).or(text.strip_prefix(['+', '＋']));
        let digits = ascii_digits(unsigned.unwrap_or(text));
        let (whole, fraction) = digits.split_once(DECIMAL_POINTS).unwrap_or((&digits, ""));
        let mut all = whole.bytes().chain(fraction.bytes()).peekable();
        if all.peek().is_none() || !all.all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let (whole, fraction) = (whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
        let magnitude =
            Magnitude { whole_length: whole.len(), whole: whole.into(), fraction: fraction.into() };
        Some(if text.starts_with(MINUS_SIGNS) && magnitude != Magnitude::default() {
            Self::Negative(Reverse(magnitude))
        } else {
            Self::NotNegative(magnitude)
        })
    }
}
