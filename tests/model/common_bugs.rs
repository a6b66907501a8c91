//! The faults that permutation libraries keep having, each tried on every way of making rows.

use std::collections::HashSet;

use crate::common::*;
use permutarium::{
    BigUint, Bulk, Items, Listing, ListingError, Order,
    model::{
        job::Job,
        link::Link,
        list::{Source, export::Format, job::Export},
    },
};

/// `count` rows from `from`, on which unranking, ranking, stepping, the kernels and a download
/// must all agree.
fn rows(order: Order, text: &str, from: &BigUint, count: u32) -> Vec<Vec<String>> {
    let (items, listing) = listing_of(order, text);
    let ranks = from.clone()..from + count;
    let rows: Vec<_> = (0..count).map(|i| listing.unrank(&(from + i)).unwrap()).collect();
    assert_eq!(rows.iter().collect::<HashSet<_>>().len(), rows.len(), "a row is repeated");
    for (i, row) in rows.iter().enumerate() {
        assert_eq!(listing.rank(row), Ok(from + i), "{order:?}");
    }
    assert!(listing.rows(from).unwrap().take(rows.len()).eq(rows.clone()), "{order:?}");

    let (mut bulk, mut made) = (Bulk::new(&listing, ranks.clone()).unwrap(), Vec::new());
    while let Some(batch) = bulk.next_batch() {
        made.extend(batch.rows().map(<[u8]>::to_vec));
    }
    assert_eq!(made, rows, "{order:?}");

    let source = Source::Permutations(listing);
    let export =
        Export::parts(&source, &ranks, items.labels(), Format::Json).unwrap().next().unwrap();
    let file: Vec<_> = export.reports(|| 0.0).unwrap().into_iter().flat_map(|r| r.bytes).collect();
    let spell = |row: &Vec<u8>| row.iter().map(|&s| items.label(s).to_string()).collect();
    let spelled: Vec<Vec<String>> = rows.iter().map(spell).collect();
    assert_eq!(serde_json::from_slice::<Vec<Vec<String>>>(&file).unwrap(), spelled);
    spelled
}

fn whole(order: Order, text: &str) -> Vec<String> {
    let count = listing_of(order, text).1.count().try_into().unwrap();
    rows(order, text, &BigUint::ZERO, count).iter().map(|row| row.join(" ")).collect()
}

#[test]
fn repeated_items_give_each_row_once() {
    assert_eq!(whole(Order::Lex, "aba"), ["a a b", "a b a", "b a a"]);
    assert_eq!(whole(Order::Lex, "aaaa"), ["a a a a"]);
    assert_eq!(whole(Order::Lex, "BANANA").len(), 60);
    assert_eq!(whole(Order::Lex, "199*a, b").len(), 200);
}

#[test]
fn an_order_that_cannot_take_repeats_says_so() {
    for &order in Order::ALL.iter().filter(|&&order| order != Order::Lex) {
        let refusal = Listing::new(order, Items::parse("aab").unwrap().multiset().clone());
        assert_eq!(refusal, Err(ListingError::Repeats(order)));
        assert!(refusal.unwrap_err().to_string().contains("lex"));
    }
}

#[test]
fn one_item_has_one_row() {
    for &order in Order::ALL {
        assert_eq!(whole(order, "x"), ["x"]);
        assert_eq!(whole(order, "5"), ["5"]);
        let mut cursor = listing_of(order, "x").1.cursor(&BigUint::ZERO).unwrap();
        assert!(!cursor.advance() && !cursor.retreat());
    }
}

#[test]
fn numbers_are_ordered_as_numbers() {
    let expected = ["1 2 10", "1 10 2", "2 1 10", "2 10 1", "10 1 2", "10 2 1"];
    assert_eq!(whole(Order::Lex, "10 1 2"), expected);
    Order::ALL.iter().for_each(|&order| assert_eq!(whole(order, "2 10 1")[0], "1 2 10"));
}

