//! Counts the derangements of 12 items, in which no item keeps its place, on every core.
//!
//! `cargo run --release --features rayon --example parallel_count`

use permutarium::{Bulk, Listing, ListingError, Order};
use rayon::prelude::*;

fn is_derangement(row: &[u8]) -> bool {
    row.iter().zip(0..).all(|(&symbol, place)| symbol != place)
}

fn derangements_in(mut bulk: Bulk) -> usize {
    let mut count = 0;
    while let Some(batch) = bulk.next_batch() {
        count += batch.rows().filter(|row| is_derangement(row)).count();
    }
    count
}

fn main() -> Result<(), ListingError> {
    let listing = Listing::distinct(Order::Lex, 12)?;
    let count: usize = Bulk::par_split(&listing).map(derangements_in).sum();
    println!("{count} of the {} permutations are derangements.", listing.count());
    Ok(())
}
