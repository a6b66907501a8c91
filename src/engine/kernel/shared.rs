//! The second digest of long rows, whose work the rows of a block can share.
//!
//! A row is a *head*, and then a *window* of its last 16 items. The lower and the upper four bits
//! of the window's items make two short rows, which go into [`Sums`] without loss.
//!
//! A head with the hash h adds mix(h + r + 1) − mix(h + r) at the rank r. Over consecutive rows
//! with one head, all but two of these terms cancel, so such a stretch costs as much as one row.

use fearless_simd::{Level, dispatch, prelude::*, u8x16};

use super::{
    hash::WORD,
    mix::mix,
    source::BATCH,
    sums::Sums,
    vector::{LANES, Vector, shuffle, store, vectors_for},
};

/// A hash of the items of `row` that stand before its window.
#[inline(always)]
pub(super) fn head_hash(row: &[u8]) -> u64 {
    /// The fraction of the golden ratio, which gives each word a key of its own.
    const STEP: u64 = 0x9e37_79b9_7f4a_7c15;
    let (length, words) = (row.len() - LANES, row.as_chunks::<WORD>().0);
    let (mut hash, mut key) = (0u64, 0u64);
    // No word waits for the one before it.
    for word in &words[..length / WORD] {
        key = key.wrapping_add(STEP);
        hash = hash.wrapping_add(mix(u64::from_le_bytes(*word) ^ key));
    }
    let rest = u64::from_le_bytes(words[length / WORD]) & !(u64::MAX << (8 * (length % WORD)));
    hash.wrapping_add(mix(rest))
}

/// The digest of consecutive long rows, which all lie in one page of [`Sums`].
pub(super) struct SharedSums {
    /// The rank of the next row, modulo 2⁶⁴.
    rank: u64,
    /// The sums of the heads' terms: of their lower 32 bits, and apart from that of their upper.
    pub(super) heads: [u32; 2],
    /// The sums of the windows' lower bits, and of their upper bits.
    pub(super) halves: [Sums; 2],
}

impl SharedSums {
    /// Ready for the row of `rank`, and for those after it in its page.
    pub(super) fn at(rank: u64) -> Self {
        Self { rank, heads: [0; 2], halves: [Sums::at(rank), Sums::at(rank)] }
    }

    /// Adds the head, with the hash `head`, of each of the next `rows` rows.
    #[inline(always)]
    fn add_heads(&mut self, head: u64, rows: usize) {
        let before = mix(head.wrapping_add(self.rank));
        self.rank = self.rank.wrapping_add(rows as u64);
        let after = mix(head.wrapping_add(self.rank));
        for (sum, shift) in self.heads.iter_mut().zip([0, 32]) {
            *sum = sum.wrapping_add((after >> shift) as u32).wrapping_sub((before >> shift) as u32);
        }
    }

    /// Adds one row. This is the definition, with which the faster forms must agree.
    pub(super) fn add(&mut self, row: &[u8]) {
        self.add_heads(head_hash(row), 1);
        dispatch!(Level::new(), simd => {
            let window = u8x16::from_slice(simd, &row[row.len() - LANES..]);
            self.halves[0].add(simd, window & 15);
            self.halves[1].add(simd, window >> 4);
        });
    }

    /// Adds the rows that share a `head`, and whose windows `table` makes of `window`.
    #[inline(always)]
    pub(super) fn add_block<S: Simd>(&mut self, head: u64, window: u8x16<S>, table: &[Vector]) {
        self.add_heads(head, table.len());
        for (sums, half) in self.halves.iter_mut().zip([window & 15, window >> 4]) {
            sums.add_made(
                window.simd,
                table,
                #[inline(always)]
                |places| shuffle(half, places),
            );
        }
    }

    /// Adds `rows` of `width` items, which each fill a whole number of vectors.
    pub(super) fn add_all(&mut self, rows: &[Vector], width: usize) {
        dispatch!(Level::new(), simd => self.add_batches(simd, rows, width));
    }

    #[inline(always)]
    fn add_batches<S: Simd>(&mut self, simd: S, rows: &[Vector], width: usize) {
        let (stride, mut windows) = (vectors_for(width), [0; BATCH / 2]);
        for rows in rows.chunks(windows.len() * stride) {
            for (row, slot) in rows.chunks_exact(stride).zip(&mut windows) {
                let row = &bytemuck::cast_slice(row)[..width];
                self.add_heads(head_hash(row), 1);
                store(u8x16::from_slice(simd, &row[width - LANES..]), slot);
            }
            let windows = &windows[..rows.len() / stride];
            self.halves[0].add_made(
                simd,
                windows,
                #[inline(always)]
                |window| window & 15,
            );
            self.halves[1].add_made(
                simd,
                windows,
                #[inline(always)]
                |window| window >> 4,
            );
        }
    }
}
