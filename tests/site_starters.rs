//! The figures and Table 1 of Karim et al., and the structure behind them.

#![cfg(feature = "site")]

mod common;

use std::collections::HashSet;

use common::*;
use permutarium::{
    BigUint, Listing, Order,
    model::{
        race,
        race::Verdict,
        starters,
        starters::{Branch, ORDERS, Seat, Tree},
    },
};

fn word(row: &[u8]) -> String {
    row.iter().map(|symbol| (symbol + 1).to_string()).collect()
}

fn level(order: Order, n: usize, depth: usize) -> Vec<Branch> {
    let listing = Listing::distinct(order, n).unwrap();
    let tree = Tree(&listing);
    let root = vec![tree.branch(0, &BigUint::ZERO)];
    (0..depth)
        .fold(root, |level, _| level.iter().flat_map(|branch| tree.children(branch)).collect())
}

fn level_words(order: Order, n: usize, depth: usize) -> Vec<String> {
    level(order, n, depth).iter().map(|branch| word(&branch.row)).collect()
}

#[test]
fn figures_1_to_3() {
    assert_eq!(level_words(Order::Pgues, 4, 1), words("1234 1324 1342"));
    assert_eq!(level_words(Order::Pgues, 5, 1), words("12345 12435 12453"));
    let figure_3 = "12345 13245 13425 13452 12435 14235 14325 14352 12453 14253 14523 14532";
    assert_eq!(level_words(Order::Pgues, 5, 2), words(figure_3));
}

#[test]
fn table_1() {
    assert_eq!(level_words(Order::Permut1, 4, 1), words("1234 1342 1423"));
    assert_eq!(level_words(Order::Permut2, 4, 1), words("1234 1324 1342"));
    assert_eq!(level_words(Order::Permut1, 5, 2)[..5], words("12345 13452 14523 15234 12453"));
}

#[test]
fn figures_4_6_and_7() {
    let figure_4 = "1234 4321 2134 4312 2314 4132 2341 1432 1324 4231 3124 4213
                    3214 4123 3241 1423 1342 2431 3142 2413 3412 2143 3421 1243";
    let figure_6 = "1234 4321 2341 1432 3412 2143 4123 3214 1342 2431 3421 1243
                    4213 3124 2134 4312 1423 3241 4231 1324 2314 4132 3142 2413";
    let figure_7 = "1234 4321 2341 1432 3412 2143 4123 3214 1324 4231 3241 1423
                    2413 3142 4132 2314 1342 2431 3421 1243 4213 3124 2134 4312";
    for (order, figure) in ORDERS.into_iter().zip([figure_4, figure_6, figure_7]) {
        assert_eq!(spelled(order, "1..4"), words(figure), "{order:?}");
    }
}

#[test]
fn figure_5_is_six_of_the_twelve_starters() {
    let column_a = "12453 21453 24153 24513 24531 14253 41253 42153 42513 42531
                    14523 41523 45123 45213 45231 14532 41532 45132 45312 45321
                    12345 21345 23145 23415 23451 13245 31245 32145 32415 32451";
    let rows = spelled(Order::Pgues, "1..5");
    for (index, row) in words(column_a).into_iter().enumerate() {
        let rank = rows.iter().position(|own| own == row).unwrap();
        let starter = [8u32, 9, 10, 11, 0, 1][index / 5].into();
        assert_eq!(Seat::of(5, &rank.into()), Seat { starter, line: index % 5, mirrored: false });
        assert_eq!(rows[rank + 1], row.chars().rev().collect::<String>());
    }
}

#[test]
fn every_method_is_complete_and_free_of_repeats_up_to_9() {
    for (order, n) in ORDERS.into_iter().flat_map(|order| (1..=9).map(move |n| (order, n))) {
        let rows = all_rows(&Listing::distinct(order, n).unwrap());
        let count = (1..=n).product();
        assert_eq!(
            (rows.len(), rows.iter().collect::<HashSet<_>>().len()),
            (count, count),
            "{order:?} {n}"
        );
    }
}

#[test]
fn the_leaves_and_their_columns_are_the_listing() {
    for (order, n) in ORDERS.into_iter().flat_map(|order| (1..=6).map(move |n| (order, n))) {
        let listing = Listing::distinct(order, n).unwrap();
        let leaves = level(order, n, Tree(&listing).depth());
        assert_eq!(Tree(&listing).leaves(0), leaves.len().into());
        for leaf in leaves {
            for (line, row) in starters::column_a(order, &leaf.row).iter().enumerate() {
                let seat = Seat { starter: leaf.first.clone(), line, mirrored: false };
                assert_eq!(listing.rank(row), Ok(seat.rank(n)));
            }
        }
        assert!(starters::coverage(&listing).iter().all(|ranks| ranks.len() == 1));
    }
}

#[test]
fn a_twin_would_repeat_column_b() {
    for order in ORDERS {
        let listing = Listing::distinct(order, 6).unwrap();
        for leaf in level(order, 6, 3) {
            for row in starters::column_a(order, &starters::twin(&leaf.row)) {
                let seat = Seat::of(6, &listing.rank(&row).unwrap());
                assert_eq!((&seat.starter, seat.mirrored), (&leaf.first, true));
            }
        }
    }
}

#[test]
fn the_printed_times_keep_their_ranking_until_the_misprint() {
    let verdict =
        |n| race::verdict(race::PAPER_RANKING.map(|order| race::printed(Some(order), n).unwrap()));
    assert!((6..=13).all(|n| verdict(n) == Verdict::Holds));
    assert_eq!(verdict(14), Verdict::Close);
    assert_eq!((race::printed(None, 12), race::printed(None, 5)), (Some(92.2465), None));
    let upset = [2.0, 3.0, 3.0, 1.0];
    assert_eq!(race::verdict(upset), Verdict::Fails);
    assert_eq!(
        race::ranking(upset),
        [Order::Langdon, Order::Pgues, Order::Permut2, Order::Permut1]
    );
}
