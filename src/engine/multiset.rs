//! Multisets of symbols, and how many permutations they have.

use num_bigint::BigUint;

use crate::ListingError;

/// The most items in a multiset.
pub const MAX_ITEMS: usize = 200;

/// From 1 to [`MAX_ITEMS`] items: symbol `s` occurs `multiplicities()[s]` times, at least once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Multiset {
    multiplicities: Vec<usize>,
}

impl Multiset {
    /// The multiset with these multiplicities.
    pub fn new(multiplicities: &[usize]) -> Result<Self, ListingError> {
        let size = multiplicities.iter().fold(0, |sum, &k| k.saturating_add(sum));
        if multiplicities.contains(&0) || !(1..=MAX_ITEMS).contains(&size) {
            return Err(ListingError::Size);
        }
        Ok(Self { multiplicities: multiplicities.to_vec() })
    }

    /// The set of `n` different items.
    pub fn distinct(n: usize) -> Result<Self, ListingError> {
        Self::new(&vec![1; n.min(MAX_ITEMS + 1)])
    }

    /// How often each symbol occurs.
    pub fn multiplicities(&self) -> &[usize] {
        &self.multiplicities
    }

    /// The number of items, repeats included.
    pub fn size(&self) -> usize {
        self.multiplicities.iter().sum()
    }

    /// Whether no item repeats.
    pub fn is_set(&self) -> bool {
        self.multiplicities.iter().all(|&k| k == 1)
    }

    /// The number of distinct permutations: m! / (k₁! k₂! … kₙ!).
    pub fn count(&self) -> BigUint {
        arrangements(&self.sorted())
    }

    /// The symbols in rising order, which is the first row of every listing.
    pub fn sorted(&self) -> Vec<u8> {
        let runs = (0..=u8::MAX).zip(&self.multiplicities);
        runs.flat_map(|(symbol, &k)| std::iter::repeat_n(symbol, k)).collect()
    }
}

/// The number of distinct arrangements of `row`.
pub(crate) fn arrangements(row: &[u8]) -> BigUint {
    let mut seen = [0u32; 256];
    let mut count = BigUint::from(1u32);
    // `count` is always the answer for the prefix read so far, so each division is exact.
    for (length, &symbol) in (1u32..).zip(row) {
        seen[usize::from(symbol)] += 1;
        count = count * length / seen[usize::from(symbol)];
    }
    count
}
