//! Small helpers for numbers of any size.

use std::fmt::Display;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

/// `34650` as `34,650`.
pub fn grouped(number: &dyn Display) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (at, digit) in digits.char_indices() {
        if text.ends_with(|c: char| c.is_ascii_digit()) && (digits.len() - at).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `part / whole`, also where both are too large for a float.
pub fn ratio(part: &BigUint, whole: &BigUint) -> f64 {
    let dropped_bits = whole.bits().saturating_sub(64);
    let float = |number: &BigUint| (number >> dropped_bits).to_f64().unwrap_or(f64::INFINITY);
    float(part) / float(whole).max(1.0)
}

/// The number of distinct arrangements of `row`.
pub(crate) fn arrangements(row: &[u8]) -> BigUint {
    let mut seen = [0u32; 256];
    let mut count = BigUint::from(1u32);
    // `count` is always the answer for the prefix read so far, so each division is exact.
    for (length, &symbol) in (1u32..).zip(row) {
        seen[usize::from(symbol)] += 1;
        count = count * length / seen[usize::from(symbol)];
    }
    count
}

/// A number of rows still to come, of any size, which costs no more to count down than a `u64`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Countdown {
    /// The number is `near + far`. Only when `near` runs out is it filled up from `far`.
    near: u64,
    far: BigUint,
}

impl Countdown {
    pub(crate) fn new(count: BigUint) -> Self {
        let mut countdown = Self { near: 0, far: count };
        countdown.refill();
        countdown
    }

    pub(crate) fn get(&self) -> BigUint {
        &self.far + self.near
    }

    /// The number, if it fits a `usize`.
    pub(crate) fn to_usize(&self) -> Option<usize> {
        self.far.to_usize()?.checked_add(self.near.try_into().ok()?)
    }

    /// Counts down by at `most` that many, and says by how many: 0 only at the end.
    #[inline]
    pub(crate) fn take(&mut self, most: u64) -> u64 {
        if self.near == 0 {
            self.refill();
        }
        let taken = most.min(self.near);
        self.near -= taken;
        taken
    }

    #[cold]
    fn refill(&mut self) {
        self.near = self.far.to_u64().unwrap_or(u64::MAX);
        self.far -= self.near;
    }
}
