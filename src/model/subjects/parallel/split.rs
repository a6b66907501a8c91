//! The three ways to cut a listing.

use std::ops::Range;

use num_bigint::BigUint;
use num_integer::Integer;

use crate::{Listing, Order, model::link::keywords, split};

/// A dynamic piece is an equal share of what is left, divided by this. A worker can be this many
/// times slower than the others, and still not hold up the end with its first piece.
const PIECES_PER_SHARE: usize = 3;
/// No dynamic piece but the last is smaller than an equal share of the whole, divided by this.
/// That limits a run to about 17 hand-overs for each worker.
const SMALLEST_PIECES_PER_SHARE: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Split {
    /// One range for each worker, cut where the first item changes, as Thanh, Loan and Ham do.
    Paper,
    /// One range for each worker, all of about the same length.
    Balanced,
    /// Many pieces, of which a free worker takes the next.
    Dynamic,
}

keywords!(Split in "split" {
    Paper => ("paper", "Paper’s pivots"),
    Balanced => ("balanced", "Balanced"),
    Dynamic => ("dynamic", "Dynamic"),
});

impl Split {
    pub fn default_for(order: Order) -> Self {
        if Self::Paper.suits(order) { Self::Paper } else { Self::Balanced }
    }

    /// Whether a listing in `order` can be cut in this way.
    pub fn suits(self, order: Order) -> bool {
        self != Self::Paper || order == Order::Lex
    }

    /// Consecutive ranges that cover `listing`. Unless the split is dynamic, there is one for each
    /// worker, and some may be empty.
    pub fn ranges(self, listing: &Listing, workers: usize) -> Vec<Range<BigUint>> {
        match self {
            Self::Paper => split::paper(listing.multiset(), workers),
            Self::Balanced => split::balanced(listing.count(), workers),
            Self::Dynamic => shrinking_pieces(listing.count(), workers),
        }
    }
}

/// Long pieces first, so that hand-overs are few, and short ones last, so that the workers finish
/// together. This rule is known as guided self-scheduling.
fn shrinking_pieces(count: &BigUint, workers: usize) -> Vec<Range<BigUint>> {
    let smallest = count.div_ceil(&(workers * SMALLEST_PIECES_PER_SHARE).into());
    let (mut pieces, mut start) = (Vec::new(), BigUint::ZERO);
    while start < *count {
        let left = count - &start;
        let size = left.div_ceil(&(workers * PIECES_PER_SHARE).into()).max(smallest.clone());
        let end = &start + size.min(left);
        pieces.push(start..end.clone());
        start = end;
    }
    pieces
}
