//! Writing a range of rows as a file. Each job makes one part of it, so that the page can ask for
//! the next only when it has room.

use std::ops::Range;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::{
    Bulk, Listing,
    model::{
        job::{Clock, Job, JobError, ListingRange, Task},
        list::export::{Format, Layout},
    },
};

/// The bytes written in one call.
const PIECE: usize = 1 << 19;
/// The bytes in one part of a file.
const PART: usize = 1 << 21;
/// Cells up to this long are copied as one word, which may spill past their end.
const WORD: usize = 16;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Export {
    portion: ListingRange,
    /// The labels, with NUL between them. No item holds that character.
    labels: String,
    format: u8,
    /// Whether this part is the first of its file, and whether it is the last.
    opens: bool,
    closes: bool,
}

impl Export {
    /// The jobs whose bytes, in turn, make the file of `ranks`. One that would be too large is
    /// refused.
    pub fn parts(
        listing: &Listing,
        ranks: &Range<BigUint>,
        labels: &[String],
        format: Format,
    ) -> Result<impl Iterator<Item = Self> + use<>, String> {
        let layout = Layout::new(format, labels, listing.multiset());
        let total = layout.admit(&(&ranks.end - &ranks.start))?;
        let rows = PART.div_ceil(layout.stride) as u32;
        let (listing, first, labels) = (listing.clone(), ranks.start.clone(), labels.join("\0"));
        Ok((0..total.div_ceil(rows)).map(move |part| {
            let (start, end) = (part * rows, total.min((part + 1) * rows));
            Self {
                portion: ListingRange::new(&listing, &(&first + start..&first + end)),
                labels: labels.clone(),
                format: format as u8,
                opens: start == 0,
                closes: end == total,
            }
        }))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Exported {
    /// The rows of this part that are written so far.
    pub rows: u32,
    /// What the file has gained since the last report.
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}

impl Job for Export {
    const KIND: &str = "export";
    type Report = Exported;

    fn start(self, _: Clock) -> Result<Box<dyn Task<Exported>>, JobError> {
        let (listing, ranks) = self.portion.open()?;
        let labels: Vec<_> = self.labels.split('\0').map(String::from).collect();
        let format = Format::ALL.get(usize::from(self.format));
        let format = format.ok_or("The worker does not know this format.")?;
        if labels.len() != listing.multiset().multiplicities().len() {
            return Err("The labels do not match the items.".into());
        }
        if ranks.is_empty() {
            return Err("The range holds no rows.".into());
        }
        let mut layout = Layout::new(*format, &labels, listing.multiset());
        let total = layout.admit(&(&ranks.end - &ranks.start))?;
        if !self.opens {
            layout.head = "";
        }
        if !self.closes {
            layout.tail = layout.row_gap;
        }
        let bulk = Bulk::new(&listing, ranks.clone()).map_err(|error| error.to_string())?;
        let cells = layout.cells.iter().map(|cell| Text::new(&[cell, layout.cell_gap].concat()));
        Ok(Box::new(Exporting {
            cells: cells.collect(),
            row_gap: Text::new(layout.row_gap),
            made: Exported { rows: 0, bytes: layout.head.into() },
            first: ranks.start,
            bulk,
            layout,
            total,
        }))
    }
}

/// Bytes that are padded to at least a word. In WebAssembly a copy of unknown length is a call out
/// of the module, and a copy of one word is two instructions.
struct Text {
    padded: Vec<u8>,
    length: usize,
}

impl Text {
    fn new(text: &str) -> Self {
        let mut padded = text.as_bytes().to_vec();
        padded.resize(text.len().max(WORD), 0);
        Self { padded, length: text.len() }
    }

    /// Writes the text at `at`, and says where it ends.
    #[inline]
    fn put(&self, out: &mut [u8], at: usize) -> usize {
        match <&[u8; WORD]>::try_from(self.padded.as_slice()) {
            Ok(word) => *out[at..].first_chunk_mut().expect("a word is spare") = *word,
            Err(_) => out[at..][..self.length].copy_from_slice(&self.padded),
        }
        at + self.length
    }
}

struct Exporting {
    bulk: Bulk,
    layout: Layout,
    /// Each symbol's cell and the gap after it.
    cells: Vec<Text>,
    row_gap: Text,
    first: BigUint,
    total: u32,
    made: Exported,
}

impl Task<Exported> for Exporting {
    fn work(&mut self) -> Result<bool, JobError> {
        let (layout, out) = (&self.layout, &mut self.made.bytes);
        // A piece is cut by bytes, and not by batches, because one row may be megabytes long.
        let rows = (PIECE.div_ceil(layout.stride) as u32).min(self.total - self.made.rows);
        if rows == 0 {
            return Ok(false);
        }
        let start = &self.first + self.made.rows;
        let end = &start + rows;
        self.bulk.seek(start..end).map_err(|error| error.to_string())?;

        let mut at = out.len();
        out.reserve((PART + PIECE).saturating_sub(at));
        out.resize(at + rows as usize * layout.stride + WORD, 0);
        while let Some(batch) = self.bulk.next_batch() {
            for row in batch.rows() {
                for &symbol in row {
                    at = self.cells[usize::from(symbol)].put(out, at);
                }
                at = self.row_gap.put(out, at - layout.cell_gap.len());
            }
        }
        out.truncate(at);

        self.made.rows += rows;
        if self.made.rows == self.total {
            out.truncate(at - layout.row_gap.len());
            out.extend(layout.tail.as_bytes());
        }
        Ok(self.made.rows < self.total)
    }

    fn report(&mut self) -> Exported {
        Exported { rows: self.made.rows, bytes: std::mem::take(&mut self.made.bytes) }
    }
}
