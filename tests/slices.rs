//! The iterators and visitors over the caller's own slices.

mod common;

use std::{
    collections::BTreeSet,
    ops::ControlFlow::{Break, Continue},
};

use common::*;
use permutarium::*;
use proptest::prelude::*;

/// Every distinct permutation in dictionary order, found by inserting each item everywhere.
fn by_insertion(items: &[u8]) -> Vec<Vec<u8>> {
    let insert = |rows: BTreeSet<Vec<u8>>, &item: &u8| {
        let longer = |row: Vec<u8>| {
            (0..=row.len()).map(move |at| [&row[..at], &[item], &row[at..]].concat())
        };
        rows.into_iter().flat_map(longer).collect()
    };
    items.iter().fold(BTreeSet::from([Vec::new()]), insert).into_iter().collect()
}

fn visited(order: Order, mut items: Vec<u8>) -> Result<Vec<Vec<u8>>, ListingError> {
    let mut rows = Vec::new();
    for_each_permutation_in(order, &mut items, |row| rows.push(row.to_vec()))?;
    Ok(rows)
}

#[test]
fn every_order_gives_the_rows_of_its_listing() {
    for (&order, n) in Order::ALL.iter().flat_map(|order| (1..=6).map(move |n| (order, n))) {
        let rows = all_rows(&Listing::distinct(order, n).unwrap());
        let falling: Vec<u8> = (0..n as u8).rev().collect();
        assert_eq!(Vec::from_iter(permutations_in(order, &falling).unwrap()), rows, "{order} {n}");
        assert_eq!(visited(order, falling).unwrap(), rows, "{order} {n}");
    }
}

#[test]
fn by_position_starts_from_the_slice_and_keeps_equal_items_apart() {
    let items = [2.5, 0.5, 2.5, -1.0, 7.0];
    for &order in Order::ALL {
        let pick = |row: Vec<u8>| Vec::from_iter(row.into_iter().map(|at| items[usize::from(at)]));
        let rows = all_rows(&Listing::distinct(order, items.len()).unwrap());
        let expected: Vec<_> = rows.into_iter().map(pick).collect();
        assert_eq!(Vec::from_iter(permutations_by_position(order, &items).unwrap()), expected);
        let (mut slice, mut seen) = (items, Vec::new());
        for_each_permutation_by_position(order, &mut slice, |row| seen.push(row.to_vec())).unwrap();
        assert_eq!(seen, expected, "{order}");
    }
}

#[test]
fn the_empty_slice_has_one_permutation() {
    for &order in Order::ALL {
        assert_eq!(Vec::from_iter(permutations_in::<u8>(order, &[]).unwrap()), [[0u8; 0]]);
        assert_eq!(permutations_by_position::<f32>(order, &[]).unwrap().size_hint(), (1, Some(1)));
        assert_eq!(visited(order, Vec::new()).unwrap(), [[0u8; 0]]);
    }
    assert!(!next_permutation::<u8>(&mut []) && !prev_permutation::<u8>(&mut []));
    assert_eq!(lex::rank::<u8>(&[]), BigUint::ZERO);
}

#[test]
fn only_lex_takes_repeats_or_more_than_the_most_items() {
    let many: Vec<u8> = (0..=MAX_ITEMS as u8).collect();
    for &order in Order::ALL.iter().filter(|order| !order.takes_repeats()) {
        for (items, error) in
            [(&[1, 2, 1][..], ListingError::Repeats(order)), (&many, ListingError::Size)]
        {
            assert_eq!(permutations_in(order, items).unwrap_err(), error);
            assert_eq!(visited(order, items.to_vec()), Err(error));
        }
    }
    let one_in_a_thousand: Vec<bool> = (0..1000).map(|place| place == 0).collect();
    let row = permutations(&one_in_a_thousand).nth(900).unwrap();
    assert_eq!((row.iter().position(|&set| set), lex::rank(&row)), (Some(99), 900u32.into()));
    let thousand: Vec<u32> = (0..1000).collect();
    assert!(permutations(&thousand).last().unwrap().iter().eq(thousand.iter().rev()));
}

#[test]
fn items_that_compare_equal_are_all_kept() {
    #[derive(Clone, Debug)]
    struct Card {
        value: u8,
        id: usize,
    }
    impl Ord for Card {
        fn cmp(&self, other: &Self) -> std::cmp::Ordering {
            self.value.cmp(&other.value)
        }
    }
    impl PartialOrd for Card {
        fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
            Some(self.cmp(other))
        }
    }
    impl PartialEq for Card {
        fn eq(&self, other: &Self) -> bool {
            self.value == other.value
        }
    }
    impl Eq for Card {}

    let cards: Vec<_> = (0..6).map(|id| Card { value: id as u8 % 3, id }).collect();
    for hand in permutations(&cards).chain(permutations(&cards).skip(80)) {
        assert_eq!(BTreeSet::from_iter(hand.iter().map(|card| card.id)).len(), 6, "{hand:?}");
    }
}

