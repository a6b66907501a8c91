//! Exact decimal amounts, and the ways people write them.

use std::fmt;

use super::CellProblem;
use crate::model::{link::excerpt, words::grouped};

const MAX_PLACES: i64 = 9;
/// The most digits in an amount or a total. It leaves an `i64` room for the solver's sums.
pub(super) const MAX_DIGITS: u32 = 17;

/// `units / 10^places`, with no needless zero at the end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Money {
    pub(super) units: i64,
    pub(super) places: u32,
}

/// How to read `1.234` and `1,234`, where the mark may start the decimals or group the thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum DecimalMark {
    /// Decimals are known to follow a point.
    Point,
    /// Decimals are known to follow a comma.
    Comma,
    /// A point starts the decimals, and a comma may be either.
    PointIfAny,
    Unknown,
}

impl Money {
    pub(super) fn new(mut units: i64, mut places: u32) -> Self {
        while places > 0 && units % 10 == 0 {
            (units, places) = (units / 10, places - 1);
        }
        Self { units, places }
    }

    /// Reads a number that is not negative.
    pub(super) fn read(text: &str, marks: DecimalMark) -> Result<Self, CellProblem> {
        let text = text.trim();
        let refuse = |problem: fn(String) -> CellProblem| Err(problem(excerpt(text)));
        let unsigned = text.strip_prefix(['+', '-', '−', '–']).unwrap_or(text);
        let (digits, exponent) =
            match (digits_and_exponent(unsigned, '.'), digits_and_exponent(unsigned, ',')) {
                _ if text.is_empty() => return Err(CellProblem::Empty),
                (None, None) => return refuse(CellProblem::NotANumber),
                (Some(point), Some(comma)) if point != comma => match marks {
                    DecimalMark::Point => point,
                    DecimalMark::Comma => comma,
                    DecimalMark::PointIfAny if text.contains('.') => point,
                    _ => {
                        // Both ways of writing it keep any exponent, such as the e3 of 1,234e3.
                        let (number, power) =
                            unsigned.split_at(unsigned.find(['e', 'E']).unwrap_or(unsigned.len()));
                        let (thousands, decimals) = (point.0 + power, format!("{number}0{power}"));
                        return Err(CellProblem::Ambiguous {
                            text: excerpt(text),
                            thousands,
                            decimals,
                        });
                    }
                },
                (Some(only), _) | (_, Some(only)) => only,
            };
        let significant = digits.trim_end_matches('0');
        let exponent = exponent + (digits.len() - significant.len()) as i64;
        let significant = significant.trim_start_matches('0');
        if significant.is_empty() {
            return Ok(Self::default());
        }
        if unsigned.len() < text.len() && !text.starts_with('+') {
            return refuse(CellProblem::Negative);
        }
        if exponent < -MAX_PLACES {
            return refuse(CellProblem::TooManyDecimals);
        }
        if significant.len() as i64 + exponent.max(0) > MAX_DIGITS.into() {
            return refuse(CellProblem::TooManyDigits);
        }
        let units =
            significant.bytes().fold(0, |units, digit| units * 10 + i64::from(digit - b'0'));
        Ok(Self {
            units: units * 10i64.pow(exponent.max(0) as u32),
            places: (-exponent).max(0) as u32,
        })
    }

    /// `-1234.5` as `−1,234.5`.
    pub fn grouped(self) -> String {
        self.spell(if self.units < 0 { "−" } else { "" }, grouped)
    }

    /// [`Money::grouped`], with `+` before a gain.
    pub fn signed(self) -> String {
        if self.units > 0 { self.spell("+", grouped) } else { self.grouped() }
    }

    fn spell(self, sign: &str, whole: fn(&dyn fmt::Display) -> String) -> String {
        let (units, scale) = (self.units.unsigned_abs(), 10u64.pow(self.places));
        let point = if self.places > 0 { "." } else { "" };
        // The leading 1 keeps the zeros at the start of the decimals.
        let decimals = (scale + units % scale).to_string();
        [sign, &whole(&(units / scale)), point, &decimals[1..]].concat()
    }
}

/// PointIfAny decimal: `-1234.5`.
impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spell(if self.units < 0 { "-" } else { "" }, |whole| whole.to_string()))
    }
}

impl DecimalMark {
    /// What `text` proves about its writer's marks, if anything.
    pub(super) fn shown_by(text: &str) -> Option<Self> {
        match (digits_and_exponent(text, '.'), digits_and_exponent(text, ',')) {
            (Some(_), None) => Some(Self::Point),
            (None, Some(_)) => Some(Self::Comma),
            _ => None,
        }
    }
}

/// Whether `text` is written like a number, be it a usable one or not.
pub(super) fn is_number(text: &str) -> bool {
    let text = text.strip_prefix(['+', '-', '−', '–']).unwrap_or(text);
    digits_and_exponent(text, '.').or_else(|| digits_and_exponent(text, ',')).is_some()
}

/// The digits of `text` and the power of ten that they stand for, if its decimals follow `point`.
fn digits_and_exponent(text: &str, point: char) -> Option<(String, i64)> {
    let (text, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let exponent: i16 = exponent.parse().ok()?;
    let (whole, decimals) = text.split_once(point).unwrap_or((text, ""));
    let groups: Vec<_> = whole.split(['.', ',', ' ', '\u{a0}', '\u{202f}', '\'', '’']).collect();
    // India groups in twos above the thousands.
    let well_grouped = match groups[..] {
        [first, ref middle @ .., last] => {
            (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && middle.iter().all(|group| matches!(group.len(), 2 | 3))
                && last.len() == 3
        }
        _ => true,
    };
    let digits = groups.concat() + decimals;
    (well_grouped && !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()))
        .then(|| (digits, i64::from(exponent) - decimals.len() as i64))
}
