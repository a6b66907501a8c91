//! Bulk generation. A *kernel* writes consecutive rows of a listing with vector instructions.
//!
//! Every kernel cuts the listing into *blocks*: runs of rows that are all made from the block's
//! first row by a table. A row of up to 16 items is *short*, and fits one vector. Others are *long*.
//!
//! | Rows | Kernel | Digest |
//! |---|---|---|
//! | short, all items different | [`blocks`] | [`sums`] |
//! | short, with repeats | [`tails`] | [`sums`] |
//! | long, in lexicographic order | [`long_lex`] | [`hash`] or [`shared`] |
//! | long, in another order | [`long`], with [`windows`] or [`shifts`] | [`hash`] or [`shared`] |
//!
//! `dispatch!` compiles its argument once for each instruction set, and chooses among them at run
//! time. Whatever it calls must be inlined to be compiled for that set, hence `#[inline(always)]`.

mod batch;
mod blocks;
mod bulk;
mod digest;
mod format;
mod hash;
mod long;
mod long_lex;
mod mix;
mod plain;
mod shared;
mod shifts;
mod shuffle;
mod source;
mod sums;
mod tails;
mod vector;
mod windows;

pub use batch::Batch;
pub use bulk::Bulk;
pub use digest::Digest;
pub use format::DigestFormat;
