//! The digest of short rows: two running sums over a *page*, which is 2¹⁶ consecutive ranks.
//!
//! Rows come in groups of four, and each is multiplied by its own key. Before a group is added, the
//! sums (a, b) become (a + b, a). So a row's weight ends up as its key times two Fibonacci numbers,
//! modulo 2³². That takes one addition for a group, and no weight is loaded from memory. Weights
//! that only counted up would be as cheap, but would let regular faults cancel.

use std::num::Wrapping;

use fearless_simd::{i16x8, i32x4, prelude::*, u8x16};

use super::vector::{Vector, load, store};

/// The ranks in a page. No two have the same weights modulo 2¹⁷, and a row's lanes are below 2¹⁶,
/// so exchanging two different rows of a page always changes the sums.
pub(super) const PAGE: usize = 1 << 16;
/// With more rows in a group, V8 runs out of vector registers.
const GROUP: usize = 4;

/// Symbols are below 16, so a multiply-add by (t, 16t) packs four of them into 16 bits without
/// loss, and multiplies them by t.
const fn key(t: i16) -> [i16; 8] {
    [t, 16 * t, t, 16 * t, t, 16 * t, t, 16 * t]
}

static KEYS: [[i16; 8]; GROUP] = [key(1), key(3), key(5), key(7)];

#[inline(always)]
fn term<S: Simd>(row: u8x16<S>, key: i16x8<S>) -> i32x4<S> {
    row.bitcast::<i16x8<S>>().pairwise_dot_product(key)
}

pub(super) struct Sums {
    a: [i32; 4],
    b: [i32; 4],
    /// Where the next row stands in the page.
    place: usize,
}

impl Sums {
    /// Ready for the row of `rank`, and for those after it in its page.
    pub(super) fn at(rank: u64) -> Self {
        Self { a: [0; 4], b: [0; 4], place: rank as usize % PAGE }
    }

    #[inline(always)]
    pub(super) fn add<S: Simd>(&mut self, simd: S, row: u8x16<S>) {
        let (mut a, mut b) = (i32x4::load_array(simd, self.a), i32x4::load_array(simd, self.b));
        if self.place.is_multiple_of(GROUP) {
            (a, b) = (a + b, a);
        }
        b += term(row, i16x8::load_array_ref(simd, &KEYS[self.place % GROUP]));
        (self.a, self.b) = (a.to_array(), b.to_array());
        self.place += 1;
    }

    #[inline(always)]
    pub(super) fn add_all<S: Simd>(&mut self, simd: S, rows: &[Vector]) {
        self.add_made(
            simd,
            rows,
            #[inline(always)]
            |row| row,
        );
    }

    /// Adds the row that `make` gives for each of `sources`, without storing it.
    #[inline(always)]
    pub(super) fn add_made<S: Simd>(
        &mut self,
        simd: S,
        sources: &[Vector],
        make: impl Fn(u8x16<S>) -> u8x16<S>,
    ) {
        // Slots of no size cost nothing to fill.
        self.make_all(
            simd,
            sources,
            &mut [(); PAGE],
            #[inline(always)]
            |source, _| make(source),
        );
    }

    /// Makes a row from each of `sources`, stores it in `out`, and adds it. In one loop the stores
    /// and the sums share the processor, where two loops would each wait on one of its units.
    #[inline(always)]
    pub(super) fn write_all<S: Simd>(
        &mut self,
        simd: S,
        sources: &[Vector],
        out: &mut [Vector],
        make: impl Fn(u8x16<S>) -> u8x16<S>,
    ) {
        self.make_all(
            simd,
            sources,
            out,
            #[inline(always)]
            |source, slot| {
                let row = make(source);
                store(row, slot);
                row
            },
        );
    }

    /// Adds the row that `make` gives for each of `sources` and its slot.
    #[inline(always)]
    fn make_all<S: Simd, Slot>(
        &mut self,
        simd: S,
        sources: &[Vector],
        slots: &mut [Slot],
        make: impl Fn(u8x16<S>, &mut Slot) -> u8x16<S>,
    ) {
        let (slots, head) = (&mut slots[..sources.len()], self.place.wrapping_neg() % GROUP);
        let (first_sources, sources) = sources.split_at(head.min(sources.len()));
        let (first_slots, slots) = slots.split_at_mut(first_sources.len());
        let (sources, last_sources) = sources.as_chunks::<GROUP>();
        let (slots, last_slots) = slots.as_chunks_mut::<GROUP>();

        for (source, slot) in first_sources.iter().zip(first_slots) {
            self.add(simd, make(load(simd, source), slot));
        }
        // V8 builds a constant vector anew at each use, but keeps a loaded one in a register.
        let keys = std::hint::black_box(&KEYS).map(|key| i16x8::load_array(simd, key));
        let (mut a, mut b) = (i32x4::load_array(simd, self.a), i32x4::load_array(simd, self.b));
        for (sources, slots) in sources.iter().zip(slots) {
            let first = term(make(load(simd, &sources[0]), &mut slots[0]), keys[0]);
            let second = term(make(load(simd, &sources[1]), &mut slots[1]), keys[1]);
            let third = term(make(load(simd, &sources[2]), &mut slots[2]), keys[2]);
            let fourth = term(make(load(simd, &sources[3]), &mut slots[3]), keys[3]);
            (a, b) = (a + b, a + ((first + second) + (third + fourth)));
        }
        (self.a, self.b) = (a.to_array(), b.to_array());
        self.place += GROUP * sources.len();
        for (source, slot) in last_sources.iter().zip(last_slots) {
            self.add(simd, make(load(simd, source), slot));
        }
    }

    /// The lanes of both sums, as they would be if the rest of the page were rows of zeros.
    pub(super) fn lanes(&self) -> [u32; 8] {
        let [this, next] = fibonacci((PAGE - self.place) / GROUP);
        std::array::from_fn(|lane| {
            let [a, b] = [self.a, self.b].map(|sum| Wrapping(sum[lane % 4] as u32));
            if lane < 4 { a * next + b * this } else { a * this + b * (next - this) }.0
        })
    }
}

/// F(n) and F(n + 1) modulo 2³², by doubling.
fn fibonacci(n: usize) -> [Wrapping<u32>; 2] {
    let (mut this, mut next) = (Wrapping(0), Wrapping(1));
    for bit in (0..usize::BITS - n.leading_zeros()).rev() {
        (this, next) = (this * (next + next - this), this * this + next * next);
        if n >> bit & 1 == 1 {
            (this, next) = (next, this + next);
        }
    }
    [this, next]
}
