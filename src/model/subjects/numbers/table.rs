//! A dataset as text: CSV, or the left and right split as LaTeX.

use std::io::Write;

use serde::{Deserialize, Serialize};

use super::{Dataset, Plot, ln, split_at};
use crate::{
    BigUint,
    model::{csv, latex},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TableFormat {
    Csv,
    Latex,
}

impl TableFormat {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::Latex => "tex",
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Self::Csv => "text/csv",
            Self::Latex => "application/x-tex",
        }
    }
}

/// Writes the lines of one table.
pub(crate) struct Table {
    dataset: Dataset,
    labels: Vec<String>,
    format: TableFormat,
    /// What stands between the labels of a row.
    gap: &'static str,
    /// Whether a cell of labels can need quotes, or be taken for a formula.
    needs_escaping: bool,
    cell: Vec<u8>,
}

impl Table {
    pub fn new(dataset: Dataset, mut labels: Vec<String>, format: TableFormat) -> Self {
        let is_latex = format == TableFormat::Latex;
        let spaced = labels.iter().any(|label| label.contains(char::is_whitespace));
        let needs_escaping = !labels.iter().all(|label| label.chars().all(char::is_alphanumeric));
        if is_latex {
            labels = labels.iter().map(|label| latex::label(label)).collect();
        }
        let gap = if spaced || is_latex { ", " } else { " " };
        Self { dataset, labels, format, gap, needs_escaping, cell: Vec::new() }
    }

    /// About the most bytes in a line.
    pub fn line_length(&self) -> f64 {
        let row = self.dataset.listing.multiset().sorted();
        let spelled: usize = row.iter().map(|&s| self.labels[usize::from(s)].len() + 2).sum();
        let digits = row.len() as f64 * f64::from(self.dataset.coding.base).log10();
        let rest = if self.dataset.plot == Plot::Split { spelled as f64 } else { digits };
        ln(self.dataset.listing.count()) / std::f64::consts::LN_10 + spelled as f64 + rest + 8.0
    }

    pub fn head(&self) -> String {
        let columns = match self.dataset.plot {
            _ if self.format == TableFormat::Latex => return "\\begin{flushleft}\n".into(),
            Plot::Number => "number".into(),
            Plot::Log => "difference,log".into(),
            Plot::Split => "left,right".into(),
            plot => plot.names().join(",").replace(' ', "_"),
        };
        // The mark tells a spreadsheet that labels beyond ASCII are UTF-8.
        let mark = if self.labels.iter().all(|label| label.is_ascii()) { "" } else { csv::BOM };
        format!("{mark}rank,permutation,{columns}\r\n")
    }

    pub fn foot(&self) -> &'static str {
        if self.format == TableFormat::Latex { "\\end{flushleft}\n" } else { "" }
    }

    /// Adds the line of `row`, whose rank has the decimal digits `rank`.
    pub fn line(&mut self, out: &mut Vec<u8>, rank: &[u8], row: &[u8]) {
        if self.format == TableFormat::Latex {
            let (left, right) = row.split_at(split_at(row));
            out.extend(b"$\\{");
            spell(out, &self.labels, self.gap, left);
            out.extend(b"\\}, \\{");
            spell(out, &self.labels, self.gap, right);
            out.extend(if left.is_empty() { &b"\\}$\n"[..] } else { b"\\} \\rightarrow$\n" });
            return;
        }
        out.extend(rank);
        self.text_cell(out, row);
        if self.dataset.plot == Plot::Split {
            let (left, right) = row.split_at(split_at(row));
            self.text_cell(out, left);
            self.text_cell(out, right);
        } else {
            self.values(out, row).expect("a vector takes any write");
        }
        out.extend(b"\r\n");
    }

    fn values(&mut self, out: &mut Vec<u8>, row: &[u8]) -> std::io::Result<()> {
        let Dataset { coding, plot, .. } = &self.dataset;
        let length = row.len() / plot.parts();
        if length > coding.short_places() {
            let values: Vec<BigUint> = self.dataset.values(row);
            values.iter().try_for_each(|value| write!(out, ",{value}"))?;
            return if *plot == Plot::Log { write!(out, ",{}", ln(&values[0])) } else { Ok(()) };
        }
        let value = |symbols: &[u8]| {
            let base = u64::from(coding.base);
            symbols.iter().fold(0, |value, &s| value * base + u64::from(coding.digit(s)))
        };
        if !plot.is_step() {
            return row.chunks(length).try_for_each(|part| write!(out, ",{}", value(part)));
        }
        row.clone_into(&mut self.cell);
        crate::lex::advance(&mut self.cell);
        let step = value(&self.cell) - value(row);
        write!(out, ",{step}")?;
        if *plot == Plot::Log { write!(out, ",{}", (step as f64).ln()) } else { Ok(()) }
    }

    /// Adds a comma, and then `symbols` as one cell that a spreadsheet takes for text.
    fn text_cell(&mut self, out: &mut Vec<u8>, symbols: &[u8]) {
        out.push(b',');
        if !self.needs_escaping {
            return spell(out, &self.labels, self.gap, symbols);
        }
        self.cell.clear();
        spell(&mut self.cell, &self.labels, self.gap, symbols);
        out.extend(csv::cell(&String::from_utf8_lossy(&self.cell)).bytes());
    }
}

fn spell(out: &mut Vec<u8>, labels: &[String], gap: &str, symbols: &[u8]) {
    for (place, &symbol) in symbols.iter().enumerate() {
        if place > 0 {
            out.extend(gap.bytes());
        }
        out.extend(labels[usize::from(symbol)].bytes());
    }
}
