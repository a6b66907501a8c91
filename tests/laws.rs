//! The laws that every order obeys, in its plain and vectorised forms.

mod common;

use std::collections::HashSet;

use common::*;
use permutarium::{BigUint, Bulk, Digest, Listing, ListingError, Order, lex, split};
use proptest::prelude::*;

fn drain(mut bulk: Bulk) -> (Vec<Vec<u8>>, Digest) {
    let (mut rows, mut digest) = (Vec::new(), Digest::default());
    while let Some(batch) = bulk.next_batch() {
        rows.extend(batch.rows().map(<[u8]>::to_vec));
        digest.absorb(batch);
    }
    (rows, digest)
}

fn stream(bulk: &mut Bulk) -> Digest {
    let mut digest = Digest::default();
    while digest.absorb_some(bulk) > 0 {}
    digest
}

fn digest_of(start: u64, rows: &[Vec<u8>]) -> Digest {
    let mut digest = Digest::default();
    rows.iter().zip(0..).for_each(|(row, i)| digest.absorb_row(start.wrapping_add(i), row));
    digest
}

#[test]
fn every_order_lists_each_permutation_once_and_ranks_it_in_turn() {
    for (&order, n) in Order::ALL.iter().flat_map(|order| (1..=7).map(move |n| (order, n))) {
        let listing = Listing::distinct(order, n).unwrap();
        let rows = all_rows(&listing);
        assert_eq!(rows.len(), (1..=n).product::<usize>(), "{order:?} {n}");
        assert_eq!(rows.iter().collect::<HashSet<_>>().len(), rows.len(), "{order:?} {n}");
        for (rank, row) in rows.iter().enumerate() {
            assert_eq!(listing.rank(row), Ok(rank.into()), "{order:?} {row:?}");
            assert_eq!(listing.unrank(&rank.into()).as_ref(), Ok(row), "{order:?} {rank}");
        }
    }
}

#[test]
fn every_kernel_emits_its_whole_listing() {
    for (&order, n) in Order::ALL.iter().flat_map(|order| (1..=8).map(move |n| (order, n))) {
        let listing = Listing::distinct(order, n).unwrap();
        let bulk = Bulk::new(&listing, BigUint::ZERO..listing.count().clone()).unwrap();
        assert!(drain(bulk).0 == all_rows(&listing), "{order:?} {n}");
    }
}

#[test]
fn the_digest_notices_every_exchange_of_two_rows() {
    let rows = all_rows(&Listing::distinct(Order::Pgues, 6).unwrap());
    let pair = |a: usize, b: usize, x: usize, y: usize| {
        digest_of(a as u64, &rows[x..=x]) + digest_of(b as u64, &rows[y..=y])
    };
    for (a, b) in (0..rows.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
        assert_ne!(pair(a, b, a, b), pair(a, b, b, a), "{a} {b}");
    }
}

#[test]
fn the_digest_weighs_even_the_highest_bit_of_a_row_differently_at_every_rank() {
    // Two pages of the digest. The fourth item's top bit is the first that a weight shifts out.
    let digests = (0..1 << 17).map(|rank| digest_of(rank, &[vec![0, 0, 0, 8]]).to_string());
    assert_eq!(digests.collect::<HashSet<_>>().len(), 1 << 17);
}

#[test]
fn whole_listings_share_a_digest_only_if_they_are_the_same() {
    for n in 1..=7 {
        let listings: HashSet<_> = Order::ALL
            .iter()
            .map(|&order| all_rows(&Listing::distinct(order, n).unwrap()))
            .collect();
        let digests: HashSet<_> =
            listings.iter().map(|rows| digest_of(0, rows).to_string()).collect();
        assert_eq!(digests.len(), listings.len(), "{n}");
    }
}

#[test]
fn a_streamed_digest_crosses_pages_as_single_rows_do() {
    for &order in Order::ALL {
        let (listing, start) = (Listing::distinct(order, 10).unwrap(), 65_533u32);
        let rows: Vec<_> = listing.rows(&start.into()).unwrap().take(70_002).collect();
        let mut bulk = Bulk::new(&listing, start.into()..(start + 70_002).into()).unwrap();
        assert_eq!(stream(&mut bulk), digest_of(start.into(), &rows), "{order:?}");
    }
}

#[test]
fn kernels_for_long_rows_agree_with_the_plain_generators_across_many_blocks() {
    let sets = Order::ALL.iter().flat_map(|&order| {
        [17, 24, 32, 33, 41, 75, 200].map(|n| Listing::distinct(order, n).unwrap())
    });
    let multisets =
        ["18*a,18*b", "8*a,8*b,8*c", "30*a,b,c,d,e,f", "a,b,c,196*d", "199*a,b", "20*a"];
    for listing in sets.chain(multisets.map(|text| listing_of(Order::Lex, text).1)) {
        let count = listing.count();
        let length = BigUint::from(12_001u32).min(count.clone());
        // At the start, across the longest carry, and at the end.
        for start in [BigUint::ZERO, (count - &length) / 2u32, count - &length] {
            let ranks = start.clone()..start + &length;
            let expected = drain(Bulk::plain(&listing, ranks.clone()).unwrap());
            let bulk = Bulk::new(&listing, ranks).unwrap();
            assert_eq!(Digest::of(bulk.clone()), expected.1, "{bulk:?}");
            assert!(drain(bulk) == expected, "{listing:?}");
        }
    }
}

