//! What stands around a list: its brackets, and the code or LaTeX that it was copied with.

use super::{
    chars::{closing_bracket, is_blank, is_bracket, is_digit, is_gap, is_separator, trim},
    pieces::{SpanKind, spans},
};

/// The most wrappers that are taken off. The limit keeps the time linear.
const MAX_WRAPPERS: usize = 6;

/// Marks that count as brackets only around a whole list.
const DELIMITERS: [(&str, &str); 5] = [
    ("<", ">"),
    ("$$", "$$"),
    ("$", "$"),
    (r"\langle", r"\rangle"),
    (r"\left\langle", r"\right\rangle"),
];

/// The list inside its wrappers, if it has any: `3, 1, 2` for `nums = array([3, 1, 2]);`.
pub(crate) fn unwrap(text: &str) -> Option<&str> {
    let outermost = wrapped_list(text).or_else(|| bracketed(text))?;
    std::iter::successors(Some(outermost), |inside| wrapped_list(inside)).take(MAX_WRAPPERS).last()
}

/// What plain brackets hold, even if that is one item or none. In `(())` and `(a) (b)` the
/// brackets belong to the items.
fn bracketed(text: &str) -> Option<&str> {
    let open = text.chars().next()?;
    let inside = trim(text.strip_prefix(open)?.strip_suffix(closing_bracket(open)?)?);
    let closes_early =
        spans(text).iter().any(|span| span.range.start == 0 && span.range.end < text.len());
    (inside.is_empty() || !(inside.chars().all(is_bracket) || closes_early)).then_some(inside)
}

/// What one wrapper holds, if that is several items. So `f(x)` stays as it is.
fn wrapped_list(text: &str) -> Option<&str> {
    let text = text.trim_end_matches(|c| is_gap(c) || matches!(c, '.' | '`'));
    let inside = |text| delimited(text).or_else(|| arguments(text)).map(trim);
    let inside = inside(text).or_else(|| inside(assigned_value(text)?))?;
    (inside.contains(is_gap) || inside.contains("..") || inside.contains(['…', ':']))
        .then_some(inside)
}

/// The right-hand side of `nums = …`, `nums <- …` or `nums: …`.
fn assigned_value(text: &str) -> Option<&str> {
    let (name, value) = ["=", "<-", ": "].iter().find_map(|sign| text.split_once(sign))?;
    (name.contains(char::is_alphabetic) && !name.contains(is_separator)).then_some(trim(value))
}

/// The inside of `<…>` or of LaTeX's delimiters. In `<, =, >` and `<a> <b>` the marks are items.
fn delimited(text: &str) -> Option<&str> {
    DELIMITERS.iter().find_map(|&(open, close)| {
        let inside = text.strip_prefix(open)?.strip_suffix(close)?;
        let starts_item = |c: char| c.is_alphanumeric() || is_bracket(c) || "\"'\\".contains(c);
        let is_tight = inside.starts_with(starts_item) && !inside.ends_with(is_gap);
        ((is_tight || open.starts_with('\\')) && !inside.contains(open) && !inside.contains(close))
            .then_some(inside)
    })
}

/// The inside of the brackets that end `text`, if at most a name stands before them: `c(…)`,
/// `vec![…]`, `new int[]{…}`, `\left\{…\right\}`.
fn arguments(text: &str) -> Option<&str> {
    let span = spans(text).pop().filter(|span| span.range.end == text.len())?;
    let name = &text[..span.range.start];
    let name = name.strip_prefix("new ").map_or(name, trim);
    let is_name = !name.starts_with(is_digit) && !name.contains(|c| is_gap(c) || c == ')');
    if !is_name || matches!(span.kind, SpanKind::Quotes | SpanKind::EmptyBrackets) {
        return None;
    }
    let mut inside = span.inside(text);
    if !name.is_empty() && inside.trim_start_matches([' ', '\n', '\r']).starts_with(is_separator) {
        return None;
    }
    if name.contains('\\') {
        inside = inside.trim_end_matches('\\').trim_end_matches(r"\right");
    }
    // NumPy and PyTorch print `array([3, 1, 2], dtype=int8)`.
    let list = inside.rsplit_once(',').filter(|(list, option)| {
        !name.is_empty() && list.trim_end_matches(is_blank).ends_with(']') && option.contains('=')
    });
    Some(list.map_or(inside, |(list, _)| list))
}
