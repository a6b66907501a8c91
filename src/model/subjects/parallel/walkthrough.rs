//! The slow walkthrough: at each tick, every worker that has work makes one permutation.

use num_bigint::BigUint;

use super::{Division, Lane, Piece, PieceState, Snapshot, Split};
use crate::{
    Items,
    model::{
        code::Numbering,
        walkthrough::{Choice, Position, Question, Unit, Walkthrough},
        words::{compact_number, counted, ratio},
    },
};

/// The most digits of a number in a lane's note, and in a sentence.
const NOTE_DIGITS: usize = 6;
const SENTENCE_DIGITS: usize = 12;

impl Piece {
    /// Whether its worker has it at `tick`. The first pieces are handed out before the first tick.
    fn is_taken(&self, tick: &BigUint) -> bool {
        self.ticks.start < *tick || self.ticks.start == BigUint::ZERO
    }

    /// Whether its worker takes it in `tick`, having finished another.
    fn is_handed_over(&self, tick: &BigUint) -> bool {
        self.ticks.start != BigUint::ZERO && &self.ticks.start + 1u32 == *tick
    }
}

impl Division {
    pub fn snapshot(&self, tick: &BigUint) -> Snapshot {
        let tick_before = tick.max(&1u32.into()) - 1u32;
        let state = |piece: &Piece| {
            let Piece { worker, ticks, .. } = piece;
            let done = |tick: &BigUint| {
                let spent = tick.clamp(&ticks.start, &ticks.end) - &ticks.start;
                ratio(&spent, &(&ticks.end - &ticks.start))
            };
            (piece.is_taken(tick) && !ticks.is_empty()).then(|| PieceState {
                worker: *worker,
                extent: ratio(&ticks.start, &self.ticks)..ratio(&ticks.end, &self.ticks),
                done_before: done(&tick_before),
                done: done(tick),
                is_new: piece.is_handed_over(tick),
            })
        };
        Snapshot {
            lanes: (0..self.params.workers).map(|worker| self.lane(worker, tick)).collect(),
            pieces: self.pieces.iter().map(state).collect(),
        }
    }

    /// The latest piece that `worker` has taken.
    fn current_piece(&self, worker: usize, tick: &BigUint) -> Option<&Piece> {
        self.pieces_of(worker).rfind(|piece| piece.is_taken(tick))
    }

    /// For how many ticks `worker` has had nothing to do, unless it is still working.
    fn idle_ticks(&self, worker: usize, tick: &BigUint) -> Option<BigUint> {
        let end = self.pieces_of(worker).next_back().map_or(&BigUint::ZERO, |last| &last.ticks.end);
        (tick > end).then(|| tick - end)
    }

    fn lane(&self, worker: usize, tick: &BigUint) -> Lane {
        let piece = self.current_piece(worker, tick);
        let made = piece.map(|piece| self.made(piece, tick)).unwrap_or_default();
        let note = match (self.idle_ticks(worker, tick), piece) {
            (Some(ticks), _) if ticks == 1u32.into() => "idle for 1 tick".into(),
            (Some(ticks), _) => format!("idle for {} ticks", compact_number(&ticks, NOTE_DIGITS)),
            (None, None) => "idle".into(),
            (None, Some(Piece { size, .. })) => {
                format!(
                    "{} of {}",
                    compact_number(&made, NOTE_DIGITS),
                    compact_number(size, NOTE_DIGITS)
                )
            }
        };
        let offset = (&made).max(&1u32.into()) - 1u32;
        Lane {
            share: self.pieces_of(worker).map(|piece| &piece.size).sum(),
            row: piece.map(|piece| self.unrank(&(&piece.ranks.start + offset))),
            has_started: made != BigUint::ZERO,
            note,
        }
    }

    fn handed_over(&self, tick: &BigUint) -> Vec<&Piece> {
        self.pieces.iter().filter(|piece| piece.is_handed_over(tick)).collect()
    }

    /// The sentence for `tick`.
    pub fn narration(&self, tick: &BigUint) -> String {
        if *tick == BigUint::ZERO {
            return self.introduction();
        }
        if *tick == self.ticks {
            return self.conclusion();
        }
        let workers = self.params.workers;
        let idle = (0..workers).filter(|&worker| self.idle_ticks(worker, tick).is_some()).count();
        let (handed_over, tick) = (self.handed_over(tick), compact_number(tick, SENTENCE_DIGITS));
        match (&handed_over[..], idle) {
            ([Piece { worker, size, .. }], _) => format!(
                "Worker {} has finished its piece, so it takes the next one, of {}.",
                worker + 1,
                counted(size, "permutation", "permutations")
            ),
            ([_, _, ..], _) => format!(
                "{} workers have finished their pieces, and each takes a new one.",
                handed_over.len()
            ),
            ([], 0) if self.params.has_slow_worker => format!(
                "At tick {tick} every worker is busy. Worker 1 needs two ticks for each permutation."
            ),
            ([], 0) => format!("At tick {tick} each worker makes its next permutation by itself."),
            ([], 1) => format!("At tick {tick} one worker is idle, but the work is not finished."),
            ([], _) => {
                format!("At tick {tick}, {idle} workers are idle, but the work is not finished.")
            }
        }
    }

