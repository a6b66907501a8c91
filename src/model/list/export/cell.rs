//! Users' text as a CSV cell that a spreadsheet shows and never runs.

/// The byte order mark. Without it, Excel reads a UTF-8 file in a legacy encoding.
pub const BOM: &str = "\u{feff}";

/// `text` as one CSV cell, quoted where needed. What a spreadsheet would take for a formula gets
/// an apostrophe in front. Plain numbers such as `-12.5` are left alone.
pub fn cell(text: &str) -> String {
    let guard = if needs_guard(text) { "'" } else { "" };
    // Some spreadsheets split at semicolons or tabs, and some trim what is not quoted.
    let splits = text.contains([',', ';', '"', '\t', '\n', '\r']);
    let quote = if splits || text.trim_matches(is_blank) != text { "\"" } else { "" };
    let mut cell = [quote, guard].concat();
    for c in text.chars() {
        if c == '"' {
            cell.push(c);
        }
        cell.push(c);
    }
    cell + quote
}

/// The text that [`cell`] was given, from the field that a CSV reader has unquoted.
pub fn uncell(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| needs_guard(rest)).unwrap_or(text)
}

/// Leading apostrophes are looked through, so `'=1` is guarded too and the guard can be undone.
fn needs_guard(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    let signs = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
    text.starts_with(['\t', '\n', '\r'])
        || text.trim_start_matches(is_blank).starts_with(signs) && !is_negative_number(text)
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == '\u{feff}'
}

fn is_negative_number(text: &str) -> bool {
    text.strip_prefix('-').is_some_and(|number| {
        let digits = number.bytes().filter(u8::is_ascii_digit).count();
        digits > 0 && digits + usize::from(number.contains('.')) == number.len()
    })
}
