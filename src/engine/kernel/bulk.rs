//! A range of a listing, and the choice of a kernel to generate it.

use std::{fmt, ops::Range};

use num_bigint::BigUint;

use super::{
    batch::Batch,
    blocks::Blocks,
    hash::Hashes,
    long::Long,
    long_lex::LongLex,
    mix::GROUP,
    plain::{Plain, ReadyMade},
    shared::SharedSums,
    shifts::Shifts,
    shuffle::Shuffled,
    source::{BATCH, Source},
    sums::{PAGE, Sums},
    tails::Tails,
    vector::{Aligned, LANES, vectors_for},
    windows::Windows,
};
use crate::engine::{
    big::Countdown,
    error::ListingError,
    listing::Listing,
    order::{Order, Pattern},
};

type MakeSource = fn(&Listing) -> Box<dyn Source>;

fn fastest_kernel(listing: &Listing) -> Box<dyn Source> {
    let (order, n) = (listing.order(), listing.multiset().size());
    if n <= LANES && listing.multiset().is_set() {
        Box::new(Shuffled::new(Blocks::new(listing)))
    } else if n <= LANES {
        Box::new(Shuffled::new(Tails::new(listing)))
    } else if order == Order::Lex {
        Box::new(LongLex::new(listing))
    } else {
        match order.method().nesting(n).pattern {
            Pattern::Places | Pattern::AlternatingPlaces => {
                Box::new(Long::new(listing, Windows::new(listing)))
            }
            Pattern::Symbols => Box::new(Long::new(listing, Shifts::new(n))),
        }
    }
}

/// A range of a [`Listing`], generated in batches with the processor's vector instructions.
///
/// ```
/// use permutarium::{Bulk, Listing, Order};
///
/// let mut bulk = Bulk::whole(&Listing::distinct(Order::Heap, 8)?);
/// let mut start_with_7 = 0;
/// while let Some(batch) = bulk.next_batch() {
///     start_with_7 += batch.rows().filter(|row| row[0] == 7).count();
/// }
/// assert_eq!(start_with_7, 5040);
/// # Ok::<(), permutarium::ListingError>(())
/// ```
pub struct Bulk {
    listing: Listing,
    make_source: MakeSource,
    source: Box<dyn Source>,
    width: usize,
    buffer: Aligned,
    /// The rows in the latest batch.
    filled: usize,
    /// The rank of the next row, modulo 2⁶⁴.
    rank: u64,
    /// The rank at which the range ends, and the rows still to come before it.
    end: BigUint,
    left: Countdown,
}

