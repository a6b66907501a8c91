//! What every order provides.

use num_bigint::BigUint;

/// An order's algorithms. The caller has checked each argument.
pub(crate) trait Method {
    fn rank(&self, row: &[u8]) -> BigUint;
    fn unrank(&self, sorted: &[u8], rank: &BigUint) -> Vec<u8>;
    fn generator(&self, row: Vec<u8>) -> Box<dyn Generator>;
    /// How the listing of `n` different items nests in blocks.
    fn nesting(&self, n: usize) -> Nesting;
    /// Makes the next row of different items, for a caller that keeps the rank's digits itself.
    /// `digits[level]` is about to go up, and those below it are about to wrap round to 0.
    fn step(&self, row: &mut [u8], digits: &[u8], level: usize);
}

/// An order's plain algorithm, and the row that it has reached.
pub(crate) trait Generator: Send + Sync {
    fn row(&self) -> &[u8];

    /// Moves to the next row. On the last row it stays, and returns `false`.
    fn advance(&mut self) -> bool;

    /// Writes this row and those after it to `out`, one every `stride` bytes.
    fn fill(&mut self, out: &mut [u8], stride: usize) {
        for slot in out.chunks_exact_mut(stride) {
            copy_row(self.row(), slot);
            self.advance();
        }
    }
}

/// Copies short rows as two overlapping words: in WebAssembly a copy of unknown length is a call
/// out of the module, which costs more than making the row did.
#[inline]
fn copy_row(row: &[u8], slot: &mut [u8]) {
    fn ends<const N: usize>(row: &[u8], slot: &mut [u8]) {
        let last = row.len() - N;
        slot[..N].copy_from_slice(&row[..N]);
        slot[last..][..N].copy_from_slice(&row[last..][..N]);
    }
    match row.len() {
        4..8 => ends::<4>(row, slot),
        8..=16 => ends::<8>(row, slot),
        length => slot[..length].copy_from_slice(row),
    }
}

/// The block structure that the kernels rely on. Cut the listing into blocks whose length is the
/// product of the first few radices: every block is then one pattern applied to its first row.
pub(crate) struct Nesting {
    /// The radices of a rank's digits, least significant first.
    pub radices: Vec<u8>,
    pub pattern: Pattern,
}

/// How the rows of a block follow from its first row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pattern {
    /// Every block moves places in the same way.
    Places,
    /// Even blocks move places in one way, and odd blocks in another.
    AlternatingPlaces,
    /// Every block renames symbols in the same way. The lowest digit adds 1 to each, modulo n.
    Symbols,
}
