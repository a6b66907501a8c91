//! The grammar of a list of items.
//!
//! ```text
//! text  = list | wrapper(list)                       see `wrapper`
//! list  = pieces between separators, or else between blanks, or else single characters
//! piece = "quoted" | count*label | from..to | … | label
//! ```
//!
//! Reading takes linear time: each stage makes a fixed number of passes over the text, no stage
//! calls itself, and it stops as soon as there are too many items.

use unicode_segmentation::UnicodeSegmentation;

use super::{
    ItemsError,
    chars::{
        ascii_digits, is_blank, is_digit, is_gap, is_separator, trim, without_direction_marks,
    },
    number::Number,
    pieces::split,
    quotes::unquote,
    sequence::{can_count_from, ellipsis, is_dots, range, split_at_dots},
    wrapper::unwrap,
};
use crate::MAX_ITEMS;

/// Japanese puts these between the items of a list, but also between the parts of a name.
const MIDDLE_DOTS: [char; 2] = ['・', '･'];

/// The labels that `text` lists, in the order typed.
pub(crate) fn read(text: &str) -> Result<Vec<String>, ItemsError> {
    if let Some(c) = text.chars().find(|&c| c.is_control() && !is_separator(c)) {
        return Err(ItemsError::Control(c.into()));
    }
    List::new(&without_direction_marks(text)).labels()
}

/// A text without its wrapper, cut into pieces.
pub(crate) struct List<'a> {
    /// The text inside the wrapper.
    pub(crate) body: &'a str,
    pub(crate) in_brackets: bool,
    /// None is empty.
    pub(crate) pieces: Vec<&'a str>,
}

impl<'a> List<'a> {
    /// Cuts `text`, which holds no direction marks, at the strongest kind of gap that divides it.
    pub(crate) fn new(text: &'a str) -> Self {
        let inside = unwrap(trim(text));
        let (body, in_brackets) = (inside.unwrap_or(trim(text)), inside.is_some());
        let cut = |text, separates| {
            let mut pieces = split(text, in_brackets, separates);
            pieces.retain(|piece| !piece.is_empty());
            pieces
        };
        let mut pieces = cut(body, is_separator);
        if let [only] = pieces[..]
            && !is_one_piece(only, only.len() < body.len())
        {
            pieces = cut(only, is_blank);
            // Blanks outrank middle dots, unless the dots stand alone between them.
            let is_dot = |c| MIDDLE_DOTS.contains(&c);
            if pieces.len() == 1 || pieces.iter().any(|piece| piece.parse().is_ok_and(is_dot)) {
                let parts = split(only, in_brackets, |c| MIDDLE_DOTS.contains(&c));
                if parts.len() > 1 && !parts.contains(&"") {
                    pieces = parts;
                }
            }
        }
        Self { body, in_brackets, pieces }
    }

    /// Whether the body is one word, whose characters are the items. `[10]` is one number.
    pub(crate) fn is_word(&self) -> bool {
        let is_ascii = self.body.trim_start_matches('−').is_ascii();
        let is_number = self.in_brackets && is_ascii && Number::parse(self.body).is_some();
        self.pieces == [self.body] && !self.body.contains(is_gap) && !is_number
    }

    fn labels(&self) -> Result<Vec<String>, ItemsError> {
        let is_word = self.is_word();
        let pieces = if is_word { self.pieces.clone() } else { detach_dots(&self.pieces) };
        let mut pieces = pieces.into_iter();
        let mut labels: Vec<String> = Vec::new();
        // Where the items start that set the pattern for the next ellipsis.
        let mut pattern_start = 0;
        while let Some(piece) = pieces.next() {
            if is_dots(piece) && labels.last().is_some_and(|label| can_count_from(label)) {
                let end = pieces.next().ok_or(ItemsError::MissingEnd)?;
                let end = unquote(end).unwrap_or_else(|| end.into());
                labels.extend(ellipsis(&labels[pattern_start.min(labels.len() - 1)..], &end)?);
                labels.push(end);
                pattern_start = labels.len();
            } else if let Some(label) = unquote(piece) {
                labels.extend((!label.is_empty()).then_some(label));
            } else if let Some(expansion) = copies(piece).or_else(|| range(piece)) {
                labels.extend(expansion?);
                pattern_start = labels.len();
            } else if is_word {
                labels.extend(piece.graphemes(true).take(MAX_ITEMS + 1).map(String::from));
            } else {
                labels.push(piece.into());
            }
            if labels.len() > MAX_ITEMS {
                return Err(ItemsError::TooMany);
            }
        }
        Ok(labels)
    }
}

