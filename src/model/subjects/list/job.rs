//! Writes a range of rows as a file. Each job makes one part of it, so that the page can ask for
//! the next only when it has room.

use std::ops::Range;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::{
    Source,
    count_job::{Count, CountRows},
    export::{Format, Layout, TooLarge},
};
use crate::{
    Bulk, Listing,
    model::job::{Clock, Job, JobError, ListingRange, Task},
    selection::{Pick, Selections},
};

/// The bytes written in one call.
const PIECE_BYTES: usize = 1 << 19;
/// The bytes in one part of a file.
const PART_BYTES: usize = 1 << 21;
/// Cells up to this long are copied as one word, which may spill past their end.
const WORD_BYTES: usize = 16;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Export {
    range: ListingRange,
    /// With these, the ranks count selections of k of the listing's items.
    selection: Option<(Pick, usize)>,
    /// With these, the ranks count only the rows that pass.
    rules: Option<CountRows>,
    labels: Vec<String>,
    format: Format,
    is_first_part: bool,
    is_last_part: bool,
}

#[derive(Debug, thiserror::Error)]
enum ExportError {
    #[error("The labels do not match the items.")]
    Labels,
    #[error("The range holds no rows.")]
    EmptyRange,
}

impl Export {
    /// The jobs whose bytes, in turn, make the file of `ranks`.
    pub fn parts(
        source: &Source,
        ranks: &Range<BigUint>,
        labels: &[String],
        format: Format,
    ) -> Result<impl Iterator<Item = Self> + use<>, TooLarge> {
        let layout = Layout::new(format, labels, source);
        let total = layout.checked_rows(&(&ranks.end - &ranks.start))?;
        let rows = PART_BYTES.div_ceil(layout.stride) as u32;
        let listing = Listing::new(source.order(), source.multiset().clone());
        let listing = listing.expect("a source's order takes its items");
        let selection = source.pick().map(|pick| (pick, source.row_length()));
        let rules = source.ruled().map(|ruled| CountRows::new(ruled));
        let (first, labels) = (ranks.start.clone(), labels.to_vec());
        Ok((0..total.div_ceil(rows)).map(move |part| {
            let (start, end) = (part * rows, total.min((part + 1) * rows));
            Self {
                range: ListingRange::new(&listing, &(&first + start..&first + end)),
                selection,
                rules: rules.clone(),
                labels: labels.clone(),
                format,
                is_first_part: start == 0,
                is_last_part: end == total,
            }
        }))
    }

