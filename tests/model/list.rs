//! The model of `#/list`: its link, look-up, workings, notations, handout and scrolling.

use std::collections::BTreeMap;

use permutarium::{
    BigUint, Items, Order,
    model::{
        link::{InputError, Link, Params},
        list::{
            List, ListError, ListParams,
            count::{Case, CountWorking},
            extend_range, find_selection,
            handout::Handout,
            notation::{Connector, Notation, Permutation},
            scroll::{BAR_ROWS, Gesture, Top, Viewport},
            working::{rank_terms, ranks_in_all_orders},
        },
        walkthrough::{Question, Walkthrough},
    },
    picture::list::grid::Grid,
};

use crate::common::*;

fn read(query: &str) -> Result<ListParams, ListError> {
    ListParams::from_link(&Link::parse(&format!("#/list?{query}")))
}

fn list(query: &str) -> List {
    let ListParams { items, source, .. } = read(query).unwrap();
    List::new(items, source)
}

fn error(query: &str) -> String {
    read(query).unwrap_err().to_string()
}

#[test]
fn a_link_asks_for_permutations_or_selections() {
    for (query, total) in [
        ("", "12 distinct permutations"),
        ("items=abc&k=3&order=zaks", "6 permutations"),
        ("items=abc&k=&order=swap", "6 permutations"),
        ("k=2", "7 arrangements"),
        ("k=2&pick=combinations", "4 combinations"),
        ("k=0", "1 arrangement"),
        ("pick=combinations", "1 combination"),
    ] {
        assert_eq!(list(query).source.total(), total, "{query}");
    }
    assert!(error("k=5").contains("from 0 to 4"));
    assert!(error("pick=sets").contains("arrangements, combinations"));
    let offer = read("items=abc&k=2&order=heap&rank=3").unwrap_err().offer().unwrap();
    assert_eq!(ListParams::from_link(&Link::parse(&offer.href)), read("items=abc&k=2"));
    assert!(read("items=").unwrap_err().is_blank());
}

#[test]
fn a_range_is_checked() {
    let range = |query| read(query).unwrap().range;
    assert_eq!(range(""), big("0")..big("12"));
    assert_eq!(range("from=11"), big("11")..big("12"));
    assert_eq!(range("count=5"), big("0")..big("5"));
    assert_eq!(range("from=2&count=10"), big("2")..big("12"));
    assert!(error("from=2&count=11").contains("1 to 10 rows"));
    assert!(error("from=11&count=2").contains("only 1 row"));
    for query in ["from=12", "from=-1", "count=0", "count=-1", "count=x"] {
        assert!(read(query).is_err(), "{query}");
    }
}

#[test]
fn a_range_grows_from_the_end_that_is_moved() {
    let chosen = Some(big("2")..big("5"));
    assert_eq!(extend_range(None, &big("4"), &big("2")), big("2")..big("5"));
    assert_eq!(extend_range(chosen.clone(), &big("4"), &big("0")), big("0")..big("3"));
    assert_eq!(extend_range(chosen.clone(), &big("2"), &big("3")), big("3")..big("5"));
    assert_eq!(extend_range(chosen, &big("8"), &big("9")), big("8")..big("10"));
}

#[test]
fn kept_rows_are_the_listing_s_rows() {
    for query in ["items=1..6&order=zaks", "items=1..6&order=swap", "items=aabbcde&k=5"] {
        let list = list(query);
        let all: Vec<_> = list.source.rows(&BigUint::ZERO).collect();
        for rank in [0, 95, 300, 199, all.len() - 3, all.len(), 1] {
            assert_eq!(list.rows(&rank.into(), 12), all[rank..all.len().min(rank + 12)]);
        }
    }
}