#[test]
fn clones_go_on_from_the_same_row() {
    for (&order, n) in Order::ALL.iter().flat_map(|order| [(order, 7), (order, 20)]) {
        let listing = Listing::distinct(order, n).unwrap();
        let mut bulk = Bulk::range(&listing, 11..3000).unwrap();
        let done = bulk.next_batch().unwrap().rows().len();
        let rest: Vec<_> = listing.rows_from(11 + done).unwrap().take(2989 - done).collect();
        assert!(drain(bulk.clone()).0 == rest && drain(bulk).0 == rest, "{order} {n}");

        let mut cursor = listing.cursor_at(719).unwrap().clone();
        assert!(cursor.advance());
        assert_eq!(cursor.row(), listing.row_at(720).unwrap());
    }
}

#[test]
fn no_workers_means_one_worker() {
    let (_, listing) = listing_of(Order::Lex, "abbc");
    let whole = [BigUint::ZERO..listing.count().clone()];
    assert_eq!(split::balanced(listing.count(), 0), whole);
    assert_eq!(split::paper(listing.multiset(), 0), whole);
    assert_eq!(split::cuts(listing.multiset(), 0), split::cuts(listing.multiset(), 1));
}

#[test]
fn every_order_is_read_back_from_its_text() {
    for &order in Order::ALL {
        assert_eq!(order.to_string().parse(), Ok(order));
        assert!("".parse::<Order>().unwrap_err().to_string().contains(order.key()));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn rank_undoes_unrank((listing, rank) in places(200)) {
        prop_assert_eq!(listing.rank(&listing.unrank(&rank)?)?, rank);
    }

    #[test]
    fn advance_adds_one_to_the_rank_and_retreat_undoes_it((listing, rank) in places(200)) {
        let mut cursor = listing.cursor(&rank)?;
        let (row, next) = (cursor.row().to_vec(), listing.unrank(&(&rank + 1u32)).ok());
        prop_assert_eq!(cursor.advance(), next.is_some());
        prop_assert_eq!(cursor.row(), next.as_ref().unwrap_or(&row));
        if next.is_some() {
            prop_assert!(cursor.retreat());
            prop_assert_eq!(cursor.row(), row);
        }
    }

    #[test]
    fn nothing_lies_outside_the_listing(listing in listings(200)) {
        let last = listing.count() - 1u32;
        prop_assert_eq!(listing.unrank(listing.count()), Err(ListingError::Rank { last }));
        prop_assert!(Bulk::new(&listing, BigUint::ZERO..listing.count() + 1u32).is_err());
        prop_assert!(!listing.cursor(&BigUint::ZERO)?.retreat());
        let mut row = listing.multiset().sorted();
        row[0] = 255;
        prop_assert_eq!(listing.rank(&row), Err(ListingError::Row));
    }

    #[test]
    fn lex_goes_up_and_comes_back_in_place(row in prop::collection::vec(0..5u8, 0..12)) {
        let mut next = row.clone();
        if lex::advance(&mut next) {
            prop_assert!(next > row);
            prop_assert!(lex::retreat(&mut next));
        } else {
            prop_assert!(row.is_sorted_by(|a, b| a >= b));
        }
        prop_assert_eq!(next, row);
    }

    #[test]
    fn kernels_agree_with_the_plain_generators((listing, start) in places(50), length in 0..8000usize) {
        let expected: Vec<_> = listing.rows(&start)?.take(length).collect();
        let ranks = start.clone()..&start + expected.len();
        let digest = digest_of(start.iter_u64_digits().next().unwrap_or(0), &expected);
        prop_assert!(drain(Bulk::new(&listing, ranks.clone())?) == (expected.clone(), digest));
        prop_assert_eq!(stream(&mut Bulk::new(&listing, ranks.clone())?), digest);
        prop_assert!(drain(Bulk::plain(&listing, ranks)?) == (expected, digest));
    }

    #[test]
    fn splits_tile_the_listing_and_agree_on_the_digest(listing in listings(7), workers in 1..=64usize) {
        let balanced = split::balanced(listing.count(), workers);
        let lengths: Vec<_> = balanced.iter().map(|range| &range.end - &range.start).collect();
        prop_assert!(lengths.is_sorted_by(|a, b| a >= b) && lengths[0] <= &lengths[workers - 1] + 1u32);
        let mut bulk = Bulk::new(&listing, BigUint::ZERO..BigUint::ZERO)?;
        for ranges in [balanced, split::paper(listing.multiset(), workers)] {
            prop_assert_eq!(ranges.len(), workers);
            let (mut end, mut digest) = (BigUint::ZERO, Digest::default());
            for range in ranges {
                prop_assert_eq!(&range.start, &end);
                end = range.end.clone();
                bulk.seek(range)?;
                digest = digest + stream(&mut bulk);
            }
            prop_assert_eq!(&end, listing.count());
            prop_assert_eq!(digest, digest_of(0, &all_rows(&listing)));
        }
    }

    #[test]
    fn the_digest_notices_a_dropped_repeated_or_misplaced_row((listing, start) in places(24), at in 0..300usize) {
        let rows: Vec<_> = listing.rows(&start)?.take(300).collect();
        let (at, right) = (at % rows.len(), digest_of(7, &rows));
        let (mut dropped, mut repeated, mut misplaced) = (rows.clone(), rows.clone(), rows.clone());
        dropped.remove(at);
        repeated.insert(at, rows[at].clone());
        misplaced.swap(0, at);
        prop_assert_ne!(digest_of(7, &dropped), right);
        prop_assert_ne!(digest_of(7, &repeated), right);
        prop_assert_eq!(digest_of(7, &misplaced) == right, at == 0);
    }
}
