//! The lexicographic kernel for long rows. A row is a *head*, and then a *window* of 16 items.
//!
//! Within a block only the window changes, by one shuffle for each row. The head seldom changes
//! even between blocks, so a slot of the buffer mostly holds the right head already.

use fearless_simd::{Level, dispatch, prelude::*, u8x16, u64x2};
use num_bigint::BigUint;

use super::{
    hash::{Hashes, WORD, word, word_shuffle},
    mix::{GROUP, Group, Mixer},
    shared::{SharedSums, head_hash},
    shuffle::{BlockSource, Shuffled},
    source::Source,
    tails::Tails,
    vector::{LANES, PaddedRow, Vector, load, shuffle, store, vectors_for},
};
use crate::engine::listing::Listing;

/// The window lies within a row's last three words.
const MOVING_WORDS: usize = 3;

pub(super) struct LongLex {
    tails: Shuffled<Tails>,
    width: usize,
    words: Words,
    head_hash: u64,
    /// The version of the head that `words`, `head_hash` and `stale_slots` refer to.
    head_version: u64,
    /// How many of the next slots of the buffer hold another head.
    stale_slots: usize,
    /// The rows in the latest batch.
    batch: usize,
}

/// The digest that the rows go into as they are written.
enum Reader<'a> {
    None,
    Hashes(&'a mut Hashes),
    Shared(&'a mut SharedSums),
}

/// How to read rows that share a head as words, for their hashes.
struct Words {
    /// The words that lie wholly in the head.
    fixed: Vec<u64>,
    /// The head's share of the first moving word.
    partial: u64,
    /// The shuffles of a window that give its share of that word, and the two last words.
    shuffles: [Vector; 2],
}

impl Words {
    fn new(width: usize) -> Self {
        let (fixed, head) = (width.div_ceil(WORD) - MOVING_WORDS, width - LANES);
        // The lanes of the window at which the last two words start.
        let second = (fixed + 1) * WORD - head;
        let third = second + WORD;
        let shuffles =
            [word_shuffle([0..second, 0..0]), word_shuffle([second..third, third..LANES])];
        Self { fixed: vec![0; fixed], partial: 0, shuffles }
    }

    fn set_head(&mut self, head: &[u8]) {
        let (whole, rest) = head.split_at(self.fixed.len() * WORD);
        self.fixed.iter_mut().zip(whole.chunks(WORD)).for_each(|(slot, items)| *slot = word(items));
        self.partial = word(rest) << (8 * (WORD - rest.len()));
    }

    /// Adds to `sum` the row that each entry of `table` makes of `window`.
    #[inline(always)]
    fn hash<S: Simd>(&self, window: u8x16<S>, table: &[Vector], mut sum: Hashes) -> Hashes {
        let mixer = Mixer::new(window.simd);
        let (groups, rest) = table.as_chunks::<GROUP>();
        for places in groups {
            sum.finish(&self.hash_group(window, places, sum.begin(mixer)));
        }
        if !rest.is_empty() {
            let padded = std::array::from_fn(|row| rest[row.min(rest.len() - 1)]);
            sum.finish(&self.hash_group(window, &padded, sum.begin(mixer))[..rest.len()]);
        }
        sum
    }

    #[inline(always)]
    fn hash_group<S: Simd>(
        &self,
        window: u8x16<S>,
        table: &[Vector; GROUP],
        mut group: Group<S>,
    ) -> [u64; GROUP] {
        let simd = window.simd;
        for &word in &self.fixed {
            group.mix_in_shared(word);
        }
        let partial = u64x2::splat(simd, self.partial);
        let (mut first, mut last_two) = ([partial; GROUP], [partial; GROUP]);
        for (row, places) in table.iter().enumerate() {
            let items = shuffle(window, load(simd, places));
            first[row] |= shuffle(items, load(simd, &self.shuffles[0])).bitcast::<u64x2<S>>();
            last_two[row] = shuffle(items, load(simd, &self.shuffles[1])).bitcast();
        }
        group.mix_in_first(first);
        group.mix_in_first(last_two);
        group.mix_in_second(last_two);
        group.hashes()
    }
}

/// Copies the head of `row` to each slot of `out`, and perhaps a part of its window too.
#[inline(always)]
fn write_heads<S: Simd>(simd: S, row: &PaddedRow, out: &mut [Vector]) {
    let stride = row.vectors().len();
    for (column, vector) in row.vectors()[..stride - 1].iter().enumerate() {
        for slot in out.chunks_exact_mut(stride) {
            store(load(simd, vector), &mut slot[column]);
        }
    }
}

/// Writes a shuffle of `window` for each entry of `table` to the end of a row of `out`.
#[inline(always)]
fn write_windows<S: Simd>(window: u8x16<S>, table: &[Vector], width: usize, out: &mut [Vector]) {
    let slots = bytemuck::cast_slice_mut(out).chunks_exact_mut(width.next_multiple_of(LANES));
    for (slot, places) in slots.zip(table) {
        shuffle(window, load(window.simd, places)).store_slice(&mut slot[width - LANES..width]);
    }
}

impl LongLex {
    pub(super) fn new(listing: &Listing) -> Self {
        let (tails, width) = (Shuffled::new(Tails::new(listing)), listing.multiset().size());
        Self {
            tails,
            width,
            words: Words::new(width),
            head_hash: 0,
            head_version: 0,
            stale_slots: 0,
            batch: 0,
        }
    }

    #[inline(always)]
    fn write<S: Simd>(&mut self, simd: S, mut out: &mut [Vector], mut reader: Reader) {
        let stride = vectors_for(self.width);
        let mut left = out.len() / stride;
        if left != self.batch {
            (self.batch, self.stale_slots) = (left, left);
        }
        while left > 0 {
            let (block, table) = self.tails.take(simd, left);
            let slots = out.split_off_mut(..table.len() * stride).expect("the rows fit");
            left -= table.len();
            if block.head_version() != self.head_version {
                (self.head_version, self.stale_slots) = (block.head_version(), self.batch);
                self.words.set_head(&block.row().items()[..self.width - LANES]);
                self.head_hash = head_hash(block.row().items());
            }
            if self.stale_slots > 0 {
                write_heads(simd, block.row(), slots);
                self.stale_slots = self.stale_slots.saturating_sub(table.len());
            }
            let window = block.first_row(simd);
            write_windows(window, table, self.width, slots);
            match &mut reader {
                Reader::None => {}
                Reader::Hashes(hashes) => **hashes = self.words.hash(window, table, **hashes),
                Reader::Shared(sums) => sums.add_block(self.head_hash, window, table),
            }
        }
    }
}

impl Source for LongLex {
    fn seek(&mut self, listing: &Listing, rank: &BigUint) {
        self.tails.move_to(listing, rank);
    }

    fn fill(&mut self, out: &mut [Vector]) {
        dispatch!(Level::new(), simd => self.write(simd, out, Reader::None));
    }

    fn fill_and_hash(&mut self, out: &mut [Vector], _: usize, hashes: &mut Hashes) {
        dispatch!(Level::new(), simd => self.write(simd, out, Reader::Hashes(hashes)));
    }

    fn fill_and_share(&mut self, out: &mut [Vector], _: usize, sums: &mut SharedSums) {
        dispatch!(Level::new(), simd => self.write(simd, out, Reader::Shared(sums)));
    }
}
