//! Multiplicities written in other ways than `2*a`: `a*2`, `a^2`, `a²`, `2·a`, `{a: 2}`.

use std::collections::BTreeSet;

use super::{Notation, Reading};
use crate::{
    MAX_ITEMS,
    engine::items::{
        chars::{ascii_digits, is_digit, trim},
        grammar::List,
        quotes::unquote,
    },
};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// `x, x^2, x^3` is not offered: a multiset names each of its items once.
pub(super) fn reading(list: &List) -> Option<Reading> {
    let pieces = match list.body {
        body if list.is_word() => factors(body),
        body if counted(body, list.in_brackets).is_some_and(|(label, _)| !label.contains(' ')) => {
            vec![body]
        }
        _ => list.pieces.clone(),
    };
    let counts: Vec<_> = pieces.iter().map(|piece| counted(piece, list.in_brackets)).collect();
    if counts.iter().all(Option::is_none) || pieces.len() > MAX_ITEMS {
        return None;
    }
    let (mut labels, mut parts, mut seen) = (Vec::new(), Vec::new(), BTreeSet::new());
    for (piece, count) in pieces.into_iter().zip(counts) {
        let (label, count) = count.or_else(|| Some((label(piece)?, 1)))?;
        if !seen.insert(label.clone()) {
            return None;
        }
        parts.push(if count == 1 { label.clone() } else { format!("{count}*{label}") });
        labels.extend(vec![label; count]);
    }
    Some(Reading { notation: Notation::Multiplicities, labels, short_text: Some(parts.join(", ")) })
}

/// Cuts `a^2bc³` before each letter. Any other word stays whole.
fn factors(word: &str) -> Vec<&str> {
    let is_product = word.contains(|c| c == '^' || SUPERSCRIPTS.contains(&c));
    let letters = word.match_indices(char::is_alphabetic).map(|(at, _)| at);
    let cuts: Vec<_> = [0]
        .into_iter()
        .chain(letters.filter(|&at| is_product && at > 0))
        .chain([word.len()])
        .collect();
    cuts.windows(2).map(|cut| &word[cut[0]..cut[1]]).collect()
}

/// The label and the count of `piece`, if it has a count.
fn counted(piece: &str, in_brackets: bool) -> Option<(String, usize)> {
    let pair = |text, count: &str| {
        let count = ascii_digits(trim(count).trim_start_matches('{').trim_end_matches('}'));
        let count = count.parse().ok().filter(|count| (1..=MAX_ITEMS).contains(count))?;
        Some((label(text)?, count))
    };
    // `2*3` has its count first already, and `9:30` is a time.
    let is_name = |text: &str| !trim(text).chars().all(is_digit);
    let count_last = |sign: &str| {
        let (text, count) = piece.rsplit_once(sign)?;
        pair(text, count).filter(|_| sign == "^" || is_name(text))
    };
    let count_first = |sign: &str| {
        let (count, text) = piece.split_once(sign)?;
        pair(text, count)
    };
    let superscript = || {
        let letter = piece.trim_end_matches(SUPERSCRIPTS);
        let value = |c| SUPERSCRIPTS.iter().position(|&s| s == c).map(|value| value.to_string());
        let count: String = piece[letter.len()..].chars().filter_map(value).collect();
        pair(letter, &count).filter(|_| letter.chars().count() == 1)
    };
    (["^", "*", "×"].into_iter().chain(in_brackets.then_some(":")).find_map(count_last))
        .or_else(|| ["·", "⋅", r"\cdot", r"\times", " x "].into_iter().find_map(count_first))
        .or_else(superscript)
}

/// `text` as a label, if it holds no punctuation outside quotes.
fn label(text: &str) -> Option<String> {
    let text = trim(text);
    let is_plain = !text.contains(|c: char| c.is_ascii_punctuation() || "·⋅×".contains(c));
    unquote(text).or_else(|| is_plain.then(|| text.into())).filter(|label| !label.is_empty())
}
