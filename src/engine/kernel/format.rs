//! The two ways to work out a digest.

use super::{
    Batch, Bulk, Digest,
    digest::LONG_BATCHES_IN_A_CALL,
    shared::SharedSums,
    vector::{LANES, vectors_for},
};

/// A way to work out a [`Digest`]. The formats give the same value for rows of up to 16 items, and
/// different values for longer rows. Add up only digests of one format.
///
/// ```
/// use permutarium::{Bulk, DigestFormat, Listing, Order};
///
/// let listing = Listing::distinct(Order::Lex, 40)?;
/// let digest = |ranks| Bulk::range(&listing, ranks).map(|bulk| DigestFormat::Second.of(bulk));
/// assert_eq!(digest(0..1000)? + digest(1000..9000)?, digest(0..9000)?);
/// # Ok::<(), permutarium::ListingError>(())
/// ```
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize,
)]
#[non_exhaustive]
pub enum DigestFormat {
    /// What [`Digest`]'s own methods give. It hashes each long row by itself.
    #[default]
    First,
    /// Long rows that start alike share most of the work, so it is several times as fast.
    Second,
}

impl DigestFormat {
    /// [`Digest::of`] in this format.
    pub fn of(self, mut bulk: Bulk) -> Digest {
        let mut digest = Digest::default();
        while self.absorb_some(&mut digest, &mut bulk) > 0 {}
        digest
    }

    /// Generates and reads the rows of about a millisecond, and says how many: 0 at the end.
    pub fn absorb_some(self, digest: &mut Digest, bulk: &mut Bulk) -> u64 {
        if self == Self::First || !bulk.has_long_rows() {
            return digest.absorb_some(bulk);
        }
        let (rank, rows, sums) = bulk.share_batches(4 * LONG_BATCHES_IN_A_CALL);
        digest.add_shared(rank, rows, &sums);
        rows as u64
    }

    /// [`Digest::absorb`] in this format.
    pub fn absorb(self, digest: &mut Digest, batch: Batch<'_>) {
        if self == Self::First || batch.width <= LANES {
            return digest.absorb(batch);
        }
        for (rank, rows) in batch.pages() {
            let mut sums = SharedSums::at(rank);
            sums.add_all(rows, batch.width);
            digest.add_shared(rank, rows.len() / vectors_for(batch.width), &sums);
        }
    }

    /// [`Digest::absorb_row`] in this format.
    pub fn absorb_row(self, digest: &mut Digest, rank: u64, row: &[u8]) {
        if self == Self::First || row.len() <= LANES {
            return digest.absorb_row(rank, row);
        }
        let mut sums = SharedSums::at(rank);
        sums.add(row);
        digest.add_shared(rank, 1, &sums);
    }
}
