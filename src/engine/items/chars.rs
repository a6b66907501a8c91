//! The classes of characters that the grammar knows, in all the scripts that it reads.

/// The digit zero of each script, in ascending order. The digits 1 to 9 follow it in Unicode.
const ZEROS: [char; 21] = [
    '0', '\u{660}', '\u{6f0}', '\u{7c0}', '०', '০', '੦', '૦', '୦', '௦', '౦', '೦', '൦', '෦', '๐',
    '໐', '༠', '၀', '០', '᠐', '０',
];

const BRACKETS: [(char, char); 12] = [
    ('(', ')'),
    ('[', ']'),
    ('{', '}'),
    ('⟨', '⟩'),
    ('（', '）'),
    ('［', '］'),
    ('｛', '｝'),
    ('〈', '〉'),
    ('《', '》'),
    ('「', '」'),
    ('【', '】'),
    ('〔', '〕'),
];

/// The minus sign, and the hyphens and dashes that keyboards and editors put in its place.
pub(crate) const MINUS_SIGNS: [char; 9] = ['-', '−', '–', '—', '‐', '‑', '‒', '﹣', '－'];

pub(crate) fn is_comma(c: char) -> bool {
    matches!(c, ',' | '，' | '、' | '､' | '﹐' | '﹑' | '\u{60c}' | '፣')
}

pub(crate) fn is_semicolon(c: char) -> bool {
    matches!(c, ';' | '；' | '﹔' | '\u{61b}' | '፤')
}

/// A tab or a line end: what a spreadsheet puts between cells.
pub(crate) fn is_cell_break(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r')
}

pub(crate) fn is_separator(c: char) -> bool {
    is_comma(c) || is_semicolon(c) || is_cell_break(c)
}

/// White space, and the spaces of no width that come along with pasted text.
pub(crate) fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')
}

/// A separator or a blank: a character that can end an item.
pub(crate) fn is_gap(c: char) -> bool {
    is_separator(c) || is_blank(c)
}

pub(crate) fn trim(text: &str) -> &str {
    text.trim_matches(is_blank)
}

/// The bracket that closes `open`, if that is an opening bracket.
pub(super) fn closing_bracket(open: char) -> Option<char> {
    BRACKETS.iter().find(|pair| pair.0 == open).map(|pair| pair.1)
}

pub(super) fn is_closing_bracket(c: char) -> bool {
    BRACKETS.iter().any(|pair| pair.1 == c)
}

pub(crate) fn is_bracket(c: char) -> bool {
    closing_bracket(c).is_some() || is_closing_bracket(c)
}

/// The zero of the script that the digit `c` belongs to.
pub(super) fn zero_of(c: char) -> Option<char> {
    ZEROS.into_iter().rfind(|&zero| zero <= c).filter(|&zero| u32::from(c) - u32::from(zero) < 10)
}

pub(crate) fn is_digit(c: char) -> bool {
    zero_of(c).is_some()
}

/// `text` with the digits that start at `from` changed to those that start at `to`.
pub(crate) fn change_digits(text: &str, from: char, to: char) -> String {
    text.chars().map(|c| change_digit(c, from, to)).collect()
}

fn change_digit(c: char, from: char, to: char) -> char {
    let value = u32::from(c).checked_sub(from.into()).filter(|&value| value < 10);
    value.and_then(|value| char::from_u32(u32::from(to) + value)).unwrap_or(c)
}

/// `text` without the invisible marks that set the direction of writing. Joiners stay.
pub(crate) fn without_direction_marks(text: &str) -> String {
    let is_mark = |c| {
        matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}')
            || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    text.replace(is_mark, "")
}

/// `text` with the digits of other scripts as ASCII digits, and without direction marks.
pub(crate) fn ascii_digits(text: &str) -> String {
    let to_ascii = |c| zero_of(c).map_or(c, |zero| change_digit(c, zero, '0'));
    without_direction_marks(text).chars().map(to_ascii).collect()
}
