//! The formats. Every row of a listing holds the same items, so all rows have one length, and the
//! size of a file is known before any of it is made.

use num_bigint::BigUint;

use super::{BOM, cell};
use crate::{
    Multiset,
    model::words::{brief, counted, grouped, json_string, ratio, rounded},
};

/// The largest file that is made.
pub const MAX_BYTES: u32 = 500_000_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Text,
    Csv,
    Json,
}

impl Format {
    pub const ALL: [Self; 3] = [Self::Text, Self::Csv, Self::Json];
    /// The name of each format in links, which is also the extension of its files.
    pub const KEYS: [&str; 3] = ["txt", "csv", "json"];

    pub fn key(self) -> &'static str {
        Self::KEYS[self as usize]
    }

    pub fn media_type(self) -> &'static str {
        ["text/plain;charset=utf-8", "text/csv;charset=utf-8", "application/json"][self as usize]
    }
}

/// How the rows of some items are written in one format: `head`, the rows with a `row_gap` between
/// each two, and `tail`. A row is its cells, with a `cell_gap` between each two.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    /// Each symbol as it is written.
    pub(crate) cells: Vec<String>,
    pub(crate) head: &'static str,
    pub(crate) cell_gap: &'static str,
    pub(crate) row_gap: &'static str,
    pub(crate) tail: &'static str,
    /// The bytes of one row and the gap after it.
    pub(crate) stride: usize,
}

impl Layout {
    /// `labels` has one entry for each symbol of `multiset`.
    pub fn new(format: Format, labels: &[String], multiset: &Multiset) -> Self {
        let spaced = labels.iter().any(|label| label.contains(char::is_whitespace));
        let (write, head, cell_gap, row_gap, tail): (fn(&str) -> String, _, _, _, _) = match format
        {
            Format::Text => (word, "", if spaced { ", " } else { " " }, "\n", "\n"),
            Format::Csv => (cell, BOM, ",", "\r\n", "\r\n"),
            Format::Json => (json_string, "[\n[", ",", "],\n[", "]\n]\n"),
        };
        let cells: Vec<_> = labels.iter().map(|label| write(label)).collect();
        let copies = cells.iter().zip(multiset.multiplicities());
        let items: usize = copies.map(|(cell, k)| k * (cell.len() + cell_gap.len())).sum();
        let stride = items - cell_gap.len() + row_gap.len();
        Self { cells, head, cell_gap, row_gap, tail, stride }
    }

    fn overhead(&self) -> usize {
        self.head.len() + self.tail.len() - self.row_gap.len()
    }

    /// The exact size in bytes of a file of `rows` rows, which are at least one.
    pub fn size(&self, rows: &BigUint) -> BigUint {
        rows * self.stride as u32 + self.overhead() as u32
    }

    /// The most rows that a file can hold.
    pub fn most_rows(&self) -> u32 {
        (MAX_BYTES - self.overhead() as u32) / self.stride as u32
    }

    /// `rows` as a small number, or the refusal of a file that would be too large.
    pub fn admit(&self, rows: &BigUint) -> Result<u32, String> {
        u32::try_from(rows).ok().filter(|&rows| rows <= self.most_rows()).ok_or_else(|| {
            format!(
                "{} would make a file of {}, and the limit is 500 MB. Choose a range of up to {}.",
                counted(rows, "row"),
                size_in_words(&self.size(rows)),
                counted(&self.most_rows(), "row"),
            )
        })
    }

    /// A few rows for the clipboard: the same as their file, without its byte order mark.
    pub fn text(&self, rows: &mut dyn Iterator<Item = Vec<u8>>) -> String {
        let mut text = String::from(self.head.trim_start_matches(BOM));
        let mut gap = "";
        for row in rows {
            for symbol in row {
                text += gap;
                text += &self.cells[usize::from(symbol)];
                gap = self.cell_gap;
            }
            gap = self.row_gap;
        }
        text + self.tail
    }
}

/// An item in a line of text. It is quoted if it would otherwise read as several.
fn word(label: &str) -> String {
    match label.contains([',', ';', '\t', '\n', '\r']) {
        true => crate::model::compare::quoted(label),
        false => label.into(),
    }
}

/// `76204800` as `76.2 MB`. Units go up by thousands.
pub fn size_in_words(bytes: &BigUint) -> String {
    if *bytes < BigUint::from(1000u32) {
        return counted(bytes, "byte");
    }
    let mut unit = BigUint::from(1u32);
    for name in ["kB", "MB", "GB", "TB", "PB"] {
        unit *= 1000u32;
        let amount = ratio(bytes, &unit);
        if *bytes < &unit * 1000u32 && amount < 999.5 {
            // A file just over the limit must not be said to have the limit's size.
            return match *bytes > BigUint::from(MAX_BYTES) && name == "MB" && amount < 500.5 {
                true => grouped(bytes) + " bytes",
                false => format!("{} {name}", rounded(amount)),
            };
        }
    }
    brief(bytes, 0) + " bytes"
}
