//! Our generators and their peers, behind one interface.

use std::hint::black_box;

use itertools::Itertools;
use permutarium::{
    BigUint, Bulk, Digest, DigestFormat, Listing, for_each_permutation_in, next_permutation,
    permutations_in,
};
use permutohedron::{Heap, LexicalPermutation, control::Control, heap_recursive};

use crate::readers::{DigestReader, Reader, Reading, TwoItemReader};

/// The rows in one call, where a generator can stop after any row.
const ROWS: u64 = 20_000;
/// A visitor runs through a whole listing of up to this many items in one call.
const MOST_ITEMS_IN_ONE_CALL: usize = 10;

/// Works briefly, starting again at the end of the listing, and gives the number of rows made.
pub type Work = Box<dyn FnMut() -> u64>;

#[cfg_attr(target_arch = "wasm32", wasm_bindgen::prelude::wasm_bindgen)]
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Generator {
    Kernel,
    /// A kernel's loop without its shuffle.
    Limit,
    Iterator,
    /// It visits the whole listing in each call.
    Visitor,
    NextPermutation,
    PermutohedronRecursive,
    PermutohedronHeap,
    PermutohedronLexical,
    Itertools,
}

/// Sets `generator` to work on `listing`. A peer takes its items, and keeps to its own order.
pub fn start(generator: Generator, reading: Reading, listing: Listing) -> Work {
    match reading {
        Reading::Digest => start_with::<DigestReader>(generator, reading, listing),
        Reading::TwoItems | Reading::Nothing => {
            start_with::<TwoItemReader>(generator, reading, listing)
        }
    }
}

fn start_with<R: Reader>(generator: Generator, reading: Reading, listing: Listing) -> Work {
    let (order, mut row) = (listing.order(), listing.multiset().sorted());
    let all = BigUint::ZERO..listing.count().clone();
    match generator {
        Generator::Kernel => in_bulk(Bulk::whole(&listing), reading, listing),
        Generator::Limit => in_bulk(Bulk::limit(&listing, all).unwrap(), reading, listing),
        Generator::Iterator => iterating::<R>(permutations_in(order, &row).unwrap()),
        Generator::Itertools => iterating::<R>(row.clone().into_iter().permutations(row.len())),
        Generator::Visitor => calls(all.end.try_into().unwrap(), move |reader: &mut R| {
            for_each_permutation_in(order, &mut row, |row| reader.read(row)).unwrap();
        }),
        Generator::PermutohedronRecursive if row.len() <= MOST_ITEMS_IN_ONE_CALL => {
            calls(all.end.try_into().unwrap(), move |reader: &mut R| {
                heap_recursive(&mut row, |row| reader.read(row));
            })
        }
        Generator::PermutohedronRecursive => calls(ROWS, move |reader: &mut R| {
            let mut left = ROWS;
            heap_recursive(&mut row, |row| {
                reader.read(row);
                left -= 1;
                if left == 0 { Control::Break(()) } else { Control::Continue }
            });
        }),
        Generator::PermutohedronHeap => {
            let mut heap = Heap::new(Box::leak(Box::new(row)));
            row_by_row(move |reader: &mut R| match heap.next_permutation() {
                Some(row) => reader.read(row),
                None => heap.reset(),
            })
        }
        Generator::PermutohedronLexical => stepping::<R>(row, <[u8]>::next_permutation),
        Generator::NextPermutation => stepping::<R>(row, next_permutation),
    }
}

fn in_bulk(mut bulk: Bulk, reading: Reading, listing: Listing) -> Work {
    let mut digest = Digest::default();
    Box::new(move || {
        let rows = match reading {
            Reading::Digest => DigestFormat::Second.absorb_some(black_box(&mut digest), &mut bulk),
            Reading::TwoItems => read_batches(&mut bulk),
            Reading::Nothing => {
                (0..64).map_while(|_| Some(black_box(bulk.next_batch()?).rows().len() as u64)).sum()
            }
        };
        if rows == 0 {
            bulk.seek(BigUint::ZERO..listing.count().clone()).unwrap();
        }
        rows
    })
}

fn read_batches(bulk: &mut Bulk) -> u64 {
    let (mut reader, mut rows) = (TwoItemReader::default(), 0);
    while rows < ROWS
        && let Some(batch) = bulk.next_batch()
    {
        rows += batch.rows().len() as u64;
        batch.rows().for_each(|row| reader.read(row));
    }
    black_box(reader);
    rows
}

/// Work whose every `call` makes that many `rows`.
fn calls<R: Reader>(rows: u64, mut call: impl FnMut(&mut R) + 'static) -> Work {
    Box::new(move || {
        // A reader of its own lets each call keep it in registers.
        let mut reader = R::default();
        call(&mut reader);
        black_box(reader);
        rows
    })
}

fn row_by_row<R: Reader>(mut make_row: impl FnMut(&mut R) + 'static) -> Work {
    calls(ROWS, move |reader| (0..ROWS).for_each(|_| make_row(reader)))
}

fn stepping<R: Reader>(mut row: Vec<u8>, step: impl Fn(&mut [u8]) -> bool + 'static) -> Work {
    row_by_row(move |reader: &mut R| {
        reader.read(&row);
        if !step(&mut row) {
            row.reverse();
        }
    })
}

fn iterating<R: Reader>(rows: impl Iterator<Item = Vec<u8>> + Clone + 'static) -> Work {
    let mut rows = rows.cycle();
    row_by_row(move |reader: &mut R| reader.read(&black_box(rows.next().unwrap_or_default())))
}
