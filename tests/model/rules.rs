//! Rules as text and as sentences.

use permutarium::{
    BigUint,
    model::{
        link::{Keyword, Link},
        rules::{Line, RuleKind, RulesError, TypedRules},
    },
};

/// `keys` is the rest of a link, and `|` parts the rules.
pub fn link(items: &str, keys: &str, rules: &str) -> Link {
    Link::parse(&format!("#/list?{keys}"))
        .with("items", items)
        .with("rules", rules.replace('|', "\n"))
}

fn read(items: &str, keys: &str, rules: &str) -> Result<TypedRules, RulesError> {
    let link = link(items, keys, rules);
    link.rules(&link.items().unwrap())
}

#[test]
fn known_problems_have_their_known_counts() {
    for (items, keys, rules, count) in [
        ("LEADER", "", "together: A,E", "72"),
        ("MISSISSIPPI", "", "apart: S", "7350"),
        ("RELEASED", "", "block: L,E,D", "360"),
        ("RELEASED", "", " Block : LED ||", "360"),
        ("RELEASED", "", "before: E,E,A,E", "1680"),
        ("abcde", "", "before: a,b,c", "20"),
        ("0..9", "k=4", "not first: 0|last: 0,2,4,6,8", "2296"),
        ("BANANA", "", "gap 2: N,N", "12"),
        ("abcxyz", "", "alternate: a..c", "72"),
        ("aabbcc", "", "deranged", "10"),
        ("REQUIREMENT", "k=5&pick=combinations", "at least 2: E|at least 1: R", "28"),
        ("TOMORROW", "", "first: R|last: R|not together: O", "96"),
        ("1..20", "", "deranged", "895014631192902121"),
        ("1..13", "", "apart: 1..5", "609638400"),
        ("1..12", "k=2", "not not place 2: 12", "11"),
        ("New York, Paris, Rome", "", "together: New York Paris", "4"),
        ("abc", "", "first: a|first: b", "0"),
        ("abc", "", "gap 99999999999999999999999: a, b", "0"),
        ("abcdefgh", "shape=circle", "", "5040"),
        ("abcdefgh", "shape=circle", "together: a,b", "1440"),
        ("aabbc", "shape=circle", "", "6"),
        ("aabbc", "shape=necklace", "", "4"),
    ] {
        let listing = read(items, keys, rules).unwrap().rules().listing().unwrap();
        assert_eq!(listing.count().to_string(), count, "{items}: {rules}");
    }
}

#[test]
fn derangements_are_listed_in_dictionary_order() {
    let typed = read("1234", "", "deranged").unwrap();
    let rows = typed.rules().listing().unwrap().rows(&BigUint::ZERO).unwrap();
    let words: Vec<_> = rows.map(|row| typed.items().spell(&row).replace(' ', "")).collect();
    assert_eq!(words.join(" "), "2143 2341 2413 3142 3412 3421 4123 4312 4321");
}

#[test]
fn a_bad_rule_is_named_with_its_fault() {
    for (items, keys, rules, fault) in [
        (
            "abc",
            "",
            "first: a|apart: a, x",
            "“apart: a, x” names “x”, which is not one of the items",
        ),
        ("Ann, Bob", "", "first: Anne", "names “Anne”"),
        ("abc", "k=2", "place 3: a", "past the end: the last place is 2"),
        ("abc", "", "place 0: a", "places count from 1"),
        ("abc", "k=0", "last: a", "there are no places"),
        ("abc", "", "beside: a, b", "“beside: a, b” is not a rule"),
        ("abc", "", "together", "like “together: a, b”"),
        ("abc", "", "gap: a, b", "like “gap 2: a, b”"),
        ("abc", "", "gap 1: a", "like “gap 2: a, b”"),
        ("abc", "", "deranged: a", "like “deranged”"),
        ("BANANA", "", "before: A, N, A", "“A” just once, or once for each"),
        ("abc", "shape=circle", "deranged", "needs a first place"),
        ("abc", "pick=combinations", "apart: a, b", "a combination has none"),
        ("abc", "pick=combinations&shape=circle", "", "cannot be a circle"),
        ("abc", "shape=ring", "", "shape must be one of"),
        ("abc", "", &"deranged|".repeat(101), "the limit is 100 rules"),
    ] {
        let error = read(items, keys, rules).unwrap_err().to_string();
        assert!(error.contains(fault), "{error}");
    }
}

#[test]
fn every_line_reads_back_and_has_a_sentence() {
    let items =
        link(r#"1, 2, 12, "a,b", "x: y", New York, New, York, "1..2""#, "", "").items().unwrap();
    let symbols = 0..items.labels().len() as u8;
    let pairs = symbols.clone().flat_map(|a| (0..a).map(move |b| vec![b, a]));
    for symbols in pairs.chain(symbols.map(|symbol| vec![symbol])).chain([vec![]]) {
        for &kind in RuleKind::ALL.iter().filter(|kind| kind.takes(symbols.len())) {
            let number = kind.number_label().map_or(0, |_| 2);
            let line =
                Line { kind, is_negated: symbols.len() == 1, number, symbols: symbols.clone() };
            assert_eq!(Line::read(&line.text(&items), &items).as_ref(), Ok(&line));
            assert!(line.sentence(&items).ends_with('.'));
        }
    }
}

#[test]
fn a_broken_rule_is_put_in_words_and_marked() {
    for (items, rules, sentence, places) in [
        ("MISSISI", "apart: S", "No two of the copies of S are neighbours.", vec![2, 3]),
        ("LEADR", "together: E, R", "E and R stand together.", vec![1, 4]),
        ("0123", "not first: 0, 1", "The first item is not 0 or 1.", vec![0]),
        ("abc", "gap 1: a, b", "Exactly 1 item stands between a and b.", vec![0, 1]),
    ] {
        let typed = read(items, "", rules).unwrap();
        assert_eq!(typed.rules().broken_by(typed.items().typed()), Some(0));
        assert_eq!(typed.sentence(0), sentence);
        assert_eq!(typed.places_at_fault(0, typed.items().typed()), places);
    }
}
