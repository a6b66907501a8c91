//! What people type and paste as items.

mod common;

use common::*;
use permutarium::{Items, ItemsError, Sort};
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

/// Checks that each text lists the labels in `expected`, which stand between bars.
#[track_caller]
fn assert_read(texts: &[&str], expected: &str) {
    for text in texts {
        assert_eq!(typed(text).join("|"), expected, "{text}");
    }
}

#[test]
fn an_ellipsis_counts_on() {
    assert_read(
        &["1,2,...,6", "{1, 2, …, 6}", "1 2 ... 6", "1, ..., 6", "1, 2, .., 6"],
        "1|2|3|4|5|6",
    );
    assert_read(&["1,2,...6", "1,2,3...,6", "1, 2, . . ., 6", "1，2，……，6"], "1|2|3|4|5|6");
    assert_read(&[r"$\{1, 2, \ldots, 6\}$", r"1 2 \cdots 6", "[1, 2, ..., 5, 6]"], "1|2|3|4|5|6");
    assert_read(&["a, b, ..., e", "['a', 'b', ..., 'e']"], "a|b|c|d|e");
    assert_read(&["2, 4, ..., 10"], "2|4|6|8|10");
    assert_read(&["4, 2, …, –4"], "4|2|0|-2|–4");
    assert_read(&["z, x, …, r"], "z|x|v|t|r");
    assert_read(&["α, β, …, δ", "α..δ"], "α|β|γ|δ");
    assert_read(&["x8, x9, ..., x11"], "x8|x9|x10|x11");
    assert_read(&["a₁, …, a₃"], "a₁|a₂|a₃");
    assert_read(&["07, 08, ..., 11"], "07|08|09|10|11");
    assert_read(&["10%, 20%, ..., 40%"], "10%|20%|30%|40%");
    assert_read(&["0.5, 1, ..., 2.5"], "0.5|1|1.5|2|2.5");
    assert_read(&["0.8, 0.9, ..., 1.2"], "0.8|0.9|1.0|1.1|1.2");
    assert_read(&["1, 3, ..., 7, 2, 4, ..., 8"], "1|3|5|7|2|4|6|8");
    assert_read(&["5, 1, 2, ..., 4"], "5|1|2|3|4");
}

#[test]
fn an_ellipsis_that_cannot_be_counted_says_why() {
    let unreachable =
        |from: &str, end: &str| ItemsError::UnreachableEnd { from: from.into(), end: end.into() };
    for (text, error) in [
        ("1, 2, ..., n", ItemsError::VariableEnd("n".into())),
        ("1..n", ItemsError::VariableEnd("n".into())),
        ("0, 1, …, n-1", ItemsError::VariableEnd("n-1".into())),
        ("x1, x2, ..., xn", ItemsError::VariableEnd("xn".into())),
        ("1, 2, ...", ItemsError::MissingEnd),
        ("1, 2, 3...", ItemsError::MissingEnd),
        ("2, 4, ..., 9", unreachable("4", "9")),
        ("2, 4, ..., 0", unreachable("4", "0")),
        ("1, 1, ..., 1", unreachable("1", "1")),
        ("a, b, ..., Z", unreachable("b", "Z")),
        ("1, 2, 4, ..., 64", ItemsError::UnknownPattern("4".into())),
        ("а, б, ..., д", ItemsError::UnknownPattern("б".into())),
        ("1, 2, ..., 201", ItemsError::TooMany),
    ] {
        assert_eq!(Items::parse(text), Err(error), "{text}");
    }
}

