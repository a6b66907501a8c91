//! Downloads, read back with other people's parsers.

use std::ops::Range;

use crate::common::*;
use permutarium::{
    BigUint, Order,
    model::{
        csv::{BOM, uncell},
        job::Job,
        link::{Keyword, Link, Params},
        list::{
            ListParams, Source,
            export::{Format, Layout, MAX_BYTES, file_name, size_in_words},
            job::Export,
        },
    },
    selection::{Pick, Selections},
};
use proptest::prelude::*;

/// The parts of a file, as the worker hands them over.
fn parts(
    labels: &[String],
    source: &Source,
    ranks: &Range<BigUint>,
    format: Format,
) -> Vec<Vec<u8>> {
    let run =
        |job: Export| job.reports(|| 0.0).unwrap().into_iter().flat_map(|r| r.bytes).collect();
    Export::parts(source, ranks, labels, format).unwrap().map(run).collect()
}

fn file(parts: Vec<Vec<u8>>) -> String {
    String::from_utf8(parts.concat()).unwrap()
}

fn params(text: &str, keys: &str) -> ListParams {
    ListParams::from_link(&Link::parse(&format!("#/list?{keys}")).with("items", text)).unwrap()
}

fn download(text: &str, keys: &str, format: Format) -> Vec<Vec<u8>> {
    let ListParams { items, source, range, .. } = params(text, keys);
    parts(items.labels(), &source, &range, format)
}

fn whole(text: &str, format: Format) -> Vec<Vec<u8>> {
    download(text, "", format)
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
    assert!(csv.starts_with(&format!("{BOM}'-2.5,'=1+1,'@x,é\r\n")), "{csv}");
    assert_eq!(file(whole("-2.5, 1", Format::Csv)), format!("{BOM}-2.5,1\r\n1,-2.5\r\n"));
}

#[test]
fn selections_download_too() {
    let text = |keys, format| file(download("abbc", keys, format));
    assert_eq!(text("k=2", Format::Text), "a b\na c\nb a\nb b\nb c\nc a\nc b\n");
    assert_eq!(text("k=2&pick=combinations&from=1&count=2", Format::Text), "a c\nb b\n");
    assert_eq!(text("k=0", Format::Json), "[\n[]\n]\n");
    assert_eq!(text("k=0", Format::Text), "\n");

    let ListParams { items, source, range, .. } = params("1..30", "k=4");
    let many = parts(items.labels(), &source, &range, Format::Text);
    assert!(many.len() > 2);
    assert!(file(many).lines().eq(source.rows(&range.start).map(|row| items.spell(&row))));
}

#[test]
fn a_size_that_is_only_a_limit_says_so() {
    let summary = |text| {
        let ListParams { items, source, .. } = params(text, "k=1");
        Layout::new(Format::Text, items.labels(), &source).summary(source.count())
    };
    assert_eq!(summary("1..9"), "9 rows, 18 bytes");
    assert_eq!(summary("1..10"), "10 rows, up to 30 bytes");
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
        let keys = format!("order={}&from=999983&count=60000", order.key());
        let text = file(download("1..10", &keys, Format::Text));
        let rows = listing.rows(&big("999983")).unwrap().take(60_000);
        assert!(text.lines().eq(rows.map(|row| items.spell(&row))), "{order:?}");
    }
}

#[test]
fn above_500_mb_the_refusal_names_the_size_and_a_range() {
    let refusal = |text| {
        let ListParams { items, source, range, .. } = params(text, "");
        Export::parts(&source, &range, items.labels(), Format::Text).err().unwrap().to_string()
    };
    assert_eq!(
        refusal("1..11"),
        "39,916,800 rows would make a file of 958 MB, and the limit is 500 MB. \
         Choose a range of up to 20,833,333 rows."
    );
    assert!(refusal("1..200").contains("5.46 × 10³⁷⁷ bytes"));

    let ListParams { items, source, .. } = params("1..21", "");
    for &format in Format::ALL {
        let layout = Layout::new(format, items.labels(), &source);
        let (most, more) = (layout.most_rows().into(), (layout.most_rows() + 1).into());
        assert!(layout.size(&most) <= MAX_BYTES.into() && layout.size(&more) > MAX_BYTES.into());
        assert!(layout.checked_rows(&most).is_ok());
        assert!(layout.checked_rows(&more).unwrap_err().to_string().contains("file of 500,000,"));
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
fn a_file_is_named_after_its_rows() {
    let name = |text, keys| {
        let ListParams { source, range, .. } = params(text, keys);
        file_name(&source, &range, Format::Csv)
    };
    assert_eq!(name("1..4", "order=heap"), "permutations-heap-4.csv");
    assert_eq!(name("1..4", "order=heap&from=20"), "permutations-heap-4-ranks-20-23.csv");
    assert_eq!(name("1..200", "order=heap&from=1"), "permutations-heap-200-part.csv");
    assert_eq!(name("1..8", "k=3&pick=combinations"), "combinations-3-of-8.csv");
}

const AWKWARD: &str = r#"[-=+@'",; \t\r\n.0-9aé🍎\\]{1,6}|[a-z]{14,18}"#;

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_range_reads_back_and_has_the_size_foretold(
        (listing, from) in places(24),
        labels in prop::collection::vec(AWKWARD, 24),
        count in 1..40u32,
        selection in prop::option::of((prop::sample::select(Pick::ALL), 0..24usize)),
    ) {
        let labels = &labels[..listing.multiset().multiplicities().len()];
        let source = match selection {
            None => Source::Permutations(listing),
            Some((pick, k)) => {
                let k = k % listing.multiset().size() + 1;
                Source::Selections(Selections::new(pick, listing.multiset().clone(), k)?)
            }
        };
        let from = from % source.count();
        let ranks = from.clone()..(&from + count).min(source.count().clone());
        let rows: Vec<_> = source.rows(&from).take(count as usize).collect();
        let spell = |row: &Vec<u8>| row.iter().map(|&s| labels[usize::from(s)].clone()).collect();
        let expected: Vec<Vec<String>> = rows.iter().map(spell).collect();
        for &format in Format::ALL {
            let text = file(parts(labels, &source, &ranks, format));
            let layout = Layout::new(format, labels, &source);
            let (foretold, size) = (layout.size(&rows.len().into()), text.len().into());
            prop_assert!(foretold == size || foretold > size && layout.summary(&size).contains("up to"));
            prop_assert_eq!(layout.text(rows.iter().cloned()), text.trim_start_matches(BOM));
            let label = |field: &String| match field.strip_prefix('\'') {
                Some(number) if number.starts_with('-') && number.parse::<f64>().is_ok() => number.into(),
                _ => uncell(field).into(),
            };
            let unguard = |row: &Vec<String>| row.iter().map(label).collect();
            let read: Vec<Vec<String>> = match format {
                Format::Text => continue,
                Format::Csv => fields(&text).iter().map(unguard).collect(),
                Format::Json => serde_json::from_str(&text)?,
            };
            prop_assert_eq!(&read, &expected);
        }
    }
}
