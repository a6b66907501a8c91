//! The ranges of a division in full, as a table.

use super::{Division, PieceSummary, Split, spelling::spell};
use crate::model::words::{compact_number, grouped};

/// The most digits of a number that are written out.
const DIGITS: usize = 21;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RangeTable {
    pub title: String,
    pub rows: Vec<Vec<String>>,
}

impl RangeTable {
    pub const HEADINGS: [&str; 5] = ["Worker", "First rank", "Permutations", "Pivot", "Last"];

    pub fn new(division: &Division) -> Self {
        let row = |PieceSummary { piece, ends }| {
            let (worker, size) =
                ((piece.worker + 1).to_string(), compact_number(&piece.size, DIGITS));
            match ends.map(|ends| ends.map(|row| spell(&division.params.items, &row))) {
                Some([pivot, last]) => {
                    vec![worker, compact_number(&piece.ranks.start, DIGITS), size, pivot, last]
                }
                None => vec![worker, "–".into(), size, "–".into(), "–".into()],
            }
        };
        let rows: Vec<_> = division.summaries().into_iter().map(row).collect();
        let (shown, all) = (rows.len(), division.pieces.len());
        let title = match division.params.split {
            Split::Paper | Split::Balanced => "The ranges".into(),
            Split::Dynamic if shown == all => {
                "The pieces, as the walkthrough hands them out".into()
            }
            Split::Dynamic => format!(
                "The first {shown} of the {} pieces, as the walkthrough hands them out",
                grouped(&all)
            ),
        };
        Self { title, rows }
    }
}
