//! Rows as floats that are good to a fraction of a pixel, however long their numerals are.
//!
//! No ν is ever rounded. What is rounded is its distance from another row, which is found digit by
//! digit, so that nothing cancels.

use std::ops::Range;

use crate::model::numbers::Coding;

pub(super) struct Gauge {
    coding: Coding,
    ln_base: f64,
    /// The worth of each symbol in each of the last places of a numeral, as many as 63 bits hold.
    worths: Vec<[i64; 256]>,
}

/// The length of the prefix that two rows share, as do all rows between them.
pub(super) fn shared(a: &[u8], b: &[u8]) -> usize {
    let words = a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0);
    let start = 8 * words.take_while(|(a, b)| a == b).count();
    start + a[start..].iter().zip(&b[start..]).take_while(|(a, b)| a == b).count()
}

impl Gauge {
    pub fn new(coding: &Coding) -> Self {
        let place = |power: usize| {
            let weight = i64::from(coding.base).pow(power as u32);
            std::array::from_fn(|s| coding.digits.get(s).map_or(0, |&d| i64::from(d) * weight))
        };
        let worths = (0..coding.short_places()).rev().map(place).collect();
        Self { coding: coding.clone(), ln_base: f64::from(coding.base).ln(), worths }
    }

    /// ln(ν(`high`) − ν(`low`)), or −∞ where they are equal.
    pub fn ln_gap(&self, high: &[u8], low: &[u8]) -> f64 {
        let (base, mut gap) = (f64::from(self.coding.base), 0.0);
        let mut place = shared(high, low);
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
        let Some(idle) = self.worths.len().checked_sub(places.len()) else { return false };
        let (worths, start) = (&self.worths[idle..], places.start);
        out.clear();
        match places.len() {
            0 => out.resize(rows.len(), 0),
            1 => sums::<1>(worths, rows, start, out),
            2 => sums::<2>(worths, rows, start, out),
            3 => sums::<3>(worths, rows, start, out),
            4 => sums::<4>(worths, rows, start, out),
            5 => sums::<5>(worths, rows, start, out),
            6 => sums::<6>(worths, rows, start, out),
            7 => sums::<7>(worths, rows, start, out),
            8 => sums::<8>(worths, rows, start, out),
            _ => out.extend(rows.iter().map(|row| sum(worths, &row[start..]))),
        }
        true
    }
}

/// A length that is known when compiling lets the sum be unrolled.
fn sums<const N: usize>(worths: &[[i64; 256]], rows: &[&[u8]], start: usize, out: &mut Vec<i64>) {
    let worths = &worths[..N];
    out.extend(rows.iter().map(|row| sum(worths, &row[start..start + N])));
}

#[inline(always)]
fn sum(worths: &[[i64; 256]], symbols: &[u8]) -> i64 {
    worths.iter().zip(symbols).map(|(worth, &symbol)| worth[usize::from(symbol)]).sum()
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
