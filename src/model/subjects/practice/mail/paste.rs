//! Pasted mail with its lines joined, and with a memory of where they were.

use std::ops::Range;

/// Mail that breaks lines breaks them before this many bytes.
const WIDEST_BROKEN_LINE: usize = 100;
/// What mail programs put into long words, so that they can be broken.
const BREAK_HINTS: [&str; 4] = ["\u{200b}", "\u{ad}", "<wbr>", "<wbr/>"];

pub(super) struct Paste {
    /// Every line, without its quotation marks and without a `=` at its end.
    joined: String,
    lines: Vec<Line>,
}

#[derive(Clone, Copy)]
struct Line {
    /// Where it starts in the joined text.
    start: usize,
    number: usize,
    ends_in_equals: bool,
    /// Whether it is as long as a line that mail has broken.
    is_full: bool,
}

/// A part of one line.
pub(super) struct Piece<'a> {
    text: &'a str,
    ends_in_equals: bool,
    is_full: bool,
}

impl Piece<'_> {
    /// Whether a link that reaches the end of this piece is likely to go on in the `next`.
    pub fn may_go_on_in(&self, next: &Self) -> bool {
        let is_more_of_a_link = next.text.contains('&') || next.text.contains("__;");
        !next.text.starts_with("http") && (self.is_full || self.ends_in_equals || is_more_of_a_link)
    }
}

impl Paste {
    pub fn new(text: &str) -> Self {
        let text = BREAK_HINTS
            .iter()
            .fold(text.replace("\r\n", "\n"), |text, hint| text.replace(hint, ""));
        let (mut joined, mut lines) = (String::new(), Vec::<Line>::new());
        let mut width_before = 0;
        for (line, number) in text.split(['\n', '\r']).zip(1..) {
            let is_quotation = |c: char| c.is_whitespace() || c == '>' || c == '|';
            let words = line.trim_start_matches(is_quotation).trim_end();
            let bare = words.strip_suffix('=').unwrap_or(words);
            let is_full = (width_before..=WIDEST_BROKEN_LINE).contains(&line.len());
            width_before = if line.len() <= WIDEST_BROKEN_LINE { line.len() } else { 0 };
            if !words.is_empty() {
                let ends_in_equals = bare.len() < words.len();
                lines.push(Line { start: joined.len(), number, ends_in_equals, is_full });
                joined += bare;
            } else if let Some(last) = lines.last_mut() {
                last.is_full = false;
            }
        }
        Self { joined, lines }
    }

    pub fn joined(&self) -> &str {
        &self.joined
    }

    /// The start of the character at the byte `at` of the joined text.
    pub fn boundary(&self, at: usize) -> usize {
        (0..=at).rfind(|&at| self.joined.is_char_boundary(at)).unwrap_or(0)
    }

    fn line_index(&self, at: usize) -> usize {
        self.lines.partition_point(|line| line.start <= at) - 1
    }

    /// The number, from 1, of the line that holds the byte `at` of the joined text.
    pub fn line_at(&self, at: usize) -> usize {
        self.lines[self.line_index(at)].number
    }

    /// The lines' shares of a `range` of the joined text.
    pub fn pieces(&self, range: Range<usize>) -> Vec<Piece<'_>> {
        let piece = |index: usize| {
            let Line { start, ends_in_equals, is_full, .. } = *self.lines.get(index)?;
            let end = self.lines.get(index + 1).map_or(self.joined.len(), |next| next.start);
            (start < range.end).then(|| Piece {
                text: &self.joined[start.max(range.start)..end.min(range.end)],
                ends_in_equals: ends_in_equals && end <= range.end,
                is_full,
            })
        };
        (self.line_index(range.start)..).map_while(piece).collect()
    }
}

/// The text of `pieces`, without the `=` at the end of any.
pub(super) fn join_bare(pieces: &[Piece]) -> String {
    pieces.iter().map(|piece| piece.text).collect()
}

/// The text that `pieces` were broken from.
pub(super) fn join(pieces: &[Piece], is_quoted_printable: bool) -> String {
    if is_quoted_printable {
        return join_bare(pieces).replace("=3D", "=");
    }
    pieces
        .iter()
        .flat_map(|piece| [piece.text, if piece.ends_in_equals { "=" } else { "" }])
        .collect()
}
