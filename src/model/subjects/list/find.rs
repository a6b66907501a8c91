//! Finds the rank of a selection that a user has typed.

use num_bigint::BigUint;

use super::Source;
use crate::{
    Items, ItemsError,
    model::{items, link::InputError},
};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum FindError {
    #[error(transparent)]
    Items(#[from] ItemsError),
    #[error("The number of items in a selection is k = {k}, but this one has {found}.")]
    Length { k: usize, found: usize },
    #[error("This selection has {found} of “{label}”, but the items have only {available}.")]
    TooManyCopies { label: String, available: usize, found: usize },
}

impl InputError for FindError {}

/// The rank of the selection that `text` spells. A combination may be typed in any order.
pub fn find_selection(items: &Items, source: &Source, text: &str) -> Result<BigUint, FindError> {
    let row = selection(items, source.row_length(), text)?;
    Ok(source.rank(&row).expect("the row has been checked"))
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
