//! What every kernel provides.

use fearless_simd::{Level, dispatch};
use num_bigint::BigUint;

use super::{hash::Hashes, shared::SharedSums, sums::Sums, vector::Vector};
use crate::engine::listing::Listing;

/// The most vectors in a batch. They take little of the first-level cache.
pub(super) const BATCH: usize = 768;

/// Something that writes consecutive rows of a listing.
pub(super) trait Source: Send + Sync {
    /// Makes the row of `rank`, which is in range, the next one.
    fn seek(&mut self, listing: &Listing, rank: &BigUint);

    /// Fills `out` with the next rows. Each takes a whole number of vectors, whose spare lanes are
    /// zero. `out` is always the start of one buffer, which nothing else writes to.
    fn fill(&mut self, out: &mut [Vector]);

    /// Writes the next `rows` short rows to the start of `out`, batch after batch, and adds them all
    /// to `sums`. Gives the number of rows in the last batch.
    fn fill_and_sum(&mut self, rows: usize, out: &mut [Vector], sums: &mut Sums) -> usize {
        in_batches(rows, |most| {
            self.fill(&mut out[..most]);
            dispatch!(Level::new(), simd => sums.add_all(simd, &out[..most]));
            most
        })
    }

    /// Fills `out` with the next long rows, of `width` items, and adds them to `hashes`.
    fn fill_and_hash(&mut self, out: &mut [Vector], width: usize, hashes: &mut Hashes) {
        self.fill(out);
        hashes.add_all(out, width);
    }

    /// The same for the second digest. The rows lie in one page.
    fn fill_and_share(&mut self, out: &mut [Vector], width: usize, sums: &mut SharedSums) {
        self.fill(out);
        sums.add_all(out, width);
    }
}

/// Calls `make` until it has made `rows` rows. It is told the most that it may make, and says how
/// many it made. Gives the last of those numbers.
#[inline(always)]
pub(super) fn in_batches(mut rows: usize, mut make: impl FnMut(usize) -> usize) -> usize {
    loop {
        let made = make(rows.min(BATCH));
        rows -= made;
        if rows == 0 {
            return made;
        }
    }
}

/// How many of the lowest digits make a block of at `most` that many rows, and its length.
pub(super) fn block_size(radices: &[u8], most: usize) -> (usize, usize) {
    let (mut digits, mut length) = (0, 1);
    for &radix in radices {
        if length * usize::from(radix) > most {
            break;
        }
        (digits, length) = (digits + 1, length * usize::from(radix));
    }
    (digits, length)
}