/// Whether `text` is one multiplicity or range with blanks in it, as `2 * a` and `1 .. 5` are.
/// Only a separator can end a label of several words: `2*New York,`.
fn is_one_piece(text: &str, has_separator: bool) -> bool {
    let is_label =
        |label: &str| has_separator || !label.contains(is_blank) || unquote(label).is_some();
    range(text).is_some() || multiplicity(text).is_some_and(|(_, label)| is_label(label))
}

/// Makes two pieces of `...6` or `3...`, where the comma beside an ellipsis was left out. If
/// several pieces look like that, as in `3..., 2..., 1...`, the dots belong to the labels.
fn detach_dots<'a>(pieces: &[&'a str]) -> Vec<&'a str> {
    let detached = |piece: &'a str| match split_at_dots(piece)? {
        _ if pieces.len() == 1 || unquote(piece).is_some() => None,
        ("", term) if can_count_from(term) => Some([trim(piece.strip_suffix(term)?), term]),
        (term, "") if can_count_from(term) => Some([term, trim(piece.strip_prefix(term)?)]),
        _ => None,
    };
    let mut found =
        pieces.iter().enumerate().filter_map(|(at, piece)| Some((at, detached(piece)?)));
    match (found.next(), found.next()) {
        (Some((at, two)), None) if is_ellipsis(&pieces[..at], two) => {
            [&pieces[..at], &two, &pieces[at + 1..]].concat()
        }
        _ => pieces.to_vec(),
    }
}

/// Whether the dots among the `detached` pieces follow something to count from.
fn is_ellipsis(before: &[&str], detached: [&str; 2]) -> bool {
    is_dots(detached[1]) || before.last().is_some_and(|piece| can_count_from(piece))
}

/// The count and the label of `3*b`.
fn multiplicity(piece: &str) -> Option<(&str, &str)> {
    let (count, label) = piece.split_once(['*', '×', '＊'])?;
    let (count, label) = (count.trim(), label.trim());
    (!count.is_empty() && count.chars().all(is_digit) && !label.is_empty())
        .then_some((count, label))
}

/// `3*b` as b, b, b.
fn copies(piece: &str) -> Option<Result<Vec<String>, ItemsError>> {
    let (count, label) = multiplicity(piece)?;
    let label = unquote(label).filter(|label| !label.is_empty()).unwrap_or_else(|| label.into());
    Some(match ascii_digits(count).parse() {
        Ok(0) => Err(ItemsError::NoCopies(piece.into())),
        Ok(count @ ..=MAX_ITEMS) => Ok(vec![label; count]),
        _ => Err(ItemsError::TooMany),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each text is far beyond the limit on input, and has a shape that invites a search to the end
    /// from every position. A quadratic reader would need billions of steps for it.
    #[test]
    fn texts_that_invite_rescanning_are_read_in_one_go() {
        const REPEATS: usize = 50_000;
        for unit in ["“a ", "‘a, ", "(“a ", "\"\" x ", r"'a\' b ", "(a, ", "[a ", "a... ", "a=b "]
        {
            assert_eq!(read(&unit.repeat(REPEATS)), Err(ItemsError::TooMany), "{unit}");
        }
        let nested = format!("{}a, b{}", "f([".repeat(REPEATS), "])".repeat(REPEATS));
        assert_eq!(read(&nested).map(|labels| labels.len()), Ok(1));
    }
}
