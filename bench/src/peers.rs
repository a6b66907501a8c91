//! Other generators. Each runs twice: doing our kernels' work on every row, and doing nearly none.

use std::hint::black_box;

use itertools::Itertools;
use permutarium::{Batch, Digest, lex};
use permutohedron::{Heap, LexicalPermutation, control::Control, heap_recursive};
use wide::i8x16;

/// The rows in one call.
const ROWS: u64 = 200_000;

trait Sink: Default + 'static {
    fn take(&mut self, row: &[u8]);
}

/// Stores every row in a batch, and digests the batch, as the kernels do.
struct Equal {
    batch: Box<[i8x16; 512]>,
    rank: u64,
    digest: Digest,
}

impl Default for Equal {
    fn default() -> Self {
        Self { batch: Box::new([i8x16::ZERO; 512]), rank: 0, digest: Digest::default() }
    }
}

impl Sink for Equal {
    #[inline(always)]
    fn take(&mut self, row: &[u8]) {
        let slot: &mut [u8; 16] = bytemuck::cast_mut(&mut self.batch[self.rank as usize % 512]);
        // Two copies of a fixed length, since one of unknown length is a call out of the module.
        let last = row.len() - 8;
        slot[..8].copy_from_slice(&row[..8]);
        slot[last..][..8].copy_from_slice(&row[last..][..8]);
        self.rank += 1;
        if self.rank.is_multiple_of(512) {
            self.digest.absorb(Batch::foreign(&self.batch[..], row.len(), self.rank - 512));
        }
    }
}

/// Reads two items of every row: just enough that the row cannot be optimised away.
#[derive(Default)]
struct Glance(u32);

impl Sink for Glance {
    #[inline(always)]
    fn take(&mut self, row: &[u8]) {
        self.0 = self.0.wrapping_add(u32::from(row[0] ^ row[row.len() - 1]));
    }
}

type Work = Box<dyn FnMut() -> u64>;

pub fn find(kind: &str, row: Vec<u8>) -> Option<Work> {
    match kind.strip_suffix(", bare") {
        Some(kind) => peer::<Glance>(kind, row),
        None => peer::<Equal>(kind, row),
    }
}

fn each<S: Sink>(mut step: impl FnMut(&mut S) + 'static) -> Work {
    let mut sink = S::default();
    Box::new(move || {
        (0..ROWS).for_each(|_| step(&mut sink));
        black_box(&mut sink);
        ROWS
    })
}

fn peer<S: Sink>(kind: &str, mut row: Vec<u8>) -> Option<Work> {
    Some(match kind {
        "permutohedron heap_recursive" => {
            let mut sink = S::default();
            Box::new(move || {
                let mut left = ROWS;
                heap_recursive(&mut row, |row| {
                    sink.take(row);
                    left -= 1;
                    if left == 0 { Control::Break(()) } else { Control::Continue }
                });
                black_box(&mut sink);
                ROWS - left
            })
        }
        "permutohedron Heap" => {
            let mut heap = Heap::new(Box::leak(Box::new(row)));
            each(move |sink: &mut S| match heap.next_permutation() {
                Some(row) => sink.take(row),
                None => heap.reset(),
            })
        }
        "permutohedron lexical" => each(move |sink: &mut S| {
            sink.take(&row);
            if !row.next_permutation() {
                row.reverse();
            }
        }),
        "itertools" => {
            let mut rows = row.clone().into_iter().permutations(row.len()).cycle();
            each(move |sink: &mut S| sink.take(&rows.next().unwrap_or_default()))
        }
        "Algorithm 3.1" => each(move |sink: &mut S| {
            sink.take(&row);
            if !lex::advance(&mut row) {
                row.reverse();
            }
        }),
        _ => return None,
    })
}
