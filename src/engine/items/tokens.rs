//! The grammar of the Items field: separators, brackets, quotes, multiplicities and ranges.

use unicode_segmentation::UnicodeSegmentation;

use super::{ItemsError, number::Number};
use crate::MAX_ITEMS;

const BRACKETS: [(char, char); 3] = [('[', ']'), ('{', '}'), ('(', ')')];
const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];

fn is_separator(c: char) -> bool {
    matches!(c, ',' | ';' | '\t' | '\n' | '\r' | '，' | '；' | '、')
}

/// White space, and the marks of no width that come along with pasted text.
fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')
}

/// The labels that `text` lists, in the order typed.
pub(super) fn read(text: &str) -> Result<Vec<String>, ItemsError> {
    if let Some(c) = text.chars().find(|&c| c.is_control() && !is_separator(c)) {
        return Err(ItemsError::Control(c.into()));
    }
    let text = text.trim_matches(is_blank);
    let inside = unbracket(text);
    let text = inside.unwrap_or(text);

    let mut tokens = split(text, is_separator);
    if tokens.len() == 1 && !is_one_spaced_form(text) {
        tokens = split(text, is_blank);
    }
    let alone = tokens.len() == 1 && !(inside.is_some() && Number::parse(text).is_some());

    let mut labels = Vec::new();
    for token in tokens.into_iter().filter(|token| !token.is_empty()) {
        if let Some(label) = unquote(token) {
            labels.extend((!label.is_empty()).then_some(label));
        } else if let Some(expansion) = copies(token).or_else(|| range(token)) {
            labels.extend(expansion?);
        } else if alone {
            labels.extend(token.graphemes(true).map(String::from));
        } else {
            labels.push(token.into());
        }
        if labels.len() > MAX_ITEMS {
            return Err(ItemsError::TooMany);
        }
    }
    Ok(labels)
}

/// What an outer pair of brackets holds. In `(())` and `(a) (b)` the brackets belong to the items.
fn unbracket(text: &str) -> Option<&str> {
    BRACKETS.iter().find_map(|&(open, close)| {
        let inside = text.strip_prefix(open)?.strip_suffix(close)?.trim_matches(is_blank);
        let only_brackets = inside.chars().all(|c| "[]{}()".contains(c));
        let closes_early = inside.chars().find(|&c| c == open || c == close) == Some(close)
            && quoted_length(inside).is_none();
        (inside.is_empty() || !(only_brackets || closes_early)).then_some(inside)
    })
}

/// Whether `text` is one multiplicity or range with spaces in it, as `2 * a` and `1 .. 5` are.
fn is_one_spaced_form(text: &str) -> bool {
    let single = |label: &str| !label.contains(is_blank) || unquote(label).is_some();
    range(text).is_some() || multiplicity(text).is_some_and(|(_, label)| single(label))
}

/// Splits at the separators that stand outside quotes, and trims each piece.
fn split(text: &str, separates: fn(char) -> bool) -> Vec<&str> {
    let (mut pieces, mut start, mut at, mut may_open) = (Vec::new(), 0, 0, true);
    while let Some(c) = text[at..].chars().next() {
        let quoted = if may_open { quoted_length(&text[at..]) } else { None };
        let end = at + quoted.unwrap_or(c.len_utf8());
        if separates(c) {
            pieces.push(text[start..at].trim_matches(is_blank));
            start = end;
        }
        may_open = is_separator(c) || is_blank(c) || matches!(c, '*' | '×');
        at = end;
    }
    pieces.push(text[start..].trim_matches(is_blank));
    pieces
}

/// The length of the quoted item that `text` starts with. A quote inside it is written twice.
fn quoted_length(text: &str) -> Option<usize> {
    let &(_, close) = QUOTES.iter().find(|(open, _)| text.starts_with(*open))?;
    let mut chars = text.char_indices().skip(1).peekable();
    while let Some((at, c)) = chars.next() {
        if c == close && chars.next_if(|&(_, next)| next == close).is_none() {
            let ends = chars.peek().is_none_or(|&(_, next)| is_separator(next) || is_blank(next));
            return ends.then_some(at + c.len_utf8());
        }
    }
    None
}

fn unquote(token: &str) -> Option<String> {
    if quoted_length(token)? != token.len() {
        return None;
    }
    let mut chars = token.chars();
    let (_, close) = (chars.next()?, chars.next_back()?);
    let mut label = String::new();
    while let Some(c) = chars.next() {
        if c == close {
            chars.next();
        }
        label.push(c);
    }
    Some(label)
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn multiplicity(token: &str) -> Option<(&str, &str)> {
    let (count, label) = token.split_once(['*', '×'])?;
    let (count, label) = (count.trim(), label.trim());
    (is_digits(count) && !label.is_empty()).then_some((count, label))
}

type Expansion = Result<Vec<String>, ItemsError>;

/// `3*b` as b, b, b.
fn copies(token: &str) -> Option<Expansion> {
    let (count, label) = multiplicity(token)?;
    let label = unquote(label).filter(|label| !label.is_empty()).unwrap_or_else(|| label.into());
    Some(match count.parse() {
        Ok(0) => Err(ItemsError::NoCopies(token.into())),
        Ok(count @ ..=MAX_ITEMS) => Ok(vec![label; count]),
        _ => Err(ItemsError::TooMany),
    })
}

/// `1..4` as 1, 2, 3, 4, and likewise `4..1` and `a..d`. Phones turn dots into an ellipsis.
fn range(token: &str) -> Option<Expansion> {
    let (from, to) = ["...", "..", "…"].iter().find_map(|dots| token.split_once(dots))?;
    let (from, to) = (from.trim(), to.trim());
    if let (&[a], &[b]) = (from.as_bytes(), to.as_bytes())
        && a.is_ascii_alphabetic()
        && b.is_ascii_alphabetic()
        && a.is_ascii_lowercase() == b.is_ascii_lowercase()
    {
        return Some(span(a.into(), b.into(), |code| char::from(code as u8).into()));
    }
    let integer = |text: &str| {
        let digits = text.strip_prefix(['-', '−']).unwrap_or(text);
        let sign = if digits.len() < text.len() { -1 } else { 1 };
        is_digits(digits).then(|| digits.parse::<i64>().map(|value| sign * value))
    };
    Some(match (integer(from)?, integer(to)?) {
        (Ok(from), Ok(to)) => span(from, to, |value| value.to_string()),
        _ => Err(ItemsError::TooMany),
    })
}

fn span(from: i64, to: i64, label: fn(i64) -> String) -> Expansion {
    let distance = from.abs_diff(to);
    if distance >= MAX_ITEMS as u64 {
        return Err(ItemsError::TooMany);
    }
    Ok((0..=distance as i64).map(|i| label(from + i * (to - from).signum())).collect())
}
