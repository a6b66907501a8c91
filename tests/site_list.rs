//! Downloads, read back with other people's parsers.

#![cfg(feature = "site")]

mod common;

use std::ops::Range;

use common::*;
use permutarium::{
    BigUint, Items, Listing, Order,
    model::{
        job::Job,
        link::Link,
        list::{
            export,
            export::{BOM, Format, Layout, MAX_BYTES, cell, size_in_words, uncell},
            job::Export,
        },
    },
};
use proptest::prelude::*;

/// The parts of a file, as the worker hands them over.
fn parts(
    labels: &[String],
    listing: &Listing,
    ranks: &Range<BigUint>,
    format: Format,
) -> Vec<Vec<u8>> {
    let run =
        |job: Export| job.reports(|| 0.0).unwrap().into_iter().flat_map(|r| r.bytes).collect();
    Export::parts(listing, ranks, labels, format).unwrap().map(run).collect()
}

fn file(parts: Vec<Vec<u8>>) -> String {
    String::from_utf8(parts.concat()).unwrap()
}

fn whole(text: &str, format: Format) -> Vec<Vec<u8>> {
    let (items, listing) = listing_of(Order::Lex, text);
    parts(items.labels(), &listing, &(BigUint::ZERO..listing.count().clone()), format)
}

fn fields(text: &str) -> Vec<Vec<String>> {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
    reader.deserialize().map(Result::unwrap).collect()
}

#[test]
fn the_three_formats() {
    assert_eq!(file(whole("aab", Format::Text)), "a a b\na b a\nb a a\n");
    assert_eq!(file(whole("aab", Format::Csv)), "\u{feff}a,a,b\r\na,b,a\r\nb,a,a\r\n");
    assert_eq!(file(whole("ab", Format::Json)), "[\n[\"a\",\"b\"],\n[\"b\",\"a\"]\n]\n");
    assert_eq!(file(whole("x", Format::Json)), "[\n[\"x\"]\n]\n");
}

#[test]
fn a_line_of_text_shows_where_its_items_end() {
    let first = |text| file(whole(text, Format::Text)).lines().next().unwrap().to_string();
    assert_eq!(first("New York, Paris"), "New York, Paris");
    assert_eq!(first("'a, b' c"), "\"a, b\", c");
}

#[test]
fn a_spreadsheet_gets_accents_and_no_formulas() {
    let csv = file(whole("=1+1, é, -2.5, @x", Format::Csv));
    assert!(csv.starts_with(&format!("{BOM}-2.5,'=1+1,'@x,é\r\n")), "{csv}");
    for (text, written) in [
        ("+1", "'+1"),
        ("-", "'-"),
        ("-1-1", "'-1-1"),
        ("-1.2.3", "'-1.2.3"),
        ("＝1", "'＝1"),
        (" =1", "\"' =1\""),
        ("\tx", "\"'\tx\""),
        ("a;=1", "\"a;=1\""),
        ("'=1", "''=1"),
        ("'tis", "'tis"),
        ("say \"hi\"", "\"say \"\"hi\"\"\""),
        ("-12", "-12"),
    ] {
        assert_eq!(cell(text), written);
    }
}

#[test]
fn a_file_comes_in_small_parts_that_join_up() {
    let long = format!("6*{}, 6*b", "a".repeat(2000));
    for (text, rows) in [("MISSISSIPPI!", 415_800), (long.as_str(), 924)] {
        let parts = whole(text, Format::Json);
        assert!(parts.len() > 2 && parts.iter().all(|part| part.len() < 5 << 20));
        let read: Vec<serde::de::IgnoredAny> = serde_json::from_str(&file(parts)).unwrap();
        assert_eq!(read.len(), rows);
    }
}

#[test]
fn pieces_join_up_in_every_order() {
    for &order in Order::ALL {
        let (items, listing) = listing_of(order, "1..10");
        let text =
            file(parts(items.labels(), &listing, &(big("999983")..big("1059983")), Format::Text));
        let rows = listing.rows(&big("999983")).unwrap().take(60_000);
        assert!(text.lines().eq(rows.map(|row| items.spell(&row))), "{order:?}");
    }
}

