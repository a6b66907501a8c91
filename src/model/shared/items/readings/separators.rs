//! Other places to cut a list: at marks such as `|`, or at only the strongest of its separators.

use super::{Notation, Reading};
use crate::engine::items::{
    chars::{is_blank, is_cell_break, is_digit, is_gap, is_semicolon, is_separator, trim},
    grammar::List,
    pieces::split,
    sort::has_thousands_commas,
};

/// Marks that are rare inside a label. A longer one comes before any that it holds.
const RARE_MARKS: [&str; 11] = ["-->", "->", "=>", "→", "⇒", "|", "｜", "•", "&", ">", "<"];
/// Marks that are common inside a label, as in `Mary-Jane` and `3.14`.
const COMMON_MARKS: [&str; 9] = ["-", "–", "—", "/", "+", "·", ":", ".", "_"];

/// `a|b|c`, `3-1-2`, `3 & 1 & 2`.
pub(super) fn at_mark(list: &List) -> Option<Reading> {
    if list.body.contains(is_separator) {
        return None;
    }
    // A row of a Markdown table has bars at its ends, and one of a LaTeX table ends in `\\`.
    let body = list.body.trim_end_matches('\\');
    let body = body.strip_prefix('|').and_then(|row| row.strip_suffix('|')).unwrap_or(body);
    RARE_MARKS.iter().chain(&COMMON_MARKS).find_map(|&mark| {
        let parts: Vec<_> = body.split(mark).map(trim).collect();
        let is_rare = RARE_MARKS.contains(&mark);
        let holding = || list.pieces.iter().filter(|piece| piece.contains(mark));
        // Marks inside words belong to them in `A->B B->C` and in `Mary-Jane Jo-Ann Bob`.
        let separates = list.is_word()
            || holding().all(|&piece| piece == mark)
            || (mark == "|" && holding().count() < list.pieces.len());
        let is_label = |part: &&str| {
            part.contains(|c: char| !c.is_ascii_punctuation() && !is_blank(c))
                && !RARE_MARKS.iter().any(|mark| part.contains(mark))
        };
        let enough = parts.len() >= if is_rare { 2 } else { 3 };
        (enough && separates && parts.iter().all(is_label)).then(|| {
            Reading::new(Notation::Mark(mark), parts.into_iter().map(String::from).collect())
        })
    })
}

/// `1,5; 2,5` and `Oslo, NO⏎Lima, PE`: a line end outranks a semicolon, and that a comma.
pub(super) fn at_strongest(list: &List) -> Option<Reading> {
    let cut = |separates| {
        let pieces = split(list.body, list.in_brackets, separates).into_iter();
        let pieces = pieces.map(|piece| piece.trim_matches(is_gap)).filter(|p| !p.is_empty());
        Some(pieces.collect::<Vec<_>>()).filter(|pieces| pieces.len() > 1)
    };
    let pieces = cut(is_cell_break)
        .or_else(|| cut(is_semicolon))
        .or_else(|| cut(is_blank).filter(|pieces| are_numbers_with_commas(pieces)))?;
    let labels = pieces.iter().map(|&piece| piece.into()).collect();
    (pieces != list.pieces).then(|| Reading::new(Notation::StrongerSeparator, labels))
}

/// Whether `pieces` are like `1,200 950` or `1,5 2,5`. In `1,2, 3` a space was only forgotten.
fn are_numbers_with_commas(pieces: &[&str]) -> bool {
    let is_number = |piece: &&str| piece.chars().all(|c| is_digit(c) || ",.-$€£%".contains(c));
    let commas = |piece: &str| piece.matches(',').count();
    let grouped = pieces.iter().all(|piece| commas(piece) == 0 || has_thousands_commas(piece));
    let decimal = pieces.iter().all(|piece| commas(piece) == 1);
    pieces.iter().all(is_number)
        && pieces.iter().any(|piece| commas(piece) > 0)
        && (grouped || decimal)
}
