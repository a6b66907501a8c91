//! Ambiguities, pasting, typed arrangements and labels in pictures.

use std::collections::BTreeSet;

use permutarium::{
    Items, ItemsError, Sort,
    model::items::{
        Correction, OrderSummary, ShortLabels, ambiguity, arrangement, ascii_digits, isolated,
        parse, pasted, settle_separator, text_width,
    },
};
use proptest::prelude::*;

use crate::common::seeded;

fn labels_of(text: &str) -> Vec<String> {
    let items = parse(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    items.typed().iter().map(|&symbol| items.label(symbol).into()).collect()
}

fn correction(text: &str) -> Option<Correction> {
    ambiguity(text, Sort::Auto).map(|ambiguity| ambiguity.correction)
}

#[test]
fn one_press_gives_the_other_reading() {
    let cases: &[(&[&str], &str)] = &[
        (&["1-6", "1:6", "1 to 6", "1 - 6", "1–6", "1..=6", "[1-6]", "c(1:6)", "1〜6"], "1..6"),
        (&["a-e", "a to e"], "a..e"),
        (&["-3-3"], "-3..3"),
        (&["1-3, 5, 7-9"], "1..3, 5, 7..9"),
        (&["x1-x3", "x1..x3"], "x1, x2, x3"),
        (&["Mon-Thu", "Mon, Tue, ..., Thu"], "Mon, Tue, Wed, Thu"),
        (&["November to January"], "November, December, January"),
        (&["a*2, b*3", "a^2 b^3", "{2·a, 3·b}", "a^2b^3", "a²b³", "a^{2} b^{3}"], "2*a, 3*b"),
        (&["{'a': 2, 'b': 3}", "Counter({'a': 2, 'b': 3})", "a × 2, b × 3"], "2*a, 3*b"),
        (&["1^2 2 3^2"], "2*1, 2, 2*3"),
        (&["\"banana\"", "['banana']"], "banana"),
        (&["(132)"], "132"),
        (&["\"3, 1, 2\""], "3, 1, 2"),
        (
            &["3|1|2", "3-1-2", "3 & 1 & 2", "3->1->2", "3 → 1 → 2", "3/1/2", "| 3 | 1 | 2 |"],
            "3 1 2",
        ),
        (&["New York|Paris|Rome", "New York -> Paris -> Rome"], "New York, Paris, Rome"),
        (&["(1 3)(2 4)", "(1 3) (2 4)", "(1,3)(2,4)", "(13)(24)"], "3 4 1 2"),
        (&["(1 2 5)(4)"], "2 5 3 4 1"),
        (&["(a c)(b d)"], "c d a b"),
        (&["(1 2)(2 3)"], "2 3 1"),
        (&["(1 3 2)", "(1,3,2)", "（1 3 2）"], "3 1 2"),
        (&["Permutation(0,2,1)", "Permutation(0, 2, 1)"], "2 0 1"),
        (&["Permutation(0, 2)(1, 3)", "Permutation(0, 2)*Permutation(1, 3)"], "2 3 0 1"),
        (&["„a,b“, c", "« a,b », c", "»a,b«, c", "「a,b」、c", "[‚a,b‘, c]"], r#""a,b", c"#),
        (&["1,5; 2,5; 10,5", "1,5 2,5 10,5", "1,5\n2,5\n10,5"], r#""1,5", "2,5", "10,5""#),
        (&["1,200\n950", "1,200 950", "1,200, 950"], r#""1,200", 950"#),
        (&["Oslo, NO\nLima, PE", "Oslo, NO; Lima, PE"], r#""Oslo, NO", "Lima, PE""#),
    ];
    for (texts, expected) in cases {
        for text in *texts {
            assert_eq!(correction(text), Some(Correction::Text(expected.to_string())), "{text}");
        }
    }
}

#[test]
fn a_product_of_cycles_is_offered_in_both_directions() {
    for (text, from_right, from_left) in [
        ("(1 2)(2 3)", "2 3 1", "3 1 2"),
        ("(1,2,3)*(3,2)", "2 1 3", "3 2 1"),
        ("(1, 2, 3) * (3, 2)", "2 1 3", "3 2 1"),
        ("(12)∘(23)", "2 3 1", "3 1 2"),
    ] {
        let ambiguity = ambiguity(text, Sort::Auto).unwrap();
        assert_eq!(ambiguity.button, format!("Read as {from_right} (right to left)"), "{text}");
        let second = format!("Read as {from_left} (left to right)");
        assert_eq!(ambiguity.alternative, Some((second, Correction::Text(from_left.into()))));
    }
    assert_eq!(ambiguity("(1 2)*(3 4)", Sort::Auto).unwrap().alternative, None);
}

#[test]
fn an_arrangement_may_be_in_the_other_letter_case() {
    let spelled = |items: &str, text| {
        let items = parse(items).unwrap();
        arrangement(&items, text).map(|row| items.spell(&row))
    };
    assert_eq!(spelled("BANANA", "nabana"), Ok("N A B A N A".into()));
    assert_eq!(spelled("aAb", "ABa"), Ok("A b a".into()));
    assert_eq!(spelled("New York, Évry", "évry new york"), Ok("Évry, New York".into()));
    assert_eq!(spelled("Ab, aB", "ab, AB"), Err(ItemsError::Unknown("ab".into())));
}

#[test]
fn a_surprising_order_is_ambiguous_until_one_is_chosen() {
    let natural = ["x1 x2 x10", "5% 10% 20%", "1st, 2nd, 10th", r#""1,200", 950"#, "9:30, 10:15"];
    let typed = [
        "Jan Feb Mar",
        "Monday, Tuesday, Friday",
        "10 J Q K A",
        "J♠ Q♠ K♠",
        "S M L",
        "low medium high",
    ];
    for (texts, sort) in [(&natural[..], Sort::Natural), (&typed[..], Sort::Typed)] {
        for text in texts {
            assert_eq!(correction(text), Some(Correction::Sort(sort)), "{text}");
            assert_eq!(ambiguity(text, sort), None, "{text}");
        }
    }
    let ambiguity = ambiguity("x1 x2 x10", Sort::Auto).unwrap();
    assert_eq!(ambiguity.sentence, "The items are ordered as text, so “x10” comes before “x2”.");
}

#[test]
fn ordinary_input_is_not_ambiguous() {
    let ordinary = [
        "",
        "5",
        "BANANA",
        "0012",
        "3 1 2",
        "10, 2, 1",
        "[3, 1, 2]",
        "(3, 1, 2)",
        "Permutation([0, 2, 1])",
        "« »",
        "1..12",
        "a..e",
        "1,2,...,6",
        "2*a, 3*b",
        "(1*a, 2*b, 1*c)",
        "-1 -2 3",
        "-1, 0, 1",
        "1.5 2.5",
        "3.14",
        "1;2;3",
        "1,2,3",
        "1,2, 3",
        "1\n2\n3\n",
        "a,\nb,\nc",
        "a\tb\nc\td",
        "Alice, Bob, Carol",
        "Alice,",
        "New York, Paris",
        "x1 x2 x3",
        "Mary-Jane, Jo-Ann",
        "Mary-Jane Jo-Ann Bob",
        "R&D, HR",
        "2-1, 3-0, 1-1",
        "1-2, 2-3, 1-3",
        "9:30, 9:45",
        "x, x^2, x^3",
        "A->B B->C",
        "+ - * /",
        "++--",
        "<, =, >",
        "(a) (b)",
        "(())",
        "[(0,1),(2,3)]",
        "\"a,b\", \"c\"",
        "May, June",
        "I V X",
        "Q J K",
        "🍎🍎🍌",
        "אגב",
        "a₁ a₂ b",
        "C3PO R2D2",
        "e-mail",
        "100*a, 100*b",
        "red green blue",
        "100,200,300",
        "1, 2, 3;",
    ];
    for text in ordinary {
        assert_eq!(ambiguity(text, Sort::Auto), None, "{text}");
    }
}

#[test]
fn pasted_cells_are_one_item_each() {
    for (clipboard, expected) in [
        ("1,200\r\n950\r\n", "1,200|950"),
        ("Oslo, NO\tLima, PE", "Oslo, NO|Lima, PE"),
        ("1..3\n2*a\n...\n[x]", "1..3|2*a|...|[x]"),
        ("a\tb\n\nc\t\td\n", "a|b|c|d"),
        ("\"two\nlines\"\n\"say \"\"hi\"\"\"\n5\" nail", "two lines|say \"hi\"|5\" nail"),
        ("(1\n2", "(1|2"),
        ("[\n  [0, 1],\n  [2, 3]\n]\n", "[0, 1]|[2, 3]"),
        ("nums = [3,\n\t1, 2];", "3|1|2"),
        ("a, b,\nc, d", "a|b|c|d"),
        ("3, 1, 2\n", "3|1|2"),
    ] {
        assert_eq!(labels_of(&pasted(clipboard)).join("|"), expected, "{clipboard}");
    }
    assert_eq!(pasted("Alice\nBob\n"), "Alice, Bob");
    assert_eq!(pasted("1-3\n7-9"), r#""1-3", "7-9""#);
    assert_eq!(pasted(" 1 2 "), " 1 2 ");
}

#[test]
fn an_arrangement_takes_the_reading_that_fits() {
    let row = |items, text| arrangement(&parse(items).unwrap(), text);
    for text in
        ["312", "3 1 2", "[3, 1, 2];", "3-1-2", "(312)", "'312'", "３１２", "٣ ١ ٢", "(1 3 2)(2)"]
    {
        assert_eq!(row("1..3", text), Ok(vec![2, 0, 1]), "{text}");
    }
    assert_eq!(row("1..4", "4-1"), Ok(vec![3, 2, 1, 0]));
    assert_eq!(row("aab", "b a^2"), Ok(vec![1, 0, 0]));
    assert_eq!(row("'1,200' 950", "950\n1,200"), Ok(vec![1, 0]));
    assert_eq!(row("New York, Paris, York", "York Paris New York"), Ok(vec![2, 1, 0]));
    assert_eq!(row("–3 2", "2 -3"), Ok(vec![1, 0]));
    assert_eq!(row("[10]", "10"), Ok(vec![0]));
    assert_eq!(row("1..3", "3 1 4"), Err(ItemsError::Unknown("4".into())));
    assert_eq!(row("1..3", "-3 1 2"), Err(ItemsError::Unknown("-3".into())));
    assert_eq!(row("1..3", " "), Err(ItemsError::Empty));
    assert_eq!(
        row("1..3", "3-1-1"),
        Err(ItemsError::Miscounted { label: "1".into(), expected: 1, found: 2 })
    );
}

#[test]
fn enter_becomes_a_comma_once_an_item_follows() {
    assert_eq!(labels_of("BANANA\t").len(), 6);
    assert_eq!(settle_separator("10\t", "10\t2").as_deref(), Some("10, 2"));
    assert_eq!(settle_separator("10,\t\t", "10,\t\t2").as_deref(), Some("10, 2"));
    assert_eq!(settle_separator("\t", "\ta").as_deref(), Some("a"));
    assert_eq!(settle_separator("10\t", "10\t\t"), None);
    assert_eq!(settle_separator("10\t", "1\t"), None);
}

#[test]
fn the_summary_shows_both_ends_of_the_order() {
    let shown = |text| {
        let OrderSummary { first, is_cut, last } = OrderSummary::new(&parse(text).unwrap(), 15.0);
        let first: Vec<_> = first.iter().map(|entry| entry.label.repeat(entry.copies)).collect();
        (first.join(" "), is_cut, last.label.repeat(last.copies))
    };
    assert_eq!(shown("x"), ("".into(), false, "x".into()));
    assert_eq!(shown("BANANA"), ("AAA B".into(), false, "NN".into()));
    assert_eq!(shown("200..1"), ("1 2 3 4 5".into(), true, "200".into()));
}

#[test]
fn typed_numbers_may_use_any_digits() {
    assert_eq!(ascii_digits("\u{202d}１٢۳४,5\u{202c}"), "1234,5");
}

fn shortened(items: &Items, most_width: f64) -> Vec<String> {
    let short = ShortLabels::new(items, most_width);
    items.typed().iter().map(|&symbol| short.get(symbol).into()).collect()
}

#[test]
fn labels_are_shortened_only_where_needed() {
    let names = parse("Zoë, Christopher, Christina, Alexandra").unwrap();
    assert_eq!(shortened(&names, 9.0), ["Zoë", "Christopher", "Christina", "Alexandra"]);
    assert_eq!(shortened(&names, 3.3), ["Zoë", "Ch…er", "Ch…na", "Alex…"]);
    assert!(ShortLabels::new(&names, 3.3).widest() <= 3.3);
    assert_eq!(shortened(&parse("👨‍👩‍👧👨‍👩‍👧👨‍👩‍👧 🇻🇳").unwrap(), 0.1), ["👨‍👩‍👧…", "🇻🇳"]);
}

#[test]
fn widths_count_what_is_seen() {
    assert!(text_width("mmm") > 2.0 * text_width("iii"));
    assert_eq!(text_width("👨‍👩‍👧"), text_width("🍎"));
    assert_eq!(text_width(&isolated("שלום")), text_width("שלום"));
}

#[test]
fn only_right_to_left_labels_are_isolated() {
    assert_eq!(isolated("Zoë"), "Zoë");
    assert_eq!(isolated("א"), "\u{2068}א\u{2069}");
    assert_eq!(isolated("٣"), "\u{2068}٣\u{2069}");
}

/// Text that is dense in the notations that are ambiguous.
const TRICKY: &str =
    r#"([-0-4ab²^*·:|&>.…,;'"()\[\] \t\nא\u{200f}]|\)\(| to |Mon|Fri){0,12}|\PC{0,20}"#;

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn the_other_reading_is_valid_and_is_not_ambiguous(text in TRICKY) {
        if let Some(Correction::Text(other)) = correction(&text) {
            let items = parse(&other)?;
            prop_assert_ne!(Ok(items.clone()), parse(&text));
            prop_assert!(!matches!(correction(&other), Some(Correction::Text(_))), "{other}");
            prop_assert!(arrangement(&items, &text).is_ok());
        }
    }

    #[test]
    fn what_the_page_writes_is_the_same_arrangement(text in TRICKY) {
        pasted(&text);
        if let Ok(items) = parse(&text) {
            let row: Vec<_> = items.typed().iter().rev().copied().collect();
            prop_assert_eq!(arrangement(&items, &items.to_text(&row))?, row);
        }
    }

    #[test]
    fn a_pasted_column_reads_back_as_its_cells(
        mut cells in prop::collection::vec(r#"[-0-9a.*'(\[]([-0-9a.*'"()\[\],; ]{0,5}[-0-9a.*'";])?"#, 2..6),
    ) {
        // A bracket that closed at the very end would make the column a list in code.
        cells.push("z".into());
        prop_assert_eq!(labels_of(&pasted(&cells.join("\r\n"))), cells);
    }

    #[test]
    fn short_labels_differ(labels in prop::collection::vec("[aim…1]{1,9}", 2..12), most_width in 0.0..5.0) {
        let quoted: Vec<_> = labels.iter().map(|label| format!("'{label}'")).collect();
        let items = parse(&quoted.join(" "))?;
        let short = shortened(&items, most_width);
        prop_assert_eq!(BTreeSet::from_iter(&short).len(), items.labels().len());
        for (short, label) in short.iter().zip(&labels) {
            prop_assert!(short == label || text_width(label) > most_width.max(text_width(short)));
        }
    }
}
