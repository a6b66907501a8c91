//! What the test programs share. Each uses only a part of it.
#![allow(dead_code)]

use permutarium::{BigUint, Items, Listing, Multiset, Order};
use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed},
};

/// The same `cases` cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1990), failure_persistence: None, ..Config::default() }
}

pub fn big(digits: &str) -> BigUint {
    digits.parse().unwrap()
}

/// The items that `text` spells, and their listing.
pub fn listing_of(order: Order, text: &str) -> (Items, Listing) {
    let items = Items::parse(text).unwrap();
    let listing = Listing::new(order, items.multiset().clone()).unwrap();
    (items, listing)
}

pub fn all_rows(listing: &Listing) -> Vec<Vec<u8>> {
    listing.rows(&BigUint::ZERO).unwrap().collect()
}

/// The whole listing of `text`, each row as one word.
pub fn spelled(order: Order, text: &str) -> Vec<String> {
    let (items, listing) = listing_of(order, text);
    all_rows(&listing).iter().map(|row| items.spell(row).replace(' ', "")).collect()
}

pub fn words(text: &str) -> Vec<&str> {
    text.split_whitespace().collect()
}

/// Any order of up to `most` different items, or the lexicographic order of as many with repeats.
pub fn listings(most: usize) -> impl Strategy<Value = Listing> {
    let sets = (prop::sample::select(Order::ALL), 1..=most)
        .prop_map(|(order, n)| Listing::distinct(order, n).unwrap());
    let multisets = prop::collection::vec(0..most.div_ceil(2), 1..=most).prop_map(move |symbols| {
        let count = |symbol| symbols.iter().filter(|&&s| s == symbol).count();
        let multiplicities: Vec<_> = (0..most).map(count).filter(|&k| k > 0).collect();
        Listing::new(Order::Lex, Multiset::new(&multiplicities).unwrap()).unwrap()
    });
    prop_oneof![3 => sets, 1 => multisets]
}

/// A listing and one of its ranks. Half of the ranks lie just before a long carry.
pub fn places(most: usize) -> impl Strategy<Value = (Listing, BigUint)> {
    let parts = (listings(most), prop::collection::vec(any::<u8>(), 170), any::<bool>(), 0..3usize);
    parts.prop_map(|(listing, bytes, at_carry, back)| {
        let count = listing.count();
        let mut rank = BigUint::from_bytes_le(&bytes) % count;
        if at_carry {
            let parts = usize::from(bytes[0]) % listing.multiset().size() + 1;
            rank =
                (count * (usize::from(bytes[1]) % parts + 1) / parts + count * 3u32 - 1u32 - back)
                    % count;
        }
        (listing, rank)
    })
}
