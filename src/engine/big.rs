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
    let idle_bits = whole.bits().saturating_sub(64);
    let float = |number: &BigUint| (number >> idle_bits).to_f64().unwrap_or(f64::INFINITY);
    float(part) / float(whole).max(1.0)
}
