//! Sixteen bytes, in memory and in a vector register.

use std::ops::{Deref, DerefMut};

use fearless_simd::{prelude::*, u8x16};

/// The items in a vector.
pub(super) const LANES: usize = 16;

/// An index for which a shuffle gives zero. Any index from 16 up would do for a strict swizzle,
/// but WebAssembly's relaxed swizzle needs the top bit set.
pub(super) const NO_ITEM: u8 = 0x80;

/// A vector in memory. Only its size and alignment matter: it is never used as a number.
pub(super) type Vector = u128;

/// The vectors that a row of `width` items fills.
#[inline]
pub(super) fn vectors_for(width: usize) -> usize {
    width.div_ceil(LANES)
}

/// Up to 16 `indices` as a shuffle, which leaves zeros in the remaining lanes.
pub(super) fn shuffle_of(indices: &[u8]) -> Vector {
    let mut lanes = [NO_ITEM; LANES];
    lanes[..indices.len()].copy_from_slice(indices);
    Vector::from_ne_bytes(lanes)
}

#[inline(always)]
pub(super) fn load<S: Simd>(simd: S, vector: &Vector) -> u8x16<S> {
    u8x16::load_array_ref(simd, bytemuck::cast_ref(vector))
}

#[inline(always)]
pub(super) fn store<S: Simd>(value: u8x16<S>, slot: &mut Vector) {
    value.store_array(bytemuck::cast_mut(slot));
}

/// Lane `i` of the result is `items[indices[i]]`, or zero where that index is [`NO_ITEM`].
#[inline(always)]
pub(super) fn shuffle<S: Simd>(items: u8x16<S>, indices: u8x16<S>) -> u8x16<S> {
    items.swizzle_dyn_precise(indices)
}

/// A row followed by zeros. There is room to read a vector from any place that fits in a byte, so
/// such a read needs no bounds check.
#[derive(Clone)]
pub(super) struct PaddedRow {
    vectors: [Vector; 256 / LANES + 1],
    width: usize,
}

impl PaddedRow {
    pub(super) fn new(items: &[u8]) -> Self {
        let mut row = Self { vectors: Default::default(), width: items.len() };
        row.items_mut().copy_from_slice(items);
        row
    }

    #[inline(always)]
    pub(super) fn items(&self) -> &[u8] {
        &bytemuck::cast_slice(&self.vectors)[..self.width]
    }

    #[inline(always)]
    pub(super) fn items_mut(&mut self) -> &mut [u8] {
        &mut bytemuck::cast_slice_mut(&mut self.vectors)[..self.width]
    }

    /// The vectors that hold the items.
    #[inline(always)]
    pub(super) fn vectors(&self) -> &[Vector] {
        &self.vectors[..vectors_for(self.width)]
    }

    /// Takes its items from the `vectors` of another row of the same width.
    #[inline(always)]
    pub(super) fn copy_from(&mut self, vectors: &[Vector]) {
        self.vectors[..vectors.len()].copy_from_slice(vectors);
    }

    /// The 16 bytes from place `start` on.
    #[inline(always)]
    pub(super) fn window<S: Simd>(&self, simd: S, start: u8) -> u8x16<S> {
        let bytes: &[u8] = bytemuck::cast_slice(&self.vectors);
        u8x16::from_slice(simd, &bytes[usize::from(start)..][..LANES])
    }
}

/// Vectors that start on a cache line, so that the widest load or store never spans two.
pub(super) struct Aligned {
    storage: Vec<Vector>,
    start: usize,
}

impl Aligned {
    pub(super) fn new(vectors: &[Vector]) -> Self {
        const LINE: usize = 64;
        let mut storage: Vec<Vector> = Vec::with_capacity(vectors.len() + LINE / LANES);
        let start = storage.as_ptr().addr().wrapping_neg() % LINE / LANES;
        storage.resize(start, 0);
        storage.extend_from_slice(vectors);
        Self { storage, start }
    }
}

impl Deref for Aligned {
    type Target = [Vector];

    #[inline(always)]
    fn deref(&self) -> &[Vector] {
        &self.storage[self.start..]
    }
}

impl DerefMut for Aligned {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [Vector] {
        &mut self.storage[self.start..]
    }
}
