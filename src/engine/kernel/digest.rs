//! A checksum of rows at their ranks: Σ weight(rank) · row, in eight lanes of 32 bits.
//!
//! Being a sum, it does not care who adds which rows. Ranks fall into pages. [`Sums`] weighs a row
//! by its place in its page, and the page's sums are then multiplied by a hash of the page.

use std::{fmt, ops::Add};

use super::{
    Batch, Bulk, LANES,
    sums::{PAGE, Sums},
};

/// The finaliser of SplitMix64, a bijection that spreads every bit.
const fn mix(mut x: u64) -> u64 {
    x = (x ^ x >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    x = (x ^ x >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ x >> 31
}

/// A checksum that changes when a row is dropped, repeated or out of place. The digests of the
/// parts of a listing add up to the digest of the whole, however it is cut.
///
/// It guards against faults, not against forgery.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Digest([u32; 8]);

impl Digest {
    /// Reads every row of `batch`.
    pub fn absorb(&mut self, batch: Batch<'_>) {
        if batch.width > LANES {
            for (offset, row) in (0..).zip(batch.rows()) {
                self.absorb_row(batch.rank.wrapping_add(offset), row);
            }
            return;
        }
        let (mut rank, mut rest) = (batch.rank, batch.vectors);
        while !rest.is_empty() {
            let (rows, later) = rest.split_at(rest.len().min(PAGE - rank as usize % PAGE));
            self.add_rows(rank, rows.len(), |sums| sums.read_all(rows));
            (rank, rest) = (rank.wrapping_add(rows.len() as u64), later);
        }
    }

    /// Generates and reads as many rows as make one short call, and says how many. None is the end.
    #[doc(hidden)]
    pub fn absorb_some(&mut self, bulk: &mut Bulk) -> u64 {
        let mut made = 0;
        if bulk.width > LANES {
            for _ in 0..10 {
                let Some(batch) = bulk.next_batch() else { break };
                made += batch.rows().len() as u64;
                self.absorb(batch);
            }
            return made;
        }
        for _ in 0..4 {
            let Some((rank, rows)) = bulk.claim(PAGE) else { break };
            let Bulk { source, buffer, filled, .. } = bulk;
            self.add_rows(rank, rows, |sums| *filled = source.stream(rows, buffer, sums));
            made += rows as u64;
        }
        made
    }

    /// Reads one row, whose rank modulo 2⁶⁴ is `rank`.
    pub fn absorb_row(&mut self, rank: u64, row: &[u8]) {
        if row.len() <= LANES {
            let mut lanes = [0; LANES];
            lanes[..row.len()].copy_from_slice(row);
            return self.add_rows(rank, 1, |sums| sums.read(bytemuck::cast(lanes)));
        }
        // Longer rows are hashed eight items at a time, from a seed that is their rank.
        let word = |items: &[u8]| items.iter().fold(0, |word, &s| word << 8 | u64::from(s));
        let hash = row.chunks(8).fold(mix(!rank), |hash, items| mix(hash ^ word(items)));
        *self = *self + Self([hash as u32, (hash >> 32) as u32, 0, 0, 0, 0, 0, 0]);
    }

    /// Adds some `rows` from `rank` on, within one page, which `read` passes through the sums.
    #[inline(always)]
    fn add_rows(&mut self, rank: u64, rows: usize, read: impl FnOnce(&mut Sums)) {
        let mut sums = Sums::at(rank);
        read(&mut sums);
        let factor = mix(!(rank / PAGE as u64)) as u32 | 1;
        // Counting the rows lets a row of zeros count too.
        let weigh = |lane: u32| lane.wrapping_add(rows as u32).wrapping_mul(factor);
        *self = *self + Self(sums.lanes().map(weigh));
    }
}

impl Add for Digest {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(std::array::from_fn(|lane| self.0[lane].wrapping_add(other.0[lane])))
    }
}

/// A hash of the lanes, as sixteen hexadecimal digits.
impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}", self.0.iter().fold(0, |hash, &lane| mix(hash ^ u64::from(lane))))
    }
}
