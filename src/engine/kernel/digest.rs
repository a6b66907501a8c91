//! A checksum of rows at their ranks, in eight lanes of 32 bits.
//!
//! It is a sum with one term for each row, so it does not matter who adds which rows. For short
//! rows, [`Sums`] weighs a row by its place in its page, and the page's sums are then multiplied by
//! a hash of the page's number. Long rows go through [`Hashes`], or [`SharedSums`] in the second
//! format. Users store digests, so none of them may ever change its value.

use std::{fmt, iter::Sum, ops::Add};

use fearless_simd::{Level, dispatch, prelude::*, u8x16};

use super::{
    batch::Batch,
    bulk::Bulk,
    hash::Hashes,
    mix::mix,
    shared::SharedSums,
    sums::{PAGE, Sums},
    vector::LANES,
};

/// The work in one call of [`Digest::absorb_some`], which takes at most about a millisecond.
const PAGES_IN_A_CALL: usize = 4;
pub(super) const LONG_BATCHES_IN_A_CALL: usize = 128;

/// A checksum that changes when a row is dropped, repeated or out of place. The digests of the
/// parts of a listing add up to the digest of the whole, however it is cut.
///
/// It guards against faults, not against forgery.
///
/// ```
/// use permutarium::{Bulk, Digest, Listing, Order};
///
/// let listing = Listing::distinct(Order::Heap, 8)?;
/// let digest = |ranks| Bulk::range(&listing, ranks).map(Digest::of);
/// assert_eq!(digest(0..1000)? + digest(1000..40_320)?, digest(0..40_320)?);
/// # Ok::<(), permutarium::ListingError>(())
/// ```
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize,
)]
pub struct Digest([u32; 8]);

impl Digest {
    /// The digest of every row that `bulk` has left. This is faster than reading its batches.
    ///
    /// ```
    /// use permutarium::{Bulk, Digest, Listing, Order};
    ///
    /// let digest = |order| Listing::distinct(order, 5).map(|all| Digest::of(Bulk::whole(&all)));
    /// assert_ne!(digest(Order::Lex)?, digest(Order::Heap)?);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn of(mut bulk: Bulk) -> Self {
        let mut digest = Self::default();
        while digest.absorb_some(&mut bulk) > 0 {}
        digest
    }

    /// Reads every row of `batch`.
    ///
    /// ```
    /// use permutarium::{Bulk, Digest, Listing, Order};
    ///
    /// let listing = Listing::distinct(Order::Lex, 7)?;
    /// let (mut bulk, mut digest) = (Bulk::whole(&listing), Digest::default());
    /// while let Some(batch) = bulk.next_batch() {
    ///     digest.absorb(batch);
    /// }
    /// assert_eq!(digest, Digest::of(Bulk::whole(&listing)));
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn absorb(&mut self, batch: Batch<'_>) {
        if batch.width > LANES {
            let mut hashes = Hashes::at(batch.rank);
            hashes.add_all(batch.vectors, batch.width);
            self.add_lanes(hashes.lanes());
            return;
        }
        for (rank, rows) in batch.pages() {
            let mut sums = Sums::at(rank);
            dispatch!(Level::new(), simd => sums.add_all(simd, rows));
            self.add_sums(rank, rows.len(), &sums);
        }
    }

    /// Generates and reads as many rows as make one short call, and says how many: 0 at the end.
    #[doc(hidden)]
    pub fn absorb_some(&mut self, bulk: &mut Bulk) -> u64 {
        if bulk.has_long_rows() {
            let (rows, hashes) = bulk.hash_batches(LONG_BATCHES_IN_A_CALL);
            self.add_lanes(hashes.lanes());
            return rows;
        }
        let mut made = 0;
        for _ in 0..PAGES_IN_A_CALL {
            let Some((rank, rows, sums)) = bulk.sum_page() else { break };
            self.add_sums(rank, rows, &sums);
            made += rows as u64;
        }
        made
    }

    /// Reads one row, whose rank modulo 2⁶⁴ is `rank`.
    ///
    /// ```
    /// use permutarium::{Bulk, Digest, Listing, Order};
    ///
    /// let mut digest = Digest::default();
    /// digest.absorb_row(1, &[1, 0]);
    /// digest.absorb_row(0, &[0, 1]);
    /// assert_eq!(digest, Digest::of(Bulk::whole(&Listing::distinct(Order::Lex, 2)?)));
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn absorb_row(&mut self, rank: u64, row: &[u8]) {
        if row.len() > LANES {
            let mut hashes = Hashes::at(rank);
            hashes.add(row);
            self.add_lanes(hashes.lanes());
            return;
        }
        let (mut lanes, mut sums) = ([0; LANES], Sums::at(rank));
        lanes[..row.len()].copy_from_slice(row);
        dispatch!(Level::new(), simd => sums.add(simd, u8x16::load_array(simd, lanes)));
        self.add_sums(rank, 1, &sums);
    }

    /// Adds the `sums` of some `rows` from `rank` on, which lie within one page.
    fn add_sums(&mut self, rank: u64, rows: usize, sums: &Sums) {
        let factor = mix(!(rank / PAGE as u64)) as u32 | 1;
        // Counting the rows lets a row of zeros count too.
        let weigh = |lane: u32| lane.wrapping_add(rows as u32).wrapping_mul(factor);
        self.add_lanes(sums.lanes().map(weigh));
    }

    /// Like [`Digest::add_sums`], for long rows in the second format.
    pub(super) fn add_shared(&mut self, rank: u64, rows: usize, sums: &SharedSums) {
        let [mut lower, mut upper] = [Self::default(); 2];
        lower.add_sums(rank, rows, &sums.halves[0]);
        upper.add_sums(rank, rows, &sums.halves[1]);
        // An odd factor loses nothing, and keeps a change of one half from undoing the other's.
        self.add_lanes(lower.0);
        self.add_lanes(upper.0.map(|lane| lane.wrapping_mul(0x9e37_79b9)));
        self.add_lanes([sums.heads[0], sums.heads[1], 0, 0, 0, 0, 0, 0]);
    }

    fn add_lanes(&mut self, lanes: [u32; 8]) {
        *self = *self + Self(lanes);
    }
}

impl Add for Digest {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(std::array::from_fn(|lane| self.0[lane].wrapping_add(other.0[lane])))
    }
}

impl Sum for Digest {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), Add::add)
    }
}

/// A hash of the lanes, as sixteen hexadecimal digits.
impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}", self.0.iter().fold(0, |hash, &lane| mix(hash ^ u64::from(lane))))
    }
}
