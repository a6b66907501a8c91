//! What people type and paste as items.

mod common;

use common::*;
use permutarium::{Items, ItemsError};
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

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_text_is_items_or_an_error(text in r#"[-−0-9ab.…*×,;'"“”()\[\] \t\né\u{301}🍎]{0,16}|\PC{0,30}|.{0,9}"#) {
        if let Ok(items) = Items::parse(&text) {
            prop_assert_eq!(items.typed().len(), items.multiset().size());
            prop_assert!(items.labels().iter().all(|label| !label.is_empty()));
            prop_assert_eq!(items.arrangement(&items)?, items.typed());
        }
    }
}
