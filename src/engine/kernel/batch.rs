//! A view of consecutive rows.

use std::fmt;

use super::vector::{LANES, Vector};

/// Consecutive rows from a [`Bulk`](crate::Bulk).
///
/// ```
/// use permutarium::{Bulk, Listing, Order};
///
/// let mut bulk = Bulk::whole(&Listing::distinct(Order::Lex, 2)?);
/// assert_eq!(format!("{:?}", bulk.next_batch()), "Some([[0, 1], [1, 0]])");
/// # Ok::<(), permutarium::ListingError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Batch<'a> {
    /// Each row fills a whole number of vectors, and is padded with zeros.
    pub(super) vectors: &'a [Vector],
    pub(super) width: usize,
    /// The rank of the first row, modulo 2⁶⁴.
    pub(super) rank: u64,
}

impl<'a> Batch<'a> {
    /// Rows of `width` items that another generator wrote, for the benchmark to digest.
    #[doc(hidden)]
    pub fn foreign(vectors: &'a [Vector], width: usize, rank: u64) -> Self {
        Self { vectors, width, rank }
    }

    /// The rows, in order. There is at least one.
    ///
    /// ```
    /// use permutarium::{Bulk, Listing, Order};
    ///
    /// let mut bulk = Bulk::whole(&Listing::distinct(Order::Lex, 3)?);
    /// let batch = bulk.next_batch().unwrap();
    /// assert_eq!(batch.rows().next().unwrap(), [0, 1, 2]);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    #[inline]
    pub fn rows(self) -> impl ExactSizeIterator<Item = &'a [u8]> + DoubleEndedIterator {
        let slots =
            bytemuck::cast_slice(self.vectors).chunks_exact(self.width.next_multiple_of(LANES));
        // Zipping with a range tells the compiler the count, so that it unrolls the caller's loop.
        (0..slots.len()).zip(slots).map(move |(_, slot): (_, &[u8])| &slot[..self.width])
    }
}

impl fmt::Debug for Batch<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.rows()).finish()
    }
}