#[test]
fn above_500_mb_the_refusal_names_the_size_and_a_range() {
    let refusal = |text| {
        let (items, listing) = listing_of(Order::Lex, text);
        let all = BigUint::ZERO..listing.count().clone();
        Export::parts(&listing, &all, items.labels(), Format::Text).err().unwrap()
    };
    assert_eq!(
        refusal("1..11"),
        "39,916,800 rows would make a file of 958 MB, and the limit is 500 MB. \
         Choose a range of up to 20,833,333 rows."
    );
    assert!(refusal("1..200").contains("5.46 × 10³⁷⁷ bytes"));

    let items = Items::parse("1..21").unwrap();
    for format in Format::ALL {
        let layout = Layout::new(format, items.labels(), items.multiset());
        let (most, more) = (layout.most_rows().into(), (layout.most_rows() + 1).into());
        assert!(layout.size(&most) <= MAX_BYTES.into() && layout.size(&more) > MAX_BYTES.into());
        assert!(layout.admit(&most).is_ok());
        assert!(layout.admit(&more).unwrap_err().contains("file of 500,000,"));
    }
}

#[test]
fn sizes_read_well() {
    let sizes = ["1", "999", "1000", "999499", "999500", "76204800", "12933043200"];
    assert_eq!(
        sizes.map(|bytes| size_in_words(&big(bytes))),
        ["1 byte", "999 bytes", "1.00 kB", "999 kB", "1.00 MB", "76.2 MB", "12.9 GB"]
    );
}

#[test]
fn a_range_is_checked() {
    let ranks = |query| export::ranks(&Link::parse(&format!("#/list?{query}")), &big("12"));
    assert_eq!(ranks(""), Ok(big("0")..big("12")));
    assert_eq!(ranks("from=11"), Ok(big("11")..big("12")));
    assert_eq!(ranks("count=5"), Ok(big("0")..big("5")));
    assert_eq!(ranks("from=2&count=10"), Ok(big("2")..big("12")));
    assert!(ranks("from=2&count=11").unwrap_err().contains("1 to 10 rows"));
    for query in ["from=12", "from=-1", "count=0", "count=-1", "count=x"] {
        assert!(ranks(query).is_err(), "{query}");
    }
}

#[test]
fn a_file_is_named_after_its_rows() {
    let name = |n, from: BigUint| {
        let listing = Listing::distinct(Order::Heap, n).unwrap();
        export::file_name(&listing, &(from..listing.count().clone()), Format::Csv)
    };
    assert_eq!(name(4, big("0")), "permutations-heap-4.csv");
    assert_eq!(name(4, big("20")), "permutations-heap-4-ranks-20-23.csv");
    assert_eq!(name(200, big("1")), "permutations-heap-200-part.csv");
}

const AWKWARD: &str = r#"[-=+@'",; \t\r\n.0-9aé🍎\\]{1,6}|[a-z]{14,18}"#;

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_text_survives_a_cell_and_is_no_formula(text in prop_oneof![AWKWARD, ".{0,8}"]) {
        let rows = fields(&format!("x,{}\r\n", cell(&text)));
        prop_assert_eq!((rows.len(), rows[0].len()), (1, 2));
        let field = &rows[0][1];
        prop_assert_eq!(uncell(field), &text);
        let is_live = field.trim_start().starts_with(['=', '+', '-', '@']);
        prop_assert!(!is_live || field.parse::<f64>().is_ok(), "{}", field);
    }

    #[test]
    fn any_range_reads_back_and_has_the_size_foretold(
        (listing, from) in places(24),
        labels in prop::collection::vec(AWKWARD, 24),
        count in 1..40u32,
    ) {
        let labels = &labels[..listing.multiset().multiplicities().len()];
        let ranks = from.clone()..(&from + count).min(listing.count().clone());
        let rows: Vec<_> = listing.rows(&from)?.take(count as usize).collect();
        let spell = |row: &Vec<u8>| row.iter().map(|&s| labels[usize::from(s)].clone()).collect();
        let expected: Vec<Vec<String>> = rows.iter().map(spell).collect();
        for format in Format::ALL {
            let text = file(parts(labels, &listing, &ranks, format));
            let layout = Layout::new(format, labels, listing.multiset());
            prop_assert_eq!(layout.size(&rows.len().into()), text.len().into());
            prop_assert_eq!(layout.text(&mut rows.iter().cloned()), text.trim_start_matches(BOM));
            let unguard = |row: &Vec<String>| row.iter().map(|f| uncell(f).into()).collect();
            let read: Vec<Vec<String>> = match format {
                Format::Text => continue,
                Format::Csv => fields(&text).iter().map(unguard).collect(),
                Format::Json => serde_json::from_str(&text)?,
            };
            prop_assert_eq!(&read, &expected);
        }
    }
}
