//! Rules in words.

use super::{Line, RuleKind};
use crate::{
    Items,
    model::{items::isolated, walkthrough::mention},
};

/// `a, b and c`, with `conjunction` for "and". A long list loses its middle.
pub(crate) fn listed(items: &Items, symbols: &[u8], conjunction: &str) -> String {
    const MAX_WHOLE: usize = 8;
    let mut labels: Vec<_> = symbols.iter().map(|&s| isolated(items.label(s))).collect();
    let last = labels.pop().unwrap_or_default();
    if labels.len() >= MAX_WHOLE {
        labels.splice(3.., ["…".into()]);
    }
    match labels.is_empty() {
        true => last.into(),
        false => format!("{} {conjunction} {last}", labels.join(", ")),
    }
}

impl Line {
    /// The rule as one sentence. It must name as many items as its kind takes.
    pub fn sentence(&self, items: &Items) -> String {
        use RuleKind::*;
        let (symbols, n) = (&self.symbols[..], self.number);
        let (all, any) = (listed(items, symbols, "and"), listed(items, symbols, "or"));
        let has_copies =
            symbols.iter().any(|&s| items.multiset().multiplicities()[usize::from(s)] > 1);
        let (is_single, is_pair) = (symbols.len() == 1, symbols.len() == 2 && !has_copies);
        let row = mention(items, symbols);
        match (self.kind, !self.is_negated) {
            (Together, true) if has_copies => format!("All the copies of {all} stand together."),
            (Together, true) if is_single => format!("{all} is a run on its own, as it always is."),
            (Together, true) => format!("{all} stand together."),
            (Together, false) if has_copies => format!("The copies of {all} are not all together."),
            (Together, false) if is_single => format!("{all} is not one run, which cannot happen."),
            (Together, false) => format!("{all} are not all together."),
            (Apart, true) if has_copies => format!("No two of the copies of {all} are neighbours."),
            (Apart, true) if is_single => format!("{all} is not next to itself."),
            (Apart, true) if is_pair => format!("{all} are not neighbours."),
            (Apart, true) => format!("No two of {all} are neighbours."),
            (Apart, false) if has_copies => {
                format!("Some two of the copies of {all} are neighbours.")
            }
            (Apart, false) if is_single => format!("{all} is next to itself, which cannot happen."),
            (Apart, false) if is_pair => format!("{all} are neighbours."),
            (Apart, false) => format!("Some two of {all} are neighbours."),
            (Block, true) => format!("The block {row} occurs."),
            (Block, false) => format!("The block {row} does not occur."),
            (Before, true) if is_pair => {
                let [first, second] = [0, 1].map(|at| isolated(items.label(symbols[at])));
                format!("{first} comes somewhere before {second}.")
            }
            (Before, true) if has_copies => format!("The copies of {all} come in this order."),
            (Before, true) => format!("The order {row} is kept, with any gaps."),
            (Before, false) if has_copies => {
                format!("The copies of {all} do not come in this order.")
            }
            (Before, false) => format!("The order {row} is not kept."),
            (First, true) => format!("The first item is {any}."),
            (First, false) => format!("The first item is not {any}."),
            (Last, true) => format!("The last item is {any}."),
            (Last, false) => format!("The last item is not {any}."),
            (Place, true) => format!("Place {n} holds {any}."),
            (Place, false) => format!("Place {n} does not hold {any}."),
            (Gap, holds) => gap(&all, n, has_copies, holds),
            (Alternate, true) => {
                format!("Every other place holds {any}, and no place between does.")
            }
            (Alternate, false) => {
                format!("The places that hold {any} do not take turns with the rest.")
            }
            (Deranged, true) => "No place holds the item that was typed there.".into(),
            (Deranged, false) => "Some place holds the item that was typed there.".into(),
            (AtLeast, true) if n == 1 => format!("At least one of the chosen items is {any}."),
            (AtLeast, true) => format!("At least {n} of the chosen items are {any}."),
            (AtLeast, false) if n == 1 => format!("None of the chosen items is {any}."),
            (AtLeast, false) => format!("Fewer than {n} of the chosen items are {any}."),
        }
    }
}

fn gap(pair: &str, between: usize, has_copies: bool, holds: bool) -> String {
    match (between, holds, has_copies) {
        (0, true, false) => format!("{pair} are neighbours."),
        (0, true, true) => format!("Somewhere, {pair} are neighbours."),
        (0, false, _) => format!("Nowhere are {pair} neighbours."),
        (1, true, false) => format!("Exactly 1 item stands between {pair}."),
        (1, true, true) => format!("Somewhere, exactly 1 item stands between {pair}."),
        (1, false, _) => format!("Nowhere does exactly 1 item stand between {pair}."),
        (n, true, false) => format!("Exactly {n} items stand between {pair}."),
        (n, true, true) => format!("Somewhere, exactly {n} items stand between {pair}."),
        (n, false, _) => format!("Nowhere do exactly {n} items stand between {pair}."),
    }
}
