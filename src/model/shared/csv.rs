//! Users' text as CSV cells that a spreadsheet shows and never runs.
//!
//! The files are comma-separated, but a spreadsheet may split them at semicolons or tabs instead.
//! It then ignores the quotes round a cell, and starts a new cell in the middle of ours. So an
//! apostrophe goes before whatever could start a formula, both at the start of a cell and after
//! each such break in it.

use std::borrow::Cow;

/// The byte order mark. Without it, Excel reads a UTF-8 file in a legacy encoding.
pub const BOM: &str = "\u{feff}";

const GUARD: char = '\'';
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
/// Where a spreadsheet that does not split at commas may end a cell.
const BREAKS: [char; 4] = [';', '\t', '\n', '\r'];

/// `text` as one CSV cell, quoted and guarded where needed. A plain number such as `-12.5` is left
/// alone, so use [`cells`] where a row may start with one and go on with users' text.
pub fn cell(text: &str) -> String {
    let inner = inner_formulas(text);
    let mut guarded = text.to_owned();
    inner.iter().rev().for_each(|&at| guarded.insert(at, GUARD));
    // The first guard also tells `uncell` that the inner ones are not the user's.
    if starts_formula(text) || !inner.is_empty() {
        guarded.insert(0, GUARD);
    }
    // Some spreadsheets trim what is not quoted.
    if text.contains([',', '"']) || text.contains(BREAKS) || text.trim_matches(is_blank) != text {
        format!("\"{}\"", guarded.replace('"', "\"\""))
    } else {
        guarded
    }
}

/// The cells for `texts`, which may come in any order in a row. Negative numbers stay numbers only
/// among numbers, because a whole row such as `-1,2+A1` is a formula where it is not split.
pub fn cells(texts: &[String]) -> Vec<String> {
    let all_numbers = texts.iter().all(|text| is_unsigned(text) || is_negative_number(text));
    let write = |text: &String| match is_negative_number(text) && !all_numbers {
        true => format!("{GUARD}{text}"),
        false => cell(text),
    };
    texts.iter().map(write).collect()
}

/// The text that [`cell`] was given, from the field that a CSV reader has unquoted.
pub fn uncell(field: &str) -> Cow<'_, str> {
    let Some(text) = field.strip_prefix(GUARD) else { return field.into() };
    let inner = inner_formulas(text);
    if inner.is_empty() || !inner.iter().all(|&at| text[at..].starts_with(GUARD)) {
        return if starts_formula(text) { text } else { field }.into();
    }
    let mut text = text.to_owned();
    inner.iter().rev().for_each(|&at| _ = text.remove(at));
    text.into()
}

/// Leading apostrophes are looked through, so `'=1` is guarded too and the guard can be undone.
fn starts_formula(text: &str) -> bool {
    let text = text.trim_start_matches(GUARD);
    text.starts_with(['\t', '\n', '\r'])
        || text.trim_start_matches(is_blank).starts_with(FORMULA_SIGNS) && !is_negative_number(text)
}

/// The byte offsets just after the breaks in `text` at which a formula could start.
fn inner_formulas(text: &str) -> Vec<usize> {
    let is_skipped = |c| is_blank(c) || c == GUARD || c == '"';
    let starts = text.match_indices(BREAKS).map(|(at, _)| at + 1);
    starts
        .filter(|&at| text[at..].trim_start_matches(is_skipped).starts_with(FORMULA_SIGNS))
        .collect()
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == '\u{feff}'
}

fn is_negative_number(text: &str) -> bool {
    text.strip_prefix('-').is_some_and(is_unsigned)
}

fn is_unsigned(number: &str) -> bool {
    let digits = number.bytes().filter(u8::is_ascii_digit).count();
    digits > 0 && digits + usize::from(number.contains('.')) == number.len()
}
