use permutarium::model::line_breaks::unbreakable_runs;

fn marked(text: &str) -> String {
    let mark =
        |(piece, is_kept): (&str, bool)| if is_kept { format!("[{piece}]") } else { piece.into() };
    unbreakable_runs(text).into_iter().map(mark).collect()
}

#[test]
fn permutations_and_short_formulas_stay_on_one_line() {
    assert_eq!(marked("After 3 1 2 comes 3 2 1."), "After [3 1 2] comes [3 2 1.]");
    assert_eq!(marked("With n = 4, what is é ü ß?"), "With [n = 4,] what is [é ü ß?]");
}

#[test]
fn words_and_long_rows_may_be_broken() {
    for text in ["", " ", "A rise is an item.", "Swap a b now.", "a b c d e f g h i j k l m"] {
        assert_eq!(marked(text), text);
    }
}
