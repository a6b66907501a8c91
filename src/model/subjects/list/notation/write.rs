//! The notations as text and as LaTeX.

use std::borrow::Cow;

use super::{Notation, Permutation};
use crate::{
    Items,
    model::{items::isolated, latex, words::grouped},
};

/// The most inversions that the page lists. A copy holds them all.
const MAX_SHOWN_PAIRS: usize = 15;

impl Permutation {
    /// The notation as plain text, for the clipboard.
    pub fn text(&self, notation: Notation, items: &Items) -> String {
        self.plain(notation, items, |label| label.into(), usize::MAX)
    }

    /// The notation as the page shows it.
    pub fn shown(&self, notation: Notation, items: &Items) -> String {
        self.plain(notation, items, isolated, MAX_SHOWN_PAIRS)
    }

    fn plain(
        &self,
        notation: Notation,
        items: &Items,
        write: fn(&str) -> Cow<'_, str>,
        max_pairs: usize,
    ) -> String {
        let label = |symbol| write(items.label(symbol)).into_owned();
        let line = |row: &[u8]| join(row.iter().copied().map(label), items.separator());
        match notation {
            Notation::TwoLine => format!("{}\n{}", line(&self.identity()), line(self.row())),
            Notation::Cycles => join(self.cycles().iter().map(|c| format!("({})", line(c))), ""),
            Notation::Inversions => {
                let pairs = self.pairs(label).take(max_pairs);
                match self.inversions().count() {
                    0 => "0".into(),
                    count if count > max_pairs => {
                        format!("{}: {} …", grouped(&count), join(pairs, " "))
                    }
                    count => format!("{}: {}", grouped(&count), join(pairs, " ")),
                }
            }
            Notation::Lehmer => join(self.lehmer_code().iter().map(usize::to_string), " "),
            Notation::Sign => if self.is_even() { "+1 (even)" } else { "−1 (odd)" }.into(),
            Notation::Order => self.order().to_string(),
            Notation::Inverse => line(self.inverse().row()),
        }
    }

    /// The notation for LaTeX's maths mode.
    pub fn latex(&self, notation: Notation, items: &Items) -> String {
        let label = |symbol| latex::label(items.label(symbol));
        let line = |row: &[u8], gap| join(row.iter().copied().map(label), gap);
        // The environment pmatrix takes only ten columns.
        let two_lines = |row: &[u8]| {
            format!(
                r"\left(\begin{{array}}{{{}}} {} \\ {} \end{{array}}\right)",
                "c".repeat(row.len()),
                line(&self.identity(), " & "),
                line(row, " & "),
            )
        };
        match notation {
            Notation::TwoLine => two_lines(self.row()),
            Notation::Cycles => {
                join(self.cycles().iter().map(|cycle| format!("({})", line(cycle, r"\;"))), "")
            }
            Notation::Inversions => format!(r"\{{{}\}}", join(self.pairs(label), ", ")),
            Notation::Lehmer => {
                format!("({})", join(self.lehmer_code().iter().map(usize::to_string), ", "))
            }
            Notation::Sign => if self.is_even() { "+1" } else { "-1" }.into(),
            Notation::Order => self.order().to_string(),
            Notation::Inverse => two_lines(self.inverse().row()),
        }
    }

    fn identity(&self) -> Vec<u8> {
        (0..self.row().len() as u8).collect()
    }

    /// The inversions as pairs of items.
    fn pairs(&self, label: impl Fn(u8) -> String) -> impl Iterator<Item = String> {
        let row = self.row();
        self.inversions().map(move |(a, b)| format!("({}, {})", label(row[a]), label(row[b])))
    }
}

fn join(parts: impl Iterator<Item = String>, gap: &str) -> String {
    parts.collect::<Vec<_>>().join(gap)
}