#[test]
fn typed_selections_are_found() {
    let find = |list: List, text| find_selection(&list.items, &list.source, text);
    for (query, text, rank) in [
        ("items=MISSISSIPPI&k=4", "MISS", "61"),
        ("k=2&pick=combinations", "cb", "3"),
        ("items=1..12&k=1", "12", "11"),
        ("items=1..12&k=2", "12", "0"),
        ("items=New York, Paris&k=1", "New York", "0"),
        ("k=0", "", "0"),
    ] {
        assert_eq!(find(list(query), text), Ok(big(rank)), "{query}");
    }
    for (text, cause) in [("abc", "has 3"), ("aa", "only 1"), ("ax", "“x” is not one")] {
        let error = find(list("k=2"), text).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn the_question_asks_for_the_next_selection() {
    let list = list("k=2");
    assert_eq!(list.question(&big("0").into()), None);
    let Some(Question::Pick { prompt, choices }) = list.question(&big("2").into()) else {
        panic!("no question");
    };
    assert_eq!(prompt, "Which arrangement comes just after a c?");
    let marked: Vec<_> = choices.iter().map(|choice| (&*choice.label, choice.right)).collect();
    assert_eq!(marked, [("b a", true), ("b b", false), ("b c", false), ("a b", false)]);
    assert_eq!(list.caption(Some(&[0, 2]), &[1, 0]), "puts b in place 1");
}

#[test]
fn the_working_of_a_rank_adds_up() {
    let lines = |query, rank| {
        let list = list(query);
        let terms = rank_terms(&list.source, &list.row(&big(rank))).into_iter();
        Vec::from_iter(terms.filter_map(|term| Some(format!("{} = {}", term.formula?, term.rows))))
    };
    assert_eq!(
        lines("items=BANANA", "34"),
        ["3 × 5! / (3! × 2!) = 30", "2 × 3! / (2! × 2!) = 3", "1 × 1! = 1"]
    );
    assert_eq!(lines("items=abcde&k=2", "10"), ["2 × 4 = 8", "2 × 1 = 2"]);
    assert_eq!(lines("items=abcde&k=2&pick=combinations", "7"), ["4 + 3 = 7"]);
    for query in ["items=aabbc", "items=aabbc&k=3", "items=aabbcd&k=3&pick=combinations"] {
        let source = list(query).source;
        for (rank, row) in source.rows(&BigUint::ZERO).enumerate() {
            let sum: BigUint = rank_terms(&source, &row).iter().map(|term| &term.rows).sum();
            assert_eq!(sum, rank.into());
        }
    }
    let ranks = ranks_in_all_orders(&[3, 0, 1, 2]);
    assert_eq!(ranks.len(), Order::ALL.len());
    assert!(ranks.contains(&(Order::Swap, big("23"))) && ranks.contains(&(Order::Zaks, big("6"))));
}

#[test]
fn selections_from_a_set_have_a_formula() {
    for (query, expected, product) in [
        ("items=1..5&k=3", "5! / (5 − 3)!", "5 × 4 × 3."),
        ("items=1..52&k=7&pick=combinations", "52! / 7! × (52 − 7)!", "52 × 51 × … × 46 "),
    ] {
        let CountWorking::Formula { numerator, denominator, reason } =
            CountWorking::of(&list(query).source)
        else {
            panic!("no formula");
        };
        assert_eq!(format!("{numerator} / {denominator}"), expected);
        assert!(reason.contains(product), "{reason}");
    }
}

fn cases(list: &List) -> (Vec<Case>, BigUint) {
    match CountWorking::of(&list.source) {
        CountWorking::Cases { cases, others } => (cases, others),
        CountWorking::Formula { .. } => panic!("no cases"),
    }
}

#[test]
fn each_case_counts_the_selections_with_its_pattern() {
    for (k, pick) in (0..8).flat_map(|k| [(k, "arrangements"), (k, "combinations")]) {
        let list = list(&format!("items=aaabbccd&k={k}&pick={pick}"));
        let mut counted = BTreeMap::<_, BigUint>::new();
        for mut row in list.source.rows(&BigUint::ZERO) {
            row.sort();
            let mut pattern: Vec<_> = row.chunk_by(u8::eq).map(<[u8]>::len).collect();
            pattern.sort_by(|a, b| b.cmp(a));
            *counted.entry(pattern).or_default() += 1u32;
        }
        let (cases, others) = cases(&list);
        assert!(cases.iter().all(|case| list.source.rank(&case.example).is_some()));
        let worked = cases.iter().map(|case| (case.pattern.clone(), case.rows())).collect();
        assert_eq!((counted, others), (worked, BigUint::ZERO));
    }
    let rows = cases(&list("items=MISSISSIPPI&k=4")).0.iter().map(Case::rows).collect::<Vec<_>>();
    assert_eq!(rows, ["2", "24", "18", "108", "24"].map(big));
    let (listed, others) = cases(&list("items=50*a 50*b 50*c 50*d&k=100"));
    assert!(listed.len() == 24 && others > BigUint::ZERO);
}

#[test]
fn one_permutation_in_every_notation() {
    let items = Items::parse("31254").unwrap();
    let permutation = Permutation::new(items.typed().to_vec()).unwrap();
    assert_eq!(
        Notation::ALL.map(|notation| permutation.text(notation, &items)),
        [
            "1 2 3 4 5\n3 1 2 5 4",
            "(1 3 2)(4 5)",
            "3: (3, 1) (3, 2) (5, 4)",
            "2 0 0 1 0",
            "−1 (odd)",
            "6",
            "2 3 1 5 4"
        ]
    );
    assert_eq!(
        permutation.latex(Notation::TwoLine, &items),
        r"\left(\begin{array}{ccccc} 1 & 2 & 3 & 4 & 5 \\ 3 & 1 & 2 & 5 & 4 \end{array}\right)"
    );
    assert_eq!(permutation.marks(Notation::Order).numbers, [3, 3, 3, 2, 2]);
    assert_eq!(permutation.marks(Notation::Inversions).connectors[2], (Connector::Pair(3, 4), 4));
    assert_eq!(Permutation::new(vec![0, 0, 1]), None);
}

#[test]
fn the_notations_obey_their_definitions() {
    let rows: Vec<_> = list("items=1..6").source.rows(&BigUint::ZERO).collect();
    for (rank, row) in rows.iter().enumerate() {
        let permutation = Permutation::new(row.clone()).unwrap();
        let apply = |to: &Vec<u8>| Vec::from_iter(to.iter().map(|&s| row[usize::from(s)]));
        assert_eq!(apply(&permutation.inverse().row().to_vec()), rows[0]);
        let mut powers = std::iter::successors(Some(row.clone()), |power| Some(apply(power)));
        assert_eq!(
            powers.position(|power| power == rows[0]),
            Some(permutation.order() as usize - 1)
        );
        assert_eq!(permutation.is_even(), permutation.cycles().len().is_multiple_of(2));
        let digits = permutation.lehmer_code().into_iter().zip([120, 24, 6, 2, 1, 1]);
        assert_eq!(digits.map(|(digit, weight)| digit * weight).sum::<usize>(), rank);
    }
}

#[test]
fn labels_stay_text_in_latex() {
    let items = Items::parse(r#""\input{x}" "$5 & 10%_#^~""#).unwrap();
    assert_eq!(
        Permutation::new(vec![1, 0]).unwrap().latex(Notation::Cycles, &items),
        r"(\mbox{\$5 \& 10\%\_\#\textasciicircum{}\textasciitilde{}}\;\mbox{\textbackslash{}input\{x\}})"
    );
}

#[test]
fn a_handout_is_whole_or_says_that_it_is_cut() {
    let handout = |query, rank| Handout::new(&read(query).unwrap(), &big(rank));
    let whole = handout("items=1..6", "500");
    assert_eq!((whole.first, whole.rows.len()), (big("0"), 720));
    assert_eq!(whole.note, "This is the whole listing: 720 permutations.");
    assert!(
        handout("items=1..7", "10")
            .note
            .contains("720 of its 5,040 rows, from rank 10 to rank 729")
    );
    assert_eq!(handout("items=1..7", "5039").first, big("4320"));
    assert!(
        handout("from=2&count=3", "9").note.contains("3 of its 12 rows, from rank 2 to rank 4")
    );
    assert_eq!(handout("items=1..200", "0").rows.len(), 36);
}

fn top(rank: &str, cut: f64) -> Top {
    Top { rank: big(rank), cut }
}

#[test]
fn a_row_is_revealed_by_a_small_move_or_in_the_middle() {
    let viewport = Viewport { count: big("1000"), rows: 9.5 };
    assert_eq!(viewport.visible(&top("100", 0.0)), big("100")..big("109"));
    assert_eq!(viewport.visible(&top("100", 0.5)), big("101")..big("110"));
    let reveal = |rank| viewport.reveal(&top("100", 0.0), &big(rank));
    assert_eq!(reveal("108"), None);
    assert_eq!(reveal("109"), Some(top("100", 0.5)));
    assert_eq!(reveal("99"), Some(top("99", 0.0)));
    assert_eq!(reveal("500"), Some(top("496", 0.0)));
    assert_eq!(reveal("2"), Some(top("0", 0.0)));
    assert_eq!(viewport.nearest_visible(&top("100", 0.0), &big("500")), big("108"));
    assert_eq!([-9, 9].map(|rows| viewport.offset(&big("995"), rows)), [big("986"), big("999")]);
    assert_eq!(viewport.offset(&big("3"), -9), big("0"));
}

#[test]
fn a_wheel_moves_by_rows_and_the_thumb_by_shares() {
    let viewport = Viewport { count: big("1000000000000000000000000"), rows: 10.0 };
    let (start, end) = (top("12345678901234567890123", 0.0), f64::from(BAR_ROWS));
    let follow = |to, gesture| viewport.follow(&start, 3000.0, to, gesture);
    assert_eq!(follow(2997.25, Gesture::Scroll), top("12345678901234567890120", 0.25));
    assert_eq!(follow(end / 2.0, Gesture::Drag).rank, &viewport.count / 2u32);
    assert_eq!(follow(end - 10.0, Gesture::Drag).rank, &viewport.count - 10u32);
    for row in [0, 2000, 2001, 50_000, 97_999, 98_000, 99_990].map(f64::from) {
        let top = follow(row, Gesture::Drag);
        assert!((f64::from(viewport.bar_row(&top.rank)) - row).abs() <= 1.0);
    }
    assert!(viewport.has_drifted(&top("5000", 0.0), 900.0));
    assert!(viewport.has_drifted(&top("900", 0.0), 901.0));
    assert!(!viewport.has_drifted(&top("5000", 0.0), 2500.0));
    assert_eq!(Gesture::guess(-9000.0, None), Gesture::Drag);
    assert_eq!(Gesture::guess(9000.0, Some(20.0)), Gesture::Scroll);
    assert_eq!(Gesture::guess(100.0, None), Gesture::Scroll);
}

#[test]
fn labels_are_readable_and_fit_their_cells() {
    for query in ["", "k=0", "items=1..200", "items=Zoë, Christina, Christopher Columbus"] {
        for (width, height) in [(0.0, 0.0), (336.0, 220.0), (1400.0, 800.0)] {
            let grid = Grid::new(&list(query), width, height);
            assert!(grid.font_size > 12.9, "{query}: {}", grid.font_size);
            assert!(grid.font_size * grid.labels.widest() < grid.cell_width);
        }
    }
    let grid = Grid::new(&list("items=1..21"), 336.0, 220.0);
    assert_eq!(grid.rank_label(&big("1234567890123")), "…890,123");
}
