//! Links, and numbers as people read them.

use permutarium::Order;
use permutarium::model::{
    link::{self, InputError, Link, LinkError},
    words,
};
use proptest::prelude::*;

use crate::common::*;

#[test]
fn link_values_are_checked() {
    let link = Link::parse("#/next?items=a+b%2Cc&rank=1,000&n=65&minus=-1&order=zig");
    assert_eq!((link.view(), link.get("items")), ("next", Some("a b,c")));
    assert_eq!(link.below("rank", &big("1001")), Ok(Some(big("1000"))));
    assert_eq!(link.below("missing", &big("1")), Ok(None));
    assert!(link.below("rank", &big("1000")).unwrap_err().to_string().contains("0 to 999"));
    assert!(link.below("minus", &big("5")).unwrap_err().to_string().contains("-1"));
    assert!(link.number("n", 1..=64).unwrap_err().to_string().contains("1 to 64"));
    assert!(link.setting::<Order>().unwrap_err().to_string().contains("lex, pgues"));
    ["", "1,5", "1e3", "2.0", ",000"]
        .iter()
        .for_each(|text| assert!(link::natural("rank", text).is_err(), "{text}"));
}

#[test]
fn reading_a_link_stops_at_its_limits() {
    let keys = |count| (0..count).map(|key| format!("k{key}=1&k0=2&")).collect::<String>();
    let read = |query: String| {
        let (link, error) = Link::parse_checked(&format!("#/next?{query}"));
        (link.view().to_owned(), link.pairs().count(), error)
    };
    assert_eq!(read(keys(100)), ("next".into(), 100, None));
    assert_eq!(read(keys(50_000)), ("next".into(), 100, Some(LinkError::TooManyKeys)));
    assert_eq!(read("a".repeat(6_000_001)), ("next".into(), 0, Some(LinkError::TooLongToRead)));
}

#[test]
fn numbers_may_be_typed_in_any_script() {
    for text in ["１,０００", "١٠٠٠", "\u{202d}1000\u{202c}"] {
        assert_eq!(link::natural("rank", text), Ok(big("1000")));
    }
}

#[test]
fn repeated_items_get_an_error_with_a_way_out() {
    let link = Link::parse("#/classic?items=abb&sort=typed&order=heap&rank=2");
    let offer = |has_lex| {
        link.listing(Order::Heap, &link.items().unwrap(), has_lex)
            .unwrap_err()
            .offer()
            .unwrap()
            .href
    };
    assert_eq!(offer(false), "#/next?items=abb&sort=typed");
    assert_eq!(offer(true), "#/classic?items=abb&sort=typed&order=lex");
}

#[test]
fn numbers_read_well() {
    assert_eq!(
        [1, 2, 3, 11, 24, 112, 1021].map(|n| words::ordinal(&n)).join(" "),
        "1st 2nd 3rd 11th 24th 112th 1,021st"
    );
    assert_eq!(words::grouped(&-123_456), "-123,456");
    assert_eq!(words::compact_number(&99_960_000, 6), "1.00 × 10⁸");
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
    assert_eq!(words::elided_number(&12_345_000_000_678_901_234u64, 15), "12,345,…,678,901,234");
    let huge = big("10").pow(370);
    assert_eq!(words::ratio(&words::share(&huge, 0.25), &huge), 0.25);
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_label_survives_json(label in ".{0,30}") {
        let json: Vec<String> = serde_json::from_str(&words::json_row(std::slice::from_ref(&label), &[0]))?;
        prop_assert_eq!(json, [label]);
    }

    #[test]
    fn any_fragment_is_a_link_that_round_trips(fragment in r"#?/?[a-z]{0,5}\??[a-c=&%+0-9é?#/]{0,20}|.{0,30}") {
        let link = Link::parse(&fragment);
        prop_assert_eq!(Link::parse(&link.to_string()), link);
    }

    #[test]
    fn any_value_survives_a_link(value in ".{0,30}") {
        let link = Link::parse(&Link::new("next").with("key", &value).to_string());
        prop_assert_eq!(link.get("key"), Some(value.as_str()));
        prop_assert_eq!(link.below("key", &big("10")).is_ok(), link.number("key", 0..=9).is_ok());
    }
}
