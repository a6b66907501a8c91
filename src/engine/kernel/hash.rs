//! The digest of long rows: the sum of a hash of each row and its rank.
//!
//! A row is read as *words*: big-endian numbers of eight items, of which the last may be shorter.
//! The hash starts from the rank, and mixes in one word after another.

use fearless_simd::{Level, dispatch, prelude::*, u64x2};

use super::{
    mix::{GROUP, Group, Mixer, mix},
    vector::{LANES, NO_ITEM, Vector, load, shuffle, vectors_for},
};

/// The items in a word.
pub(super) const WORD: usize = 8;

/// Up to eight items as a word.
pub(super) fn word(items: &[u8]) -> u64 {
    items.iter().fold(0, |word, &item| word << 8 | u64::from(item))
}

/// The shuffle that makes two words, each from up to eight `lanes` of a vector.
pub(super) fn word_shuffle(lanes: [std::ops::Range<usize>; 2]) -> Vector {
    let no_items = u64::from_ne_bytes([NO_ITEM; WORD]);
    bytemuck::cast(lanes.map(|lanes| lanes.fold(no_items, |word, lane| word << 8 | lane as u64)))
}

/// The sum of the hashes of consecutive rows.
#[derive(Clone, Copy)]
pub(super) struct Hashes {
    /// The rank of the next row, modulo 2⁶⁴.
    rank: u64,
    /// The lower halves of the hashes are summed apart from the upper halves.
    lower: u32,
    upper: u32,
}

impl Hashes {
    /// Ready for the row of `rank`, and for those after it.
    pub(super) fn at(rank: u64) -> Self {
        Self { rank, lower: 0, upper: 0 }
    }

    /// Adds one row. This is the definition, with which the faster forms must agree.
    pub(super) fn add(&mut self, row: &[u8]) {
        let hash = row.chunks(WORD).fold(mix(!self.rank), |hash, items| mix(hash ^ word(items)));
        self.finish(&[hash]);
    }

    /// The hashes of the next group of rows, before any word is mixed in.
    #[inline(always)]
    pub(super) fn begin<S: Simd>(&self, mixer: Mixer<S>) -> Group<S> {
        Group::counting_down(mixer, !self.rank)
    }

    /// Adds the finished hashes of the next rows.
    #[inline(always)]
    pub(super) fn finish(&mut self, hashes: &[u64]) {
        for &hash in hashes {
            self.lower = self.lower.wrapping_add(hash as u32);
            self.upper = self.upper.wrapping_add((hash >> 32) as u32);
        }
        self.rank = self.rank.wrapping_add(hashes.len() as u64);
    }

    /// Adds `rows` of `width` items, which each fill a whole number of vectors.
    pub(super) fn add_all(&mut self, rows: &[Vector], width: usize) {
        let stride = vectors_for(width);
        let (groups, rest) = rows.split_at(rows.len() - rows.len() % (GROUP * stride));
        // A constant stride lets the compiler unroll the loop over a row.
        *self = dispatch!(Level::new(), simd => match stride {
            2 => self.plus_groups(simd, groups, width, 2),
            3 => self.plus_groups(simd, groups, width, 3),
            _ => self.plus_groups(simd, groups, width, stride),
        });
        for row in rest.chunks_exact(stride) {
            self.add(&bytemuck::cast_slice(row)[..width]);
        }
    }

    #[inline(always)]
    fn plus_groups<S: Simd>(
        mut self,
        simd: S,
        rows: &[Vector],
        width: usize,
        stride: usize,
    ) -> Self {
        let (mixer, last_items) = (Mixer::new(simd), width - (stride - 1) * LANES);
        let [whole, last] = [LANES, last_items].map(|n| word_shuffle([0..n.min(WORD), WORD..n]));
        let (whole, last) = (load(simd, &whole), load(simd, &last));
        for rows in rows.chunks_exact(GROUP * stride) {
            let mut group = self.begin(mixer);
            for column in 0..stride {
                let is_last = column == stride - 1;
                let mut words = [u64x2::splat(simd, 0); GROUP];
                for (row, words) in words.iter_mut().enumerate() {
                    let items = load(simd, &rows[row * stride + column]);
                    *words = shuffle(items, if is_last { last } else { whole }).bitcast();
                }
                group.mix_in_first(words);
                if !is_last || last_items > WORD {
                    group.mix_in_second(words);
                }
            }
            self.finish(&group.hashes());
        }
        self
    }

    /// The sums, as the lanes of a digest.
    pub(super) fn lanes(&self) -> [u32; 8] {
        [self.lower, self.upper, 0, 0, 0, 0, 0, 0]
    }
}
