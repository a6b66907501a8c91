//! Cycle notation: `(1 3)(2 4)` sends 1 to 3, 3 to 1, 2 to 4 and 4 to 2, and so is 3 4 1 2.

use std::collections::BTreeSet;

use super::{Notation, Reading};
use crate::{
    MAX_ITEMS,
    engine::items::chars::{ascii_digits, is_gap, trim},
};

/// A single cycle is not offered: `(1 3 2)` is the usual way to write an arrangement.
pub(super) fn reading(body: &str) -> Option<Reading> {
    let cycles = cycles(&ascii_digits(body).replace('（', "(").replace('）', ")"))?;
    let entries: Vec<_> = cycles.iter().flatten().collect();
    if cycles.len() < 2 || entries.len() == cycles.len() || entries.len() > MAX_ITEMS {
        return None;
    }
    let all_differ = |entries: &[&String]| BTreeSet::from_iter(entries).len() == entries.len();
    if !cycles.iter().all(|cycle| all_differ(&Vec::from_iter(cycle))) {
        return None;
    }
    let notation = match all_differ(&entries) {
        true => Notation::Cycles,
        // `(0, 1) (1, 2)` is a list of pairs.
        false if body.contains(',') && body.contains(") ") => return None,
        false => Notation::CycleProduct,
    };
    let image = |item: String| cycles.iter().rev().fold(item, |item, cycle| next_in(cycle, item));
    Some(Reading::new(notation, domain(&entries)?.into_iter().map(image).collect()))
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
