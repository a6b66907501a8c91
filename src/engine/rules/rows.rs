//! Lists the rows that pass. A row is a *head*, which is searched for, and a short *tail*. Many
//! heads have the same tails, so those are remembered.

use std::{iter::FusedIterator, ops::Range};

use rustc_hash::FxHashMap;

use super::{RuledListing, Shape, search::Search};
use crate::selection::Pick;

/// A head leaves this many items.
const TAIL: usize = 4;
/// With more tails than this, all are forgotten.
const MAX_TAILS: usize = 1 << 16;

/// An iterator over the rows that pass some rules. [`RuledListing::rows`] makes one.
///
/// ```
/// use permutarium::{Multiset, rules::{Rules, Shape}};
///
/// let circles = Rules::new(Multiset::new(&[2, 2])?, Shape::Circle, vec![])?.listing()?;
/// assert!(circles.rows(&0u32.into())?.eq([[0, 0, 1, 1], [0, 1, 0, 1]]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Rows {
    search: Search,
    head_length: usize,
    /// The present row, with room for a whole tail after its head.
    row: Vec<u8>,
    length: usize,
    /// The tails of each situation that has been met, as a range of `tails`.
    known: FxHashMap<Vec<u8>, Range<usize>>,
    tails: Vec<[u8; TAIL]>,
    situation: Vec<u8>,
    /// The tails of the present head that are still to come.
    pending: Range<usize>,
    /// How many more symbols the search may try. It is 0 once the rows have run out.
    tries: u64,
}

impl Rows {
    /// The rows from `first` on, or from the start, for as long as the `tries` last.
    pub(super) fn new(listing: RuledListing, first: Option<&[u8]>, tries: u64) -> Self {
        let (selections, shape) = (&listing.rules().selections, listing.rules().shape);
        let (length, has_rows) = (selections.k(), listing.count().bits() > 0);
        // The tails of a circle or a combination depend on the items of its head.
        let head_length = match (shape, selections.pick()) {
            (Shape::Row, Pick::Arrangements) => {
                length.min(selections.multiset().size().saturating_sub(TAIL))
            }
            _ => length,
        };
        let (head, tail) = first.map_or((&[][..], &[][..]), |row| row.split_at(head_length));
        let mut rows = Self {
            search: Search::new(listing, head),
            head_length,
            row: vec![0; head_length + TAIL],
            length,
            known: FxHashMap::default(),
            tails: Vec::new(),
            situation: Vec::new(),
            pending: 0..0,
            tries: if has_rows { tries } else { 0 },
        };
        if has_rows && head.len() == head_length {
            rows.take_head();
            let tails = &rows.tails[rows.pending.clone()];
            rows.pending.start += tails.partition_point(|other| other[..tail.len()] < *tail);
        }
        rows
    }

    /// Makes the search's prefix the head, and finds its tails.
    fn take_head(&mut self) {
        let Self { search, head_length, tails, known, situation, .. } = self;
        self.row[..*head_length].copy_from_slice(&search.prefix);
        if *head_length == self.length {
            tails.resize(1, [0; TAIL]);
            self.pending = 0..1;
            return;
        }
        situation.clear();
        search.situation().iter().for_each(|part| situation.extend_from_slice(part));
        if let Some(range) = known.get(situation) {
            self.pending = range.clone();
            return;
        }
        if tails.len().max(known.len()) > MAX_TAILS {
            tails.clear();
            known.clear();
        }
        let (start, mut tries) = (tails.len(), u64::MAX);
        while search.advance(*head_length, self.length, &mut tries) {
            let found = &search.prefix[*head_length..];
            tails.push(std::array::from_fn(|at| found.get(at).copied().unwrap_or(0)));
        }
        self.pending = start..tails.len();
        known.insert(situation.clone(), self.pending.clone());
    }

    /// Moves to the next head that has tails, if there is one.
    fn next_head(&mut self) {
        while self.pending.is_empty() && self.tries > 0 {
            if self.search.advance(0, self.head_length, &mut self.tries) {
                self.take_head();
            } else {
                self.tries = 0;
            }
        }
    }
}

impl Iterator for Rows {
    type Item = Vec<u8>;

    #[inline]
    fn next(&mut self) -> Option<Vec<u8>> {
        if self.pending.is_empty() {
            self.next_head();
        }
        let tail = self.tails[self.pending.next()?];
        *self.row.last_chunk_mut()? = tail;
        Some(self.row[..self.length].to_vec())
    }
}

impl FusedIterator for Rows {}
