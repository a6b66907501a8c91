//! The bins in which the machine counts items. De Florio calls their counts R̄.

use crate::{Items, model::numbers::Coding};

/// More unused characters than this, one after another, share a bin.
const MAX_SEPARATE_GAPS: u8 = 3;

/// The bin of one item, or of characters that no item uses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bin {
    pub label: String,
    /// The symbol that it counts. A gap in the alphabet has none.
    pub symbol: Option<u8>,
}

/// A bin for each character from the smallest to the largest, whether or not it occurs.
pub fn bins(items: &Items) -> Vec<Bin> {
    let (coding, mut bins) = (Coding::new(items), Vec::new());
    for (symbol, label) in (0..).zip(items.labels()) {
        let gap = if symbol == 0 { 0 } else { coding.digit(symbol) - coding.digit(symbol - 1) - 1 };
        let before = |distance: u8| char::from(label.as_bytes()[0] - distance);
        let unused = |label| Bin { label, symbol: None };
        if gap <= MAX_SEPARATE_GAPS {
            bins.extend((1..=gap).rev().map(|distance| unused(before(distance).into())));
        } else {
            bins.push(unused(format!("{}…{}", before(gap), before(1))));
        }
        bins.push(Bin { label: label.clone(), symbol: Some(symbol) });
    }
    bins
}

/// The index of the bin that counts `symbol`.
pub(super) fn bin_of(bins: &[Bin], symbol: u8) -> usize {
    bins.iter().position(|bin| bin.symbol == Some(symbol)).expect("every item has a bin")
}

/// What De Florio's program writes in place of `low`, if that is not `larger`. Its search stops at
/// the length of the tape, where it should go on to the end of the alphabet.
pub(super) fn misprint(items: &Items, low: u8, larger: u8) -> Option<char> {
    let coding = Coding::new(items);
    let stop = items.typed().len().max(usize::from(coding.digit(low)) + 1);
    let short = usize::from(coding.digit(larger)).checked_sub(stop).filter(|&short| short > 0)?;
    Some(char::from(items.label(larger).as_bytes()[0] - short as u8))
}
