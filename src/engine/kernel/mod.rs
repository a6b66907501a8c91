//! Bulk generation. Up to 16 items a row is one SIMD vector, and a block of rows is its first row
//! shuffled by a table. Longer rows come from the plain algorithms.

mod blocks;
mod digest;
mod repeats;
mod shuffle;
mod sums;

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use wide::i8x16 as Vector;

use crate::{Listing, ListingError};
pub use digest::Digest;
use shuffle::Shuffled;
use sums::Sums;

/// The items in a vector.
const LANES: usize = 16;
/// The most rows in a batch. They take little of the first-level cache.
const BATCH: usize = 768;

/// Something that writes consecutive rows.
trait Source {
    fn seek(&mut self, listing: &Listing, rank: &BigUint);
    /// Writes the next `rows` rows to the start of `out`.
    fn fill(&mut self, out: &mut [Vector], rows: usize);

    /// Writes the next `rows` rows, of one vector each, to `out` in batches, and has `sums` read
    /// them all. Gives the length of the last batch.
    fn stream(&mut self, rows: usize, out: &mut [Vector], sums: &mut Sums) -> usize {
        in_batches(rows, |most| {
            self.fill(out, most);
            sums.read_all(&out[..most]);
            most
        })
    }
}

/// Calls `make` until it has made `rows` rows. It is told the most that it may make, and says how
/// many it made. Gives the last of those numbers.
#[inline(always)]
fn in_batches(mut rows: usize, mut make: impl FnMut(usize) -> usize) -> usize {
    loop {
        let made = make(rows.min(BATCH));
        rows -= made;
        if rows == 0 {
            return made;
        }
    }
}

/// A range of a [`Listing`], generated in batches.
///
/// ```
/// use permutarium::{Bulk, Listing, Order};
///
/// let listing = Listing::distinct(Order::Heap, 8)?;
/// let mut bulk = Bulk::new(&listing, 0u32.into()..listing.count().clone())?;
/// let mut start_with_7 = 0;
/// while let Some(batch) = bulk.next_batch() {
///     start_with_7 += batch.rows().filter(|row| row[0] == 7).count();
/// }
/// assert_eq!(start_with_7, 5040);
/// # Ok::<(), permutarium::ListingError>(())
/// ```
pub struct Bulk {
    listing: Listing,
    width: usize,
    source: Box<dyn Source>,
    buffer: Vec<Vector>,
    /// The rows in the latest batch.
    filled: usize,
    /// The rank of the next row, modulo 2⁶⁴.
    rank: u64,
    /// The rows still to come are `left + left_beyond`. The hot path touches only the first.
    left: u64,
    left_beyond: BigUint,
}

impl Bulk {
    /// Generates `ranks` with the fastest kernel that fits.
    pub fn new(listing: &Listing, ranks: Range<BigUint>) -> Result<Self, ListingError> {
        let source: Box<dyn Source> = match listing.multiset() {
            set if set.size() > LANES => Box::new(Plain(None)),
            set if set.is_set() => Box::new(Shuffled::new(blocks::Blocks::new(listing))),
            _ => Box::new(Shuffled::new(repeats::Repeats::new())),
        };
        Self::with(source, listing, ranks)
    }

    /// Generates `ranks` with the order's plain algorithm, one row at a time.
    pub fn plain(listing: &Listing, ranks: Range<BigUint>) -> Result<Self, ListingError> {
        Self::with(Box::new(Plain(None)), listing, ranks)
    }

    /// Copies rows that are ready made: a kernel's loop without its shuffle. For the benchmark.
    #[doc(hidden)]
    pub fn limit(listing: &Listing, ranks: Range<BigUint>) -> Result<Self, ListingError> {
        Self::with(Box::new(shuffle::ReadyMade(Vec::new())), listing, ranks)
    }

