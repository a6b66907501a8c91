//! Who makes which permutations, and when, if every worker keeps exactly to its speed.

use std::ops::Range;

use num_bigint::BigUint;

use super::{ParallelParams, Split};
use crate::{
    Order,
    model::{
        link::MAX_WORKERS,
        words::{counted, ratio},
    },
};

/// One range of the listing, and its place in the walkthrough.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    pub ranks: Range<BigUint>,
    pub size: BigUint,
    /// The index of the worker that makes it.
    pub worker: usize,
    /// The tick after which that worker starts on it, and the tick of its last permutation.
    pub ticks: Range<BigUint>,
}

/// A piece, with its pivot and its last permutation unless it is empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PieceSummary {
    pub piece: Piece,
    pub ends: Option<[Vec<u8>; 2]>,
}

/// A listing, divided among workers.
#[derive(Debug, PartialEq)]
pub struct Division {
    pub params: ParallelParams,
    /// In the order of the listing, which is also the order in which they are handed out.
    pub pieces: Vec<Piece>,
    /// The tick at which the last worker finishes.
    pub ticks: BigUint,
}

impl Division {
    pub fn new(params: &ParallelParams) -> Self {
        let mut free_at = vec![BigUint::ZERO; params.workers];
        let assign = |(index, ranks): (usize, Range<BigUint>)| {
            let worker = match params.split {
                Split::Paper | Split::Balanced => index,
                Split::Dynamic => first_free(&free_at),
            };
            let (size, start) = (&ranks.end - &ranks.start, free_at[worker].clone());
            free_at[worker] += &size * ticks_per_permutation(params, worker);
            Piece { ranks, size, worker, ticks: start..free_at[worker].clone() }
        };
        let ranges = params.split.ranges(&params.listing, params.workers);
        let pieces = ranges.into_iter().enumerate().map(assign).collect();
        let ticks = free_at.into_iter().max().unwrap_or_default();
        Self { params: params.clone(), pieces, ticks }
    }

    /// The number of permutations.
    pub fn total(&self) -> &BigUint {
        self.params.listing.count()
    }

    /// The ticks of one worker at full speed, divided by the ticks of this division.
    pub fn speed_up(&self) -> f64 {
        ratio(self.total(), &self.ticks)
    }

    /// The words over the picture of the listing.
    pub fn caption(&self) -> String {
        let pieces = || counted(&self.pieces.len(), "piece", "pieces");
        match (self.params.split == Split::Dynamic, self.params.listing.order() == Order::Lex) {
            (false, true) => "The whole listing, by first item".into(),
            (false, false) => "The whole listing".into(),
            (true, true) => format!("The whole listing, by first item, in {}", pieces()),
            (true, false) => format!("The whole listing, in {}", pieces()),
        }
    }

    /// Where `piece` lies in the listing, from 0 to 1.
    pub fn extent(&self, piece: &Piece) -> Range<f64> {
        ratio(&piece.ranks.start, self.total())..ratio(&piece.ranks.end, self.total())
    }

    /// The first pieces with their ends. They are all the pieces, unless the split is dynamic.
    pub fn summaries(&self) -> Vec<PieceSummary> {
        let summarise = |piece: &Piece| {
            let ends =
                || [self.unrank(&piece.ranks.start), self.unrank(&(&piece.ranks.end - 1u32))];
            PieceSummary { piece: piece.clone(), ends: (!piece.ranks.is_empty()).then(ends) }
        };
        self.pieces.iter().take(MAX_WORKERS).map(summarise).collect()
    }

    pub(super) fn pieces_of(&self, worker: usize) -> impl DoubleEndedIterator<Item = &Piece> {
        self.pieces.iter().filter(move |piece| piece.worker == worker && !piece.ranks.is_empty())
    }

    /// How many permutations of `piece` have been made after `tick`.
    pub(super) fn made(&self, piece: &Piece, tick: &BigUint) -> BigUint {
        let Range { start, end } = &piece.ticks;
        (tick.clamp(start, end) - start) / ticks_per_permutation(&self.params, piece.worker)
    }

    pub(super) fn unrank(&self, rank: &BigUint) -> Vec<u8> {
        self.params.listing.unrank(rank).expect("a piece lies in the listing")
    }
}

fn ticks_per_permutation(params: &ParallelParams, worker: usize) -> u32 {
    if params.is_slow(worker) { 2 } else { 1 }
}

/// The worker that is free first. In a tie it is the one with the lowest number.
fn first_free(free_at: &[BigUint]) -> usize {
    (0..free_at.len()).min_by_key(|&worker| &free_at[worker]).expect("there is a worker")
}
