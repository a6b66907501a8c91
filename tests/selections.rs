//! Arrangements and combinations, held to brute force and to the laws of every listing.

mod common;

use std::collections::BTreeSet;

use common::{big, seeded, words};
use permutarium::{
    BigUint, Items, Listing, Multiset, Order,
    selection::{Pick, SelectionError, Selections, arrangements, combinations},
};
use proptest::prelude::*;

const PICKS: [Pick; 2] = [Pick::Arrangements, Pick::Combinations];

fn selections(pick: Pick, multiplicities: &[usize], k: usize) -> Selections {
    Selections::new(pick, Multiset::new(multiplicities).unwrap(), k).unwrap()
}

/// Every way to write `size` as an ordered sum.
fn compositions(size: usize) -> Vec<Vec<usize>> {
    let after = |first| compositions(size - first).into_iter().map(move |rest| [vec![first], rest]);
    match size {
        0 => vec![vec![]],
        _ => (1..=size).flat_map(after).map(|parts| parts.concat()).collect(),
    }
}

/// Tries every item in every place, and lets a sorted set drop the duplicates.
fn brute_force(pick: Pick, items: &[u8], k: usize) -> BTreeSet<Vec<u8>> {
    if k == 0 {
        return [vec![]].into();
    }
    let mut rows = BTreeSet::new();
    for index in 0..items.len() {
        let mut rest = items.to_vec();
        let first = rest.remove(index);
        for mut row in brute_force(pick, &rest, k - 1) {
            row.insert(0, first);
            if pick == Pick::Combinations {
                row.sort();
            }
            rows.insert(row);
        }
    }
    rows
}

fn check_against_brute_force(listing: &Selections) {
    let (items, k) = (listing.multiset().sorted(), listing.k());
    let rows = Vec::from_iter(brute_force(listing.pick(), &items, k));
    let iterated = match listing.pick() {
        Pick::Arrangements => arrangements(&items, k),
        Pick::Combinations => combinations(&items, k),
    };
    assert_eq!(iterated.collect::<Vec<_>>(), rows);
    assert_eq!(listing.count(), &rows.len().into());
    for (rank, row) in rows.iter().enumerate() {
        assert_eq!(listing.rank(row), Ok(rank.into()));
        let from_here = listing.rows(&rank.into()).unwrap();
        assert!(from_here.take(3).eq(rows[rank..].iter().take(3).cloned()));
    }
    for prefix in (0..=3).flat_map(|length| brute_force(Pick::Arrangements, &items, length)) {
        let expected = rows.iter().filter(|row| row.starts_with(&prefix)).count();
        assert_eq!(listing.completions(&prefix), expected.into());
    }
}

#[test]
fn every_multiset_of_up_to_six_items_matches_brute_force() {
    for size in 1..=6 {
        for multiplicities in compositions(size) {
            for (pick, k) in PICKS.into_iter().flat_map(|pick| (0..=size).map(move |k| (pick, k))) {
                check_against_brute_force(&selections(pick, &multiplicities, k));
            }
        }
    }
}

#[test]
fn known_listings_and_counts() {
    let spell =
        |rows: permutarium::selection::Iter<char>| Vec::from_iter(rows.map(String::from_iter));
    assert_eq!(spell(arrangements(&['b', 'c', 'a', 'b'], 2)), words("ab ac ba bb bc ca cb"));
    assert_eq!(spell(combinations(&['b', 'c', 'a', 'b'], 2)), words("ab ac bb bc"));
    let mississippi = Items::parse("MISSISSIPPI").unwrap();
    let count = |pick| selections(pick, mississippi.multiset().multiplicities(), 4).count().clone();
    assert_eq!(PICKS.map(count), [big("176"), big("21")]);
    assert_eq!(
        selections(Pick::Combinations, &[1; 200], 100).count(),
        &big("90548514656103281165404177077484163874504589675413336841320")
    );
}

#[test]
fn slices_may_be_empty_short_or_long() {
    assert_eq!(arrangements::<u8>(&[], 0).collect::<Vec<_>>(), [[0u8; 0]]);
    assert_eq!(combinations::<u8>(&[], 0).collect::<Vec<_>>(), [[0u8; 0]]);
    assert_eq!(arrangements(&[1, 2], 3).count() + combinations(&[1, 2], 3).count(), 0);
    assert_eq!(combinations(&Vec::from_iter(0..300), 2).count(), 300 * 299 / 2);
}

#[test]
fn rows_and_ranks_that_do_not_exist_are_errors() {
    let pairs = selections(Pick::Combinations, &[1, 2, 1], 2);
    for row in [&[0][..], &[0, 0], &[1, 0], &[0, 3], &[0, 1, 2]] {
        assert_eq!(pairs.rank(row), Err(SelectionError::Row));
    }
    assert_eq!(pairs.unrank(&big("4")), Err(SelectionError::Rank { last: big("3") }));
}

/// Up to 200 items, in groups of up to 1, 3, 20 or 100.
fn multisets() -> impl Strategy<Value = Multiset> {
    let groups = prop::sample::select(&[1usize, 3, 20, 100][..])
        .prop_flat_map(|largest| prop::collection::vec(1..=largest, 1..=200));
    groups.prop_map(|mut groups| {
        while groups.iter().sum::<usize>() > 200 {
            groups.pop();
        }
        Multiset::new(&groups).unwrap()
    })
}

fn numbers() -> impl Strategy<Value = BigUint> {
    prop::collection::vec(any::<u8>(), 170).prop_map(|bytes| BigUint::from_bytes_le(&bytes))
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn ranks_rows_and_completions_agree(multiset in multisets(), k in 0..=200usize, number in numbers()) {
        let k = k % (multiset.size() + 1);
        for pick in PICKS {
            let listing = Selections::new(pick, multiset.clone(), k).unwrap();
            let rank = &number % listing.count();
            let rows: Vec<_> = listing.rows(&rank).unwrap().take(2).collect();
            for (offset, row) in rows.iter().enumerate() {
                prop_assert_eq!(listing.rank(row), Ok(&rank + offset));
            }
            prop_assert_eq!(listing.rows(&(listing.count() - 1u32)).unwrap().count(), 1);
            if k > 0 {
                let prefix = &rows[0][..k / 2];
                let longer = |symbol| listing.completions(&[prefix, &[symbol]].concat());
                let symbols = 0..multiset.multiplicities().len() as u8;
                prop_assert_eq!(symbols.map(longer).sum::<BigUint>(), listing.completions(prefix));
            }
        }
    }

    #[test]
    fn arranging_every_item_is_the_lexicographic_order(multiset in multisets(), number in numbers()) {
        let permutations = Listing::new(Order::Lex, multiset.clone()).unwrap();
        let rank = number % permutations.count();
        let row = permutations.unrank(&rank).unwrap();
        // The last item has no choice of place, so one item fewer gives the same listing.
        for k in [row.len(), row.len() - 1] {
            let listing = Selections::new(Pick::Arrangements, multiset.clone(), k).unwrap();
            prop_assert_eq!(listing.count(), permutations.count());
            prop_assert_eq!(listing.unrank(&rank).unwrap(), &row[..k]);
        }
    }
}
