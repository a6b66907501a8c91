//! Items as the digits of a numeral.

use num_bigint::BigUint;

use crate::Items;

/// The largest base in a link.
pub const MAX_BASE: usize = 1_000_000;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "base {base} is too small: the largest digit here is {}, so the base must be at least {least}.",
    least - 1
)]
pub struct BaseTooSmall {
    base: u32,
    least: u32,
}

/// A digit for each symbol, rising from 0, and a base above them all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Coding {
    pub(crate) digits: Vec<u8>,
    pub(crate) base: u32,
}

impl Coding {
    /// Single digits and ASCII letters count from the smallest character, so gaps between them
    /// count too. Other items are coded by their place in the order.
    pub fn new(items: &Items) -> Self {
        let digits: Vec<u8> = match characters(items) {
            Some(characters) => characters.iter().map(|c| c - characters[0]).collect(),
            None => (0..items.labels().len() as u8).collect(),
        };
        Self { base: u32::from(digits[digits.len() - 1]) + 1, digits }
    }

    /// The same digits in another base.
    pub fn in_base(self, base: u32) -> Result<Self, BaseTooSmall> {
        let least = self.least_base();
        if base < least {
            return Err(BaseTooSmall { base, least });
        }
        Ok(Self { base, ..self })
    }

    pub fn base(&self) -> u32 {
        self.base
    }

    /// The size of the alphabet, gaps included.
    pub fn least_base(&self) -> u32 {
        u32::from(self.digits[self.digits.len() - 1]) + 1
    }

    pub fn digit(&self, symbol: u8) -> u8 {
        self.digits[usize::from(symbol)]
    }

    /// ν: `symbols` read as a numeral.
    pub fn value(&self, symbols: &[u8]) -> BigUint {
        symbols.iter().fold(BigUint::ZERO, |value, &s| value * self.base + u32::from(self.digit(s)))
    }

    /// The most places whose value is sure to be below 2⁶³.
    pub(crate) fn short_places(&self) -> usize {
        i64::MAX.ilog(self.base.max(2).into()) as usize
    }
}

/// The items' characters, if each is a single digit or ASCII letter, and they are in the
/// order of their character codes.
fn characters(items: &Items) -> Option<Vec<u8>> {
    let character = |label: &String| match label.as_bytes() {
        [c] if c.is_ascii_alphanumeric() => Some(*c),
        _ => None,
    };
    let characters: Vec<u8> = items.labels().iter().map(character).collect::<Option<_>>()?;
    characters.is_sorted().then_some(characters)
}
