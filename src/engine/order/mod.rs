//! The orders, and the registry through which everything else finds them.

pub(crate) mod genper;
pub(crate) mod heap;
pub(crate) mod langdon;
pub mod lex;
mod listing;
pub(crate) mod odometer;
pub(crate) mod sjt;
pub(crate) mod starters;
mod swap;
mod zaks;

use num_bigint::BigUint;

pub use listing::{Cursor, Listing, ListingError};
use odometer::Counted;

/// An order in which to list permutations. Each starts from the sorted row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Order {
    /// Dictionary order, by swap and reversal. The only one that takes repeated items.
    #[default]
    Lex,
    /// Karim et al.: starters by exchange, rows by exchange.
    Pgues,
    /// Karim et al.: starters by rotation, rows by rotation.
    Permut1,
    /// Karim et al.: starters by exchange, rows by rotation.
    Permut2,
    /// The output of Lin's linear array.
    Genper,
    /// Heap's one swap for each row.
    Heap,
    /// Steinhaus–Johnson–Trotter: one swap of neighbours for each row.
    Sjt,
    /// Langdon's rotations.
    Langdon,
    /// Backtracking: swap each item into a place, list the later places, and swap back.
    Swap,
    /// Zaks's one reversal of a prefix for each row.
    Zaks,
}

impl Order {
    /// Every order.
    pub const ALL: &[Order] = &[
        Self::Lex,
        Self::Pgues,
        Self::Permut1,
        Self::Permut2,
        Self::Genper,
        Self::Heap,
        Self::Sjt,
        Self::Langdon,
        Self::Swap,
        Self::Zaks,
    ];

    fn entry(self) -> (&'static str, &'static str, &'static dyn Method) {
        match self {
            Self::Lex => ("lex", "Lexicographic", &lex::Lex),
            Self::Pgues => ("pgues", "PGuES", &Counted(starters::PGUES)),
            Self::Permut1 => ("permut1", "PERMUT1", &Counted(starters::PERMUT1)),
            Self::Permut2 => ("permut2", "PERMUT2", &Counted(starters::PERMUT2)),
            Self::Genper => ("genper", "GENPER", &Counted(genper::Genper)),
            Self::Heap => ("heap", "Heap", &Counted(heap::Heap)),
            Self::Sjt => ("sjt", "Steinhaus–Johnson–Trotter", &Counted(sjt::Sjt)),
            Self::Langdon => ("langdon", "Langdon", &Counted(langdon::Langdon)),
            Self::Swap => ("swap", "Swap and swap back", &Counted(swap::Swap)),
            Self::Zaks => ("zaks", "Zaks", &Counted(zaks::Zaks)),
        }
    }

    /// The order's name in links, such as `lex`.
    pub fn key(self) -> &'static str {
        self.entry().0
    }

    /// The order whose [`key`](Self::key) this is.
    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|order| order.key() == key)
    }

    /// The order's name for people.
    pub fn name(self) -> &'static str {
        self.entry().1
    }

    /// Whether the order can list a multiset with repeats.
    pub fn takes_repeats(self) -> bool {
        self == Self::Lex
    }

    pub(crate) fn method(self) -> &'static dyn Method {
        self.entry().2
    }
}

/// What every order provides. [`Listing`] has checked each argument.
pub(crate) trait Method {
    fn rank(&self, row: &[u8]) -> BigUint;
    fn unrank(&self, sorted: &[u8], rank: &BigUint) -> Vec<u8>;
    fn generator(&self, row: Vec<u8>) -> Box<dyn Generator>;
    /// How the listing of `n` different items nests in blocks.
    fn nesting(&self, n: usize) -> Nesting;
}

/// An order's plain algorithm, standing on a row.
pub(crate) trait Generator: Send + Sync {
    fn row(&self) -> &[u8];

    /// Moves to the next row. On the last row it stays, and answers `false`.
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

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pattern {
    /// Every block moves places in the same way.
    Places,
    /// Even blocks move places in one way, and odd blocks in another.
    AlternatingPlaces,
    /// Every block renames symbols in the same way.
    Symbols,
}
