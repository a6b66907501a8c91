//! Finds the rank of a selection that a user has typed.

use num_bigint::BigUint;

use super::{Ruled, Source};
use crate::{
    Items, ItemsError,
    model::{
        items,
        link::{InputError, excerpt},
        walkthrough::mention,
        words::grouped,
    },
};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum FindError {
    #[error(transparent)]
    Items(#[from] ItemsError),
    #[error("The number of items in a selection is k = {k}, but this one has {found}.")]
    Length { k: usize, found: usize },
    #[error("This selection has {found} of “{label}”, but the items have only {available}.")]
    TooManyCopies { label: String, available: usize, found: usize },
    #[error("{}", .0.message)]
    Broken(BrokenRule),
    #[error(
        "This one passes the rules, but only the first {} can be ranked quickly, and it comes later.",
        grouped(.0)
    )]
    Unranked(BigUint),
    #[error("This one passes the rules, but its rank is not known until the rows are counted.")]
    Uncounted,
}

/// A row that is not in the list, and why.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BrokenRule {
    pub row: Vec<u8>,
    /// The places that show the fault.
    pub places: Vec<usize>,
    message: String,
}

impl BrokenRule {
    fn new(ruled: &Ruled, rule: usize, row: Vec<u8>) -> Self {
        const MAX_NAMED_PLACES: usize = 8;
        let typed = &ruled.typed;
        let places = typed.places_at_fault(rule, &row);
        let numbers: Vec<_> = places.iter().map(|place| (place + 1).to_string()).collect();
        let pointer = match &numbers[..] {
            [only] => format!(" Look at place {only}."),
            [some @ .., last] if some.len() < MAX_NAMED_PLACES => {
                format!(" Look at places {} and {last}.", some.join(", "))
            }
            _ => String::new(),
        };
        let message = format!(
            "{} is not in the list. It breaks the rule “{}”: {}{pointer}",
            mention(typed.items(), &row),
            excerpt(&typed.line(rule)),
            typed.sentence(rule),
        );
        Self { row, places, message }
    }
}

impl InputError for FindError {}

/// The rank of the selection that `text` spells. A combination may be typed in any order.
pub fn find_selection(items: &Items, source: &Source, text: &str) -> Result<BigUint, FindError> {
    let row = selection(items, source.row_length(), text)?;
    Ok(source.rank(&row).expect("the row has been checked"))
}

/// The rank of the row that `text` spells, or the first rule that it breaks. A circle may start
/// anywhere.
pub fn find_ruled(ruled: &Ruled, text: &str) -> Result<BigUint, FindError> {
    let items = ruled.typed.items();
    let row = match ruled.pick() {
        None => items::arrangement(items, text)?,
        Some(_) => selection(items, ruled.selections().k(), text)?,
    };
    if let Some(rule) = ruled.typed.rules().broken_by(&row) {
        return Err(FindError::Broken(BrokenRule::new(ruled, rule, row)));
    }
    let rank = ruled.listing().ok_or(FindError::Uncounted)?.rank(&ruled.as_listed(&row));
    rank.map_err(|_| FindError::Unranked(ruled.rows.clone()))
}

/// Reads `text` as `k` of `items`.
fn selection(items: &Items, k: usize, text: &str) -> Result<Vec<u8>, FindError> {
    // On its own, `10` or `New York` would be read as two items.
    let row = match symbol(items, text.trim()) {
        Ok(symbol) if k == 1 => vec![symbol],
        _ if k == 0 && text.trim().is_empty() => Vec::new(),
        whole => symbols(items, text).or_else(|error| whole.map(|s| vec![s]).map_err(|_| error))?,
    };
    if row.len() != k {
        return Err(FindError::Length { k, found: row.len() });
    }
    for (symbol, &available) in (0..=u8::MAX).zip(items.multiset().multiplicities()) {
        let found = row.iter().filter(|&&other| other == symbol).count();
        if found > available {
            let label = items.label(symbol).into();
            return Err(FindError::TooManyCopies { label, available, found });
        }
    }
    Ok(row)
}

fn symbols(items: &Items, text: &str) -> Result<Vec<u8>, ItemsError> {
    let typed = items::parse(text)?;
    typed.typed().iter().map(|&each| symbol(items, typed.label(each))).collect()
}

fn symbol(items: &Items, label: &str) -> Result<u8, ItemsError> {
    items::symbol_of(items, label).ok_or_else(|| ItemsError::Unknown(label.into()))
}
