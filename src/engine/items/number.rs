//! Decimal numbers compared as text, so that no two are rounded into one.

use std::cmp::Reverse;

/// The length of the whole part, the whole part and the fraction, without idle zeros.
type Magnitude<'a> = (usize, &'a str, &'a str);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Number<'a> {
    Negative(Reverse<Magnitude<'a>>),
    NotNegative(Magnitude<'a>),
}

impl<'a> Number<'a> {
    pub(super) fn read(text: &'a str) -> Option<Self> {
        let negative = text.starts_with(['-', '−']);
        let digits = text.strip_prefix(['-', '−', '+']).unwrap_or(text);
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let mut all = whole.bytes().chain(fraction.bytes()).peekable();
        if all.peek().is_none() || !all.all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let whole = whole.trim_start_matches('0');
        let magnitude = (whole.len(), whole, fraction.trim_end_matches('0'));
        Some(match negative && magnitude != (0, "", "") {
            true => Self::Negative(Reverse(magnitude)),
            false => Self::NotNegative(magnitude),
        })
    }
}
