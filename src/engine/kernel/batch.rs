//! A view of consecutive rows.

use std::fmt;

use super::{
    sums::PAGE,
    vector::{LANES, Vector, vectors_for},
};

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

    /// The rows of each page of the digest, with the rank of the first.
    pub(super) fn pages(self) -> impl Iterator<Item = (u64, &'a [Vector])> {
        let (stride, mut rank, mut rest) = (vectors_for(self.width), self.rank, self.vectors);
        std::iter::from_fn(move || {
            let rows = (rest.len() / stride).min(PAGE - rank as usize % PAGE);
            let page = (rank, rest.split_off(..rows * stride)?);
            rank = rank.wrapping_add(rows as u64);
            (rows > 0).then_some(page)
        })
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
        Rows { vectors: self.vectors, width: self.width }
    }
}

#[derive(Clone)]
struct Rows<'a> {
    vectors: &'a [Vector],
    width: usize,
}

impl<'a> Iterator for Rows<'a> {
    type Item = &'a [u8];

    #[inline]
    fn next(&mut self) -> Option<&'a [u8]> {
        let slot = self.vectors.split_off(..vectors_for(self.width))?;
        Some(&bytemuck::cast_slice(slot)[..self.width])
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let rows = self.vectors.len() / vectors_for(self.width);
        (rows, Some(rows))
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<&'a [u8]> {
        self.vectors = &self.vectors[skipped.min(self.len()) * vectors_for(self.width)..];
        self.next()
    }

    /// With a known count, and a constant stride for short rows, the compiler unrolls the loop.
    #[inline]
    fn fold<B, F: FnMut(B, &'a [u8]) -> B>(self, start: B, mut add: F) -> B {
        let (bytes, width): (&[u8], _) = (bytemuck::cast_slice(self.vectors), self.width);
        if (1..=LANES).contains(&width) {
            return bytes
                .as_chunks::<LANES>()
                .0
                .iter()
                .fold(start, |sum, slot| add(sum, &slot[..width]));
        }
        let slots = bytes.chunks_exact(width.next_multiple_of(LANES));
        (0..slots.len()).zip(slots).fold(start, |sum, (_, slot)| add(sum, &slot[..width]))
    }
}

impl DoubleEndedIterator for Rows<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let start = self.vectors.len().checked_sub(vectors_for(self.width))?;
        Some(&bytemuck::cast_slice(self.vectors.split_off(start..)?)[..self.width])
    }
}

impl ExactSizeIterator for Rows<'_> {}

impl fmt::Debug for Batch<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.rows()).finish()
    }
}
