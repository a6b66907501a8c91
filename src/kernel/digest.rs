//! A checksum of rows at their ranks: Σ weight(rank) · value(row), modulo 2⁶⁴.
//!
//! Being a sum, it does not care who adds which rows. Ranks fall into pages of 256. A rank's weight
//! is a hash of its page times its own number from 1 to 256, dealt out in a scrambled order so that
//! regular faults do not cancel. Within a page the sums are exact in 32-bit lanes, so the vector
//! loop is one multiply-add for each row.

use std::{fmt, ops::Add};

use wide::{i16x8, i32x4};

use super::{Batch, Bulk, GROUP, LANES, Vector};

pub(super) const PAGE: usize = 256;

/// The finaliser of SplitMix64, a bijection that spreads every bit.
const fn mix(mut x: u64) -> u64 {
    x = (x ^ x >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    x = (x ^ x >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ x >> 31
}

/// For each place in a page, its number t as (t, 16t) in every lane. Symbols are below 16, so the
/// multiply-add packs four of them into 16 bits without loss, and multiplies them by t.
static KEYS: [i16x8; PAGE] = {
    let mut keys = [i16x8::ZERO; PAGE];
    let mut place = 0;
    while place < PAGE {
        // A Fisher–Yates shuffle, from the inside out.
        let (other, t) = (mix(place as u64) as usize % 65_536 % (place + 1), place as i16 + 1);
        keys[place] = keys[other];
        keys[other] = i16x8::new([t, 16 * t, t, 16 * t, t, 16 * t, t, 16 * t]);
        place += 1;
    }
    keys
};

/// The factor of each 32-bit lane in a row's value.
const LANE_FACTORS: [u64; 4] = [mix(1) | 1, mix(2) | 1, mix(3) | 1, mix(4) | 1];

/// A checksum that changes when a row is dropped, repeated or out of place. The digests of the
/// parts of a listing add up to the digest of the whole, however it is cut.
///
/// It guards against faults, not against forgery.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Digest(u64);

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
            let (rows, later) = rest.split_at(rest.len().min(keys_from(rank).len()));
            self.add_sum(rank, rows.len(), weigh(rows, keys_from(rank)));
            (rank, rest) = (rank.wrapping_add(rows.len() as u64), later);
        }
    }

    /// Generates and reads as many rows as make one short call, and says how many. None is the end.
    #[doc(hidden)]
    pub fn absorb_some(&mut self, bulk: &mut Bulk) -> u64 {
        let mut made = 0;
        if bulk.width > LANES {
            for _ in 0..32 {
                let Some(batch) = bulk.next_batch() else { break };
                made += batch.rows().len() as u64;
                self.absorb(batch);
            }
            return made;
        }
        for _ in 0..1024 {
            let Some((rank, rows)) = bulk.claim() else { break };
            let sum = bulk.source.fill_and_weigh(&mut bulk.buffer, &keys_from(rank)[..rows]);
            self.add_sum(rank, rows, sum);
            made += rows as u64;
        }
        made
    }

    /// Reads one row, whose rank modulo 2⁶⁴ is `rank`.
    pub fn absorb_row(&mut self, rank: u64, row: &[u8]) {
        if row.len() <= LANES {
            let mut lanes = [0; LANES];
            lanes[..row.len()].copy_from_slice(row);
            return self.add_sum(rank, 1, term(bytemuck::cast(lanes), keys_from(rank)[0]));
        }
        // Longer rows are hashed eight items at a time, from a seed that is their rank.
        let word = |items: &[u8]| items.iter().fold(0, |word, &s| word << 8 | u64::from(s));
        let hash = row.chunks(8).fold(mix(!rank), |hash, items| mix(hash ^ word(items)));
        self.0 = self.0.wrapping_add(hash);
    }

    /// Adds the weighted `sum` of some `rows` from the page of `rank`.
    #[inline]
    fn add_sum(&mut self, rank: u64, rows: usize, sum: i32x4) {
        // Counting the rows lets a row of zeros count too.
        let lanes = sum.to_array().into_iter().zip(LANE_FACTORS);
        let value = lanes.fold(rows as u64, |value, (lane, factor)| {
            value.wrapping_add(u64::from(lane as u32).wrapping_mul(factor))
        });
        self.0 = self.0.wrapping_add(value.wrapping_mul(mix(!(rank / PAGE as u64)) | 1));
    }
}

/// The keys from that of `rank` to the end of its page.
fn keys_from(rank: u64) -> &'static [i16x8] {
    &KEYS[rank as usize % PAGE..]
}

#[inline(always)]
fn term(row: Vector, key: i16x8) -> i32x4 {
    bytemuck::cast::<_, i16x8>(row).dot(key)
}

/// The sum of `rows` times their `keys`.
pub(super) fn weigh(rows: &[Vector], keys: &[i16x8]) -> i32x4 {
    rows.iter().zip(keys).fold(i32x4::ZERO, |sum, (&row, &key)| sum + term(row, key))
}

/// Makes a row from each of `shuffles`, stores it in `out`, and weighs it. In one loop the stores
/// and the sums share the processor, where two loops would each wait on one of its units.
#[inline(always)]
pub(super) fn write_and_weigh(
    shuffles: &[Vector],
    out: &mut [Vector],
    keys: &[i16x8],
    make: impl Fn(Vector) -> Vector,
) -> i32x4 {
    let (shuffles, last_shuffles) = shuffles[..keys.len()].as_chunks::<GROUP>();
    let (out, last_out) = out[..keys.len()].as_chunks_mut::<GROUP>();
    let (keys, last_keys) = keys.as_chunks::<GROUP>();
    // Two sums, so that neither waits for the other.
    let mut sums = [i32x4::ZERO; 2];
    for ((shuffles, out), keys) in shuffles.iter().zip(out).zip(keys) {
        for i in 0..GROUP {
            out[i] = make(shuffles[i]);
            sums[i % 2] += term(out[i], keys[i]);
        }
    }
    for ((&shuffle, out), &key) in last_shuffles.iter().zip(last_out).zip(last_keys) {
        *out = make(shuffle);
        sums[0] += term(*out, key);
    }
    sums[0] + sums[1]
}

impl Add for Digest {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.wrapping_add(other.0))
    }
}

/// Sixteen hexadecimal digits.
impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}
