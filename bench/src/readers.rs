//! What is done with each row that a contestant makes.

use permutarium::{Batch, Digest};

#[cfg_attr(target_arch = "wasm32", wasm_bindgen::prelude::wasm_bindgen)]
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reading {
    /// Store it and add it to a digest, as the site's workers do.
    Digest,
    /// Read its first and last item: just enough that the row cannot be optimised away.
    TwoItems,
    /// Only store it. This is for a [`Bulk`](permutarium::Bulk), whose stores cannot be left out.
    Nothing,
}

pub(crate) trait Reader: Default + 'static {
    fn read(&mut self, row: &[u8]);
}

/// The rows in a batch of a [`DigestReader`].
const BATCH: usize = 512;

/// Stores rows of 8 to 16 items in a batch, and digests each full batch.
pub(crate) struct DigestReader {
    batch: Box<[u128; BATCH]>,
    rank: u64,
    digest: Digest,
}

impl Default for DigestReader {
    fn default() -> Self {
        Self { batch: Box::new([0; BATCH]), rank: 0, digest: Digest::default() }
    }
}

impl Reader for DigestReader {
    #[inline(always)]
    fn read(&mut self, row: &[u8]) {
        let slot: &mut [u8; 16] = bytemuck::cast_mut(&mut self.batch[self.rank as usize % BATCH]);
        // Two copies of a fixed length, since one of unknown length is a call out of a wasm module.
        let last = row.len() - 8;
        slot[..8].copy_from_slice(&row[..8]);
        slot[last..][..8].copy_from_slice(&row[last..][..8]);
        self.rank += 1;
        if self.rank.is_multiple_of(BATCH as u64) {
            self.digest.absorb(Batch::foreign(
                &self.batch[..],
                row.len(),
                self.rank - BATCH as u64,
            ));
        }
    }
}

#[derive(Default)]
pub(crate) struct TwoItemReader(u32);

impl Reader for TwoItemReader {
    #[inline(always)]
    fn read(&mut self, row: &[u8]) {
        self.0 = self.0.wrapping_add(u32::from(row[0] ^ row[row.len() - 1]));
    }
}
