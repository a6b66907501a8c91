//! Programs as the page shows them: in colour, and running on the reader's items.
//! It needs `python3`, `node` and `c++`.

use std::{fs, path::Path, process::Command};

use permutarium::{
    BigUint, Items, Listing, Order, Sort,
    model::code::{Code, CodeLanguage, Example, Token, tokens},
    selection::{Pick, Selections},
};

const PYTHON: (CodeLanguage, &str, &str) = (CodeLanguage::Python, "py", "python3 -X utf8 a.py");
const JAVASCRIPT: (CodeLanguage, &str, &str) = (CodeLanguage::JavaScript, "js", "node - < a.js");
const CPP: (CodeLanguage, &str, &str) =
    (CodeLanguage::Cpp, "cpp", "c++ -std=c++17 -Wall -Wextra -Werror a.cpp -o a && ./a");

/// Items that every language would sort in another way, and that would run if they were not quoted.
fn awkward_items(has_repeats: bool) -> Items {
    let text = r#"'z"); \ ??/', 'std::string "abc"', é, é"#;
    let text = if has_repeats { text } else { text.trim_end_matches(", é") };
    Items::parse(text).unwrap().sorted_by(Sort::Typed)
}

/// What the program in `folder` prints for `example`, as lines without their spaces.
fn printed(
    folder: &str,
    example: &Example,
    (language, extension, command): (CodeLanguage, &str, &str),
) -> Vec<String> {
    let stem = if folder.starts_with("shuffle") { "shuffle" } else { "permutations" };
    let file = format!("{}/programs/{folder}/{stem}.{extension}", env!("CARGO_MANIFEST_DIR"));
    let source = &*fs::read_to_string(file).unwrap().leak();
    let program = Code(vec![(language, source)].leak()).program(language);
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("example-{folder}"));
    fs::create_dir_all(&scratch).unwrap();
    let text = program.running_on(example, language).text();
    fs::write(scratch.join(format!("a.{extension}")), &text).unwrap();
    let output = Command::new("sh").args(["-c", command]).current_dir(scratch).output().unwrap();
    assert!(output.status.success(), "{text}\n{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().lines().map(|line| line.replace(' ', "")).collect()
}

fn lines(items: &Items, rows: impl Iterator<Item = Vec<u8>>) -> Vec<String> {
    let line = |row: Vec<u8>| row.iter().map(|&symbol| items.label(symbol)).collect::<String>();
    rows.map(|row| line(row).replace(' ', "")).collect()
}

fn listing(order: Order, items: &Items) -> Vec<String> {
    let listing = Listing::new(order, items.multiset().clone()).unwrap();
    lines(items, listing.rows(&BigUint::ZERO).unwrap())
}

#[test]
fn every_listing_program_runs_on_the_readers_items() {
    let others =
        [("successor", Order::Lex), ("choose", Order::Lex), ("heap-recursive", Order::Heap)];
    let named = Order::ALL.iter().filter(|&&order| order != Order::Lex);
    for (folder, order) in named.map(|&order| (order.key(), order)).chain(others) {
        let items = awkward_items(order.takes_repeats());
        // Compiling is slow, and the other programs use their strings as these do.
        let cpp = ["genper", "successor", "pgues"].contains(&folder).then_some(CPP);
        for language in [PYTHON, JAVASCRIPT].into_iter().chain(cpp) {
            let printed = printed(folder, &Example::sorted(&items), language);
            assert_eq!(printed, listing(order, &items), "{folder} {language:?}");
        }
    }
}

#[test]
fn items_compare_in_a_program_as_they_do_in_the_page() {
    for text in ["BAA\"", "10 9 -1", "😀 ｱ"] {
        let items = Items::parse(text).unwrap();
        for language in [PYTHON, JAVASCRIPT, CPP] {
            let printed = printed("next", &Example::sorted(&items), language);
            assert_eq!(printed, listing(Order::Lex, &items), "{text} {language:?}");
        }
    }
}

#[test]
fn a_selection_takes_the_readers_k() {
    let cases = [
        ("arrangements", Pick::Arrangements, awkward_items(true)),
        ("combinations", Pick::Combinations, Items::parse("BANANA").unwrap()),
    ];
    for (folder, pick, items) in cases {
        let all = Selections::new(pick, items.multiset().clone(), 3).unwrap();
        for language in [PYTHON, JAVASCRIPT, CPP] {
            let printed = printed(folder, &Example::sorted(&items).choosing(3), language);
            assert_eq!(printed, lines(&items, all.rows(&BigUint::ZERO).unwrap()), "{language:?}");
        }
    }
}

#[test]
fn a_shuffle_starts_from_the_items_as_typed() {
    let example = Example::typed(&Items::parse("Rome, Oslo").unwrap());
    for language in [PYTHON, JAVASCRIPT, CPP] {
        // Sattolo's algorithm always exchanges two items.
        assert_eq!(printed("shuffle-sattolo", &example, language), ["OsloRome"]);
    }
}

#[test]
fn keywords_comments_strings_and_numbers_have_colours() {
    let coloured = |text, language| {
        let pieces = tokens(text, language);
        assert_eq!(pieces.iter().map(|piece| piece.0).collect::<String>(), text);
        pieces.into_iter().filter_map(|(text, token)| Some((text, token?))).collect::<Vec<_>>()
    };
    assert_eq!(
        coloured(r##"if x1 in ("é\" # for", 20):  # iffy"##, CodeLanguage::Python),
        [
            ("if", Token::Keyword),
            ("in", Token::Keyword),
            (r##""é\" # for""##, Token::String),
            ("20", Token::Number),
            ("# iffy", Token::Comment)
        ]
    );
    assert_eq!(
        coloured("/** for\n */ let format", CodeLanguage::JavaScript),
        [("/** for\n */", Token::Comment), ("let", Token::Keyword)]
    );
    assert_eq!(coloured("swap A[j] ← k", CodeLanguage::Pseudocode), [("swap", Token::Keyword)]);
}
