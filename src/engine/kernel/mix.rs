//! The digest's hash function, for one number and for a group of eight.
//!
//! Each step of a hash waits for the step before, so one hash at a time leaves the processor mostly
//! idle. Its integer units and its vector units hash about equally fast, so each takes half a group.

use std::hint::black_box;

use fearless_simd::{prelude::*, u64x2};

/// The hashes that are worked on side by side.
pub(super) const GROUP: usize = 8;

const MULTIPLIERS: [u64; 2] = [0xbf58_476d_1ce4_e5b9, 0x94d0_49bb_1331_11eb];

/// The finaliser of SplitMix64, a bijection that spreads every bit.
pub(super) fn mix(x: u64) -> u64 {
    mix_with(MULTIPLIERS, x)
}

#[inline(always)]
fn mix_with([first, second]: [u64; 2], mut x: u64) -> u64 {
    x = (x ^ x >> 30).wrapping_mul(first);
    x = (x ^ x >> 27).wrapping_mul(second);
    x ^ x >> 31
}

/// The multipliers, loaded once: V8 builds a constant anew at each use.
#[derive(Clone, Copy)]
pub(super) struct Mixer<S: Simd> {
    simd: S,
    scalars: [u64; 2],
    vectors: [u64x2<S>; 2],
}

impl<S: Simd> Mixer<S> {
    #[inline(always)]
    pub(super) fn new(simd: S) -> Self {
        let scalars = black_box(MULTIPLIERS);
        let vectors = [u64x2::splat(simd, scalars[0]), u64x2::splat(simd, scalars[1])];
        Self { simd, scalars, vectors }
    }

    #[inline(always)]
    fn mix_scalar(self, x: u64) -> u64 {
        let hash = mix_with(self.scalars, x);
        // The compiler takes WebAssembly's `i64x2.mul` for one instruction, where a browser needs
        // about eight. Unless it is stopped, it moves this half of a group to the vector units too.
        if cfg!(target_family = "wasm") { black_box(hash) } else { hash }
    }

    #[inline(always)]
    fn mix_vector(self, mut x: u64x2<S>) -> u64x2<S> {
        x = (x ^ x >> 30) * self.vectors[0];
        x = (x ^ x >> 27) * self.vectors[1];
        x ^ x >> 31
    }
}

/// Eight unfinished hashes: four in integers, and then four in vectors.
pub(super) struct Group<S: Simd> {
    mixer: Mixer<S>,
    scalars: [u64; 4],
    vectors: [u64x2<S>; 2],
}

impl<S: Simd> Group<S> {
    /// The hashes of `first`, `first - 1`, and so on.
    #[inline(always)]
    pub(super) fn counting_down(mixer: Mixer<S>, first: u64) -> Self {
        let firsts = u64x2::splat(mixer.simd, first);
        let mut group = Self { mixer, scalars: [0; 4], vectors: [u64x2::splat(mixer.simd, 0); 2] };
        group.mix_in(
            [first, first.wrapping_sub(1), first.wrapping_sub(2), first.wrapping_sub(3)],
            [
                firsts - u64x2::load_array(mixer.simd, [4, 5]),
                firsts - u64x2::load_array(mixer.simd, [6, 7]),
            ],
        );
        group
    }

    /// Mixes the same `word` into every hash.
    #[inline(always)]
    pub(super) fn mix_in_shared(&mut self, word: u64) {
        self.mix_in([word; 4], [u64x2::splat(self.mixer.simd, word); 2]);
    }

    /// Mixes into each hash the first of its own two words.
    #[inline(always)]
    pub(super) fn mix_in_first(&mut self, [a, b, c, d, e, f, g, h]: [u64x2<S>; GROUP]) {
        self.mix_in([a[0], b[0], c[0], d[0]], [e.zip_low(f), g.zip_low(h)]);
    }

    /// Mixes into each hash the second of its own two words.
    #[inline(always)]
    pub(super) fn mix_in_second(&mut self, [a, b, c, d, e, f, g, h]: [u64x2<S>; GROUP]) {
        self.mix_in([a[1], b[1], c[1], d[1]], [e.zip_high(f), g.zip_high(h)]);
    }

    #[inline(always)]
    fn mix_in(&mut self, scalars: [u64; 4], vectors: [u64x2<S>; 2]) {
        for (hash, word) in self.vectors.iter_mut().zip(vectors) {
            *hash = self.mixer.mix_vector(*hash ^ word);
        }
        for (hash, word) in self.scalars.iter_mut().zip(scalars) {
            *hash = self.mixer.mix_scalar(*hash ^ word);
        }
    }

    #[inline(always)]
    pub(super) fn hashes(&self) -> [u64; GROUP] {
        let ([a, b, c, d], [low, high]) = (self.scalars, self.vectors);
        [a, b, c, d, low[0], low[1], high[0], high[1]]
    }
}
