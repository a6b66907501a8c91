//! What people type and paste: items and links.

mod common;

use common::*;
use permutarium::{
    Items, ItemsError,
    link::{self, Link},
    words,
};
use proptest::prelude::*;

fn typed(text: &str) -> Vec<String> {
    let items = Items::parse(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    items.typed().iter().map(|&symbol| items.label(symbol).into()).collect()
}

#[test]
fn every_form_of_items() {
    let cases: &[(&[&str], &[&str])] = &[
        (&["BANANA", " BANANA\n", "\u{feff}BANANA"], &["B", "A", "N", "A", "N", "A"]),
        (&["0012"], &["0", "0", "1", "2"]),
        (&["🍎🍎🍌"], &["🍎", "🍎", "🍌"]),
        (&["👨‍👩‍👧🇻🇳👍🏽"], &["👨‍👩‍👧", "🇻🇳", "👍🏽"]),
        (&["việt", "vie\u{323}\u{302}t"], &["v", "i", "ệ", "t"]),
        (
            &["1 2 10", "1, 2, 10", "1;2;10", "1\t2\t10\r\n", "1\r\n2\r\n10\r\n", "1，2，10"],
            &["1", "2", "10"],
        ),
        (
            &["[1, 2, 10]", " 1 ,2,, 10 , ", "{1 2 10}", "1\u{a0}2\u{3000}10", "1..2, 10"],
            &["1", "2", "10"],
        ),
        (&["('x', \"y\")", "“x” ‘y’", "{x, y}", "x..y"], &["x", "y"]),
        (&["New York, Paris", "\"New York\" Paris"], &["New York", "Paris"]),
        (&["\"a,b\", \"say \"\"hi\"\"\", '1..3'"], &["a,b", "say \"hi\"", "1..3"]),
        (&["it's, isn't"], &["it's", "isn't"]),
        (&["2*a, 3*b", "(2*a, 3*b)", "2×a 3×b", "2 * a, 3 * 'b'"], &["a", "a", "b", "b", "b"]),
        (&["2×a", "2 * a"], &["a", "a"]),
        (&["1..3", "1 .. 3", "1…3", "1...3", "[1..3]"], &["1", "2", "3"]),
        (&["1..-1"], &["1", "0", "-1"]),
        (&["10,", "[10]"], &["10"]),
        (&["(())"], &["(", "(", ")", ")"]),
        (&["(a) (b)"], &["(a)", "(b)"]),
        (&["=1+1, <b>"], &["=1+1", "<b>"]),
    ];
    for (texts, expected) in cases {
        texts.iter().for_each(|text| assert_eq!(typed(text), *expected, "{text}"));
    }
}

#[test]
fn numbers_are_ordered_by_value_and_the_rest_by_code_point() {
    let labels = |text| Items::parse(text).unwrap().labels().join(" ");
    assert_eq!(labels("10 2 0.5 −3 -10 -0.25"), "-10 −3 -0.25 0.5 2 10");
    assert_eq!(labels("9007199254740993 9007199254740992"), "9007199254740992 9007199254740993");
    assert_eq!(labels("1.0 1 01"), "01 1 1.0");
    assert_eq!(labels("b 2 10 B a"), "10 2 B a b");
}

#[test]
fn limits_are_named_at_once() {
    assert_eq!(typed("1..200").len(), 200);
    let long = "9".repeat(50);
    for text in [
        "1..201",
        "1..99999999999",
        "999999999999*a",
        "150*a, 51*b",
        &format!("1..{long}"),
        &"a".repeat(201),
    ] {
        assert!(Items::parse(text).unwrap_err().to_string().contains("200 items"), "{text}");
    }
    assert!(Items::parse(&" ".repeat(10_001)).unwrap_err().to_string().contains("10,000"));
    assert_eq!(Items::parse("0*a"), Err(ItemsError::NoCopies("0*a".into())));
    assert_eq!(Items::parse("a\0b"), Err(ItemsError::Control(0)));
    ["", "  ", "[]", " , ;"]
        .iter()
        .for_each(|text| assert_eq!(Items::parse(text), Err(ItemsError::Empty)));
}

#[test]
fn a_lone_number_is_one_item_with_an_offer() {
    assert_eq!(typed("5"), ["5"]);
    assert_eq!(Items::parse("5").unwrap().suggestion().as_deref(), Some("1..5"));
    assert_eq!(Items::parse("55").unwrap().suggestion(), None);
}

#[test]
fn an_arrangement_must_use_the_same_items() {
    let arrange = |text| Items::parse("abbc").unwrap().arrangement(&Items::parse(text).unwrap());
    assert_eq!(arrange("c, b, a, b"), Ok(vec![2, 1, 0, 1]));
    assert_eq!(arrange("abbx"), Err(ItemsError::Unknown("x".into())));
    assert_eq!(
        arrange("abc"),
        Err(ItemsError::Miscounted { label: "b".into(), expected: 2, found: 1 })
    );
}

#[test]
fn link_values_are_checked() {
    let link = Link::parse("#/next?items=a+b%2Cc&rank=1,000&n=65&minus=-1&order=zig");
    assert_eq!((link.view(), link.get("items")), ("next", Some("a b,c")));
    assert_eq!(link.below("rank", &big("1001")), Ok(Some(big("1000"))));
    assert_eq!(link.below("missing", &big("1")), Ok(None));
    assert!(link.below("rank", &big("1000")).unwrap_err().contains("0 to 999"));
    assert!(link.below("minus", &big("5")).unwrap_err().contains("-1"));
    assert!(link.number("n", 1..=64).unwrap_err().contains("1 to 64"));
    assert!(link.order("order", permutarium::Order::ALL).unwrap_err().contains("lex, pgues"));
    ["", "1,5", "1e3", "2.0", ",000"]
        .iter()
        .for_each(|text| assert!(link::natural("rank", text).is_err(), "{text}"));
}

#[test]
fn numbers_read_well() {
    assert_eq!(words::grouped(&-123_456), "-123,456");
    assert_eq!(words::brief(&99_960_000, 6), "1.00 × 10⁸");
    for (value, places) in
        [(0.0, 0), (0.0, 1), (7.0, 0), (-12.0, 0), (0.05, 2), (-100.5, 3), (-0.5, 18)]
    {
        assert_eq!(words::fixed(value, places), format!("{value:.places$}"));
    }
    assert_eq!((words::fixed(-0.004, 2), words::fixed(-1.256, 2)), ("0.00".into(), "-1.26".into()));
    assert_eq!(
        (words::duration(0.0123), words::large(1.53e9)),
        ("12.3 ms".into(), "1.53 billion".into())
    );
    assert_eq!(words::abridged(&12_345_000_000_678_901_234u64, 15), "12,345,…,678,901,234");
    let huge = big("10").pow(370);
    assert_eq!(words::ratio(&words::share(&huge, 0.25), &huge), 0.25);
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_text_is_items_or_an_error(text in r#"[-−0-9ab.…*×,;'"“”()\[\] \t\né\u{301}🍎]{0,16}|\PC{0,30}|.{0,9}"#) {
        if let Ok(items) = Items::parse(&text) {
            prop_assert_eq!(items.typed().len(), items.multiset().size());
            prop_assert!(items.labels().iter().all(|label| !label.is_empty()));
            prop_assert_eq!(items.arrangement(&items)?, items.typed());
            let json: Vec<String> = serde_json::from_str(&words::json_row(items.labels(), items.typed()))?;
            prop_assert_eq!(json, typed(&text));
        }
    }

    #[test]
    fn any_fragment_is_a_link_that_round_trips(fragment in r"#?/?[a-z]{0,5}\??[a-c=&%+0-9é?#/]{0,20}|.{0,30}") {
        let link = Link::parse(&fragment);
        prop_assert_eq!(Link::parse(&link.to_string()), link);
    }

    #[test]
    fn any_value_survives_a_link(key in ".{1,6}", value in ".{0,30}") {
        let link = Link::parse(&Link::new("next").with(&key, &value).to_string());
        prop_assert_eq!(link.get(&key), Some(value.as_str()));
        prop_assert_eq!(link.below(&key, &big("10")).is_ok(), link.number(&key, 0..=9).is_ok());
    }
}
