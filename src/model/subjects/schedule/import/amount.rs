//! What spreadsheets put round a number.

use unicode_normalization::UnicodeNormalization;

use crate::model::schedule::money::is_number;

/// Currencies that are written in small letters, or as one capital.
const WORDS: [&str; 14] =
    ["kr", "kr.", "Kr", "zł", "Kč", "Ft", "lei", "đ", "R", "Rp", "Rs", "Rs.", "Fr.", "RM"];

/// The number in `cell`, and its currency. A cell with anything else in it comes back whole.
pub(super) fn strip_currency(cell: &str) -> (String, String) {
    // Full-width digits and narrow spaces become plain ones. NFKC would also read 5² as 52.
    let plain = |c: char| {
        if c.is_whitespace() || ('！'..='￦').contains(&c) { c.nfkc().next() } else { Some(c) }
    };
    let text: String = cell.chars().filter_map(plain).collect();
    // A spreadsheet keeps a number as text with '5 or ="5".
    let text = text.strip_prefix("=\"").and_then(|text| text.strip_suffix('"')).unwrap_or(&text);
    let text = text.strip_prefix('\'').unwrap_or(text);

    let bracketed = text.contains('(') && text.ends_with(')');
    let text = if bracketed { text.replace('(', "-").replace(')', "") } else { text.into() };
    let is_dash = |c| matches!(c, '-' | '−' | '–');
    let Some(first) = text.find(|c: char| c.is_ascii_digit()) else {
        // The accounting format shows 0 as a dash.
        let currency = text.replacen(is_dash, "", 1);
        return match text.contains(is_dash) && is_currency(currency.trim()) {
            true => ("0".into(), currency.trim().into()),
            false => (cell.into(), String::new()),
        };
    };
    let end = text.rfind(|c: char| c.is_ascii_digit()).unwrap_or(first) + 1;
    let bare_decimals = text[..first].ends_with(['.', ',']) && !WORDS.contains(&&text[..first]);
    let first = first - usize::from(bare_decimals);
    let (before, after) = (&text[..first], text[end..].trim_start_matches(",-"));
    let sign = if before.contains(is_dash) { "-" } else { "" };
    let unit = [before.replace(|c| is_dash(c) || c == '+', "").trim(), after.trim()].concat();
    let number = [sign, &text[first..end]].concat();
    match unit.to_lowercase().as_str() {
        _ if !is_number(&number) => (cell.into(), String::new()),
        "" | "day" | "days" => (number, String::new()),
        _ if is_currency(&unit) => (number, unit),
        _ => (cell.into(), String::new()),
    }
}

pub(super) fn is_amount(cell: &str) -> bool {
    is_number(&strip_currency(cell).0)
}

/// Whether `cell` names a unit, as in a row under the header: `days`, `(€/day)`, `pcs`, or nothing.
pub(super) fn is_unit(cell: &str) -> bool {
    const UNITS: &str = "a count d date day days each early late name no number pc pcs per pieces points \
        pts text time times unit units x";
    let is_bracketed = cell.starts_with(['(', '[']) && cell.ends_with([')', ']']);
    let is_known = |word: &str| {
        is_currency(word) || UNITS.split(' ').any(|unit| unit.eq_ignore_ascii_case(word))
    };
    let mut words = cell
        .split(|c: char| c.is_whitespace() || "/#.-–—".contains(c))
        .filter(|word| !word.is_empty());
    !cell.contains(char::is_numeric) && (is_bracketed || words.all(is_known))
}

/// A sign such as `€` or `US$`, a code such as `EUR`, or one of [`WORDS`].
fn is_currency(text: &str) -> bool {
    let is_sign = |c| matches!(c, '$' | '£'..='¥' | '฿' | '円' | '元' | '\u{20a0}'..='\u{20c0}');
    let capitals = |text: &str| text.bytes().all(|byte| byte.is_ascii_uppercase());
    match text.strip_suffix(is_sign) {
        Some(country) => country.len() <= 2 && capitals(country),
        None => text.len() == 3 && capitals(text) || WORDS.contains(&text),
    }
}
