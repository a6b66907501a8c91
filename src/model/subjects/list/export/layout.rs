//! The formats. All permutations hold the same items, so their rows have one length, and the size
//! of a file is known before any of it is made. For selections it is a limit.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::size::{MAX_BYTES, TooLarge, size_in_words};
use crate::model::{
    csv,
    link::Keyword,
    list::Source,
    words::{counted, json_string},
};

/// The most bytes that go to the clipboard.
const MAX_COPIED_BYTES: u32 = 250_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    Text,
    Csv,
    Json,
}

impl Keyword for Format {
    const KEY: &str = "format";
    const ALL: &[Self] = &[Self::Text, Self::Csv, Self::Json];

    /// The key is also the extension of the format's files.
    fn key(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Csv => "csv",
            Self::Json => "json",
        }
    }

    fn label(self) -> &'static str {
        match self {
            Self::Text => "Text",
            Self::Csv => "CSV",
            Self::Json => "JSON",
        }
    }
}

impl Format {
    pub fn media_type(self) -> &'static str {
        match self {
            Self::Text => "text/plain;charset=utf-8",
            Self::Csv => "text/csv;charset=utf-8",
            Self::Json => "application/json",
        }
    }

    fn cells(self, labels: &[String]) -> Vec<String> {
        match self {
            Self::Text => labels.iter().map(|label| word(label)).collect(),
            Self::Csv => csv::cells(labels),
            Self::Json => labels.iter().map(|label| json_string(label)).collect(),
        }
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
    /// The bytes of the longest row and the gap after it.
    pub(crate) stride: usize,
    has_equal_rows: bool,
}

impl Layout {
    /// `labels` has one entry for each symbol of `source`.
    pub fn new(format: Format, labels: &[String], source: &Source) -> Self {
        let has_spaces = labels.iter().any(|label| label.contains(char::is_whitespace));
        let (head, cell_gap, row_gap, tail) = match format {
            Format::Text => ("", if has_spaces { ", " } else { " " }, "\n", "\n"),
            Format::Csv => (csv::BOM, ",", "\r\n", "\r\n"),
            Format::Json => ("[\n[", ",", "],\n[", "]\n]\n"),
        };
        let (cells, places) = (format.cells(labels), source.row_length());
        let length = |symbol: u8| cells[usize::from(symbol)].len();
        let mut lengths: Vec<_> = source.multiset().sorted().into_iter().map(length).collect();
        lengths.sort_unstable();
        let shortest: usize = lengths.iter().take(places).sum();
        let longest: usize = lengths.iter().rev().take(places).sum();
        let stride = longest + places.saturating_sub(1) * cell_gap.len() + row_gap.len();
        Self { cells, head, cell_gap, row_gap, tail, stride, has_equal_rows: shortest == longest }
    }

    fn overhead(&self) -> usize {
        self.head.len() + self.tail.len() - self.row_gap.len()
    }

    /// The bytes in a file of `rows` rows, which are at least one. If rows differ in length, the
    /// file may be smaller.
    pub fn size(&self, rows: &BigUint) -> BigUint {
        rows * self.stride + self.overhead()
    }

    fn size_in_words(&self, rows: &BigUint) -> String {
        let size = size_in_words(&self.size(rows));
        if self.has_equal_rows { size } else { format!("up to {size}") }
    }

    /// Such as `12 rows, 96 bytes`.
    pub fn summary(&self, rows: &BigUint) -> String {
        format!("{}, {}", counted(rows, "row", "rows"), self.size_in_words(rows))
    }

    /// The most rows that a file can hold.
    pub fn most_rows(&self) -> u32 {
        (MAX_BYTES - self.overhead() as u32) / self.stride as u32
    }

    /// `rows` as a small number, if a file can hold that many.
    pub fn checked_rows(&self, rows: &BigUint) -> Result<u32, TooLarge> {
        let most_rows = self.most_rows();
        let fitting = u32::try_from(rows).ok().filter(|&rows| rows <= most_rows);
        fitting.ok_or_else(|| TooLarge {
            rows: rows.clone(),
            size: self.size_in_words(rows),
            most_rows,
        })
    }

    /// A round number of rows that a file can hold, and the words that offer it.
    pub fn smaller_file(&self) -> (u32, String) {
        let rows = 10u32.pow(self.most_rows().max(1).ilog10());
        let size = self.size_in_words(&rows.into());
        (rows, format!("Take the first {} ({size})", counted(&rows, "row", "rows")))
    }

    pub fn fits_clipboard(&self, rows: &BigUint) -> bool {
        self.size(rows) <= MAX_COPIED_BYTES.into()
    }

    /// A few rows for the clipboard: the same as their file, without its byte order mark.
    pub fn text(&self, rows: impl Iterator<Item = Vec<u8>>) -> String {
        let line = |row: Vec<u8>| {
            let cells: Vec<_> = row.iter().map(|&s| self.cells[usize::from(s)].as_str()).collect();
            cells.join(self.cell_gap)
        };
        let body = rows.map(line).collect::<Vec<_>>().join(self.row_gap);
        [self.head.trim_start_matches(csv::BOM), &body, self.tail].concat()
    }
}

/// An item in a line of text. It is quoted if it would otherwise read as several.
fn word(label: &str) -> String {
    if label.contains([',', ';', '\t', '\n', '\r']) {
        format!("\"{}\"", label.replace('"', "\"\""))
    } else {
        label.into()
    }
}
