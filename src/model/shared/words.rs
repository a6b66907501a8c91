//! Numbers as people read them.

use std::fmt::Display;

use num_bigint::BigUint;

pub use crate::engine::big::{grouped, ratio};

/// [`grouped`] up to `most` digits, and beyond that like `7.89 × 10³⁷⁴`.
pub fn compact_number(number: &dyn Display, most: usize) -> String {
    let digits = number.to_string();
    if digits.len() <= most.max(4) {
        return grouped(&digits);
    }
    let leading: u32 = digits[..4].parse().unwrap_or(0);
    let (mantissa, carried) = if leading >= 9995 { (100, 1) } else { ((leading + 5) / 10, 0) };
    let exponent = superscript(digits.len() - 1 + carried);
    format!("{}.{:02} × 10{exponent}", mantissa / 100, mantissa % 100)
}

/// [`grouped`] up to `most` digits, and beyond that its two ends, so that neighbours still differ.
pub fn elided_number(number: &dyn Display, most: usize) -> String {
    let (digits, text) = (number.to_string().len(), grouped(number));
    match text.find(',').filter(|_| digits > most.max(15)) {
        Some(comma) => format!("{},…{}", &text[..comma + 4], &text[text.len() - 12..]),
        None => text,
    }
}

/// `12` as `¹²`.
pub fn superscript(number: usize) -> String {
    let raise = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0'));
    number.to_string().bytes().filter_map(raise).collect()
}

/// `1 row`, `1,000 rows`.
pub fn counted(number: &dyn Display, singular: &str, plural: &str) -> String {
    let number = compact_number(number, 21);
    format!("{number} {}", if number == "1" { singular } else { plural })
}

/// `value` with exactly `places` decimals, of which there may be up to 18.
pub fn fixed(value: f64, places: usize) -> String {
    // A picture holds thousands of these, and `format!` would take much of a frame over them.
    let mut rest = (value.abs() * 10u64.pow(places as u32) as f64).round() as u64;
    let is_negative = value < 0.0 && rest > 0;
    let (mut text, mut start) = ([b'-'; 22], 22);
    while rest > 0 || text.len() - start <= places + usize::from(places > 0) {
        start -= 1;
        if places > 0 && text.len() - start == places + 1 {
            text[start] = b'.';
        } else {
            text[start] = b'0' + (rest % 10) as u8;
            rest /= 10;
        }
    }
    str::from_utf8(&text[start - usize::from(is_negative)..]).unwrap_or_default().into()
}

/// A value that is not negative, to three significant digits or to the whole number.
pub fn rounded(value: f64) -> String {
    match value {
        ..9.995 => fixed(value, 2),
        ..99.95 => fixed(value, 1),
        _ => grouped(&fixed(value, 0)),
    }
}

/// `1_530_000_000.0` as `1.53 billion`.
pub fn large(value: f64) -> String {
    match value {
        ..1e6 => grouped(&fixed(value, 0)),
        ..1e9 => rounded(value / 1e6) + " million",
        ..1e12 => rounded(value / 1e9) + " billion",
        _ => rounded(value / 1e12) + " trillion",
    }
}

/// A time in the unit that suits it.
pub fn duration(seconds: f64) -> String {
    const YEAR: f64 = 31_557_600.0;
    match seconds {
        ..1e-6 => rounded(seconds * 1e9) + " ns",
        ..1e-3 => rounded(seconds * 1e6) + " µs",
        ..1.0 => rounded(seconds * 1e3) + " ms",
        ..120.0 => rounded(seconds) + " s",
        ..7200.0 => fixed(seconds / 60.0, 0) + " minutes",
        ..172_800.0 => fixed(seconds / 3600.0, 0) + " hours",
        _ if seconds < 2.0 * YEAR => fixed(seconds / 86_400.0, 0) + " days",
        _ if seconds < 1e14 * YEAR => large(seconds / YEAR) + " years",
        _ => "over 100 trillion years".into(),
    }
}

/// `fraction`, from 0 to 1, of `whole`, to the nearest whole number.
pub fn share(whole: &BigUint, fraction: f64) -> BigUint {
    let scaled = (fraction.clamp(0.0, 1.0) * (1u64 << 52) as f64) as u64;
    (whole * scaled + (1u64 << 51)) >> 52
}

/// `text` as a JSON string.
pub fn json_string(text: &str) -> String {
    let mut json = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => json.extend(['\\', c]),
            ..' ' => json += &format!("\\u{:04x}", u32::from(c)),
            _ => json.push(c),
        }
    }
    json + "\""
}

/// The labels of `row` as a JSON list.
pub fn json_row(labels: &[String], row: &[u8]) -> String {
    let strings: Vec<_> = row.iter().map(|&s| json_string(&labels[usize::from(s)])).collect();
    format!("[{}]", strings.join(","))
}

/// `24` as `24th`.
pub fn ordinal(number: &dyn Display) -> String {
    let digits = grouped(number);
    let suffix = match digits.as_bytes() {
        [.., b'1', _] => "th",
        [.., b'1'] => "st",
        [.., b'2'] => "nd",
        [.., b'3'] => "rd",
        _ => "th",
    };
    digits + suffix
}

/// [`grouped`], or for a long number its last six digits, which tell it from its neighbours.
pub fn ending(number: &dyn Display) -> String {
    let full = grouped(number);
    if full.len() > 9 { format!("…{}", &full[full.len() - 7..]) } else { full }
}

/// `about 12.0 s left`, for work of which `fraction` took `seconds`.
pub fn time_left(fraction: f64, seconds: f64) -> String {
    match fraction > 0.0 {
        true => format!("about {} left", duration(seconds * (1.0 - fraction) / fraction)),
        false => "starting".into(),
    }
}
