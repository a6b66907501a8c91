//! Typed text as items: their labels, their order and their multiset.

pub(crate) mod chars;
mod error;
pub(crate) mod grammar;
mod number;
pub(crate) mod pieces;
pub(crate) mod quotes;
pub(crate) mod sequence;
pub(crate) mod sort;
pub(crate) mod wrapper;
pub(crate) mod write;

use unicode_normalization::UnicodeNormalization;

use crate::{MAX_ITEMS, Multiset};
#[cfg(feature = "site")]
pub(crate) use chars::ascii_digits;
pub use error::ItemsError;
use number::Number;
pub use sort::Sort;

/// The most characters of input.
///
/// ```
/// use permutarium::{Items, ItemsError, MAX_INPUT_CHARS};
///
/// assert_eq!(Items::parse(&" ".repeat(MAX_INPUT_CHARS + 1)), Err(ItemsError::TooLong));
/// ```
pub const MAX_INPUT_CHARS: usize = 10_000;

/// A list of items as somebody typed it.
///
/// | Text | Items |
/// |---|---|
/// | `BANANA`, `🍎🍎🍌` | one for each grapheme cluster |
/// | `1 2 10`, `[1, 2, 10]`, `nums = vec![1, 2, 10];` | those between the separators |
/// | `New York, Paris` | two: a comma, semicolon, tab or line end outranks a space |
/// | `"a,b" 'c'`, `[(0, 1), (2, 3)]` | two: quotes and inner brackets keep an item whole |
/// | `2*a, 3×b` | a, a, b, b, b |
/// | `1..12`, `a..e`, `2, 4, ..., 10` | the whole sequence |
///
/// Items are ordered by value when all are numbers, and otherwise by code point. [`Sort`] has
/// other orders.
///
/// ```
/// use permutarium::Items;
///
/// let items = Items::parse("[10, 2, 2]")?;
/// assert_eq!(items.labels(), ["2", "10"]);
/// assert_eq!(items.typed(), [1, 0, 0]);
/// # Ok::<(), permutarium::ItemsError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Items {
    labels: Vec<String>,
    typed: Vec<u8>,
    multiset: Multiset,
    sort: Sort,
}

impl Items {
    /// Reads `text`, composing its accents (NFC) first.
    ///
    /// ```
    /// # use permutarium::Items;
    /// assert_eq!(Items::parse("2, 4, ..., 10")?.labels(), ["2", "4", "6", "8", "10"]);
    /// # Ok::<(), permutarium::ItemsError>(())
    /// ```
    pub fn parse(text: &str) -> Result<Self, ItemsError> {
        check_length(text)?;
        // A direction mark between a letter and its accent would keep them apart.
        Self::parse_normalized(&chars::without_direction_marks(text).nfc().collect::<String>())
    }

    /// [`Items::parse`] with the caller's own NFC.
    #[doc(hidden)]
    pub fn parse_with(text: &str, nfc: fn(&str) -> String) -> Result<Self, ItemsError> {
        check_length(text)?;
        Self::parse_normalized(&nfc(text))
    }

    /// [`Items::parse`] for text that is already in NFC. It links no normalisation tables.
    pub(crate) fn parse_normalized(text: &str) -> Result<Self, ItemsError> {
        check_length(text)?;
        Self::from_labels(&grammar::read(text)?, Sort::Auto)
    }

    /// The items 1 to `n`.
    ///
    /// ```
    /// # use permutarium::Items;
    /// assert_eq!(Items::counting(3)?, Items::parse("1 2 3")?);
    /// # Ok::<(), permutarium::ItemsError>(())
    /// ```
    pub fn counting(n: usize) -> Result<Self, ItemsError> {
        let labels: Vec<_> = (1..=n.min(MAX_ITEMS + 1)).map(|i| i.to_string()).collect();
        Self::from_labels(&labels, Sort::Auto)
    }

    pub(crate) fn from_labels(typed: &[String], sort: Sort) -> Result<Self, ItemsError> {
        if typed.is_empty() {
            return Err(ItemsError::Empty);
        }
        let labels = sort.distinct_labels(typed);
        let count = |label| typed.iter().filter(|&other| other == label).count();
        let multiplicities: Vec<_> = labels.iter().map(count).collect();
        let multiset = Multiset::new(&multiplicities).map_err(|_| ItemsError::TooMany)?;
        let symbol = |label| labels.iter().position(|other| other == label);
        let typed = typed.iter().filter_map(symbol).map(|symbol| symbol as u8).collect();
        Ok(Self { labels, typed, multiset, sort })
    }

    /// The same items in the same arrangement, with `sort` deciding which is the smallest.
    ///
    /// ```
    /// use permutarium::{Items, Sort};
    ///
    /// let months = Items::parse("Jan Feb Mar")?;
    /// assert_eq!(months.typed(), [1, 0, 2]);
    /// assert_eq!(months.sorted_by(Sort::Typed).typed(), [0, 1, 2]);
    /// # Ok::<(), permutarium::ItemsError>(())
    /// ```
    #[must_use]
    pub fn sorted_by(self, sort: Sort) -> Self {
        if sort == self.sort {
            return self;
        }
        let typed: Vec<_> = self.typed.iter().map(|&symbol| self.label(symbol).into()).collect();
        Self::from_labels(&typed, sort).expect("sorting keeps the number of items")
    }

