//! The lexicographic kernel for long rows. Within a block only the last 16 items move, so a row is
//! a copy of the items before them, and one shuffle.

use fearless_simd::{Level, dispatch, prelude::*, u8x16};
use num_bigint::BigUint;

use super::{
    hash::{GROUP, Hashes, WORD, mix, two_words, word},
    shuffle::{BlockSource, Shuffled},
    source::Source,
    tails::Tails,
    vector::{LANES, NO_ITEM, Vector, load, shuffle, shuffle_of, store, vectors_for},
};
use crate::engine::{listing::Listing, order::MAX_ITEMS};

/// The last 16 items lie within the last three words.
const MOVING_WORDS: usize = 3;

pub(super) struct LongLex {
    tails: Shuffled<Tails>,
    width: usize,
    /// The shuffles that make the moving words from the last 16 items: the first word, in part,
    /// and then the other two.
    word_shuffles: [Vector; 2],
}

/// What the rows of a block have in common.
struct Block<'a, S: Simd> {
    simd: S,
    width: usize,
    /// Every vector of the first row but its last.
    head: &'a [Vector],
    /// The last 16 items of the first row.
    window: u8x16<S>,
}

impl<'a, S: Simd> Block<'a, S> {
    #[inline(always)]
    fn of(simd: S, tails: &'a Tails) -> Self {
        let (vectors, width) = (tails.row().vectors(), tails.row().items().len());
        Self { simd, width, head: &vectors[..vectors.len() - 1], window: tails.first_row(simd) }
    }

    /// Writes a row to `out` for each entry of `table`, a column of vectors at a time.
    #[inline(always)]
    fn write(&self, table: &[Vector], out: &mut [Vector]) {
        let stride = self.head.len() + 1;
        for (column, vector) in self.head.iter().enumerate() {
            let vector = load(self.simd, vector);
            for row in out.chunks_exact_mut(stride) {
                store(vector, &mut row[column]);
            }
        }
        for (row, places) in out.chunks_exact_mut(stride).zip(table) {
            let items = &mut bytemuck::cast_slice_mut(row)[self.width - LANES..self.width];
            shuffle(self.window, load(self.simd, places)).store_slice(items);
        }
    }
}

impl LongLex {
    pub(super) fn new(listing: &Listing) -> Self {
        let width = listing.multiset().size();
        // Which of the last 16 items goes to a byte of a word, counting from the lowest byte.
        let lane = |word: usize, byte: usize| {
            let place = width.min((word + 1) * WORD) - 1 - byte;
            let lane = place.checked_sub(width - LANES).filter(|_| place >= word * WORD);
            lane.map_or(NO_ITEM, |lane| lane as u8)
        };
        let words = width.div_ceil(WORD);
        let lanes: Vec<u8> = (words - MOVING_WORDS..words)
            .flat_map(|word| (0..WORD).map(move |byte| lane(word, byte)))
            .collect();
        let word_shuffles = [shuffle_of(&lanes[..WORD]), shuffle_of(&lanes[WORD..])];
        Self { tails: Shuffled::new(Tails::new(listing)), width, word_shuffles }
    }

    #[inline(always)]
    fn write<S: Simd>(&mut self, simd: S, mut out: &mut [Vector], mut hashes: Option<&mut Hashes>) {
        let stride = vectors_for(self.width);
        let mut left = out.len() / stride;
        while left > 0 {
            let (tails, table) = self.tails.take(simd, left);
            left -= table.len();
            let slots = out.split_off_mut(..table.len() * stride).expect("the rows fit");
            let block = Block::of(simd, tails);
            block.write(table, slots);
            if let Some(hashes) = &mut hashes {
                hash_block(&block, tails.row().items(), &self.word_shuffles, table, hashes);
            }
        }
    }
}

#[inline(always)]
fn hash_block<S: Simd>(
    block: &Block<S>,
    first: &[u8],
    shuffles: &[Vector; 2],
    table: &[Vector],
    hashes: &mut Hashes,
) {
    let fixed = block.width.div_ceil(WORD) - MOVING_WORDS;
    let mut words = [0; MAX_ITEMS / WORD];
    for (slot, items) in words.iter_mut().zip(first.chunks_exact(WORD)).take(fixed + 1) {
        *slot = word(items);
    }
    let moving_bits = 8 * ((fixed + 1) * WORD + LANES - block.width) as u32;
    let part = words[fixed] >> moving_bits << moving_bits;
    let (groups, rest) = table.as_chunks::<GROUP>();
    for group in groups {
        hash_group(block, &words[..fixed], part, shuffles, group, hashes);
    }
    for places in rest {
        hash_group(block, &words[..fixed], part, shuffles, &[*places], hashes);
    }
}

#[inline(always)]
fn hash_group<S: Simd, const N: usize>(
    block: &Block<S>,
    fixed: &[u64],
    part: u64,
    shuffles: &[Vector; 2],
    table: &[Vector; N],
    sum: &mut Hashes,
) {
    let simd = block.simd;
    let mut hashes = sum.begin::<N>();
    for word in fixed {
        for hash in &mut hashes {
            *hash = mix(*hash ^ word);
        }
    }
    let mut rows = [block.window; N];
    for row in 0..N {
        rows[row] = shuffle(block.window, load(simd, &table[row]));
        hashes[row] = mix(hashes[row] ^ part ^ two_words(rows[row], load(simd, &shuffles[0]))[0]);
    }
    for word in 0..2 {
        for row in 0..N {
            hashes[row] = mix(hashes[row] ^ two_words(rows[row], load(simd, &shuffles[1]))[word]);
        }
    }
    sum.finish(hashes);
}

impl Source for LongLex {
    fn seek(&mut self, listing: &Listing, rank: &BigUint) {
        self.tails.move_to(listing, rank);
    }

    fn fill(&mut self, out: &mut [Vector]) {
        dispatch!(Level::new(), simd => self.write(simd, out, None));
    }

    fn fill_and_hash(&mut self, out: &mut [Vector], hashes: &mut Hashes) {
        dispatch!(Level::new(), simd => self.write(simd, out, Some(hashes)));
    }
}
