//! How a rank in dictionary order is worked out.

use num_bigint::BigUint;

use super::{Source, source::MAX_DIGITS};
use crate::{
    Listing, Order, lex,
    model::{formula::term_formula, words::compact_number},
};

/// The most different block sizes that a formula adds up in full.
const MAX_SUMMANDS: usize = 5;

/// One line in the working of a rank. The rank is the sum of the lines.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RankTerm {
    /// The symbol in this place.
    pub symbol: u8,
    /// The smaller symbols that could stand in this place.
    pub smaller: Vec<u8>,
    /// How `rows` is calculated, unless that is plain or too long.
    pub formula: Option<String>,
    /// The rows that agree with this one up to here, and go on with a smaller symbol.
    pub rows: BigUint,
}

/// One term for each place of `row`, which must be a row of `source`. Ranks that come from listing
/// have none.
pub fn rank_terms(source: &Source, row: &[u8]) -> Vec<RankTerm> {
    match source {
        Source::Permutations(_) => {
            let term = |(index, rows)| permutation_term(row, index, rows);
            lex::rank_terms(row).enumerate().map(term).collect()
        }
        Source::Selections(selections) => {
            row.iter().copied().zip(selections.blocks_before(row)).map(selection_term).collect()
        }
        Source::Ruled(ruled) => {
            let Some(listing) = ruled.listing().filter(|listing| listing.has_blocks()) else {
                return Vec::new();
            };
            (0..row.len()).map(|at| selection_term((row[at], listing.blocks(&row[..at])))).collect()
        }
    }
}

fn permutation_term(row: &[u8], index: usize, rows: BigUint) -> RankTerm {
    let mut smaller = lex::sorted(&row[index..]);
    smaller.retain(|&symbol| symbol < row[index]);
    smaller.dedup();
    let formula = (!smaller.is_empty()).then(|| term_formula(row, index));
    RankTerm { symbol: row[index], smaller, formula, rows }
}

fn selection_term((symbol, blocks): (u8, Vec<BigUint>)) -> RankTerm {
    let possible = (0..symbol).zip(blocks).filter(|(_, block)| *block != BigUint::ZERO);
    let (smaller, blocks): (Vec<_>, Vec<_>) = possible.unzip();
    let write = |block: &BigUint| compact_number(block, MAX_DIGITS);
    let formula = match &blocks[..] {
        [] | [_] => None,
        [first, rest @ ..] if rest.iter().all(|block| block == first) => {
            Some(format!("{} × {}", blocks.len(), write(first)))
        }
        _ if blocks.len() > MAX_SUMMANDS => None,
        _ => Some(blocks.iter().map(write).collect::<Vec<_>>().join(" + ")),
    };
    RankTerm { symbol, smaller, formula, rows: blocks.iter().sum() }
}

/// Whether ranks come from counts, so that they have [`rank_terms`].
pub fn has_rank_terms(source: &Source) -> bool {
    source.ruled().and_then(|ruled| ruled.listing()).is_none_or(|listing| listing.has_blocks())
}

/// The rank of `row`, a permutation of different items, in every order.
pub fn ranks_in_all_orders(row: &[u8]) -> Vec<(Order, BigUint)> {
    let rank = |order| Listing::distinct(order, row.len()).ok()?.rank(row).ok();
    Order::ALL.iter().filter_map(|&order| Some((order, rank(order)?))).collect()
}
