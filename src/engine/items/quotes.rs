//! Quotes, which keep an item whole.

use super::chars::{closing_bracket, is_blank, is_closing_bracket, is_gap};

const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];

/// A quoted item.
pub(super) struct Quoted {
    label: String,
    /// The length in bytes, with the quotes.
    pub(super) length: usize,
}

/// How a quote is written inside quotes.
#[derive(Clone, Copy, PartialEq)]
enum Escape {
    /// `'it''s'`, as in CSV and SQL.
    Doubled,
    /// `'it\'s'`, as in most programming languages.
    Backslash,
}

/// Whether a quote that follows `c` can open an item. Elsewhere it is an apostrophe.
pub(super) fn may_open_after(c: char) -> bool {
    is_gap(c) || matches!(c, '*' | '×' | '＊') || closing_bracket(c).is_some()
}

/// The quoted item that `text` starts with.
pub(super) fn quoted_at_start(text: &str) -> Option<Quoted> {
    let with_backslashes = || scan(text, Escape::Backslash);
    match scan(text, Escape::Doubled) {
        // `'dogs\' bowl'` does not end after the backslash.
        Some(item) if item.label.ends_with('\\') && text[item.length..].starts_with(is_blank) => {
            with_backslashes().or(Some(item))
        }
        item => item.or_else(with_backslashes),
    }
}

/// The label inside the quotes, if all of `piece` is one quoted item.
pub(crate) fn unquote(piece: &str) -> Option<String> {
    quoted_at_start(piece).filter(|item| item.length == piece.len()).map(|item| item.label)
}

/// Reads up to the closing quote. A scan gives up where another item of the same quotes could open,
/// so scans from all the quotes of a text take linear time together.
fn scan(text: &str, escape: Escape) -> Option<Quoted> {
    let &(open, close) = QUOTES.iter().find(|pair| text.starts_with(pair.0))?;
    let mut chars = text.char_indices().skip(1).peekable();
    let mut label = String::new();
    while let Some((at, c)) = chars.next() {
        let escaped = chars.next_if(|&(_, next)| match escape {
            Escape::Doubled => c == close && next == close,
            Escape::Backslash => c == '\\' && (next == close || next == '\\'),
        });
        if let Some((_, next)) = escaped {
            label.push(next);
        } else if c == close {
            let ends = chars.peek().is_none_or(|&(_, c)| is_gap(c) || is_closing_bracket(c));
            return ends.then_some(Quoted { label, length: at + c.len_utf8() });
        } else if c == open && label.ends_with(may_open_after) {
            return None;
        } else {
            label.push(c);
        }
    }
    None
}
