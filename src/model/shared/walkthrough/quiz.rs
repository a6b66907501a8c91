//! The score in predict mode.

use std::collections::VecDeque;

use super::Position;

/// How many ranks the quiz remembers, so that its memory does not grow for ever.
const REMEMBERED_RANKS: usize = 256;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub right: usize,
    pub asked: usize,
}

/// Only a first try counts, and only for a move that the learner has not been shown.
#[derive(Clone, Debug, Default)]
pub struct Quiz {
    pub score: Score,
    /// For each recent rank, the furthest step that has been shown or asked for.
    known: VecDeque<Position>,
}

impl Quiz {
    /// A quiz on new input, which goes on from `score`.
    pub fn continuing(score: Score) -> Self {
        Self { score, known: VecDeque::new() }
    }

    /// Records that the learner has been shown `position`.
    pub fn see(&mut self, position: &Position) {
        match self.known.iter_mut().find(|known| known.rank == position.rank) {
            Some(known) => known.step = known.step.max(position.step),
            None => self.known.push_front(position.clone()),
        }
        self.known.truncate(REMEMBERED_RANKS);
    }

    /// Whether an answer to the question that leads to `position` would count.
    pub fn counts(&self, position: &Position) -> bool {
        // The next permutation gives away every step that leads to it.
        let next_rank = &position.rank + 1u32;
        !self.known.iter().any(|known| {
            known.rank == position.rank && known.step >= position.step
                || known.rank == next_rank && position.step > 0
        })
    }

    /// Records an answer to the question that leads to `position`, and says whether it counted.
    pub fn answer(&mut self, position: &Position, right: bool) -> bool {
        let counts = self.counts(position);
        if counts {
            self.score.asked += 1;
            self.score.right += usize::from(right);
            self.see(position);
        }
        counts
    }
}