    fn with(
        source: Box<dyn Source>,
        listing: &Listing,
        ranks: Range<BigUint>,
    ) -> Result<Self, ListingError> {
        let width = listing.multiset().size();
        let buffer = vec![Vector::ZERO; BATCH * width.div_ceil(LANES)];
        let (listing, left_beyond) = (listing.clone(), BigUint::ZERO);
        let mut bulk =
            Self { listing, width, source, buffer, filled: 1, rank: 0, left: 0, left_beyond };
        bulk.seek(ranks)?;
        Ok(bulk)
    }

    /// Starts again on another range of the same listing, keeping the tables.
    pub fn seek(&mut self, ranks: Range<BigUint>) -> Result<(), ListingError> {
        if ranks.is_empty() {
            (self.left, self.left_beyond) = (0, BigUint::ZERO);
            return Ok(());
        }
        self.listing.check(&(&ranks.end - 1u32))?;
        self.source.seek(&self.listing, &ranks.start);
        self.rank = ranks.start.iter_u64_digits().next().unwrap_or(0);
        (self.left, self.left_beyond) = (0, ranks.end - ranks.start);
        Ok(())
    }

    /// The next few hundred rows, or `None` at the end of the range.
    pub fn next_batch(&mut self) -> Option<Batch<'_>> {
        let (rank, rows) = self.claim(BATCH)?;
        self.filled = rows;
        self.source.fill(&mut self.buffer, rows);
        let vectors = &self.buffer[..rows * self.width.div_ceil(LANES)];
        Some(Batch { vectors, width: self.width, rank })
    }

    /// The next rank, and the number of rows from there to a multiple of `unit` or to the end. The
    /// caller must then make them.
    #[inline]
    fn claim(&mut self, unit: usize) -> Option<(u64, usize)> {
        if self.left == 0 {
            self.left = self.left_beyond.to_u64().unwrap_or(u64::MAX);
            self.left_beyond -= self.left;
        }
        let (rank, rows) = (self.rank, (unit as u64 - self.rank % unit as u64).min(self.left));
        if rows == 0 {
            return None;
        }
        (self.rank, self.left) = (rank.wrapping_add(rows), self.left - rows);
        Some((rank, rows as usize))
    }

    /// The last row of the latest batch.
    pub(crate) fn last_row(&self) -> &[u8] {
        let start = (self.filled - 1) * self.width.next_multiple_of(LANES);
        &bytemuck::cast_slice(&self.buffer)[start..][..self.width]
    }
}

/// Consecutive rows from a [`Bulk`].
#[derive(Clone, Copy)]
pub struct Batch<'a> {
    /// Each row fills a whole number of vectors, and is padded with zeros.
    vectors: &'a [Vector],
    width: usize,
    rank: u64,
}

impl<'a> Batch<'a> {
    /// Rows of `width` items that another generator wrote, for the benchmark to digest.
    #[doc(hidden)]
    pub fn foreign(vectors: &'a [Vector], width: usize, rank: u64) -> Self {
        Self { vectors, width, rank }
    }

    /// The rows, in order. There is at least one.
    pub fn rows(self) -> impl ExactSizeIterator<Item = &'a [u8]> + DoubleEndedIterator {
        let slots =
            bytemuck::cast_slice(self.vectors).chunks_exact(self.width.next_multiple_of(LANES));
        slots.map(move |slot: &[u8]| &slot[..self.width])
    }
}

struct Plain(Option<crate::Cursor>);

impl Source for Plain {
    fn seek(&mut self, listing: &Listing, rank: &BigUint) {
        self.0 = listing.cursor(rank).ok();
    }

    fn fill(&mut self, out: &mut [Vector], rows: usize) {
        let cursor = self.0.as_mut().expect("a bulk seeks before it fills");
        let stride = cursor.row().len().next_multiple_of(LANES);
        cursor.generator.fill(&mut bytemuck::cast_slice_mut(out)[..rows * stride], stride);
    }
}
