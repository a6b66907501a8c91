//! The second format of the digest.

mod common;

use permutarium::{
    BigUint, Bulk, Digest,
    DigestFormat::{First, Second},
    Items, Listing, Order,
};
use proptest::prelude::*;

const PAGE: u64 = 1 << 16;

fn listing(order: Order, items: &str) -> Listing {
    Listing::new(order, Items::parse(items).unwrap().multiset().clone()).unwrap()
}

fn row_by_row(first_rank: u64, rows: &[Vec<u8>]) -> Digest {
    let mut digest = Digest::default();
    for (rank, row) in (first_rank..).zip(rows) {
        Second.absorb_row(&mut digest, rank, row);
    }
    digest
}

fn rows(listing: &Listing, start: u64, count: usize) -> Vec<Vec<u8>> {
    listing.rows_from(start).unwrap().take(count).collect()
}

#[test]
fn every_way_to_read_the_rows_gives_one_digest_and_parts_add_up() {
    let lex = ["1..17", "1..24", "1..25", "1..200", "20*a,b,c", "9*a,9*b,c"]
        .map(|items| (Order::Lex, items));
    let others = Order::ALL.iter().flat_map(|&order| [(order, "1..18"), (order, "1..41")]);
    for (order, items) in others.chain(lex) {
        let listing = listing(order, items);
        // Where the listing is long enough, the range crosses the end of a page.
        let start = if listing.count() > &BigUint::from(2 * PAGE) { PAGE - 301 } else { 3 };
        let bulk = |from: u64, to: u64| Bulk::range(&listing, start + from..start + to).unwrap();
        let expected = row_by_row(start, &rows(&listing, start, 450));
        assert_eq!(Second.of(bulk(0, 450)), expected, "{order} {items}");
        assert_eq!(Second.of(bulk(0, 77)) + Second.of(bulk(77, 450)), expected, "{order} {items}");
        let (mut batches, mut digest) = (bulk(0, 450), Digest::default());
        while let Some(batch) = batches.next_batch() {
            Second.absorb(&mut digest, batch);
        }
        assert_eq!(digest, expected, "{order} {items}");
    }
}

#[test]
fn the_formats_differ_only_above_16_items() {
    let digests =
        |items| [First, Second].map(|format| format.of(Bulk::whole(&listing(Order::Lex, items))));
    let ([first, second], [long_first, long_second]) = (digests("8*a,8*b"), digests("8*a,9*b"));
    assert_eq!(first, second);
    assert_ne!(long_first, long_second);
}

/// Users store these, and the browser tests hold the site's workers to the same values.
#[test]
fn the_values_never_change() {
    let digest = |items| Second.of(Bulk::whole(&listing(Order::Lex, items))).to_string();
    assert_eq!([digest("8*a,9*b"), digest("197*a,b,c")], ["3f48eeeaf8b3b2bf", "8e0d32fb014baa8f"]);
}

proptest! {
    #![proptest_config(common::seeded(200))]

    #[test]
    fn it_notices_a_changed_item_a_dropped_row_and_two_exchanged_rows(
        n in 17..=200usize,
        order in prop::sample::select(Order::ALL),
        start in 0..1u64 << 40,
        (one, distance) in (0..20usize, 1..20usize),
        (place, change) in (any::<prop::sample::Index>(), 1..=255u8),
    ) {
        let rows = rows(&Listing::distinct(order, n).unwrap(), start, 40);
        let (mut changed, mut dropped, mut exchanged) = (rows.clone(), rows.clone(), rows.clone());
        changed[one][place.index(n)] ^= change;
        dropped.remove(one);
        exchanged.swap(one, one + distance);
        let right = row_by_row(start, &rows);
        for faulty in [changed, dropped, exchanged] {
            prop_assert_ne!(row_by_row(start, &faulty), right);
        }
        prop_assert_ne!(row_by_row(start + 1, &rows), right);
    }
}