    /// The rule that orders the labels.
    ///
    /// ```
    /// # use permutarium::{Items, Sort};
    /// assert_eq!(Items::parse("abc")?.sort(), Sort::Auto);
    /// # Ok::<(), permutarium::ItemsError>(())
    /// ```
    pub fn sort(&self) -> Sort {
        self.sort
    }

    /// The different items, smallest first. A symbol is an index into this list.
    ///
    /// ```
    /// # use permutarium::Items;
    /// assert_eq!(Items::parse("BANANA")?.labels(), ["A", "B", "N"]);
    /// # Ok::<(), permutarium::ItemsError>(())
    /// ```
    pub fn labels(&self) -> &[String] {
        &self.labels
    }

    /// The label of `symbol`.
    ///
    /// # Panics
    /// If there is no such symbol.
    ///
    /// ```
    /// # use permutarium::Items;
    /// assert_eq!(Items::parse("BANANA")?.label(2), "N");
    /// # Ok::<(), permutarium::ItemsError>(())
    /// ```
    pub fn label(&self, symbol: u8) -> &str {
        &self.labels[usize::from(symbol)]
    }

    /// The arrangement as it was typed.
    ///
    /// ```
    /// # use permutarium::Items;
    /// assert_eq!(Items::parse("BANANA")?.typed(), [1, 0, 2, 0, 2, 0]);
    /// # Ok::<(), permutarium::ItemsError>(())
    /// ```
    pub fn typed(&self) -> &[u8] {
        &self.typed
    }

    /// How often each item occurs.
    ///
    /// ```
    /// # use permutarium::Items;
    /// assert_eq!(Items::parse("BANANA")?.multiset().multiplicities(), [3, 1, 2]);
    /// # Ok::<(), permutarium::ItemsError>(())
    /// ```
    pub fn multiset(&self) -> &Multiset {
        &self.multiset
    }

    /// Whether all items are numbers, which [`Sort::Auto`] orders by value.
    ///
    /// ```
    /// # use permutarium::Items;
    /// assert!(Items::parse("10, -2.5")?.is_numeric());
    /// assert!(!Items::parse("10, J")?.is_numeric());
    /// # Ok::<(), permutarium::ItemsError>(())
    /// ```
    pub fn is_numeric(&self) -> bool {
        self.labels.iter().all(|label| Number::parse(label).is_some())
    }

    /// `row` as a line to read: its labels between spaces, or between commas if any holds a space.
    ///
    /// ```
    /// # use permutarium::Items;
    /// assert_eq!(Items::parse("New York, Paris")?.spell(&[1, 0]), "Paris, New York");
    /// # Ok::<(), permutarium::ItemsError>(())
    /// ```
    pub fn spell(&self, row: &[u8]) -> String {
        row.iter().map(|&symbol| self.label(symbol)).collect::<Vec<_>>().join(self.separator())
    }

    /// `row` as text that [`Items::parse`] reads back as exactly those labels in that order,
    /// provided that it is no longer than [`MAX_INPUT_CHARS`].
    ///
    /// ```
    /// # use permutarium::Items;
    /// let items = Items::parse(r#""1,200" 950"#)?;
    /// assert_eq!(items.to_text(&[1, 0]), r#"950 "1,200""#);
    /// # Ok::<(), permutarium::ItemsError>(())
    /// ```
    pub fn to_text(&self, row: &[u8]) -> String {
        let labels: Vec<_> = row.iter().map(|&symbol| self.label(symbol)).collect();
        write::write(&labels, self.separator())
    }

    pub(crate) fn separator(&self) -> &'static str {
        if self.labels.iter().any(|label| label.contains(char::is_whitespace)) { ", " } else { " " }
    }

    /// The row that `other` spells, if it is an arrangement of these items.
    ///
    /// ```
    /// # use permutarium::Items;
    /// let items = Items::parse("abbc")?;
    /// assert_eq!(items.arrangement(&Items::parse("c b a b")?)?, [2, 1, 0, 1]);
    /// # Ok::<(), permutarium::ItemsError>(())
    /// ```
    pub fn arrangement(&self, other: &Items) -> Result<Vec<u8>, ItemsError> {
        let mut row = Vec::new();
        for &symbol in other.typed() {
            let label = other.label(symbol);
            let symbol = self.labels.iter().position(|known| known == label);
            row.push(symbol.ok_or_else(|| ItemsError::Unknown(label.into()))? as u8);
        }
        for (symbol, &expected) in (0..=u8::MAX).zip(self.multiset.multiplicities()) {
            let found = row.iter().filter(|&&s| s == symbol).count();
            if found != expected {
                let label = self.label(symbol).into();
                return Err(ItemsError::Miscounted { label, expected, found });
            }
        }
        Ok(row)
    }

    /// For a lone number such as `5`, the range `1..5` that may have been meant.
    #[doc(hidden)]
    pub fn suggestion(&self) -> Option<String> {
        let n: usize = self.labels[0].parse().ok()?;
        (self.typed.len() == 1 && (2..=MAX_ITEMS).contains(&n)).then(|| format!("1..{n}"))
    }
}

fn check_length(text: &str) -> Result<(), ItemsError> {
    if text.chars().nth(MAX_INPUT_CHARS).is_some() { Err(ItemsError::TooLong) } else { Ok(()) }
}
