//! Ranges written without the two dots: `1-6`, `1 to 6`, `x1..x5`, `Mon-Fri`.

use std::collections::BTreeSet;

use super::{Notation, Reading};
use crate::{
    MAX_ITEMS,
    engine::items::{
        chars::trim,
        grammar::List,
        sequence::{can_count_from, ellipsis, is_dots},
    },
    model::items::named::calendar_range,
};

const SIGNS: [&str; 14] =
    ["..=", "...", "..", "…", " to ", " through ", "--", "-", "–", "—", "~", "～", "〜", ":"];

pub(super) fn reading(list: &List) -> Option<Reading> {
    let whole = || range(list.body, &SIGNS).or_else(|| calendar_ellipsis(&list.pieces));
    let ranges = whole().map(|range| vec![range]).or_else(|| several(&list.pieces))?;
    let short_text = |range: &Vec<String>| match &range[..] {
        [first, .., last] => format!("{first}..{last}"),
        single => single.concat(),
    };
    Some(Reading {
        notation: Notation::Range,
        short_text: Some(ranges.iter().map(short_text).collect::<Vec<_>>().join(", ")),
        labels: ranges.concat(),
    })
}

/// The items of `text`, if it is two ends with one of `signs` between them.
fn range(text: &str, signs: &[&str]) -> Option<Vec<String>> {
    // The first character may be a minus sign.
    let start = text.chars().next()?.len_utf8();
    signs.iter().find_map(|sign| {
        let at = start + text[start..].find(sign)?;
        let (first, last) = (trim(&text[..at]), trim(&text[at + sign.len()..]));
        let counted = || {
            let between = ellipsis(&[first.into()], last).ok()?;
            Some([vec![first.into()], between, vec![last.into()]].concat())
        };
        calendar_range(first, last).or_else(counted)
    })
}

/// `1-3, 5, 7-9`. Scores, times and the edges of a graph look alike, so the ranges must rise, hold
/// no item twice, and not all be pairs.
fn several(pieces: &[&str]) -> Option<Vec<Vec<String>>> {
    let signs = &SIGNS[..SIGNS.len() - 1];
    let rises = |range: &Vec<String>| (range[0].len(), &range[0]) < (range[1].len(), &range[1]);
    let items = |piece: &&str| match range(piece, signs) {
        Some(range) => (range.len() > 1 && rises(&range)).then_some(range),
        None => (can_count_from(piece) && piece.chars().all(char::is_alphanumeric))
            .then(|| vec![piece.to_string()]),
    };
    let ranges: Vec<_> = pieces.iter().take(MAX_ITEMS + 1).map(items).collect::<Option<_>>()?;
    let mut seen = BTreeSet::new();
    let all_differ = ranges.iter().flatten().all(|label| seen.insert(label));
    (all_differ && ranges.iter().any(|range| range.len() > 2)).then_some(ranges)
}

/// `Mon, Tue, …, Fri`.
fn calendar_ellipsis(pieces: &[&str]) -> Option<Vec<String>> {
    let [first, .., dots, last] = pieces else { return None };
    let range = calendar_range(first, last).filter(|_| is_dots(dots))?;
    pieces[..pieces.len() - 2].iter().zip(&range).all(|(a, b)| a == b).then_some(range)
}