#[test]
fn code_and_latex_around_a_list_are_left_out() {
    let lists = [
        "[3, 1, 2];",
        "nums = [3,1,2]",
        "array([3, 1, 2])",
        "np.array([3, 1, 2], dtype=int)",
        "vec![3, 1, 2]",
        "let v: Vec<u8> = vec![3, 1, 2];",
        "int[] a = new int[]{3, 1, 2};",
        "List.of(3, 1, 2)",
        "x <- c(3,1,2)",
        "a = [3 1 2];",
        "'(3 1 2)",
        "\"nums\": [\n  3,\n  1,\n  2\n],",
        "`[3, 1, 2]`",
        "[[3, 1, 2]]",
        r"\{3, 1, 2\}",
        r"$\pi = \left( 3, 1, 2 \right)$",
        r"\langle 3, 1, 2 \rangle",
        "⟨3, 1, 2⟩",
        "<3, 1, 2>",
        "π = (3, 1, 2).",
    ];
    assert_read(&lists, "3|1|2");
    assert_read(&[r"['it\'s', 'b']", r#"["it's", "b"]"#], "it's|b");
    assert_read(&[r#"["say \"hi\"", 'dogs\' bowl']"#], "say \"hi\"|dogs' bowl");
}

#[test]
fn nested_lists_are_one_item_each() {
    assert_read(
        &["[(0,1),(2,3),(4,5)]", "(0,1), (2,3), (4,5)", "(0,1) (2,3) (4,5)"],
        "(0,1)|(2,3)|(4,5)",
    );
    assert_read(&["[[0 1] [2 3]]"], "[0 1]|[2 3]");
    assert_read(&["[ [ 0, 1 ], [ 2, 3 ] ]"], "[ 0, 1 ]|[ 2, 3 ]");
    assert_read(&["{{}, {a}, {a, b}}"], "{}|{a}|{a, b}");
    assert_read(&["[('a', ')'), ('b', 2)]"], "('a', ')')|('b', 2)");
    assert_read(&["f(x, y), 2*(a, b)"], "f(x, y)|(a, b)|(a, b)");
}

#[test]
fn a_separator_at_an_end_changes_nothing() {
    assert_read(&["1 2 3,", "1 2 3;", "1 2 3, ", ", 1 2 3", "(1 2 3,)", "1 .. 3;"], "1|2|3");
}

#[test]
fn direction_marks_are_dropped_and_joiners_stay() {
    assert_read(&["\u{202d}312\u{202c}", "\u{200e}3, \u{2067}1\u{2069}, 2\u{200f}"], "3|1|2");
    assert_read(&["👩\u{200d}🔬 می\u{200c}روم"], "👩\u{200d}🔬|می\u{200c}روم");
    assert_read(&["e\u{200e}\u{301}a"], "é|a");
}

#[test]
fn other_scripts_have_their_own_digits_and_punctuation() {
    for text in ["１０ ２ １", "١٠ ٢ ١", "۱۰، ۲، ۱", "१० २ १", "๑๐ 2 １"]
    {
        assert_eq!(Items::parse(text).unwrap().typed(), [2, 1, 0], "{text}");
    }
    assert_eq!(Items::parse("–3, 2, –10").unwrap().typed(), [1, 2, 0]);
    assert_read(&["１..３", "１．．３", "（１，２，３）", "【１、２、３】"], "１|２|３");
    assert_read(&["ا، ب، ا", "ا؛ب؛ا"], "ا|ب|ا");
    assert_read(&["赤・青・黄", "赤 ・ 青 ・ 黄"], "赤|青|黄");
    assert_read(&["２×赤", "٢*赤"], "赤|赤");
}

#[test]
fn text_with_two_readings_keeps_the_literal_one() {
    for (text, expected) in [
        ("1-6", "1|-|6"),
        ("1 to 6", "1|to|6"),
        ("a*2, b*3", "a*2|b*3"),
        ("{2·a, 3·b}", "2·a|3·b"),
        ("\"banana\"", "banana"),
        ("(132)", "132"),
        ("3 & 1", "3|&|1"),
        ("(1 3)(2 4)", "(1|3)(2|4)"),
        ("(1,3)(2,4)", "(1|3)(2|4)"),
        ("1,5; 2,5", "1|5|2|5"),
        ("f(x)", "f|(|x|)"),
        ("y = f(x)", "y|=|f(x)"),
        ("( a + b ) * c", "(|a|+|b|)|*|c"),
        (":(, :)", ":(|:)"),
        ("<, =, >", "<|=|>"),
        ("<5, =, >", "<5|=|>"),
        ("sad :( , glad :)", "sad :(|glad :)"),
        ("<a> <b>", "<a>|<b>"),
        ("[0,1), [1,2)", "[0|1)|[1|2)"),
        ("... --- ...", "...|---|..."),
        ("wait, ..., go", "wait|...|go"),
        ("3..., 2..., 1...", "3...|2...|1..."),
        ("1, '...', 3", "1|...|3"),
        ("ジョン・スミス、メアリー", "ジョン・スミス|メアリー"),
        (r#""C:\", "D:\\""#, r"C:\|D:\\"),
    ] {
        assert_read(&[text], expected);
    }
}

#[test]
fn each_sort_has_its_order() {
    let labels = |text, sort| Items::parse(text).unwrap().sorted_by(sort).labels().join(" ");
    assert_eq!(labels("Jan Feb Jan Mar", Sort::Typed), "Jan Feb Mar");
    for sorted in [
        "x1 x2 x10 y1",
        "2.25% 2.5% 5% 10%",
        "-10°C -2°C 0°C 5°C",
        "v1.2 v1.10 v2.0",
        "1.2.0 1.10.0",
        "x-1 x-2 x-10",
        "9:05 9:30 10:00",
        "(1,2) (1,10) (2,1)",
        "2 10 J",
    ] {
        let reversed: Vec<_> = sorted.rsplit(' ').collect();
        let items = Items::parse(&reversed.join(", ")).unwrap().sorted_by(Sort::Natural);
        assert_eq!(items.labels().join(" "), sorted);
    }
    assert_eq!(labels("'$1,200' $950 $9.50", Sort::Natural), "$9.50 $950 $1,200");
    assert_eq!(labels("'10,5' '2,5' '2,25'", Sort::Natural), "2,25 2,5 10,5");
}

#[test]
fn written_text_is_as_plain_as_it_can_be() {
    for text in
        ["3 1 2", "New York, Paris", "it's -2 x_1", "\"1,200\" 950", "\"10\"", "1 \"...\" 3"]
    {
        let items = Items::parse(text).unwrap();
        assert_eq!(items.to_text(items.typed()), text);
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

/// Text that is dense in the characters of the grammar.
const TRICKY: &str = r#"([-−–0-9１٢abn.…*×,;،・'"“”()\[\]{}<>$=\\ \t\né\u{301}\u{200e}🍎]|\.\.\.|, ){0,16}|\PC{0,30}|.{0,9}"#;

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn any_text_is_items_or_an_error(text in TRICKY) {
        if let Ok(items) = Items::parse(&text) {
            prop_assert_eq!(items.typed().len(), items.multiset().size());
            prop_assert!(items.labels().iter().all(|label| !label.is_empty()));
            prop_assert_eq!(items.arrangement(&items)?, items.typed());
        }
    }

    #[test]
    fn any_labels_in_any_order_read_back(labels in prop::collection::vec(TRICKY, 1..5), turn in 0..5usize) {
        let quoted: Vec<_> = labels.iter().map(|label| format!("\"{}\"", label.replace('"', "\"\""))).collect();
        for text in [&labels[0], &quoted.join(",")] {
            let Ok(items) = Items::parse(text) else { continue };
            let mut row = items.typed().to_vec();
            row.rotate_left(turn % items.typed().len());
            prop_assert_eq!(items.arrangement(&Items::parse(&items.to_text(&row))?)?, row);
        }
    }

    #[test]
    fn sorting_keeps_the_arrangement(text in TRICKY, sort in prop::sample::select(&[Sort::Typed, Sort::Natural])) {
        if let Ok(items) = Items::parse(&text) {
            let sorted = items.clone().sorted_by(sort);
            prop_assert_eq!(sorted.spell(sorted.typed()), items.spell(items.typed()));
            prop_assert_eq!(sorted.sorted_by(Sort::Auto), items);
        }
    }

    #[test]
    fn an_ellipsis_lists_any_progression(first in -50..50i32, step in -9..9i32, count in 3..40i32) {
        prop_assume!(step != 0);
        let terms: Vec<_> = (0..count).map(|i| (first + i * step).to_string()).collect();
        prop_assert_eq!(typed(&format!("{}, {}, ..., {}", terms[0], terms[1], terms[terms.len() - 1])), terms);
    }
}