#[test]
fn a_visit_stops_on_any_row_and_leaves_the_slice_there() {
    for (&order, stop) in Order::ALL.iter().flat_map(|order| (0..24).map(move |at| (order, at))) {
        let (mut items, mut visits) = ([0, 1, 2, 3], 0);
        let flow = for_each_permutation_in(order, &mut items, |_| {
            visits += 1;
            if visits > stop { Break(visits) } else { Continue(()) }
        });
        assert_eq!((flow, visits), (Ok(Break(stop + 1)), stop + 1));
        assert_eq!(
            Listing::distinct(order, 4).unwrap().rank(&items),
            Ok(BigUint::from(stop as u32))
        );
    }
}

#[test]
fn counts_and_jumps_are_exact_past_machine_integers() {
    let items: Vec<u8> = (0..30).collect();
    for &order in Order::ALL {
        let listing = Listing::distinct(order, items.len()).unwrap();
        let mut all = permutations_in(order, &items).unwrap();
        assert_eq!(all.size_hint(), (usize::MAX, None));
        assert_eq!(all.nth(usize::MAX), listing.row_at(usize::MAX).ok());
        assert_eq!(all.nth(usize::MAX), listing.row_at(2 * usize::MAX as u128 + 1).ok());

        all.seek(listing.count() - 2u32).unwrap();
        let out_of_range = Err(ListingError::Rank { last: listing.count() - 1u32 });
        assert_eq!(all.seek(listing.count().clone()), out_of_range);
        assert_eq!(all.seek(-1), out_of_range);
        assert_eq!(all.size_hint(), (2, Some(2)));
        assert!(all.eq(listing.rows_from(listing.count() - 2u32).unwrap()));
    }
}

#[cfg(feature = "rayon")]
#[test]
fn rayon_gives_every_permutation_once_and_in_order() {
    use rayon::prelude::*;

    let threads = rayon::ThreadPoolBuilder::new().num_threads(5).build().unwrap();
    for (&order, n) in Order::ALL.iter().flat_map(|order| [0, 1, 2, 6].map(|n| (order, n))) {
        let mut all = permutations_in(order, &Vec::from_iter(0..n)).unwrap();
        for _ in 0..2 {
            let collected: Vec<_> = threads.install(|| all.clone().into_par_iter().collect());
            assert!(all.clone().eq(collected), "{order} {n}");
            all.next();
        }
    }
    let listing = Listing::distinct(Order::Sjt, 10).unwrap();
    let parts: Vec<_> = threads.install(|| Bulk::par_split(&listing).map(Digest::of).collect());
    assert!(parts.len() >= 5);
    assert_eq!(parts.into_iter().sum::<Digest>(), Digest::of(Bulk::whole(&listing)));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_slice_gives_its_distinct_permutations_in_dictionary_order(
        items in prop::collection::vec(0..6u8, 0..7),
    ) {
        let expected = by_insertion(&items);
        prop_assert_eq!(&Vec::from_iter(permutations(&items)), &expected);
        prop_assert_eq!(&visited(Order::Lex, items)?, &expected);
        for (rank, row) in expected.iter().enumerate() {
            prop_assert_eq!(lex::rank(row), rank.into());
            let (mut next, mut previous) = (row.clone(), row.clone());
            prop_assert_eq!(next_permutation(&mut next), rank + 1 < expected.len());
            prop_assert_eq!(prev_permutation(&mut previous), rank > 0);
            prop_assert_eq!(&next, expected.get(rank + 1).unwrap_or(row));
            prop_assert_eq!(&previous, &expected[rank.saturating_sub(1)]);
        }
    }

    #[test]
    fn the_iterator_skips_and_counts_as_a_list_would(
        listing in listings(6),
        skips in prop::collection::vec(prop_oneof![0..4usize, 0..300usize], 0..8),
    ) {
        let mut all = permutations_in(listing.order(), &listing.multiset().sorted())?;
        let mut list = all_rows(&listing).into_iter();
        for skip in skips {
            prop_assert_eq!(all.nth(skip), list.nth(skip));
            prop_assert_eq!(all.size_hint(), list.size_hint());
            prop_assert_eq!(all.clone().count(), list.len());
            prop_assert_eq!(all.clone().last(), list.clone().next_back());
        }
        prop_assert!(all.eq(list));
    }
}
