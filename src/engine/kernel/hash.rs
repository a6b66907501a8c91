//! The digest of long rows: the sum of a hash of each row and its rank.
//!
//! A row is read as *words*: big-endian numbers of eight items, of which the last may be shorter.
//! The hash starts from the rank, and mixes in one word after another.

use fearless_simd::{Level, dispatch, prelude::*, u8x16, u64x2};

use super::vector::{LANES, NO_ITEM, Vector, load, shuffle, shuffle_of, vectors_for};

/// The items in a word.
pub(super) const WORD: usize = 8;
/// The rows that are hashed side by side. Each step of a hash waits for the step before, so one
/// row at a time would leave the processor mostly idle.
pub(super) const GROUP: usize = 4;

/// The finaliser of SplitMix64, a bijection that spreads every bit.
#[inline(always)]
pub(super) const fn mix(mut x: u64) -> u64 {
    x = (x ^ x >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    x = (x ^ x >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ x >> 31
}

/// Up to eight items as a word.
#[inline(always)]
pub(super) fn word(items: &[u8]) -> u64 {
    items.iter().fold(0, |word, &item| word << 8 | u64::from(item))
}

/// The shuffle that turns the first `items` lanes of a vector into two words.
fn word_shuffle(items: usize) -> Vector {
    let lane = |byte: usize| {
        let start = byte / WORD * WORD;
        let index = items.min(start + WORD).checked_sub(1 + byte % WORD);
        index.filter(|&index| index >= start).map_or(NO_ITEM, |index| index as u8)
    };
    shuffle_of(&std::array::from_fn::<_, LANES, _>(lane))
}

/// The two words that `indices` picks from `items`, lowest byte first.
#[inline(always)]
pub(super) fn two_words<S: Simd>(items: u8x16<S>, indices: u8x16<S>) -> [u64; 2] {
    shuffle(items, indices).bitcast::<u64x2<S>>().to_array().map(u64::from_le)
}

/// The sum of the hashes of consecutive rows.
pub(super) struct Hashes {
    width: usize,
    /// The rank of the next row, modulo 2⁶⁴.
    rank: u64,
    /// The lower halves of the hashes are summed apart from the upper halves.
    halves: [u32; 2],
    /// The shuffles that make words of a row's last vector, and of the others.
    last_words: Vector,
    whole_words: Vector,
}

impl Hashes {
    /// Ready for rows of `width` items, from `rank` on.
    pub(super) fn at(rank: u64, width: usize) -> Self {
        let last_words = word_shuffle((width - 1) % LANES + 1);
        Self { width, rank, halves: [0; 2], last_words, whole_words: word_shuffle(LANES) }
    }

    /// The hashes of the next `N` rows before any word is mixed in.
    #[inline(always)]
    pub(super) fn begin<const N: usize>(&self) -> [u64; N] {
        std::array::from_fn(|row| mix(!self.rank.wrapping_add(row as u64)))
    }

    /// Adds the finished hashes of the next `N` rows.
    #[inline(always)]
    pub(super) fn finish<const N: usize>(&mut self, hashes: [u64; N]) {
        for hash in hashes {
            self.halves[0] = self.halves[0].wrapping_add(hash as u32);
            self.halves[1] = self.halves[1].wrapping_add((hash >> 32) as u32);
        }
        self.rank = self.rank.wrapping_add(N as u64);
    }

    /// Adds one row. This is the definition, which the faster forms must agree with.
    pub(super) fn add(&mut self, row: &[u8]) {
        let [seed] = self.begin();
        self.finish([row.chunks(WORD).fold(seed, |hash, items| mix(hash ^ word(items)))]);
    }

    /// Adds rows that each fill a whole number of vectors.
    pub(super) fn add_all(&mut self, rows: &[Vector]) {
        let stride = vectors_for(self.width);
        let groups = rows.chunks_exact(GROUP * stride);
        let rest = groups.remainder();
        dispatch!(Level::new(), simd => {
            for group in groups {
                self.add_group::<_, GROUP>(simd, group, stride);
            }
            for row in rest.chunks_exact(stride) {
                self.add_group::<_, 1>(simd, row, stride);
            }
        });
    }

    #[inline(always)]
    fn add_group<S: Simd, const N: usize>(&mut self, simd: S, rows: &[Vector], stride: usize) {
        let rows: [&[Vector]; N] = std::array::from_fn(|row| &rows[row * stride..][..stride]);
        let mut hashes = self.begin::<N>();
        for column in 0..stride {
            let is_last = column == stride - 1;
            let indices = load(simd, if is_last { &self.last_words } else { &self.whole_words });
            let mut second_words = [0; N];
            for ((hash, second), row) in hashes.iter_mut().zip(&mut second_words).zip(rows) {
                let words = two_words(load(simd, &row[column]), indices);
                (*hash, *second) = (mix(*hash ^ words[0]), words[1]);
            }
            if column * LANES + WORD < self.width {
                for (hash, word) in hashes.iter_mut().zip(second_words) {
                    *hash = mix(*hash ^ word);
                }
            }
        }
        self.finish(hashes);
    }

    /// The sums, as the lanes of a digest.
    pub(super) fn lanes(&self) -> [u32; 8] {
        [self.halves[0], self.halves[1], 0, 0, 0, 0, 0, 0]
    }
}
