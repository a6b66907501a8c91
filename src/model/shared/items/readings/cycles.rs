//! Cycle notation: `(1 3)(2 4)` sends 1 to 3, 3 to 1, 2 to 4 and 4 to 2, and so is 3 4 1 2.

use std::collections::BTreeSet;

use super::{Notation, Reading};
use crate::{
    MAX_ITEMS,
    engine::items::chars::{ascii_digits, is_gap, trim},
};

/// What books and programs write between the cycles of a product.
const PRODUCT_SIGNS: [&str; 7] = ["*", "·", "⋅", "∘", "×", r"\circ", r"\cdot"];
/// SymPy's word before its cycles.
const CONSTRUCTORS: [&str; 2] = ["Permutation", "Cycle"];

/// The permutation with the cycles in `text`. If their order matters there are two, and the one
/// that applies them from right to left comes first.
pub(super) fn readings(text: &str) -> Option<Vec<Reading>> {
    let plain = ascii_digits(text).replace('（', "(").replace('）', ")");
    let bare = CONSTRUCTORS.iter().fold(plain.clone(), |text, word| text.replace(word, ""));
    let joined = without_product_signs(trim(&bare));
    let cycles = cycles(&joined)?;
    let entries: Vec<_> = cycles.iter().flatten().collect();
    let all_differ = |entries: &[&String]| BTreeSet::from_iter(entries).len() == entries.len();
    if entries.len() == cycles.len()
        || entries.len() > MAX_ITEMS
        || !cycles.iter().all(|cycle| all_differ(&Vec::from_iter(cycle)))
    {
        return None;
    }
    let is_something_else = match cycles.len() {
        // `(3, 1, 2)` is a tuple, and `(132)` a number.
        1 => plain.contains(", ") || !plain.contains(is_gap),
        // `(0, 1) (1, 2)` is a list of pairs.
        _ => !all_differ(&entries) && joined.contains(',') && joined.contains(") "),
    };
    if is_something_else && bare == plain {
        return None;
    }
    let domain = domain(&entries)?;
    let product = |cycles: &[&Vec<String>]| -> Vec<String> {
        let image =
            |item: &String| cycles.iter().fold(item.clone(), |at, cycle| next_in(cycle, at));
        domain.iter().map(image).collect()
    };
    let from_right = product(&Vec::from_iter(cycles.iter().rev()));
    let from_left = product(&Vec::from_iter(&cycles));
    Some(match from_right == from_left {
        true => vec![Reading::new(Notation::Cycles, from_right)],
        false => vec![
            Reading::new(Notation::ProductFromRight, from_right),
            Reading::new(Notation::ProductFromLeft, from_left),
        ],
    })
}

/// `(1 2) * (2 3)` as `(1 2)(2 3)`.
fn without_product_signs(text: &str) -> String {
    fn without_sign(cycle: &str) -> &str {
        PRODUCT_SIGNS.iter().find_map(|sign| trim(cycle).strip_prefix(sign)).map_or(cycle, trim)
    }
    text.split(')').map(without_sign).collect::<Vec<_>>().join(")")
}

/// The entries of each cycle. Where cycles touch and hold no gaps, as in `(13)(24)`, each character
/// is an entry.
fn cycles(text: &str) -> Option<Vec<Vec<String>>> {
    let is_compact = !text.contains(is_gap);
    let entries = |cycle: &str| {
        let inside = trim(cycle).strip_prefix('(')?;
        let entries: Vec<_> = match is_compact {
            true => inside.chars().map(String::from).collect(),
            false => {
                inside.split(is_gap).filter(|entry| !entry.is_empty()).map(String::from).collect()
            }
        };
        (!entries.is_empty()).then_some(entries)
    };
    text.strip_suffix(')')?.split(')').map(entries).collect()
}

/// All items in order, with those that no cycle moves: from 1 (or 0) or `a` to the largest entry.
fn domain(entries: &[&String]) -> Option<Vec<String>> {
    let number = |entry: &&String| entry.parse().ok().filter(|n: &usize| n.to_string() == **entry);
    if let Some(numbers) = entries.iter().map(number).collect::<Option<BTreeSet<_>>>() {
        let (first, last) = (*numbers.first()?.min(&1), *numbers.last()?);
        return (last <= MAX_ITEMS).then(|| (first..=last).map(|n| n.to_string()).collect());
    }
    let letters: BTreeSet<char> = entries.iter().map(|e| e.parse().ok()).collect::<Option<_>>()?;
    let alphabet = ['a'..='z', 'A'..='Z']
        .into_iter()
        .find(|alphabet| letters.iter().all(|letter| alphabet.contains(letter)))?;
    Some((*alphabet.start()..=*letters.last()?).map(String::from).collect())
}

fn next_in(cycle: &[String], item: String) -> String {
    let place = cycle.iter().position(|entry| *entry == item);
    place.map_or(item, |place| cycle[(place + 1) % cycle.len()].clone())
}