impl Bulk {
    /// Generates `ranks` with the fastest kernel that fits. Fails if they go past the last rank.
    ///
    /// ```
    /// use permutarium::{Bulk, Listing, Order, split};
    ///
    /// let listing = Listing::distinct(Order::Lex, 30)?;
    /// let second_half = split::balanced(listing.count(), 2).remove(1);
    /// let mut bulk = Bulk::new(&listing, second_half)?;
    /// assert_eq!(bulk.next_batch().unwrap().rows().next().unwrap()[..3], [15, 0, 1]);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn new(listing: &Listing, ranks: Range<BigUint>) -> Result<Self, ListingError> {
        Self::with(fastest_kernel, listing, ranks)
    }

    /// Generates every row of `listing`.
    ///
    /// ```
    /// use permutarium::{Bulk, Listing, Order};
    ///
    /// let mut bulk = Bulk::whole(&Listing::distinct(Order::Sjt, 4)?);
    /// assert_eq!(bulk.next_batch().unwrap().rows().len(), 24);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn whole(listing: &Listing) -> Self {
        Self::new(listing, BigUint::ZERO..listing.count().clone()).expect("every rank is in range")
    }

    /// [`Bulk::new`] for ranks of any integer type.
    ///
    /// ```
    /// use permutarium::{Bulk, Listing, Order};
    ///
    /// let mut bulk = Bulk::range(&Listing::distinct(Order::Lex, 3)?, 4..6)?;
    /// assert!(bulk.next_batch().unwrap().rows().eq([[2, 0, 1], [2, 1, 0]]));
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn range(
        listing: &Listing,
        ranks: Range<impl TryInto<BigUint>>,
    ) -> Result<Self, ListingError> {
        Self::new(listing, listing.widen(ranks.start)?..listing.widen(ranks.end)?)
    }

    /// Generates `ranks` with the order's plain algorithm, one row at a time.
    ///
    /// ```
    /// use permutarium::{Bulk, Listing, Order};
    ///
    /// let listing = Listing::distinct(Order::Heap, 3)?;
    /// let mut bulk = Bulk::plain(&listing, 0u32.into()..2u32.into())?;
    /// assert!(bulk.next_batch().unwrap().rows().eq([[0, 1, 2], [1, 0, 2]]));
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn plain(listing: &Listing, ranks: Range<BigUint>) -> Result<Self, ListingError> {
        Self::with(|_| Box::new(Plain::default()), listing, ranks)
    }

    /// Copies short rows that are ready made: a kernel's loop without its shuffle. For the benchmark.
    #[doc(hidden)]
    pub fn limit(listing: &Listing, ranks: Range<BigUint>) -> Result<Self, ListingError> {
        Self::with(|_| Box::new(ReadyMade::default()), listing, ranks)
    }

    fn with(
        make_source: MakeSource,
        listing: &Listing,
        ranks: Range<BigUint>,
    ) -> Result<Self, ListingError> {
        let mut bulk = Self {
            listing: listing.clone(),
            make_source,
            source: make_source(listing),
            width: listing.multiset().size(),
            buffer: Aligned::new(&[0; BATCH]),
            filled: 1,
            rank: 0,
            end: BigUint::ZERO,
            left: Countdown::default(),
        };
        bulk.seek(ranks)?;
        Ok(bulk)
    }

    /// Starts again on another range of the same listing, keeping the tables.
    ///
    /// ```
    /// use permutarium::{Bulk, Listing, Order};
    ///
    /// let mut bulk = Bulk::whole(&Listing::distinct(Order::Lex, 3)?);
    /// bulk.seek(5u32.into()..6u32.into())?;
    /// assert!(bulk.next_batch().unwrap().rows().eq([[2, 1, 0]]));
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn seek(&mut self, ranks: Range<BigUint>) -> Result<(), ListingError> {
        if ranks.is_empty() {
            self.left = Countdown::default();
            return Ok(());
        }
        self.listing.check(&(&ranks.end - 1u32))?;
        self.source.seek(&self.listing, &ranks.start);
        self.rank = ranks.start.iter_u64_digits().next().unwrap_or(0);
        self.left = Countdown::new(&ranks.end - ranks.start);
        self.end = ranks.end;
        Ok(())
    }

    /// The next rows, up to a few hundred of them, or `None` at the end of the range.
    ///
    /// ```
    /// use permutarium::{Bulk, Listing, Order};
    ///
    /// let (mut bulk, mut rows) = (Bulk::whole(&Listing::distinct(Order::Zaks, 7)?), 0);
    /// while let Some(batch) = bulk.next_batch() {
    ///     rows += batch.rows().len();
    /// }
    /// assert_eq!(rows, 5040);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn next_batch(&mut self) -> Option<Batch<'_>> {
        let (rank, length) = self.claim_batch(BATCH)?;
        let vectors = &mut self.buffer[..length];
        self.source.fill(vectors);
        Some(Batch { vectors, width: self.width, rank })
    }

    /// Whether a row fills more than one vector.
    pub(super) fn has_long_rows(&self) -> bool {
        self.width > LANES
    }

    /// Generates short rows to the end of a page. Gives their first rank, their number and sums.
    #[inline]
    pub(super) fn sum_page(&mut self) -> Option<(u64, usize, Sums)> {
        let (rank, rows) = self.claim(PAGE - self.rank as usize % PAGE)?;
        let mut sums = Sums::at(rank);
        self.filled = self.source.fill_and_sum(rows, &mut self.buffer, &mut sums);
        Some((rank, rows, sums))
    }

    /// Generates up to that many `batches` of long rows. Gives their number of rows, and their hashes.
    pub(super) fn hash_batches(&mut self, batches: usize) -> (u64, Hashes) {
        let (mut rows, mut hashes) = (0, Hashes::at(self.rank));
        for _ in 0..batches {
            let Some((_, length)) = self.claim_batch(BATCH) else { break };
            self.source.fill_and_hash(&mut self.buffer[..length], self.width, &mut hashes);
            rows += self.filled as u64;
        }
        (rows, hashes)
    }

    /// Generates up to that many `batches` of long rows, within one page. Gives their first rank,
    /// their number and their sums.
    pub(super) fn share_batches(&mut self, batches: usize) -> (u64, usize, SharedSums) {
        let (rank, mut rows, mut sums) = (self.rank, 0, SharedSums::at(self.rank));
        let in_page = PAGE - rank as usize % PAGE;
        for _ in 0..batches {
            let Some((_, length)) = self.claim_batch(in_page - rows) else { break };
            self.source.fill_and_share(&mut self.buffer[..length], self.width, &mut sums);
            rows += self.filled;
        }
        (rank, rows, sums)
    }

    /// Claims one batch of at `most` that many rows. Gives their first rank, and the vectors that
    /// they fill.
    fn claim_batch(&mut self, most: usize) -> Option<(u64, usize)> {
        let stride = vectors_for(self.width);
        let (rank, rows) = self.claim(most.min(BATCH / stride / GROUP * GROUP))?;
        self.filled = rows;
        Some((rank, rows * stride))
    }

    /// Counts at `most` that many rows as made, and the caller must then make them. Gives their
    /// first rank and their number.
    #[inline]
    fn claim(&mut self, most: usize) -> Option<(u64, usize)> {
        let (rank, rows) = (self.rank, self.left.take(most as u64));
        self.rank = rank.wrapping_add(rows);
        (rows > 0).then_some((rank, rows as usize))
    }

    /// The ranks still to come.
    fn remaining(&self) -> Range<BigUint> {
        &self.end - self.left.get()..self.end.clone()
    }

    /// The last row of the latest batch.
    #[cfg(feature = "site")]
    pub(crate) fn last_row(&self) -> &[u8] {
        let start = (self.filled - 1) * self.width.next_multiple_of(LANES);
        &bytemuck::cast_slice(&self.buffer)[start..][..self.width]
    }
}

/// The clone goes on from the same row, with tables of its own.
impl Clone for Bulk {
    fn clone(&self) -> Self {
        let fresh = Self::with(self.make_source, &self.listing, self.remaining());
        let fresh = fresh.expect("the range was checked");
        Self { buffer: Aligned::new(&self.buffer), filled: self.filled, ..fresh }
    }
}

impl fmt::Debug for Bulk {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bulk")
            .field("listing", &self.listing)
            .field("remaining", &self.remaining())
            .finish_non_exhaustive()
    }
}
