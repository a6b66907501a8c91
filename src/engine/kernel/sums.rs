//! The part of the digest that every row passes through: two running sums over a page of ranks.
//!
//! Rows come in groups of four, and each is multiplied by its own key. Before a group is added, the
//! sums (a, b) become (a + b, a). So a row ends up weighed by its key times two Fibonacci numbers,
//! modulo 2³². That takes one addition for a group, and no weight is loaded from memory. Weights
//! that only counted up would be as cheap, but would let regular faults cancel.

use std::num::Wrapping;

use wide::{i16x8, i32x4};

use super::Vector;

/// The ranks in a page. No two have the same weights modulo 2¹⁷, and a row's lanes are below 2¹⁶,
/// so exchanging two different rows of a page always changes the sums.
pub(super) const PAGE: usize = 1 << 16;
/// With more rows in a group, V8 runs out of vector registers.
const GROUP: usize = 4;

/// Symbols are below 16, so a multiply-add by (t, 16t) packs four of them into 16 bits without
/// loss, and multiplies them by t.
const fn key(t: i16) -> i16x8 {
    i16x8::new([t, 16 * t, t, 16 * t, t, 16 * t, t, 16 * t])
}

static KEYS: [i16x8; GROUP] = [key(1), key(3), key(5), key(7)];

#[inline(always)]
fn term(row: Vector, key: i16x8) -> i32x4 {
    bytemuck::cast::<_, i16x8>(row).dot(key)
}

pub(super) struct Sums {
    a: i32x4,
    b: i32x4,
    /// Where the next row stands in the page.
    place: usize,
}

impl Sums {
    /// Ready for the row of `rank`, and for those after it in its page.
    pub(super) fn at(rank: u64) -> Self {
        Self { a: i32x4::ZERO, b: i32x4::ZERO, place: rank as usize % PAGE }
    }

    #[inline(always)]
    pub(super) fn read(&mut self, row: Vector) {
        if self.place.is_multiple_of(GROUP) {
            self.start_group();
        }
        self.b += term(row, KEYS[self.place % GROUP]);
        self.place += 1;
    }

    #[inline(always)]
    fn start_group(&mut self) {
        (self.a, self.b) = (self.a + self.b, self.a);
    }

    #[inline(always)]
    pub(super) fn read_all(&mut self, rows: &[Vector]) {
        // Slots of no size cost nothing to fill.
        self.make_all(rows, &mut [(); PAGE], |row, _| row);
    }

    /// Reads the row that `make` gives for each of `sources`, having stored it in its slot. In one
    /// loop the stores and the sums share the processor, where two would each wait on one unit.
    #[inline(always)]
    pub(super) fn make_all<S>(
        &mut self,
        sources: &[Vector],
        slots: &mut [S],
        make: impl Fn(Vector, &mut S) -> Vector,
    ) {
        let singly = |sums: &mut Self, sources: &[Vector], slots: &mut [S]| {
            sources.iter().zip(slots).for_each(|(&source, slot)| sums.read(make(source, slot)));
        };
        let (slots, head) = (&mut slots[..sources.len()], self.place.wrapping_neg() % GROUP);
        let (first_sources, sources) = sources.split_at(head.min(sources.len()));
        let (first_slots, slots) = slots.split_at_mut(first_sources.len());
        let (sources, last_sources) = sources.as_chunks::<GROUP>();
        let (slots, last_slots) = slots.as_chunks_mut::<GROUP>();

        singly(self, first_sources, first_slots);
        // V8 builds a constant vector anew at each use, but keeps a loaded one in a register.
        let keys = *std::hint::black_box(&KEYS);
        for (sources, slots) in sources.iter().zip(slots) {
            let mut next = |i| term(make(sources[i], &mut slots[i]), keys[i]);
            self.start_group();
            self.b += (next(0) + next(1)) + (next(2) + next(3));
        }
        self.place += GROUP * sources.len();
        singly(self, last_sources, last_slots);
    }

    /// The lanes of both sums, as they would be if the rest of the page were rows of zeros.
    pub(super) fn lanes(&self) -> [u32; 8] {
        let [this, next] = fibonacci((PAGE - self.place) / GROUP).map(|f| i32x4::splat(f as i32));
        bytemuck::cast([self.a * next + self.b * this, self.a * this + self.b * (next - this)])
    }
}

/// F(n) and F(n + 1) modulo 2³², by doubling.
fn fibonacci(n: usize) -> [u32; 2] {
    let (mut this, mut next) = (Wrapping(0), Wrapping(1));
    for bit in (0..usize::BITS - n.leading_zeros()).rev() {
        (this, next) = (this * (next + next - this), this * this + next * next);
        if n >> bit & 1 == 1 {
            (this, next) = (next, this + next);
        }
    }
    [this.0, next.0]
}