    fn open(&self) -> Result<(Source, Range<BigUint>), JobError> {
        let (listing, ranks) = self.range.open()?;
        if self.labels.len() != listing.multiset().multiplicities().len() {
            return Err(ExportError::Labels.into());
        }
        if ranks.is_empty() {
            return Err(ExportError::EmptyRange.into());
        }
        let source = match self.selection {
            None => Source::Permutations(listing),
            Some((pick, k)) => {
                Source::Selections(Selections::new(pick, listing.multiset().clone(), k)?)
            }
        };
        Ok((source, ranks))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ExportReport {
    /// The rows of this part that are written so far.
    pub rows: u32,
    /// What the file has gained since the last report.
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}

impl Job for Export {
    const KIND: &str = "export";
    type Report = ExportReport;

    fn start(self, _: Clock) -> Result<Box<dyn Task<ExportReport>>, JobError> {
        let (source, ranks) = self.open()?;
        let layout = Layout::new(self.format, &self.labels, &source);
        let head = if self.is_first_part { layout.head } else { "" };
        let total = layout.checked_rows(&(&ranks.end - &ranks.start))?;
        let rows = match &self.rules {
            Some(rules) => Rows::Uncounted { count: Box::new(rules.open()?), first: ranks.start },
            None => Rows::new(&source, ranks)?,
        };
        Ok(Box::new(ExportTask {
            total,
            rows,
            writer: RowWriter::new(&layout),
            tail: if self.is_last_part { layout.tail } else { layout.row_gap },
            stride: layout.stride,
            report: ExportReport { rows: 0, bytes: head.into() },
        }))
    }
}

/// The rows that are still to be written.
enum Rows {
    Permutations {
        bulk: Box<Bulk>,
        next: BigUint,
    },
    OneByOne(Box<dyn Iterator<Item = Vec<u8>>>),
    /// The `first` row cannot be found until the rows that pass are counted.
    Uncounted {
        count: Box<Count>,
        first: BigUint,
    },
}

impl Rows {
    fn new(source: &Source, ranks: Range<BigUint>) -> Result<Self, JobError> {
        Ok(match source {
            Source::Permutations(listing) => Self::Permutations {
                next: ranks.start.clone(),
                bulk: Box::new(Bulk::new(listing, ranks)?),
            },
            Source::Selections(selections) => {
                Self::OneByOne(Box::new(selections.rows(&ranks.start)?))
            }
            Source::Ruled(_) => Self::OneByOne(source.rows(&ranks.start)),
        })
    }

    /// Counts for a moment if that is needed, and says whether the rows are ready.
    fn get_ready(&mut self) -> Result<bool, JobError> {
        let Self::Uncounted { count, first } = self else { return Ok(true) };
        count.work()?;
        if let Some(listing) = &count.listing {
            *self = Self::OneByOne(Box::new(listing.rows(first)?));
        }
        Ok(false)
    }

    /// Writes the next `count` rows to the start of `out`, and gives their length.
    fn write(&mut self, count: u32, writer: &RowWriter, out: &mut [u8]) -> Result<usize, JobError> {
        let mut at = 0;
        match self {
            Self::Permutations { bulk, next } => {
                bulk.seek(next.clone()..&*next + count)?;
                *next += count;
                while let Some(batch) = bulk.next_batch() {
                    for row in batch.rows() {
                        at = writer.write(row, out, at);
                    }
                }
            }
            Self::Uncounted { .. } => unreachable!("the rows are ready"),
            Self::OneByOne(rows) => {
                for row in rows.take(count as usize) {
                    at = writer.write(&row, out, at);
                }
            }
        }
        Ok(at)
    }
}

/// Bytes that are padded to at least a word. In WebAssembly a copy of unknown length is a call out
/// of the module, and a copy of one word is two instructions.
struct PaddedText {
    padded: Vec<u8>,
    length: usize,
}

impl PaddedText {
    fn new(text: &str) -> Self {
        let mut padded = text.as_bytes().to_vec();
        padded.resize(text.len().max(WORD_BYTES), 0);
        Self { padded, length: text.len() }
    }

    /// Writes the text at `at`, and gives its end.
    #[inline]
    fn write(&self, out: &mut [u8], at: usize) -> usize {
        match <&[u8; WORD_BYTES]>::try_from(self.padded.as_slice()) {
            Ok(word) => *out[at..].first_chunk_mut().expect("a word is spare") = *word,
            Err(_) => out[at..][..self.length].copy_from_slice(&self.padded),
        }
        at + self.length
    }
}

struct RowWriter {
    /// Each symbol's cell and the gap after it.
    cells: Vec<PaddedText>,
    cell_gap_length: usize,
    row_gap: PaddedText,
}

impl RowWriter {
    fn new(layout: &Layout) -> Self {
        let with_gap = |cell: &String| PaddedText::new(&[cell, layout.cell_gap].concat());
        Self {
            cells: layout.cells.iter().map(with_gap).collect(),
            cell_gap_length: layout.cell_gap.len(),
            row_gap: PaddedText::new(layout.row_gap),
        }
    }

    /// Writes `row` and the gap after it at `start`, and gives their end.
    #[inline]
    fn write(&self, row: &[u8], out: &mut [u8], start: usize) -> usize {
        let end = row.iter().fold(start, |at, &s| self.cells[usize::from(s)].write(out, at));
        self.row_gap.write(out, if row.is_empty() { end } else { end - self.cell_gap_length })
    }
}

struct ExportTask {
    rows: Rows,
    writer: RowWriter,
    /// What follows the last row of this part.
    tail: &'static str,
    stride: usize,
    total: u32,
    report: ExportReport,
}

impl Task<ExportReport> for ExportTask {
    fn work(&mut self) -> Result<bool, JobError> {
        if !self.rows.get_ready()? {
            return Ok(true);
        }
        // A piece is cut by bytes, and not by batches, because one row may be megabytes long.
        let count = (PIECE_BYTES.div_ceil(self.stride) as u32).min(self.total - self.report.rows);
        if count == 0 {
            return Ok(false);
        }
        let (start, out) = (self.report.bytes.len(), &mut self.report.bytes);
        out.reserve((PART_BYTES + PIECE_BYTES).saturating_sub(start));
        out.resize(start + count as usize * self.stride + WORD_BYTES, 0);
        let length = self.rows.write(count, &self.writer, &mut out[start..])?;
        out.truncate(start + length);

        self.report.rows += count;
        if self.report.rows == self.total {
            out.truncate(out.len() - self.writer.row_gap.length);
            out.extend(self.tail.as_bytes());
        }
        Ok(self.report.rows < self.total)
    }

    fn report(&mut self) -> ExportReport {
        ExportReport { rows: self.report.rows, bytes: std::mem::take(&mut self.report.bytes) }
    }
}
