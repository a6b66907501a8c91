//! Exact decimal amounts, and the ways people write them.

use std::fmt;

use crate::model::{link::excerpt, words::grouped};

const MAX_PLACES: i64 = 9;
/// The most digits in an amount or a total. It leaves an `i64` room for the solver's sums.
pub(super) const MAX_DIGITS: u32 = 17;

/// `units / 10^places`, with no idle zero at the end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Money {
    pub(super) units: i64,
    pub(super) places: u32,
}

/// How to read `1.234` and `1,234`, where the mark may start the decimals or group the thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Marks {
    /// Decimals are known to follow a point.
    Point,
    /// Decimals are known to follow a comma.
    Comma,
    /// A point starts the decimals, and a comma may be either.
    Plain,
    Unknown,
}

impl Money {
    pub(super) fn new(mut units: i64, mut places: u32) -> Self {
        while places > 0 && units % 10 == 0 {
            (units, places) = (units / 10, places - 1);
        }
        Self { units, places }
    }

    /// Reads a number that is not negative. An error is the cause, to follow the name of the cell.
    pub(super) fn read(text: &str, marks: Marks) -> Result<Self, String> {
        let text = text.trim();
        let refuse = |cause: &str| Err(format!("“{}” {cause}.", excerpt(text)));
        let unsigned = text.strip_prefix(['+', '-', '−', '–']).unwrap_or(text);
        let (digits, exponent) = match (spelled(unsigned, '.'), spelled(unsigned, ',')) {
            _ if text.is_empty() => return Err("the cell is empty, and needs a number.".into()),
            (None, None) => return refuse("is not a number"),
            (Some(point), Some(comma)) if point != comma => match marks {
                Marks::Point => point,
                Marks::Comma => comma,
                Marks::Plain if text.contains('.') => point,
                _ => {
                    let (whole, decimal) = (point.0, [unsigned, "0"].concat());
                    return refuse(&format!(
                        "is ambiguous. Write {whole} for thousands, or {decimal} for decimals"
                    ));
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
            return refuse("is negative. Write it without a sign: a penalty is taken off anyway");
        }
        if exponent < -MAX_PLACES {
            return refuse("has too many decimals: the limit is 9");
        }
        if significant.len() as i64 + exponent.max(0) > MAX_DIGITS.into() {
            return refuse("is too large, and could overflow: the limit is 17 digits");
        }
        let units =
            significant.bytes().fold(0, |units, digit| units * 10 + i64::from(digit - b'0'));
        Ok(Self {
            units: units * 10i64.pow(exponent.max(0) as u32),
            places: (-exponent).max(0) as u32,
        })
    }

    /// `-1234.5` as `−1,234.5`.
    pub fn words(self) -> String {
        self.spell(if self.units < 0 { "−" } else { "" }, grouped)
    }

    /// [`Money::words`], with `+` before a gain.
    pub fn signed(self) -> String {
        if self.units > 0 { self.spell("+", grouped) } else { self.words() }
    }

    fn spell(self, sign: &str, whole: fn(&dyn fmt::Display) -> String) -> String {
        let (units, scale) = (self.units.unsigned_abs(), 10u64.pow(self.places));
        let point = if self.places > 0 { "." } else { "" };
        // The leading 1 keeps the zeros at the start of the decimals.
        let decimals = (scale + units % scale).to_string();
        [sign, &whole(&(units / scale)), point, &decimals[1..]].concat()
    }
}

/// Plain decimal: `-1234.5`.
impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spell(if self.units < 0 { "-" } else { "" }, |whole| whole.to_string()))
    }
}

impl Marks {
    /// What `text` proves about its writer's marks, if anything.
    pub(super) fn shown_by(text: &str) -> Option<Self> {
        match (spelled(text, '.'), spelled(text, ',')) {
            (Some(_), None) => Some(Self::Point),
            (None, Some(_)) => Some(Self::Comma),
            _ => None,
        }
    }
}

/// Whether `text` is written like a number, be it a usable one or not.
pub(super) fn is_number(text: &str) -> bool {
    let text = text.strip_prefix(['+', '-', '−', '–']).unwrap_or(text);
    spelled(text, '.').or_else(|| spelled(text, ',')).is_some()
}

/// The digits of `text` and the power of ten that they stand for, if its decimals follow `point`.
fn spelled(text: &str, point: char) -> Option<(String, i64)> {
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
