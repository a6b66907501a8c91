//! Users' text in CSV stays text, at whichever separator a spreadsheet splits.

use crate::common::seeded;
use permutarium::model::csv::{cell, cells, uncell};
use proptest::prelude::*;

fn fields(file: &str, separator: u8, honours_quotes: bool) -> Vec<String> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator).quoting(honours_quotes);
    let mut reader = builder.from_reader(file.as_bytes());
    reader.deserialize::<Vec<String>>().flat_map(Result::unwrap).collect()
}

fn is_formula(field: &str) -> bool {
    let only_numbers = field.split(',').all(|part| part.parse::<f64>().is_ok());
    field.trim_start().starts_with(['=', '+', '-', '@']) && !only_numbers
}

#[test]
fn what_could_start_a_formula_is_guarded() {
    for (text, written) in [
        ("+1", "'+1"),
        ("-", "'-"),
        ("-1-1", "'-1-1"),
        ("-1.2.3", "'-1.2.3"),
        ("＝1", "'＝1"),
        (" =1", "\"' =1\""),
        ("\tx", "\"'\tx\""),
        ("'=1", "''=1"),
        ("a;=1+1;", "\"'a;'=1+1;\""),
        ("a\t@b\n-c", "\"'a\t'@b\n'-c\""),
        ("a; \"=1", "\"'a;' \"\"=1\""),
        ("a; b", "\"a; b\""),
        ("'tis", "'tis"),
        ("say \"hi\"", "\"say \"\"hi\"\"\""),
        ("-12", "-12"),
    ] {
        assert_eq!(cell(text), written);
    }
}

#[test]
fn a_negative_number_is_a_number_only_among_numbers() {
    assert_eq!(cells(&["-1".into(), "2.5".into()]), ["-1", "2.5"]);
    assert_eq!(cells(&["-1".into(), "2+A1".into()]), ["'-1", "2+A1"]);
}

#[test]
fn fields_with_no_inner_guards_read_as_they_were_written() {
    for (field, text) in [
        ("a;=1+1;", "a;=1+1;"),
        ("a;'=1", "a;'=1"),
        ("'=a;=1", "=a;=1"),
        ("'a;=1", "'a;=1"),
        ("''=1", "'=1"),
        ("'-5", "'-5"),
    ] {
        assert_eq!(uncell(field), text);
    }
}

const AWKWARD: &str = r#"[-=+@'",; \t\r\n.0-9aé]{1,6}|-?[0-9]|.{1,8}"#;

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_text_survives_a_cell(text in AWKWARD) {
        let read = fields(&format!("x,{}\r\n", cell(&text)), b',', true);
        prop_assert_eq!(read.len(), 2);
        prop_assert_eq!(uncell(&read[1]), text);
    }

    #[test]
    fn no_separator_makes_a_formula(texts in prop::collection::vec(AWKWARD, 1..4)) {
        let file = (cells(&texts).join(",") + "\r\n").repeat(2);
        for (separator, quotes) in [(b',', true), (b';', true), (b'\t', true), (b';', false), (b'\t', false)] {
            for field in fields(&file, separator, quotes) {
                prop_assert!(!is_formula(&field), "{:?} in {:?}", field, file);
            }
        }
    }
}
