//! Rows as floats that are good to a fraction of a pixel, however long their numerals are.
//!
//! No ν is ever rounded. What is rounded is its distance from another row, which is found digit by
//! digit, so that nothing cancels.

use std::ops::Range;

use crate::model::numbers::Coding;

pub(super) struct Evaluator {
    coding: Coding,
    ln_base: f64,
    /// The value of each symbol in each of the last places of a numeral, as many as 63 bits hold.
    place_values: Vec<[i64; 256]>,
}

/// The length of the prefix that two rows share, as do all rows between them.
pub(super) fn common_prefix(a: &[u8], b: &[u8]) -> usize {
    let words = a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0);
    let start = 8 * words.take_while(|(a, b)| a == b).count();
    start + a[start..].iter().zip(&b[start..]).take_while(|(a, b)| a == b).count()
}

impl Evaluator {
    pub fn new(coding: &Coding) -> Self {
        let place = |power: usize| {
            let weight = i64::from(coding.base).pow(power as u32);
            std::array::from_fn(|s| coding.digits.get(s).map_or(0, |&d| i64::from(d) * weight))
        };
        let place_values = (0..coding.short_places()).rev().map(place).collect();
        Self { coding: coding.clone(), ln_base: f64::from(coding.base).ln(), place_values }
    }

    /// ln(ν(`high`) − ν(`low`)), or −∞ where they are equal.
    pub fn ln_gap(&self, high: &[u8], low: &[u8]) -> f64 {
        let (base, mut gap) = (f64::from(self.coding.base), 0.0);
        let mut place = common_prefix(high, low);
        // Past 2⁵⁰, the remaining digits no longer show in a float.
        while place < high.len() && gap < (1u64 << 50) as f64 {
            let digit = |row: &[u8]| f64::from(self.coding.digit(row[place]));
            gap = gap * base + (digit(high) - digit(low));
            place += 1;
        }
        gap.ln() + (high.len() - place) as f64 * self.ln_base
    }

    /// Sets `out` to the exact value of `places` in each row, unless those are too many.
    pub fn short_values(&self, rows: &[&[u8]], places: Range<usize>, out: &mut Vec<i64>) -> bool {
        let Some(unused) = self.place_values.len().checked_sub(places.len()) else { return false };
        let (place_values, start) = (&self.place_values[unused..], places.start);
        out.clear();
        match places.len() {
            0 => out.resize(rows.len(), 0),
            1 => sums::<1>(place_values, rows, start, out),
            2 => sums::<2>(place_values, rows, start, out),
            3 => sums::<3>(place_values, rows, start, out),
            4 => sums::<4>(place_values, rows, start, out),
            5 => sums::<5>(place_values, rows, start, out),
            6 => sums::<6>(place_values, rows, start, out),
            7 => sums::<7>(place_values, rows, start, out),
            8 => sums::<8>(place_values, rows, start, out),
            _ => out.extend(rows.iter().map(|row| sum(place_values, &row[start..]))),
        }
        true
    }
}

/// A length that is known when compiling lets the sum be unrolled.
fn sums<const N: usize>(
    place_values: &[[i64; 256]],
    rows: &[&[u8]],
    start: usize,
    out: &mut Vec<i64>,
) {
    let place_values = &place_values[..N];
    out.extend(rows.iter().map(|row| sum(place_values, &row[start..start + N])));
}

#[inline(always)]
fn sum(place_values: &[[i64; 256]], symbols: &[u8]) -> i64 {
    place_values.iter().zip(symbols).map(|(value, &symbol)| value[usize::from(symbol)]).sum()
}

/// The natural logarithm of a number from 1 up, to within 0.00002.
#[inline]
pub(super) fn rough_ln(number: f64) -> f64 {
    let bits = number.to_bits();
    let mantissa = f64::from_bits(bits & ((1 << 52) - 1) | 1023 << 52);
    let z = (mantissa - 1.0) / (mantissa + 1.0);
    let series = z * (2.0 + z * z * (2.0 / 3.0 + z * z * (2.0 / 5.0 + z * z * (2.0 / 7.0))));
    f64::from((bits >> 52) as i32 - 1023) * std::f64::consts::LN_2 + series
}
