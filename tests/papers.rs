//! Values that the papers print, or that were worked out from them independently.

mod common;

use common::*;
use permutarium::{BigUint, Items, Listing, Multiset, Order, split};

fn row_at(order: Order, text: &str, rank: &str) -> String {
    let (items, listing) = listing_of(order, text);
    items.spell(&listing.unrank(&big(rank)).unwrap())
}

#[test]
fn thanh_example_3_3() {
    let expected = "abbc abcb acbb babc bacb bbac bbca bcab bcba cabb cbab cbba";
    assert_eq!(spelled(Order::Lex, "(1*a, 2*b, 1*c)"), words(expected));
}

#[test]
fn mississippi_has_rank_13736_of_34650() {
    let (items, listing) = listing_of(Order::Lex, "MISSISSIPPI");
    assert_eq!(listing.count(), &big("34650"));
    assert_eq!(listing.rank(items.typed()), Ok(big("13736")));
}

#[test]
fn ranks_are_exact_past_machine_integers() {
    let expected = "8 13 15 5 4 21 6 10 7 12 1 19 11 17 2 3 9 18 20 14 16";
    assert_eq!(row_at(Order::Lex, "1..21", "18446744073709551616"), expected);
    assert_eq!(Multiset::distinct(13).unwrap().count(), big("6227020800"));
    let count = Multiset::distinct(200).unwrap().count().to_string();
    assert_eq!((count.len(), &count[..12]), (375, "788657867364"));
    for (&order, bits) in
        Order::ALL.iter().flat_map(|order| [(order, 32), (order, 53), (order, 64)])
    {
        let listing = Listing::distinct(order, 21).unwrap();
        let first = (BigUint::from(1u32) << bits) - 2u32;
        for (row, offset) in listing.rows(&first).unwrap().zip(0..5u32) {
            assert_eq!(listing.rank(&row), Ok(&first + offset), "{order:?} near 2^{bits}");
        }
    }
}

#[test]
fn thanh_pivot_ranges() {
    let cases: [(&str, &[u32], &[u32]); 4] = [
        ("abbc", &[3, 6, 3], &[4, 4, 4]),
        ("1122233", &[60, 90, 60], &[70, 70, 70]),
        ("1111111123", &[72, 18, 0], &[30, 30, 30]),
        ("123456", &[120, 120, 120, 360], &[180, 180, 180, 180]),
    ];
    let lengths = |ranges: &[std::ops::Range<BigUint>]| -> Vec<u32> {
        ranges.iter().map(|range| (&range.end - &range.start).try_into().unwrap()).collect()
    };
    for (text, paper, balanced) in cases {
        let set = Items::parse(text).unwrap().multiset().clone();
        assert_eq!(lengths(&split::paper(&set, paper.len())), paper);
        assert_eq!(lengths(&split::balanced(&set.count(), paper.len())), balanced);
    }
    assert_eq!(split::speed_up(&split::paper(&Multiset::distinct(6).unwrap(), 4)), 2.0);
}

#[test]
fn listings_of_four() {
    let cases = [
        (
            Order::Genper,
            "1234 2341 3412 4123 2314 3421 4132 1243 3124 4231 1342 2413
             2134 3241 4312 1423 3214 4321 1432 2143 1324 2431 3142 4213",
        ),
        (
            Order::Heap,
            "1234 2134 3124 1324 2314 3214 4213 2413 1423 4123 2143 1243
             1342 3142 4132 1432 3412 4312 4321 3421 2431 4231 3241 2341",
        ),
        (
            Order::Sjt,
            "1234 1243 1423 4123 4132 1432 1342 1324 3124 3142 3412 4312
             4321 3421 3241 3214 2314 2341 2431 4231 4213 2413 2143 2134",
        ),
        (
            Order::Langdon,
            "1234 2341 3412 4123 2314 3142 1423 4231 3124 1243 2431 4312
             2134 1342 3421 4213 1324 3241 2413 4132 3214 2143 1432 4321",
        ),
        (
            Order::Swap,
            "1234 1243 1324 1342 1432 1423 2134 2143 2314 2341 2431 2413
             3214 3241 3124 3142 3412 3421 4231 4213 4321 4312 4132 4123",
        ),
        (
            Order::Zaks,
            "1234 2134 3124 1324 2314 3214 4123 1423 2413 4213 1243 2143
             3412 4312 1342 3142 4132 1432 2341 3241 4231 2431 3421 4321",
        ),
    ];
    for (order, expected) in cases {
        assert_eq!(spelled(order, "1..4"), words(expected), "{order:?}");
    }
}

#[test]
fn rank_one_million_of_ten() {
    assert_eq!(row_at(Order::Genper, "1..10", "1000000"), "4 6 3 7 5 9 2 8 1 10");
    assert_eq!(row_at(Order::Pgues, "1..10", "1000000"), "1 8 4 6 3 9 2 5 10 7");
}

#[test]
fn only_lex_takes_repeats() {
    for &order in Order::ALL {
        let listing = Listing::new(order, Multiset::new(&[2, 1]).unwrap());
        match order {
            Order::Lex => assert_eq!(listing.unwrap().count(), &big("3")),
            _ => assert!(listing.unwrap_err().to_string().contains("lex")),
        }
    }
}
