//! One input of a program's function.

use std::sync::Arc;

use crate::{Items, model::words::json_string};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Input {
    /// The different items, from the smallest.
    pub labels: Arc<[String]>,
    /// Indices into `labels`.
    pub row: Vec<u8>,
}

impl From<&Items> for Input {
    fn from(items: &Items) -> Self {
        Self { labels: items.labels().into(), row: items.typed().to_vec() }
    }
}

impl Input {
    /// `row`, where the symbol 0 stands for `values[0]`, and so on.
    pub fn of(values: &[u8], row: Vec<u8>) -> Self {
        let count = row.iter().max().map_or(0, |&greatest| usize::from(greatest) + 1);
        Self { labels: values[..count].iter().map(u8::to_string).collect(), row }
    }

    /// The numbers from 1 to `size`.
    pub fn counting(size: u8) -> Self {
        Self::of(&(1..=size).collect::<Vec<_>>(), (0..size).collect())
    }

    pub fn has_repeats(&self) -> bool {
        self.labels.len() < self.row.len()
    }

    pub fn sorted(&self) -> Self {
        let mut sorted = self.clone();
        sorted.row.sort_unstable();
        sorted
    }

    /// Whether the function gets numbers, and not text.
    pub fn is_numeric(&self) -> bool {
        self.labels.iter().all(|label| label.parse::<i32>().is_ok_and(|n| n.to_string() == *label))
    }

    pub fn label(&self, symbol: u8) -> &str {
        &self.labels[usize::from(symbol)]
    }

    pub fn json(&self) -> String {
        self.list(&self.row, ",")
    }

    /// `row` as a program would write it.
    pub fn spell(&self, row: &[u8]) -> String {
        self.list(row, ", ")
    }

    fn list(&self, row: &[u8], separator: &str) -> String {
        let is_numeric = self.is_numeric();
        let write = |&symbol: &u8| match is_numeric {
            true => self.label(symbol).to_owned(),
            false => json_string(self.label(symbol)),
        };
        format!("[{}]", row.iter().map(write).collect::<Vec<_>>().join(separator))
    }

    /// The different items, with the symbols that they have here, for drawing.
    pub fn items(&self) -> Items {
        let quoted = self.labels.iter().map(|label| format!("\"{}\"", label.replace('"', "\"\"")));
        let items = Items::parse_normalized(&quoted.collect::<Vec<_>>().join(", "));
        items.expect("quoted labels are items").sorted_by(crate::Sort::Typed)
    }
}

impl std::fmt::Display for Input {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.spell(&self.row))
    }
}