#[test]
fn neighbouring_ranks_differ_past_the_machine_s_numbers() {
    for &order in Order::ALL {
        for (text, bits) in [
            ("1..13", 31),
            ("1..13", 32),
            ("1..19", 53),
            ("1..21", 63),
            ("1..21", 64),
            ("1..35", 128),
        ] {
            rows(order, text, &(big("2").pow(bits) - 3u32), 7);
        }
    }
    rows(Order::Lex, "35*a, 35*b", &(big("2").pow(64) - 3u32), 7);
    assert_eq!(
        rows(Order::Lex, "1..21", &big("18446744073709551616"), 1)[0],
        words("8 13 15 5 4 21 6 10 7 12 1 19 11 17 2 3 9 18 20 14 16")
    );
}

#[test]
fn a_link_keeps_every_digit_of_a_rank() {
    let count = listing_of(Order::Lex, "1..21").1.count().clone();
    for rank in ["9007199254740993", "18446744073709551617"] {
        let link = Link::parse(&Link::new("list").with("rank", big(rank)).to_string());
        assert_eq!(link.below("rank", &count).unwrap().unwrap().to_string(), rank);
    }
}

#[test]
fn factorials_outgrow_32_and_64_bits() {
    for &order in Order::ALL {
        for (text, count) in [("1..13", "6227020800"), ("1..21", "51090942171709440000")] {
            assert_eq!(listing_of(order, text).1.count(), &big(count));
            rows(order, text, &(big(count) - 3u32), 3);
        }
    }
    let last = rows(Order::Lex, "1..13", &big("6227020799"), 1);
    assert_eq!(last[0], words("13 12 11 10 9 8 7 6 5 4 3 2 1"));
}

#[test]
fn a_rank_equal_to_the_count_does_not_wrap_round() {
    for (&order, text) in Order::ALL.iter().flat_map(|o| ["x", "1..4", "1..21"].map(|t| (o, t))) {
        let (items, listing) = listing_of(order, text);
        let (count, last) = (listing.count(), listing.count() - 1u32);
        assert_eq!(listing.unrank(count), Err(ListingError::Rank { last: last.clone() }));
        assert!(!listing.cursor(&last).unwrap().advance());
        assert!(Link::new("list").with("rank", count).below("rank", count).is_err());
        let past = last..count + 1u32;
        assert!(Bulk::new(&listing, past.clone()).is_err());
        let source = Source::Permutations(listing.clone());
        let export =
            Export::parts(&source, &past, items.labels(), Format::Text).unwrap().next().unwrap();
        assert!(export.reports(|| 0.0).unwrap_err().to_string().contains("out of range"));
    }
}

#[test]
fn a_negative_rank_does_not_count_from_the_end() {
    for rank in ["-1", "−1", "-0", "-18446744073709551615"] {
        let refusal = Link::new("list").with("rank", rank).below("rank", &big("24")).unwrap_err();
        let refusal = refusal.to_string();
        assert!(refusal.contains("0 or more") && refusal.contains(rank), "{refusal}");
    }
}

#[test]
fn joined_emoji_stay_whole() {
    let (family, flag, thumb) = ("👨‍👩‍👧", "🇻🇳", "👍🏽");
    for &order in Order::ALL {
        let listed = whole(order, &[family, flag, thumb].concat());
        assert_eq!((listed.len(), &listed[0]), (6, &[flag, thumb, family].join(" ")));
    }
    assert_eq!(whole(Order::Lex, &[flag, flag, family].concat()).len(), 3);
}

#[test]
fn a_decomposed_accent_is_the_same_letter() {
    assert_eq!(whole(Order::Lex, "ée\u{301}e"), ["e é é", "é e é", "é é e"]);
    // Two marks in either order, and a letter that has no composed form.
    assert_eq!(whole(Order::Lex, "e\u{323}\u{302}e\u{302}\u{323}"), ["ệ ệ"]);
    assert_eq!(whole(Order::Lex, "q\u{301}a"), ["a q\u{301}", "q\u{301} a"]);
    let (items, listing) = listing_of(Order::Lex, "café");
    let row = items.arrangement(&Items::parse("e\u{301}fca").unwrap()).unwrap();
    assert_eq!(listing.rank(&row), Ok(big("23")));
}
