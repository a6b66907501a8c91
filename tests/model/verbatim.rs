//! What a browser is told not to translate.

use permutarium::{Items, model::verbatim::verbatim_runs};

/// Checks a sentence in which what must stay as it is stands between braces.
#[track_caller]
fn assert_marked(items: &str, expected: &str) {
    let (items, text) = (Items::parse(items).ok(), expected.replace(['{', '}'], ""));
    let mark =
        |(piece, is_kept)| if is_kept { format!("{{{piece}}}") } else { String::from(piece) };
    let pieces = verbatim_runs(&text, items.as_ref());
    assert_eq!(pieces.into_iter().map(mark).collect::<String>(), expected);
}

#[test]
fn the_item_a_is_told_from_the_article() {
    assert_marked("abI", "Swap {a} and {I}. A rise is a pair, and {a} stays left of {a}.");
    assert_marked("", "After {a b c} comes a new row, since {a < b}.");
}

#[test]
fn items_that_are_words_stay_as_they_are() {
    assert_marked("New York, Turkey", "Swap {Turkey} and {New York}, in place 2.");
    assert_marked("abd", "The rank of {bad} is 2, and that of {NAB} is not.");
}

#[test]
fn formulas_stay_as_they_are_and_plain_numbers_do_not() {
    assert_marked("123", "So {j = c[k] + 1 = 3}, the 3rd of 24 rows, for {n!} in all.");
    assert_marked("", "");
}