    fn introduction(&self) -> String {
        let (total, workers) =
            (counted(self.total(), "permutation", "permutations"), self.params.workers);
        match self.params.split {
            _ if workers == 1 => {
                format!(
                    "One worker has to make {total}. Press Play to watch, or Run to do it for real."
                )
            }
            _ if self.params.has_slow_worker => format!(
                "{workers} workers share {total}, but worker 1 runs at half speed. Press Play to \
                 watch, or Run to do it for real."
            ),
            Split::Paper | Split::Balanced => format!(
                "{workers} workers share {total}, and each starts at its own pivot. Press Play to \
                 watch, or Run to do it for real."
            ),
            Split::Dynamic => format!(
                "{workers} workers share {total}. A free worker takes the next piece. Press Play \
                 to watch, or Run to do it for real."
            ),
        }
    }

    fn conclusion(&self) -> String {
        let (total, ticks) = (
            counted(self.total(), "permutation", "permutations"),
            counted(&self.ticks, "tick", "ticks"),
        );
        format!("The last worker has finished, so {total} took {ticks}.")
    }

    /// Asks who takes the next piece, if just one worker is free for it.
    fn ask_for_worker(&self, tick: &BigUint) -> Option<Question> {
        /// More answers than this would not fit beside the picture.
        const MAX_CHOICES: usize = 6;
        let (workers, tick_before) = (self.params.workers, tick - 1u32);
        let is_busy = |worker| {
            self.current_piece(worker, &tick_before).is_some_and(|piece| piece.ticks.end >= *tick)
        };
        let choice = |worker: usize| {
            let (number, right) = (worker + 1, !is_busy(worker));
            let why = match right {
                true => format!("Worker {number} has finished its piece, so it is free."),
                false => {
                    format!("Worker {number} is still busy. Only a free worker takes a piece.")
                }
            };
            Choice { label: format!("Worker {number}"), right, why, index: None }
        };
        let free = (0..workers).filter(|&worker| !is_busy(worker)).count();
        let is_fair = free == 1 && (2..=MAX_CHOICES).contains(&workers);
        (is_fair && !self.handed_over(tick).is_empty()).then(|| Question::Pick {
            prompt: "Which worker takes the next piece?".into(),
            choices: (0..workers).map(choice).collect(),
        })
    }

    /// Asks about the workers in turn, among those whose next permutation is not a pivot.
    fn ask_for_row(&self, tick: &BigUint) -> Option<Question> {
        let next_rank = |worker| {
            let piece = self.current_piece(worker, tick)?;
            let made = self.made(piece, &(tick - 1u32));
            let moves_on = made != BigUint::ZERO && self.made(piece, tick) > made;
            moves_on.then(|| (worker, &piece.ranks.start + made))
        };
        let busy: Vec<_> = (0..self.params.workers).filter_map(next_rank).collect();
        let (worker, rank) = busy.get(usize::try_from(tick % busy.len().max(1)).ok()?)?;
        let number = worker + 1;
        Some(Question::Row {
            prompt: format!("Build the next permutation of worker {number}."),
            answer: self.unrank(rank),
            hint: format!(
                "Start from the permutation that worker {number} shows, and take one step in the \
                 order “{}”.",
                self.params.listing.order().name()
            ),
            numbering: Numbering::default(),
        })
    }
}

impl Walkthrough for Division {
    fn unit(&self) -> Unit {
        Unit::Tick
    }

    fn count(&self) -> BigUint {
        &self.ticks + 1u32
    }

    /// A tick in which a piece moves to its worker lasts longer.
    fn duration(&self, position: &Position) -> f64 {
        if self.handed_over(&position.rank).is_empty() { 0.3 } else { 0.7 }
    }

    fn question(&self, Position { rank: tick, .. }: &Position) -> Option<Question> {
        if *tick == BigUint::ZERO {
            return None;
        }
        self.ask_for_worker(tick).or_else(|| self.ask_for_row(tick))
    }

    fn items(&self) -> &Items {
        &self.params.items
    }
}
