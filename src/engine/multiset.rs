//! Multisets of symbols, and how many permutations they have.

use num_bigint::BigUint;

pub(crate) use super::big::arrangements;
use super::{error::ListingError, order::MAX_ITEMS};

/// From 1 to [`MAX_ITEMS`] items: symbol `s` occurs `multiplicities()[s]` times, at least once.
///
/// ```
/// use permutarium::Multiset;
///
/// let banana = Multiset::new(&[3, 1, 2])?;
/// assert_eq!(banana.count(), 60u32.into());
/// # Ok::<(), permutarium::ListingError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Multiset {
    multiplicities: Vec<usize>,
}

impl Multiset {
    /// The multiset with these multiplicities. Fails if any is 0, or their sum is out of range.
    ///
    /// ```
    /// use permutarium::Multiset;
    ///
    /// assert!(Multiset::new(&[2, 1]).is_ok());
    /// assert!(Multiset::new(&[2, 0]).is_err());
    /// ```
    pub fn new(multiplicities: &[usize]) -> Result<Self, ListingError> {
        let size = multiplicities.iter().fold(0, |sum, &k| k.saturating_add(sum));
        if multiplicities.contains(&0) || !(1..=MAX_ITEMS).contains(&size) {
            return Err(ListingError::Size);
        }
        Ok(Self { multiplicities: multiplicities.to_vec() })
    }

    /// The set of `n` different items.
    ///
    /// ```
    /// use permutarium::Multiset;
    ///
    /// assert_eq!(Multiset::distinct(3)?, Multiset::new(&[1, 1, 1])?);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn distinct(n: usize) -> Result<Self, ListingError> {
        Self::new(&vec![1; n.min(MAX_ITEMS + 1)])
    }

    /// How often each symbol occurs.
    ///
    /// ```
    /// use permutarium::Multiset;
    ///
    /// assert_eq!(Multiset::distinct(2)?.multiplicities(), [1, 1]);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn multiplicities(&self) -> &[usize] {
        &self.multiplicities
    }

    /// The number of items, repeats included.
    ///
    /// ```
    /// use permutarium::Multiset;
    ///
    /// assert_eq!(Multiset::new(&[3, 1, 2])?.size(), 6);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn size(&self) -> usize {
        self.multiplicities.iter().sum()
    }

    /// Whether no item repeats.
    ///
    /// ```
    /// use permutarium::Multiset;
    ///
    /// assert!(!Multiset::new(&[1, 2])?.is_set());
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn is_set(&self) -> bool {
        self.multiplicities.iter().all(|&k| k == 1)
    }

    /// The number of distinct permutations: m! / (k₁! k₂! … kₙ!).
    ///
    /// ```
    /// use permutarium::Multiset;
    ///
    /// assert_eq!(Multiset::new(&[4, 1, 2, 4])?.count(), 34_650u32.into());
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn count(&self) -> BigUint {
        arrangements(&self.sorted())
    }

    /// The symbols in rising order, which is the first row of every listing.
    ///
    /// ```
    /// use permutarium::Multiset;
    ///
    /// assert_eq!(Multiset::new(&[2, 1, 2])?.sorted(), [0, 0, 1, 2, 2]);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn sorted(&self) -> Vec<u8> {
        let runs = (0..=u8::MAX).zip(&self.multiplicities);
        runs.flat_map(|(symbol, &k)| std::iter::repeat_n(symbol, k)).collect()
    }
}
