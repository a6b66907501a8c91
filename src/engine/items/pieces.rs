//! Cutting text at separators, but not inside quotes or nested lists.

use std::ops::Range;

use super::{
    chars::{
        closing_bracket, is_blank, is_bracket, is_closing_bracket, is_gap, is_separator, trim,
    },
    quotes::{may_open_after, quoted_at_start},
};

/// A stretch of text from a quote or bracket to its partner.
pub(super) struct Span {
    pub(super) range: Range<usize>,
    pub(super) kind: SpanKind,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum SpanKind {
    Quotes,
    /// Brackets around nothing but gaps and brackets: `( )`.
    EmptyBrackets,
    /// Brackets with no separator inside: `(a b)`.
    Brackets,
    /// `(a, b)`.
    BracketsWithSeparator,
}

/// All quoted items and matching brackets, in the order of their ends. It takes one pass.
pub(super) fn spans(text: &str) -> Vec<Span> {
    let (mut spans, mut open) = (Vec::new(), Vec::new());
    let (mut last_separator, mut last_content) = (0, 0);
    let (mut at, mut may_open) = (0, true);
    while let Some(c) = text[at..].chars().next() {
        let quoted = may_open.then(|| quoted_at_start(&text[at..])).flatten();
        let end = at + quoted.as_ref().map_or(c.len_utf8(), |item| item.length);
        if quoted.is_some() {
            spans.push(Span { range: at..end, kind: SpanKind::Quotes });
        } else if let Some(close) = closing_bracket(c) {
            open.push((at, close));
        } else if is_closing_bracket(c) {
            match open.pop().filter(|&(_, close)| close == c) {
                Some((start, _)) => {
                    let kind = match (last_content > start, last_separator > start) {
                        (false, _) => SpanKind::EmptyBrackets,
                        (true, false) => SpanKind::Brackets,
                        (true, true) => SpanKind::BracketsWithSeparator,
                    };
                    spans.push(Span { range: start..end, kind });
                }
                None => open.clear(),
            }
        }
        if is_separator(c) {
            last_separator = at;
        } else if !is_blank(c) && !is_bracket(c) {
            last_content = at;
        }
        (at, may_open) = (end, may_open_after(c));
    }
    spans
}

impl Span {
    /// What stands between the quotes or brackets.
    pub(super) fn inside<'a>(&self, text: &'a str) -> &'a str {
        let mut chars = text[self.range.clone()].chars();
        chars.next();
        chars.next_back();
        chars.as_str()
    }

    /// Whether the span stays in one item. Brackets may be items or parts of items themselves, as
    /// in `:(, :)` and `( a + b )`, and those of cycles touch each other: `(1,3)(2,4)`.
    fn stays_whole(&self, text: &str, in_brackets: bool) -> bool {
        let inside = self.inside(text);
        let is_cycle =
            text[..self.range.start].ends_with(')') || text[self.range.end..].starts_with('(');
        match self.kind {
            SpanKind::Quotes => true,
            SpanKind::EmptyBrackets => false,
            SpanKind::Brackets => in_brackets && !is_cycle && !inside.starts_with(is_gap),
            SpanKind::BracketsWithSeparator => {
                !is_cycle && !inside.trim_start_matches(' ').starts_with(is_separator)
            }
        }
    }
}

/// The trimmed pieces between the characters that `separates` accepts. Some may be empty.
/// `in_brackets` says that `text` is the inside of a list, where `[0 1]` is a nested list.
pub(crate) fn split(text: &str, in_brackets: bool, separates: fn(char) -> bool) -> Vec<&str> {
    // The outermost spans that stay whole, with the first on top.
    let mut whole: Vec<Range<usize>> = Vec::new();
    for span in spans(text).into_iter().rev() {
        let is_outermost = whole.last().is_none_or(|next| span.range.end <= next.start);
        if is_outermost && span.stays_whole(text, in_brackets) {
            whole.push(span.range);
        }
    }
    let (mut pieces, mut start) = (Vec::new(), 0);
    for (at, separator) in text.match_indices(separates) {
        while whole.pop_if(|range| range.end <= at).is_some() {}
        if !whole.last().is_some_and(|range| range.contains(&at)) {
            pieces.push(trim(&text[start..at]));
            start = at + separator.len();
        }
    }
    pieces.push(trim(&text[start..]));
    pieces
}
