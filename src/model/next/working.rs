//! How a lexicographic rank is worked out.

use num_bigint::BigUint;

/// One line in the working of a lexicographic rank.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term {
    /// The different symbols that are still free at this place, and smaller than the one in it.
    pub smaller: Vec<u8>,
    /// The rows that agree with this one up to here, and go on with one of those.
    pub rows: BigUint,
}

/// The working of the rank of `row`: one term for each place, and the rank is their sum.
pub fn working(row: &[u8]) -> Vec<Term> {
    let term = |(place, rows): (usize, BigUint)| {
        let mut smaller = crate::lex::sorted(&row[place..]);
        smaller.retain(|&symbol| symbol < row[place]);
        smaller.dedup();
        Term { smaller, rows }
    };
    crate::lex::rank_terms(row).enumerate().map(term).collect()
}
